import type { Bytes } from "../files/source-file.js";
import { DECLARATIONS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";

/** Whether `node` is `name` as a symbol or string, other than a hash's key or a name in `attr_reader` and the like. */
export function isNameArgument(node: Node, name: Bytes): boolean {
  return literalText(node) === name && node.parent?.type !== "Assoc" && !DECLARATIONS.has(callTaking(node)?.name ?? "");
}

/** A call, as in `private attr_reader :size`, is taken to give the names that it defines. */
export function isComputedName({ type }: Node): boolean {
  return type !== "Symbol" && type !== "String" && type !== "Def" && type !== "Call";
}
