/* What a run found and did. */
import type { Finding } from "../engine/outcome.js";
import type { FileError } from "../files/source-file.js";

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
