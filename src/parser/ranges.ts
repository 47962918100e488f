import { countBefore } from "../collections/sorted.js";

/** Byte offsets; `end` is the first byte after. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Siblings can overlap: a body with a `rescue` has the range of its whole method, parameters included. */
export function smallestAt<Item extends Range>(siblings: readonly Item[], offset: number): Item | undefined {
  let best: Item | undefined;
  for (const node of siblings) {
    if (node.start <= offset && offset < node.end && (!best || node.end - node.start <= best.end - best.start))
      best = node;
  }
  return best;
}

/** The range that holds `offset`, in a sorted list. */
export function rangeAt<Item extends Range>(ranges: readonly Item[], offset: number): Item | undefined {
  const range = ranges[countBefore(ranges, ({ end }) => end <= offset)];
  return range && range.start <= offset ? range : undefined;
}

/** `bounds` holds the start and then the end of each range. */
export function rangesBetween(bounds: readonly number[]): Range[] {
  return bounds.flatMap((start, index) => (index % 2 === 0 ? { start, end: bounds[index + 1] ?? start } : []));
}
