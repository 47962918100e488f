import type { Node, NodeType } from "../parser/index.js";

/** `update` is `+=` and the like; `target` is a place in `a, b = ...`, `rescue => a` or `for a in`. */
export type Access = "read" | "write" | "or-write" | "and-write" | "update" | "target";

const SUFFIXES = {
  Read: "read",
  Write: "write",
  OrWrite: "or-write",
  AndWrite: "and-write",
  OperatorWrite: "update",
  Target: "target",
} as const;

const FAMILIES = ["InstanceVariable", "ClassVariable", "GlobalVariable"] as const;

export type VariableNode = Node<`${(typeof FAMILIES)[number]}${keyof typeof SUFFIXES}`>;

const ACCESS = new Map<NodeType, Access>(
  FAMILIES.flatMap((family) =>
    Object.entries(SUFFIXES).map(([suffix, access]) => [`${family}${suffix}` as NodeType, access] as const),
  ),
);

/** Whether `node` reads or assigns an instance, class or global variable. */
export function isVariable(node: Node): node is VariableNode {
  return ACCESS.has(node.type);
}

export function isVariableType(type: NodeType): boolean {
  return ACCESS.has(type);
}

export function accessOf(node: VariableNode): Access {
  return ACCESS.get(node.type) ?? "read";
}
