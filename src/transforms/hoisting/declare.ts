import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { insert, replace, type Edit } from "../../rewriter/edit.js";
import { addEnd, gapBeforeBody } from "../../rewriter/endless.js";
import { indentOf, indentRest, indentUnit, insertBefore, insertInParentheses } from "../../rewriter/layout.js";
import { isInSequence } from "../../syntax/expressions.js";
import { lineEnd } from "../../syntax/lines.js";

/** Sets a local before a statement of a method or a file. `order` sorts several at one place. */
export function declare(scope: Node<"Def" | "Program">, statement: Node, assignment: Bytes, order: number): Edit[] {
  if (scope.type !== "Def" || !scope.equalLoc || isInSequence(statement))
    return [insertBefore(statement, assignment, order)];

  // An endless method has room for one expression only.
  const { tree } = scope;
  const { file, text } = tree;
  const body = scope.body ?? statement;
  const gap = gapBeforeBody(scope, body);
  if (!gap) return insertInParentheses(body, assignment);

  const [indent, unit] = [indentOf(scope), indentUnit(scope)];
  const rest = body.start > lineEnd(text, scope.equalLoc.start) ? [] : indentRest(body, unit);
  return [
    replace(file, gap, `\n${indent}${unit}`),
    insert(file, body.start, `${assignment}\n${indent}${unit}`, order),
    ...(rest ?? []),
    addEnd(scope),
  ];
}
