import type { Bytes } from "../files/source-file.js";

/** Replaces the bytes from `start` up to `end`. A list of splices is sorted, and no two overlap. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: Bytes;
}
