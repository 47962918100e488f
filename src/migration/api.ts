import type { Finding } from "../engine/outcome.js";
import type { Applied, Report } from "../report/result.js";
import type { RewriteOptions } from "../settings/options.js";

export interface PlanOptions extends RewriteOptions {
  /** What may be edited. The default is the working directory. */
  readonly paths?: readonly string[];
  /** Stands for the working directory: paths start from it, and the verify command runs in it. */
  readonly cwd?: string;
  /** Globs, from `cwd`, of files that are analysed and never edited. */
  readonly exclude?: readonly string[];
  /** The project to analyse. The default is the git repository, or else the nearest project upward from the paths. */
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

/** Fixes that are worked out and not yet written. */
export interface Migration extends Report {
  /** A migration with only the fixes that `keep` accepts. This one stays as it is. */
  filter(keep: (finding: Finding) => boolean): Migration;
  /** A unified diff. It is bytes, because each file keeps its own encoding. */
  diff(): Uint8Array;
  apply(options?: ApplyOptions): Promise<Applied>;
}

export interface Rewritten extends Pick<Report, "findings" | "errors"> {
  /** The source as it was given, if nothing was rewritten. */
  readonly source: string;
}
