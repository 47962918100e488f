/* Where a cache stands in its method, which decides the form of its guard. */
import type { Node } from "../../parser/index.js";
import { isAloneOnLines } from "../../rewriter/layout.js";
import { argumentsOf, callTaking } from "../../syntax/calls.js";
import { isInTernary } from "../../syntax/control.js";
import { assignedValue, isInSequence, localName } from "../../syntax/expressions.js";
import { lineEnd } from "../../syntax/lines.js";
import { descendants } from "../../syntax/nodes.js";
import { isMethodResult, isValueUnused } from "../../syntax/values.js";

export function standsAlone(node: Node): boolean {
  return isInSequence(node) && node.parent?.parent?.type !== "Parentheses";
}

/** The statement `return slot ||= value`. */
export function returnOf(node: Node): Node | undefined {
  const jump = node.parent?.parent;
  return jump?.type === "Return" && argumentsOf(jump).length === 1 && standsAlone(jump) ? jump : undefined;
}

/** The statement `slot ||= value if condition`, where it gives the method's result, or its value is unused. */
export function modifierOf(node: Node, use: "result" | "unused"): Node<"If" | "Unless"> | undefined {
  const outer = node.parent?.parent;
  if ((outer?.type !== "If" && outer?.type !== "Unless") || outer.start !== node.start) return undefined;
  const { text } = node.tree;
  const isPlain = standsAlone(outer) && isAloneOnLines(outer) && lineEnd(text, node.end) >= outer.end;
  // The condition moves above the value: a heredoc would lose its body, and a local its meaning.
  const isMovable =
    !/<<|#/.test(text.slice(node.end, outer.end)) &&
    !descendants(outer).some(({ type }) => /^LocalVariable(?!Read)|^MatchWrite/.test(type));
  return isPlain && (use === "result" ? isMovable && isMethodResult(outer) : isValueUnused(outer)) ? outer : undefined;
}

/** The statement that evaluates `node` before anything else, and exactly once. */
export function statementOpenedBy(node: Node): Node | undefined {
  if (standsAlone(node)) return node;
  const { parent } = node;
  if (!parent) return undefined;
  const isFirst =
    parent.type === "Parentheses" ||
    (parent.type === "Statements" && parent.parent?.type === "Parentheses" && parent.body[0] === node) ||
    (parent.type === "Call" && parent.receiver === node) ||
    ((parent.type === "And" || parent.type === "Or") && parent.left === node) ||
    ((parent.type === "If" || parent.type === "Unless" || parent.type === "Case") && parent.predicate === node) ||
    (parent.type === "Arguments" && parent.arguments[0] === node) ||
    ((parent.type === "Yield" || (parent.type === "Call" && !parent.receiver)) && parent.arguments === node) ||
    (parent.type === "Array" && parent.elements[0] === node) ||
    parent.type === "LocalVariableWrite";
  // A local that the statement declares would be read as a method above it.
  const seesItself =
    parent.type === "LocalVariableWrite" && descendants(node).some((each) => localName(each) === parent.name);
  return isFirst && !seesItself ? statementOpenedBy(parent) : undefined;
}

/** A ternary stands wherever an assignment does, but beside an operator it is clearer in parentheses. */
export function needsParentheses(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "Statements") return isInTernary(node);
  const call = callTaking(node);
  return !(
    call?.openingLoc ||
    parent?.type === "Array" ||
    (parent && assignedValue(parent) === node) ||
    parent?.parent?.type === "Return"
  );
}
