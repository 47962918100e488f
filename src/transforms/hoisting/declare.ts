import type { Bytes } from "../../files/source-file.js";
import type { Node, Range } from "../../parser/index.js";
import { insert, replace, surround, type Edit } from "../../rewriter/edit.js";
import { indentOf, indentRest, indentUnit, insertBefore, isAloneOnLines, lineAfter } from "../../rewriter/layout.js";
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
  if (!gap) return [...surround(body, "(", ")"), insert(file, body.start, `${assignment}; `, Number.MAX_SAFE_INTEGER)];

  const [indent, unit] = [indentOf(scope), indentUnit(scope)];
  const rest = body.start > lineEnd(text, scope.equalLoc.start) ? [] : indentRest(body, unit);
  const after = lineAfter(tree, scope.end);
  return [
    replace(file, gap, `\n${indent}${unit}`),
    insert(file, body.start, `${assignment}\n${indent}${unit}`, order),
    ...(rest ?? []),
    insert(file, after, text[after - 1] === "\n" ? `${indent}end\n` : `\n${indent}end`, -1),
  ];
}

/** The ` = ` of an endless method. Nothing where a comment, or code on its lines, keeps it from becoming a full one. */
export function gapBeforeBody(method: Node<"Def">, body: Node): Range | undefined {
  const { tree, equalLoc } = method;
  if (!equalLoc || !isAloneOnLines(method) || !isInSequence(method) || tree.text.slice(equalLoc.end, body.start).trim())
    return undefined;
  return { start: tree.text.slice(0, equalLoc.start).trimEnd().length, end: body.start };
}
