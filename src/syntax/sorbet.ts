/* Sorbet's assertions and signatures. */
import { countBefore } from "../collections/sorted.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, callTaking } from "./calls.js";
import { statementsOf, withoutParentheses } from "./expressions.js";

/** The first argument of `T.let`, `T.cast`, `T.must` or `T.unsafe`, which each give it back. */
export function assertedValue(node: Node): Node | undefined {
  if (node.type !== "Call" || node.receiver?.name !== "T" || !node.receiver.type.startsWith("Constant"))
    return undefined;
  return /^(?:let|cast|must|unsafe)$/.test(node.name) ? argumentsOf(node)[0] : undefined;
}

/** The expression inside any parentheses and assertions. */
export function unwrapped(expression: Node): Node {
  const node = withoutParentheses(expression);
  const value = assertedValue(node);
  return value ? unwrapped(value) : node;
}

/** The `String` of a `sig { returns(String) }` just above the method. */
export function returnTypeOf(method: Node<"Def">): Node | undefined {
  if (!method.tree.mayName("sig")) return undefined;
  const statement = callTaking(method) ?? method;
  const siblings = statementsOf(statement.parent);
  const sig = siblings[countBefore(siblings, ({ start }) => start < statement.start) - 1];
  if (sig?.type !== "Call" || sig.name !== "sig" || sig.block?.type !== "Block") return undefined;
  let call = statementsOf(sig.block.body)[0];
  while (call?.type === "Call" && call.name !== "returns") call = call.receiver ?? undefined;
  return call?.type === "Call" ? argumentsOf(call)[0] : undefined;
}
