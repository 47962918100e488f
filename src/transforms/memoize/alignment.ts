/* Keeps the later lines of a value in place, relative to its first. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { replace, type Edit } from "../../rewriter/edit.js";
import { indentRest } from "../../rewriter/layout.js";
import { columnsIn, isBlankLine, lineStart, nextLineStart, startsLine } from "../../syntax/lines.js";
import { descendants } from "../../syntax/nodes.js";

/** False where moving its lines would change a string or break a `=begin`. */
export function canIndent(node: Node): boolean {
  return indentRest(node, "") !== undefined;
}

/**
 * Indents the lines after the one at `from` by `indent`. Those that are lined up with the value's start, or beyond it,
 * move with it by `shift` columns more; a line that is indented from the statement's start ends them.
 */
export function moveLaterLines(value: Node, shift: number, indent: Bytes, from = value.start): Edit[] {
  const { file, text } = value.tree;
  const column = columnsIn(text.slice(lineStart(text, value.start), value.start));
  // Strings joined by a backslash are one node with no quotes of its own, and code stands between them.
  const isLiteral = (node: Node): boolean =>
    /String|Symbol|RegularExpression|LastLine/.test(node.type) &&
    (node.type !== "InterpolatedString" || !!node.openingLoc);
  const literals = descendants(value).filter(isLiteral);
  const isText = (at: number): boolean =>
    !!value.tree.heredocAt(at) || literals.some(({ start, end }) => start < at && at < end);

  const edits: Edit[] = [];
  let isAligned = !startsLine(text, value.start);
  for (let at = nextLineStart(text, from); at < value.end; at = nextLineStart(text, at)) {
    if (isBlankLine(text, at) || isText(at)) continue;
    isAligned &&= text.startsWith(" ".repeat(column), at);
    const by = isAligned ? shift : 0;
    if (by !== 0 || indent)
      edits.push(replace(file, { start: at, end: at + Math.max(0, -by) }, indent + " ".repeat(Math.max(0, by))));
  }
  return edits;
}
