import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { insert, replace, surround, type Edit } from "../../rewriter/edit.js";
import { indentOf, indentRest, indentUnit, insertBefore, isAloneOnLines, lineAfter } from "../../rewriter/layout.js";
import { isInSequence } from "../../syntax/expressions.js";
import { lineEnd } from "../../syntax/lines.js";

/** Sets a local before a statement of a method or a file. `order` sorts several at one place. */
export function declare(scope: Node<"Def" | "Program">, statement: Node, assignment: Bytes, order: number): Edit[] {
  if (scope.type !== "Def" || !scope.equalLoc || isInSequence(statement))
    return [insertBefore(statement, assignment, order)];
  const { tree, equalLoc } = scope;

  // An endless method has room for one expression only.
  const { file, text } = tree;
  const body = scope.body ?? statement;
  const unit = indentUnit(scope);
  const headEnd = text.slice(0, equalLoc.start).trimEnd().length;
  const isPlain = isAloneOnLines(scope) && /^\s*$/.test(text.slice(equalLoc.end, body.start)) && isInSequence(scope);
  const rest = body.start > lineEnd(text, equalLoc.start) ? [] : indentRest(body, unit);
  if (!isPlain)
    return [...surround(body, "(", ")"), insert(file, body.start, `${assignment}; `, Number.MAX_SAFE_INTEGER)];

  const indent = indentOf(scope);
  const after = lineAfter(tree, scope.end);
  return [
    replace(file, { start: headEnd, end: body.start }, `\n${indent}${unit}`),
    insert(file, body.start, `${assignment}\n${indent}${unit}`, order),
    ...(rest ?? []),
    insert(file, after, text[after - 1] === "\n" ? `${indent}end\n` : `\n${indent}end`, -1),
  ];
}
