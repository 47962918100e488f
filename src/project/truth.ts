import type { Node } from "../parser/index.js";

/** `falsy` means that it can be. Code that never gives a value, such as `raise`, counts as `truthy`. */
export type Truth = "truthy" | "unknown" | "falsy";

/** What a rule for one kind of call may ask about the call's parts. */
export interface TruthJudge {
  of(node: Node | null | undefined): Truth;
  ofAll(nodes: readonly (Node | null | undefined)[]): Truth;
  ofBody(owner: Node<"Def" | "Block">, jump: "Return" | "Next"): Truth;
}
