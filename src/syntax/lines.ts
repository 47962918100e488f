import { countBefore } from "../collections/sorted.js";
import type { Bytes, SourceFile } from "../files/source-file.js";

export const BOM = "\xef\xbb\xbf";
const lineStarts = new WeakMap<SourceFile, number[]>();

/** From 1. */
export function lineNumber(file: SourceFile, offset: number): number {
  let starts = lineStarts.get(file);
  if (!starts) {
    lineStarts.set(file, (starts = [0]));
    for (let at = file.text.indexOf("\n"); at >= 0; at = file.text.indexOf("\n", at + 1)) starts.push(at + 1);
  }
  return countBefore(starts, (start) => start <= offset);
}

/** A byte-order mark is not part of the first line. */
export function lineStart(text: Bytes, offset: number): number {
  const start = offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
  return start === 0 && offset >= BOM.length && text.startsWith(BOM) ? BOM.length : start;
}

/** Where the line's break begins, or the end of the text. */
export function lineEnd(text: Bytes, offset: number): number {
  const at = text.indexOf("\n", offset);
  if (at < 0) return text.length;
  return at > offset && text[at - 1] === "\r" ? at - 1 : at;
}

export function nextLineStart(text: Bytes, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

function lineAt(text: Bytes, offset: number): Bytes {
  const start = lineStart(text, offset);
  return text.slice(start, lineEnd(text, start));
}

export function indentAt(text: Bytes, offset: number): Bytes {
  return /^[ \t]*/.exec(lineAt(text, offset))?.[0] ?? "";
}

export function startsLine(text: Bytes, offset: number): boolean {
  return /^[ \t]*$/.test(text.slice(lineStart(text, offset), offset));
}

/** Whether nothing but a comment follows on the line. */
export function endsLine(text: Bytes, offset: number): boolean {
  return /^[ \t]*(?:#|$)/.test(text.slice(offset, lineEnd(text, offset)));
}

export function isBlankLine(text: Bytes, offset: number): boolean {
  return /^[ \t]*$/.test(lineAt(text, offset));
}

/** RuboCop counts characters. UTF-8's continuation bytes are none. */
export function columnsIn(line: Bytes): number {
  return line.replace(/[\x80-\xbf]/g, "").length;
}

/** `trimEnd` would also take the byte A0, which ends a character such as à. */
export function withoutTrailingSpace(text: Bytes): Bytes {
  let end = text.length;
  while (end > 0 && " \t\r\n".includes(text[end - 1] ?? "")) end--;
  return text.slice(0, end);
}
