/* Facts about classes, modules and constants. */
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf } from "../syntax/calls.js";
import { assignedValue, withoutParentheses } from "../syntax/expressions.js";
import type { Definition, Facts } from "./facts.js";
import { classMaker, constantName, frameOf, referenceTo, type ConstantName, type Reference } from "./frames.js";

export function gatherBody(node: Node<"Class" | "Module">, facts: Facts): void {
  const name = constantName(node.constantPath) ?? null;
  const target = node.type === "Class" && node.superclass ? referenceTo(node.superclass) : null;
  addDefinition(node, node.type === "Class" ? "class" : "module", name, target, facts);
}

/** The kinds of fact that are many are written out in full, which is quicker and smaller than `factAt`. */
function addDefinition(
  node: Node,
  kind: Definition["kind"],
  name: ConstantName | null,
  target: Reference | null,
  facts: Facts,
): void {
  const { start, end } = node;
  facts.definitions.push({ file: node.tree.file, start, end, frame: frameOf(node), kind, name, target });
}

function assignedConstant(node: Node | null): ConstantName | null {
  if (!node?.type.startsWith("Constant")) return null;
  if (node.target || node.type === "ConstantPathTarget") return constantName(node.target ?? node) ?? null;
  return node.name && !node.type.includes("Path") ? { parts: [node.name], absolute: false } : null;
}

export function gatherConstant(node: Node, facts: Facts): void {
  const value = assignedValue(node);
  if (value && classMaker(value)) return;
  const target = value && constantName(withoutParentheses(value)) ? referenceTo(value) : null;
  addDefinition(node, "value", assignedConstant(node), target, facts);
}

export function gatherClassMaker(call: Node<"Call">, maker: Bytes, facts: Facts): void {
  const [parent] = argumentsOf(call);
  const core: Reference = { kind: "constant", name: { parts: [maker], absolute: true } };
  const target = maker === "Module" ? null : maker !== "Class" ? core : parent ? referenceTo(parent) : null;
  const name = call.parent && assignedValue(call.parent) === call ? assignedConstant(call.parent) : null;
  addDefinition(call, maker === "Module" ? "module" : "class", name, target, facts);
}
