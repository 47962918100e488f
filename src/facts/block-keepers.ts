/* Methods that have the name of a core iterator, and are none. */
import type { Bytes } from "../files/source-file.js";
import { ITERATORS, mutatesReceiver, ONCE, PROC_MAKERS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking, isOnSelf } from "../syntax/calls.js";
import { statementsOf } from "../syntax/expressions.js";
import { enclosingInScope, nodesInScope } from "../syntax/nodes.js";
import { valueCarrier } from "../syntax/values.js";

const MAX_FORWARDS = 2;

/** Whether a core method of this name runs its block before it returns, with `self` unchanged. */
export function runsBlockInPlace(call: Bytes): boolean {
  return ITERATORS.has(call) || ONCE.has(call);
}

/** `def filter(&block) = filters << block`: the block may run later, and under another `self`. */
export function isLookalikeKeeper(method: Node<"Def">): boolean {
  return runsBlockInPlace(method.name) && keepsBlock(method, 0);
}

function keepsBlock(method: Node<"Def">, forwards: number): boolean {
  const block = method.parameters?.type === "Parameters" ? method.parameters.block : null;
  const isBlock = (node: Node): boolean =>
    block?.name
      ? node.type === "LocalVariableRead" && node.name === block.name
      : node.type === "BlockArgument" && !node.expression;
  return !!block && nodesInScope(method).some((node) => isBlock(node) && isKept(node, method, forwards));
}

function isKept(use: Node, method: Node<"Def">, forwards: number): boolean {
  const makesProc = ({ type, parent }: Node): boolean =>
    type === "Lambda" || (type === "Block" && PROC_MAKERS.has(parent?.name ?? ""));
  if (enclosingInScope(use).some(makesProc)) return true;

  const argument = use.parent?.type === "BlockArgument" ? use.parent : use;
  const taker = argument.type === "BlockArgument" ? argument.parent : callTaking(argument);
  if (taker?.type !== "Call") return !taker && /^(?:Array|Assoc|\w+Write)$/.test(valueCarrier(use).parent?.type ?? "");
  if (mutatesReceiver(taker.name) && !ITERATORS.has(taker.name)) return true;
  // Enumerable needs an `each` to be done when it returns, whatever visitor it hands the block to.
  if (method.name.startsWith("each")) return false;
  if (argument.type !== "BlockArgument" || taker.name === "new") return true;
  const helper =
    isOnSelf(taker) && forwards < MAX_FORWARDS
      ? statementsOf(method.parent).find(({ name }) => name === taker.name)
      : undefined;
  return helper?.type === "Def" && helper !== method && keepsBlock(helper, forwards + 1);
}
