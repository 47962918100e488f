import { diffArrays } from "diff/lib/diff/array.js";
import type { Bytes } from "../files/source-file.js";
import type { FileChange } from "../engine/outcome.js";

/** Replaces the old lines from `start` up to `end`, counted from 0. Each line keeps its line end. */
interface LineEdit {
  readonly start: number;
  end: number;
  readonly added: Bytes[];
}

const CONTEXT = 3;
/** `diff` is quadratic in changed lines. Past this many, a region is shown as replaced whole. */
const LONGEST_REFINEMENT = 400;

/** The `@@` hunks of a unified diff. Only the lines that the splices touch are compared. */
export function hunksOf(change: FileChange): Bytes {
  const lines = linesOf(change.before);
  const groups: LineEdit[][] = [];
  for (const edit of joinAdjacent(touchedRegions(change, lines).flatMap((region) => refine(region, lines)))) {
    const group = groups.at(-1);
    if (group && edit.start - (group.at(-1)?.end ?? 0) <= 2 * CONTEXT) group.push(edit);
    else groups.push([edit]);
  }

  let text = "";
  let shift = 0;
  for (const group of groups) {
    const start = Math.max(0, (group[0]?.start ?? 0) - CONTEXT);
    let body = "";
    let at = start;
    let growth = 0;
    for (const edit of group) {
      body += marked(" ", lines.slice(at, edit.start)) + marked("-", lines.slice(edit.start, edit.end));
      body += marked("+", edit.added);
      growth += edit.added.length - (edit.end - edit.start);
      at = edit.end;
    }
    const end = Math.min(lines.length, at + CONTEXT);
    text += `@@ -${range(start, end - start)} +${range(start + shift, end - start + growth)} @@\n`;
    text += body + marked(" ", lines.slice(at, end));
    shift += growth;
  }
  return text;
}

/** As git counts them: only LF ends a line, and a CR before it is part of the line. */
function linesOf(text: Bytes): Bytes[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Widens the splices to whole lines. Splices that share a line share a region. */
function touchedRegions({ before, splices }: FileChange, lines: readonly Bytes[]): LineEdit[] {
  let line = 0;
  let lineStart = 0;
  const seek = (offset: number) => {
    for (let text = lines[line]; text?.endsWith("\n") && lineStart + text.length <= offset; text = lines[++line]) {
      lineStart += text.length;
    }
  };

  const regions: LineEdit[] = [];
  let open: { start: number; text: Bytes } | undefined;
  let copied = 0;
  for (const [index, splice] of splices.entries()) {
    seek(splice.start);
    if (!open) [open, copied] = [{ start: line, text: "" }, lineStart];
    open.text += before.slice(copied, splice.start) + splice.text;
    copied = splice.end;
    seek(splice.end);

    const last = lines[line] ?? "";
    const lineEnd = lineStart + last.length;
    const next = splices[index + 1];
    if (next && (next.start < lineEnd || !last.endsWith("\n"))) continue;
    const added = linesOf(open.text + before.slice(copied, lineEnd));
    regions.push({ start: open.start, end: Math.min(line + 1, lines.length), added });
    open = undefined;
  }
  return regions;
}

function refine(region: LineEdit, lines: readonly Bytes[]): LineEdit[] {
  const parts = diffArrays(lines.slice(region.start, region.end), region.added, { maxEditLength: LONGEST_REFINEMENT });
  if (!parts) return [region];
  let at = region.start;
  return parts.flatMap(({ added, removed, value }) => {
    const start = at;
    if (!added) at += value.length;
    return added || removed ? [{ start, end: at, added: added ? value : [] }] : [];
  });
}

/** So that a run of changed lines reads as one removal and one addition. */
function joinAdjacent(edits: readonly LineEdit[]): LineEdit[] {
  const joined: LineEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end === edit.start) {
      last.end = edit.end;
      for (const line of edit.added) last.added.push(line);
    } else {
      joined.push(edit);
    }
  }
  return joined;
}

function marked(mark: string, lines: readonly Bytes[]): Bytes {
  return lines.map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n")).join("");
}

/** An empty range names the line before it. */
function range(start: number, length: number): string {
  return length === 1 ? `${start + 1}` : `${length === 0 ? start : start + 1},${length}`;
}
