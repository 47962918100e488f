/* Where new lines go and how they are indented, so that they look like the file's own. */
import type { Bytes } from "../files/source-file.js";
import type { Node, Range, Tree } from "../parser/index.js";
import { isInSequence } from "../syntax/expressions.js";
import { endsLine, indentAt, isBlankLine, lineEnd, lineStart, nextLineStart, startsLine } from "../syntax/lines.js";
import { descendants, enclosing } from "../syntax/nodes.js";
import { insert, replace, surround, type Edit } from "./edit.js";

export function indentOf(node: Node): Bytes {
  return indentAt(node.tree.text, node.start);
}

/** One level of indentation: what the code around `node` uses, else the file's first, else two spaces. */
export function indentUnit(node: Node): Bytes {
  const { text } = node.tree;
  let inner: Bytes | undefined;
  for (const each of [node, ...enclosing(node)]) {
    if (!startsLine(text, each.start)) continue;
    const outer = indentOf(each);
    const opensBody = each.type === "Def" || each.type === "Class" || each.type === "Module";
    if (opensBody && inner?.startsWith(outer) && inner !== outer) return inner.slice(outer.length);
    inner = outer;
  }
  return /^(?:\t| +)(?=\S)/m.exec(text.slice(0, node.tree.root.end))?.[0] ?? "  ";
}

/** Indents each line that is not blank. A tab in `lines` stands for one more level. */
export function indented(lines: Bytes, indent: Bytes, unit: Bytes): Bytes {
  return lines.replace(/^\t*(?=.)/gm, (tabs) => indent + unit.repeat(tabs.length));
}

export function isAloneOnLines(node: Node): boolean {
  const { text } = node.tree;
  return startsLine(text, node.start) && endsLine(text, node.end);
}

/** The start of the node's line, or of the comments just above it, which belong to it. */
export function startOfComments(node: Node): number {
  const { tree } = node;
  let start = lineStart(tree.text, node.start);
  while (tree.text[start - 1] === "\n") {
    const comment = tree.commentAt(start - (tree.text[start - 2] === "\r" ? 3 : 2));
    if (!comment || !startsLine(tree.text, comment.start) || isFileHeader(tree, comment)) break;
    start = lineStart(tree.text, comment.start);
  }
  return start;
}

/** Shebangs and magic comments only work at the top. */
function isFileHeader({ text, root }: Tree, { start, end }: Range): boolean {
  const magic = /^#!|coding\s*[:=]|frozen[_-]string[_-]literal|warn_indent|shareable_constant|typed:|disable-file/i;
  return start < root.start && magic.test(text.slice(start, end));
}

export function hasCommentAbove(node: Node): boolean {
  return startOfComments(node) !== lineStart(node.tree.text, node.start);
}

/** Whether a comment stands inside the node or at the end of its last line. */
export function hasComment(node: Node): boolean {
  const { tree } = node;
  const end = lineEnd(tree.text, node.end);
  for (let at = tree.text.indexOf("#", node.start); at >= 0 && at < end; at = tree.text.indexOf("#", at + 1)) {
    if (tree.commentAt(at)) return true;
  }
  return false;
}

/** The start of the next line of code after the one at `offset`, past the bodies of heredocs that it opens. */
export function lineAfter(tree: Tree, offset: number): number {
  let start = nextLineStart(tree.text, offset);
  const opened = start;
  for (let heredoc; (heredoc = tree.heredocAt(start)) && heredoc.start >= opened;) start = heredoc.end;
  return start;
}

/** Puts a statement before `statement`: on its own line, or before a `;` where the line is shared. */
export function insertBefore(statement: Node, code: Bytes, rank = 0): Edit {
  const { file, text } = statement.tree;
  if (!startsLine(text, statement.start)) return insert(file, statement.start, `${code}; `, rank);
  return insert(file, startOfComments(statement), `${indentOf(statement)}${code}\n`, rank);
}

/** The node's whole lines. */
export function linesOf(node: Node): Range {
  return { start: lineStart(node.tree.text, node.start), end: nextLineStart(node.tree.text, node.end) };
}

/** Extends whole lines over the blank line below them, if there is one. */
export function withBlankBelow(text: Bytes, { start, end }: Range): Range {
  return { start, end: isBlankLine(text, end) ? nextLineStart(text, end) : end };
}

/** Removes a statement that is alone on its lines, with the comments above it. */
export function removeParagraph(node: Node): Edit {
  return {
    ...replace(node.tree.file, { start: startOfComments(node), end: linesOf(node).end }, ""),
    isParagraph: true,
  };
}

/** Puts code before an expression that stands where there is room for only one. */
export function insertInParentheses(node: Node, code: Bytes): Edit[] {
  return [...surround(node, "(", ")"), insert(node.tree.file, node.start, `${code}; `, Number.MAX_SAFE_INTEGER)];
}

export function hasCommentInside({ tree, start, end }: Node): boolean {
  return tree.comments.some((comment) => start < comment.start && comment.start < end);
}

/** Removes a statement, keeping its comment. Nothing where it shares its line with other code, or has a comment inside. */
export function removeStatement(node: Node): Edit | undefined {
  const { file, text } = node.tree;
  if (!isInSequence(node) || !isAloneOnLines(node)) return undefined;
  if (!hasComment(node)) return replace(file, linesOf(node), "");
  if (hasCommentInside(node)) return undefined;
  return replace(file, { start: node.start, end: text.indexOf("#", node.end) }, "");
}

/** Keeps the lines of a value lined up under its start, when that moves by `shift` columns. */
export function realign(value: Node, shift: number): Edit[] {
  const { file, text } = value.tree;
  const column = value.start - lineStart(text, value.start);
  const starts = shift === 0 || startsLine(text, value.start) ? undefined : laterLines(value);
  if (!starts?.every((at) => text.startsWith(" ".repeat(column), at))) return [];
  return starts.map((at) =>
    replace(file, { start: at, end: at + Math.max(0, -shift) }, " ".repeat(Math.max(0, shift))),
  );
}

/** Takes spaces from the start of the node's lines after its first, where they all have that many. */
export function outdentRest(node: Node, columns: number): Edit[] {
  const { file, text } = node.tree;
  const starts = columns > 0 ? laterLines(node) : undefined;
  if (!starts?.every((at) => text.startsWith(" ".repeat(columns), at))) return [];
  return starts.map((at) => replace(file, { start: at, end: at + columns }, ""));
}

/** Indents the node's lines after its first, where that is possible. */
export function indentRest(node: Node, unit: Bytes): Edit[] | undefined {
  return laterLines(node)?.map((at) => insert(node.tree.file, at, unit));
}

/**
 * The starts of the node's lines after its first. Nothing where moving them would change a string or break a `=begin`.
 */
function laterLines(node: Node): number[] | undefined {
  const { text } = node.tree;
  const starts: number[] = [];
  for (let at = nextLineStart(text, node.start); at < node.end; at = nextLineStart(text, at)) {
    if (text[at] === "=") return undefined;
    if (!isBlankLine(text, at)) starts.push(at);
  }
  const isLiteral = ({ type }: Node): boolean => /String|Symbol|RegularExpression|LastLine/.test(type);
  const spansLines = ({ start, end }: Node): boolean => text.startsWith("<<", start) || lineEnd(text, start) < end;
  return descendants(node).some((each) => isLiteral(each) && spansLines(each)) ? undefined : starts;
}
