/* Blank lines around removed code. Which are left over depends on the fixes that are applied together. */
import type { Bytes } from "../files/source-file.js";
import { isBlankLine, lineStart, nextLineStart } from "../syntax/lines.js";
import type { Splice } from "./splice.js";

export interface ParagraphSplice extends Splice {
  readonly isParagraph: boolean;
}

/** Joins each removed paragraph with its neighbours, and leaves no double blank line and no empty `class << self`. */
export function closeGaps(text: Bytes, splices: readonly ParagraphSplice[]): Splice[] {
  const pending = splices.toReversed();
  const done: ParagraphSplice[] = [];
  const isWhole = ({ start, end, text: lines }: Splice): boolean =>
    lineStart(text, start) === start && lineStart(text, end) === end && /^$|\n$/.test(lines);

  for (let splice = pending.pop(); splice; splice = pending.pop()) {
    const previous = done.at(-1);
    const joins = (a: ParagraphSplice, b: ParagraphSplice): boolean =>
      (a.isParagraph || b.isParagraph) && isWhole(a) && isWhole(b) && !/\S/.test(text.slice(a.end, b.start));
    if (previous && joins(previous, splice)) {
      done.pop();
      const between = text.slice(previous.end, splice.start);
      const endsBlank = /\n\r?\n$/.test(previous.text);
      const gap = (endsBlank || !previous.text) && !splice.text ? "" : between;
      const lines = previous.text + (endsBlank ? (gap + splice.text).replace(/^\r?\n/, "") : gap + splice.text);
      pending.push({ start: previous.start, end: splice.end, text: lines, isParagraph: true });
      continue;
    }
    const next = pending.at(-1);
    if (!splice.isParagraph || !isWhole(splice) || (next && joins(splice, next))) {
      done.push(splice);
      continue;
    }
    const wider = tidied(text, splice);
    const fits = wider.start >= (previous?.end ?? 0) && wider.end <= (next?.start ?? text.length);
    const hasGrown = fits && (wider.start < splice.start || wider.end > splice.end || wider.text !== splice.text);
    if (hasGrown) pending.push({ ...wider, isParagraph: true });
    else done.push(splice);
  }
  return done.map(({ start, end, text: lines }) => ({ start, end, text: lines }));
}

/** One step of tidying; the splice itself when there is none left. */
function tidied(text: Bytes, splice: Splice): Splice {
  const { start, end, text: lines } = splice;
  if (start === 0 || end >= text.length) return splice;
  const [top, bottom] = [lineStart(text, start - 1), nextLineStart(text, end)];
  const [above, below] = [text.slice(top, start).trim(), text.slice(end, bottom).trim()];
  const opens = /^(?:class|module) /.test(above);
  const closes = /^end\b/.test(below) || isBlankLine(text, end);

  if (/^\r?\n/.test(lines) && (opens || /^$|^#/.test(above))) return { start, end, text: lines.replace(/^\r?\n/, "") };
  if (lines) return closes ? { start, end, text: lines.replace(/(\n)\r?\n$/, "$1") } : splice;
  if (above === "class << self" && below === "end") return { start: top, end: bottom, text: "" };
  if (above === "" && closes) return { start: top, end, text: "" };
  return opens && below === "" ? { start, end: bottom, text: "" } : splice;
}
