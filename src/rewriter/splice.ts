import { countBefore } from "../collections/sorted.js";
import type { Bytes } from "../files/source-file.js";

/** Replaces the bytes from `start` up to `end`. A list of splices is sorted, and no two overlap. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: Bytes;
}

/** The splices that make, from the first text, what `earlier` and then `later` make. `result` is that final text. */
export function compose(earlier: readonly Splice[], later: readonly Splice[], result: Bytes): Splice[] {
  // Both lists as ranges of the text between the two steps, with how much each step grew it there.
  let shift = 0;
  const spans = earlier.map(({ start, end, text }) => {
    const grew = text.length - (end - start);
    shift += grew;
    return { start: end + shift - text.length, end: end + shift, first: grew, second: 0 };
  });
  for (const { start, end, text } of later) spans.push({ start, end, first: 0, second: text.length - (end - start) });
  spans.sort((a, b) => a.start - b.start || a.end - b.end);

  const merged: typeof spans = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (!last || span.start > last.end) {
      merged.push(span);
    } else {
      last.end = Math.max(last.end, span.end);
      last.first += span.first;
      last.second += span.second;
    }
  }

  let [first, second] = [0, 0];
  return merged.map((span) => {
    const [start, from] = [span.start - first, span.start + second];
    first += span.first;
    second += span.second;
    return { start, end: span.end - first, text: result.slice(from, span.end + second) };
  });
}

/** Maps offsets of the spliced text back. One inside new text maps to where that text was put. */
export function backwardMap(splices: readonly Splice[]): (offset: number) => number {
  let shift = 0;
  const ends = splices.map(({ start, end, text }) => end + (shift += text.length - (end - start)));
  return (offset) => {
    const low = countBefore(ends, (end) => end <= offset);
    const kept = offset - (ends[low - 1] ?? 0) + (splices[low - 1]?.end ?? 0);
    return Math.min(kept, splices[low]?.start ?? kept);
  };
}
