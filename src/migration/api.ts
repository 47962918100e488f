import type { FileError } from "../files/source-file.js";
import type { RewriteOptions } from "./options.js";
import type { Finding } from "./outcome.js";

export interface PlanOptions extends RewriteOptions {
  /** What may be edited. The default is the working directory. */
  readonly paths?: readonly string[];
  /** Stands for the working directory: paths start from it, and the verify command runs in it. */
  readonly cwd?: string;
  /** The project to analyse. The default is the nearest one upward from the paths. */
  readonly root?: string;
  /** Edit only the files that differ from this git revision. */
  readonly changed?: string;
  readonly threads?: number;
}

export interface ApplyOptions {
  /** A shell command. Only the fixes under which it passes are kept. */
  readonly verify?: string;
  /** Seconds for each run of `verify`, after which the run counts as failed. */
  readonly verifyTimeout?: number;
  /** Make one git commit a transform. */
  readonly commit?: boolean;
}

export interface Report {
  /** Sorted by path and position. `applied` marks those whose fix is part of the changes. */
  readonly findings: readonly Finding[];
  /** Files that could not be read, parsed or written. */
  readonly errors: readonly FileError[];
  /** Sentences about the run as a whole. */
  readonly remarks: readonly string[];
  /** Paths of the files that the fixes change. */
  readonly changed: readonly string[];
}

/** Fixes that are worked out and not yet written. */
export interface Migration extends Report {
  /** A migration with only the fixes that `keep` accepts. This one stays as it is. */
  filter(keep: (finding: Finding) => boolean): Migration;
  /** A unified diff. It is bytes, because each file keeps its own encoding. */
  diff(): Uint8Array;
  apply(options?: ApplyOptions): Promise<Applied>;
}

export interface TakenBack {
  readonly finding: Finding;
  /** The end of what the verify command printed when it failed. */
  readonly output: string;
}

export interface Commit {
  readonly hash: string;
  readonly subject: string;
}

/** What was written. */
export interface Applied extends Report {
  readonly takenBack: readonly TakenBack[];
  readonly commits: readonly Commit[];
}

export interface Rewritten extends Pick<Report, "findings" | "errors"> {
  /** The source as it was given, if nothing was rewritten. */
  readonly source: string;
}
