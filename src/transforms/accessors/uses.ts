/* Rewrites the uses of a variable whose value moves into an instance variable of some class or module. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { replaceNode, type Edit } from "../../rewriter/edit.js";
import { substitute } from "../../rewriter/substitute.js";
import { withoutParentheses } from "../../syntax/expressions.js";
import { enclosingInScope } from "../../syntax/nodes.js";
import { isCondition } from "../../syntax/values.js";
import { accessOf, type VariableNode } from "../../syntax/variables.js";

/** The `defined?` that asks about this variable itself. */
export function definedCheck(node: Node): Node<"Defined"> | undefined {
  const check = definedAround(node);
  return check && accessIsRead(node) && withoutParentheses(check.value) === node ? check : undefined;
}

export function definedAround(node: Node): Node<"Defined"> | undefined {
  return enclosingInScope(node).find((outer) => outer.type === "Defined");
}

function accessIsRead(node: Node): boolean {
  return node.type.endsWith("VariableRead");
}

export function readsValue(node: VariableNode): boolean {
  const access = accessOf(node);
  return access !== "write" && access !== "target" && !definedCheck(node);
}

export function writesValue(node: VariableNode): boolean {
  return accessOf(node) !== "read";
}

/** `answer` is what `defined?` said of the old variable. */
export function rewriteDirect(node: VariableNode, name: Bytes, answer: string): Edit[] {
  const check = definedCheck(node);
  if (!check || isCondition(check)) return substitute(node, node.name, `@${name}`, "variable");
  return [replaceNode(check, `("${answer}" if defined?(@${name}))`)];
}

/** `receiver` is empty for a bare call on `self`. */
export function rewriteThrough(node: VariableNode, receiver: Bytes, name: Bytes, answer: string): Edit[] {
  const call = (method: Bytes): Bytes => (receiver ? `${receiver}.${method}` : method);
  const check = definedCheck(node);
  if (!check) return substitute(node, node.name, call(name), "callable");

  // An accessor is always defined, so the question goes to the instance variable behind it.
  const question = call(`instance_variable_defined?(:@${name})`);
  return [replaceNode(check, isCondition(check) ? question : `("${answer}" if ${question})`)];
}
