/* The places where a proc asks whether a local from outside is there. */
import { groupBy } from "../../collections/maps.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { statementsOf } from "../../syntax/expressions.js";
import { localAt, type Local } from "../../syntax/locals.js";
import { enclosing, enclosingInScope, nodesInScope, textOf } from "../../syntax/nodes.js";
import { isCondition, isValueUnused } from "../../syntax/values.js";

/** `low`, or `low.nil?`. They differ for false, so a proc is specialised on one or the other. */
export interface Question {
  readonly local: Local;
  readonly code: Bytes;
  readonly nodes: readonly Node[];
}

export function questionsIn(block: Node): Question[] {
  const outside = (node: Node | null | undefined): Local | undefined => {
    const local = node?.type === "LocalVariableRead" ? localAt(node) : undefined;
    return local && local.scope !== block && !enclosing(local.scope).includes(block) ? local : undefined;
  };
  const subjectOf = (node: Node): Local | undefined => outside(isNilTest(node) ? node.receiver : node);
  const isAboutOutside = (node: Node): boolean =>
    !!subjectOf(node) || (operandsOf(node)?.every(isAboutOutside) ?? false);

  // What `low` in `x && low` or in `low || 1` says is no test of its own: it spares no code, or gives a value.
  const decides = (node: Node): boolean => {
    const parent = node.parent?.type === "Statements" ? node.parent.parent : node.parent;
    if (parent?.type === "If" || parent?.type === "Unless") return parent.predicate === node;
    if (parent?.type !== "And" && parent?.type !== "Or") return !!parent && !!operandsOf(parent) && decides(parent);
    if (parent.left !== node) return isAboutOutside(parent.left) && decides(parent);
    return parent.type === "And" || node.type !== "LocalVariableRead" || isCondition(parent) || isValueUnused(parent);
  };
  const tests = nodesInScope(block).filter(
    (node) => subjectOf(node) && decides(node) && !enclosingInScope(node).some(({ type }) => type === "Defined"),
  );
  return [...groupBy(tests, textOf)].flatMap(([code, nodes]) => {
    const local = nodes[0] && subjectOf(nodes[0]);
    return local ? { local, code, nodes } : [];
  });
}

export function isNilTest(node: Node): boolean {
  return node.type === "Call" && node.name === "nil?" && !node.isSafeNavigation && !node.arguments && !node.block;
}

/** Those of `a && b`, `a || b`, `!a` and `(a)`. */
export function operandsOf(node: Node): readonly Node[] | undefined {
  if (node.type === "And" || node.type === "Or") return [node.left, node.right];
  if (node.type === "Call")
    return node.name === "!" && node.receiver && !node.callOperatorLoc ? [node.receiver] : undefined;
  const inner = node.type === "Parentheses" ? statementsOf(node.body) : [];
  return inner.length === 1 ? inner : undefined;
}
