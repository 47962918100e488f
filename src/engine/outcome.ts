import type { Bytes, FileError } from "../files/source-file.js";
import type { Splice } from "../rewriter/splice.js";
import type { TransformName } from "../transforms/settings.js";

export type Status = "safe" | "unsafe" | "refused";

/** One variable, cache or hoisted value, however many edits and files it takes. */
export interface Finding {
  /** Names the finding in every run over the same files, whichever other fixes that run accepts. */
  readonly id: string;
  readonly transform: TransformName;
  readonly path: string;
  /** From 1, in the file as it was read. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
  /** Just past the code in question. */
  readonly endLine: number;
  readonly endColumn: number;
  readonly status: Status;
  /** A stable id, present unless the status is `safe`. */
  readonly reason?: string;
  /** What the fix does; or else every objection to it. */
  readonly message: string;
  /** Gravest first. The first gives the finding its status and reason. */
  readonly objections: readonly {
    readonly status: "unsafe" | "refused";
    readonly reason: string;
    readonly message: string;
  }[];
  /** The message of a `safe` finding deserves reading, as when it lists places whose meaning changes. */
  readonly noteworthy: boolean;
  /** Whether the fix is part of the changes. */
  readonly applied: boolean;
}

export interface FileChange {
  readonly path: string;
  readonly before: Bytes;
  readonly after: Bytes;
  /** Turn `before` into `after`. */
  readonly splices: readonly Splice[];
}

export interface Outcome {
  /** Sorted by path and position. */
  readonly findings: readonly Finding[];
  /** Sorted by path. Each new text has been parsed. */
  readonly changes: readonly FileChange[];
  readonly errors: readonly FileError[];
  /** Lines for the closing summary, such as the count of caches whose value is unknown. */
  readonly remarks: readonly string[];
  /**
   * What one finding's fix does alone to the files as they were read. One that was worked out on text which another
   * fix wrote is run again by itself. Empty when it has no fix, or none without the other.
   */
  changesOf(id: string): readonly FileChange[];
}
