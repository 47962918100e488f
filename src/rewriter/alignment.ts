/* Keeps the `=` of neighbouring assignments in one column, when their names change in length. */
import { groupBy, remember } from "../collections/maps.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { lineEnd, lineStart, nextLineStart, startsLine } from "../syntax/lines.js";
import { replace, type Edit } from "./edit.js";

const ASSIGNMENT = /^([ \t]*)([@\w.:]+)( +)((?:\|\||&&|[-+*])?=) /;

interface Row {
  readonly nameEnd: number;
  readonly width: number;
  readonly padding: number;
  /** The indentation, and the column at which the operator ends. */
  readonly column: string;
}

/** For those of `edits` that rename the target of an aligned assignment, the edits that adjust the padding. */
export function paddingFor(
  edits: readonly Edit[],
  isCode: (file: SourceFile, offset: number) => boolean,
): Map<Edit, Edit[]> {
  const paddings = new Map<Edit, Edit[]>();
  const renames = edits.filter(({ file, start, end }) => start < end && startsLine(file.text, start));
  for (const [file, inFile] of groupBy(renames, (edit) => edit.file)) {
    const byEnd = new Map(inFile.map((edit) => [edit.end, edit]));
    // The later lines of a value have been lined up with its new start.
    const shifted = new Set(edits.flatMap((edit) => (edit.file === file && !edit.text.trim() ? edit.start : [])));
    const seen = new Set<number>();
    for (const first of inFile) {
      const { start, end } = first;
      const rows = seen.has(end) ? [] : rowsAround(file.text, start);
      for (const { nameEnd } of rows) seen.add(nameEnd);
      // A line that only looks like an assignment may be part of a heredoc.
      if (rows[0]?.nameEnd !== end || !rows.every(({ nameEnd }) => isCode(file, nameEnd - 1))) continue;
      if (!rows.some(({ padding }) => padding > 1) || rows.length < 2) continue;
      if (rows.some(({ nameEnd }) => shifted.has(nextLineStart(file.text, nameEnd)))) continue;

      const growth = (row: Row): number => (byEnd.get(row.nameEnd)?.text.length ?? row.width) - row.width;
      const isAll = rows.every(({ nameEnd }) => byEnd.has(nameEnd));
      const shift = Math.max(isAll ? -Infinity : 0, ...rows.map((row) => growth(row) + 1 - row.padding));
      for (const row of rows) {
        const rename = byEnd.get(row.nameEnd) ?? first;
        const padding = Math.max(1, row.padding + shift - growth(row));
        const range = { start: row.nameEnd, end: row.nameEnd + row.padding };
        if (padding !== row.padding)
          remember(paddings, rename, () => []).push(replace(file, range, " ".repeat(padding)));
      }
    }
  }
  return paddings;
}

/** The assignments on the lines around `offset` whose operators end in the same column. Comments and blank lines may stand between. */
function rowsAround(text: Bytes, offset: number): Row[] {
  const first = lineStart(text, offset);
  const own = rowAt(text, first);
  if (!own) return [];
  const rows = [own];
  const steps = [(at: number) => (at > 0 ? lineStart(text, at - 1) : at), (at: number) => nextLineStart(text, at)];
  for (const step of steps) {
    for (let last = first, at = step(first); at !== last; last = at, at = step(at)) {
      const row = rowAt(text, at);
      if (row?.column === own.column) rows.push(row);
      else if (!/^\s*(?:#|$)/.test(text.slice(at, lineEnd(text, at)))) break;
    }
  }
  return rows;
}

function rowAt(text: Bytes, start: number): Row | undefined {
  const [whole, indent = "", name = "", padding = ""] = ASSIGNMENT.exec(text.slice(start, lineEnd(text, start))) ?? [];
  if (!whole) return undefined;
  const nameEnd = start + indent.length + name.length;
  return { nameEnd, width: name.length, padding: padding.length, column: `${indent}${whole.length}` };
}
