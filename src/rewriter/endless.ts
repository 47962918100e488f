/* Turns an endless method, which has room for one expression only, into a full one. */
import type { Node, Range } from "../parser/index.js";
import { callTaking } from "../syntax/calls.js";
import { isInSequence } from "../syntax/expressions.js";
import { withoutTrailingSpace } from "../syntax/lines.js";
import { insert, type Edit } from "./edit.js";
import { indentOf, isAloneOnLines, lineAfter } from "./layout.js";

/** Its ` = `. Nothing where a comment, or code on its lines, keeps it from becoming a full one. */
export function gapBeforeBody(method: Node<"Def">, body: Node): Range | undefined {
  const { tree, equalLoc } = method;
  // `private def total = ...`, where the `end` needs no parenthesis after it.
  const call = callTaking(method);
  const statement = call && !call.openingLoc ? call : method;
  if (!equalLoc || !isAloneOnLines(statement) || !isInSequence(statement)) return undefined;
  if (tree.text.slice(equalLoc.end, body.start).trim()) return undefined;
  return { start: withoutTrailingSpace(tree.text.slice(0, equalLoc.start)).length, end: body.start };
}

export function addEnd(method: Node<"Def">): Edit {
  const { tree } = method;
  const after = lineAfter(tree, method.end);
  const line = `${indentOf(method)}end`;
  return insert(tree.file, after, tree.text[after - 1] === "\n" ? `${line}\n` : `\n${line}`, -1);
}
