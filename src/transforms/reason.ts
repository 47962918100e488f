/** One cause for holding a fix back. */
export interface Reason {
  /** Both, where it is refused when certain and unsafe when in doubt. */
  readonly statuses: readonly ("refused" | "unsafe")[];
  readonly cause: string;
  /** The way out. */
  readonly remedy: string;
  /** Ruby that gives it. A line `# file: PATH` begins another file, and `# with --FLAG VALUE` sets an option. */
  readonly example?: string;
}

/** By id. Scripts rely on the ids, so a released one never changes. */
export type Reasons = Readonly<Record<string, Reason>>;
