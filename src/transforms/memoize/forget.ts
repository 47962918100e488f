/* Turns an assignment of nil into the removal of the cached value, so that the next call computes it again. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { insert, replace, replaceNode, type Edit } from "../../rewriter/edit.js";
import { hasCommentInside, indentOf, isAloneOnLines, removeStatement } from "../../rewriter/layout.js";
import { isOnSelf, messageOf } from "../../syntax/calls.js";
import { isInSequence, statementsOf } from "../../syntax/expressions.js";
import { lineEnd } from "../../syntax/lines.js";
import { textOf } from "../../syntax/nodes.js";
import { isValueUnused } from "../../syntax/values.js";

/** A statement that sets an instance variable to nil, and does nothing but set variables to nil. */
export interface Reset {
  readonly statement: Node;
  /** The statement without this variable; empty when it has no other. */
  readonly rest: Bytes;
  /** `object.`, or empty for `self`. */
  readonly receiver: Bytes;
}

/** `@x = nil`, `@x = @y = nil`, `@x, @y = nil, nil` or `object.instance_variable_set(:@x, nil)`. */
export function asReset(node: Node): Reset | undefined {
  if (node.type === "Call") {
    const isPlain = isOnSelf(node) || /^(?:Local|Instance)VariableRead$|^Constant/.test(node.receiver?.type ?? "");
    const receiver = node.receiver && !isOnSelf(node) ? `${textOf(node.receiver)}.` : "";
    return isPlain && !hasCommentInside(node) && messageOf(node).args[1]?.type === "Nil"
      ? { statement: node, rest: "", receiver }
      : undefined;
  }

  let statement = node.parent?.type === "MultiWrite" && node.type === "InstanceVariableTarget" ? node.parent : node;
  while (statement.parent?.type === "InstanceVariableWrite") statement = statement.parent;
  const others = variablesSetToNil(statement)?.filter((name) => name !== node.name);
  return others && { statement, rest: others.length > 0 ? [...others, "nil"].join(" = ") : "", receiver: "" };
}

function variablesSetToNil(node: Node): Bytes[] | undefined {
  if (hasCommentInside(node)) return undefined;
  if (node.type === "Nil") return [];
  if (node.type === "InstanceVariableWrite") {
    const others = variablesSetToNil(node.value);
    return others && [node.name, ...others];
  }
  if (node.type !== "MultiWrite" || node.rest || !isValueUnused(node)) return undefined;
  const values = node.value.type === "Array" ? node.value.elements : [node.value];
  const names = node.lefts.flatMap((target) => (target.type === "InstanceVariableTarget" ? target.name : []));
  return names.length === node.lefts.length && values.every(({ type }) => type === "Nil") ? names : undefined;
}

/** The whole statement is replaced, so that of two variables in it one waits for the next pass. */
export function forget({ statement, rest, receiver }: Reset, name: Bytes, isPreset: boolean): Edit[] {
  if (isPreset && rest) return [replaceNode(statement, rest)];
  const removed = isPreset ? removeStatement(statement) : undefined;
  if (removed) return [removed];

  const test = receiver ? `${receiver}instance_variable_defined?(:${name})` : `defined?(${name})`;
  const removal = `${receiver}remove_instance_variable(:${name})`;
  const condition = statement.parent?.parent;
  const isModified = condition?.type === "If" && condition.ifKeywordLoc && !condition.endKeywordLoc;
  if (isModified && !rest && isValueUnused(statement) && bindsTighterThanAnd(condition.predicate)) {
    return [replaceNode(statement, removal), insert(statement.tree.file, condition.predicate.end, ` && ${test}`)];
  }
  return replaceStatement(statement, `${removal} if ${test}`, rest);
}

/** Whether `&& more` can follow without parentheses. */
export function bindsTighterThanAnd(node: Node): boolean {
  if (node.type !== "Call") return node.type.endsWith("Read") || node.type === "Parentheses";
  if (textOf(node).startsWith("not")) return false;
  // `!list.include? item` ends as its operand does.
  if (node.receiver?.end === node.end) return bindsTighterThanAnd(node.receiver);
  return node.closingLoc !== null || (!node.arguments && node.block?.type !== "BlockArgument");
}

/** Puts `code`, and then `rest`, in place of an assignment of nil. The value stays nil where it is used. */
export function replaceStatement(write: Node, code: Bytes, rest = ""): Edit[] {
  const { file, text } = write.tree;
  const after = rest || (isValueUnused(write) ? "" : "nil");
  const joined = after ? `${code}; ${after}` : code;
  const isOnlyInParentheses = write.parent?.parent?.type === "Parentheses" && statementsOf(write.parent).length === 1;
  if (!isInSequence(write) && !isOnlyInParentheses) return [replaceNode(write, `(${joined})`)];
  if (!after || !isAloneOnLines(write)) return [replaceNode(write, joined)];

  const end = lineEnd(text, write.end);
  return [
    replace(file, { start: write.start, end }, `${code}${text.slice(write.end, end)}\n${indentOf(write)}${after}`),
  ];
}
