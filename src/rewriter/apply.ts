import MagicString from "magic-string";
import { groupBy } from "../collections/maps.js";
import { compareText } from "../collections/sorted.js";
import type { Bytes } from "../files/source-file.js";
import type { Edit, Wrapper } from "./edit.js";
import { closeGaps } from "./paragraphs.js";
import type { Splice } from "./splice.js";

/** `edits` are one file's, as a Pass orders them. */
export function toSplices(text: Bytes, edits: readonly Edit[]): Splice[] {
  const splices = [...groupBy(edits, ({ start, end }) => `${start}-${end}`).values()].flatMap((same) => {
    const [first] = same;
    if (!first) return [];
    const written = render(same, 0).join("").replace(/\r?\n/g, lineBreakNear(text, first.start));
    return { start: first.start, end: first.end, text: written, isParagraph: first.isParagraph ?? false };
  });
  return closeGaps(text, splices);
}

export function applySplices(text: Bytes, splices: readonly Splice[]): Bytes {
  const result = new MagicString(text);
  // From the end, magic-string finds the chunk to split without a search.
  for (const { start, end, text: replacement } of splices.toReversed()) {
    if (start === end) result.prependLeft(start, replacement);
    else result.update(start, end, replacement);
  }
  return result.toString();
}

/** The texts of edits at one place, in order, each inside its wrappers from `depth` on. */
function render(edits: readonly Edit[], depth: number): Bytes[] {
  const groups = groupBy(edits, (edit) => {
    const wrapper = edit.wrappers?.[depth];
    return wrapper ? `${wrapper.rank}:${wrapper.open}` : edit;
  });
  const pieces = [...groups.values()].map((group) => {
    const wrapper = group[0]?.wrappers?.[depth];
    if (!wrapper) return { rank: group[0]?.rank ?? 0, text: group[0]?.text ?? "" };
    return { rank: wrapper.rank, text: wrap(wrapper, render(group, depth + 1)) };
  });
  pieces.sort((a, b) => a.rank - b.rank || compareText(a.text, b.text));
  return pieces.map(({ text }) => text);
}

function wrap({ open, separator, close, again, width = Infinity, used }: Wrapper, items: readonly Bytes[]): Bytes {
  if (again === undefined) return open + items.join(separator) + close;
  let text = open;
  let column = used ?? open.length;
  for (const [index, item] of items.entries()) {
    // One column is kept for the comma that may follow.
    const fits = column + separator.length + item.length < width;
    const piece = (index === 0 && used === undefined ? "" : fits ? separator : again) + item;
    column = piece.includes("\n") ? piece.length - piece.lastIndexOf("\n") - 1 : column + piece.length;
    text += piece;
  }
  return text + close;
}

/** The line end of the line at `offset`, or of the one before it on a last line that has none. */
function lineBreakNear(text: Bytes, offset: number): Bytes {
  const next = text.indexOf("\n", offset);
  return text[(next < 0 ? text.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
}
