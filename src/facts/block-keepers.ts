/* Methods that have the name of a core iterator, and are none. */
import type { Bytes } from "../files/source-file.js";
import {
  CLASS_EVALS,
  INSTANCE_EVALS,
  ITERATORS,
  mutatesReceiver,
  ONCE,
  PROC_MAKERS,
} from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking, isOnSelf } from "../syntax/calls.js";
import { literalText, statementsOf } from "../syntax/expressions.js";
import { enclosingInScope, nodesInScope } from "../syntax/nodes.js";
import { valueCarrier } from "../syntax/values.js";
import type { Facts } from "./facts.js";
import { factAt, frameOf } from "./frames.js";

const MAX_FORWARDS = 2;

/** A `def`, or the block of a `define_method`. */
type Code = Node<"Def" | "Block">;

/** Whether a core method of this name runs its block before it returns, with `self` unchanged. */
export function runsBlockInPlace(call: Bytes): boolean {
  return ITERATORS.has(call) || ONCE.has(call);
}

/** `def filter(&block) = filters << block`: the block may run later, and under another `self`. */
export function gatherBlockKeeper(method: Code, name: Bytes, facts: Facts): void {
  if (runsBlockInPlace(name)) addKeepers(method, name, fatesOfBlock(method, name, 0), facts);
}

/** `alias filter add_rule` and `def_delegator :@rules, :add, :filter` treat a block as the original does. */
export function gatherRenamedKeeper(
  node: Node,
  alias: Node | undefined,
  original: Node | undefined,
  facts: Facts,
): void {
  const name = literalText(alias);
  if (name === undefined || !runsBlockInPlace(name)) return;
  const originalName = literalText(original);
  if (originalName !== undefined) addKeepers(node, name, fatesIn(node, originalName, name, 0), facts);
}

/** The block is kept, or is handed to a method of that name which this body does not show. */
type Fate = "kept" | { readonly via: Bytes };

function addKeepers(node: Node, name: Bytes, fates: readonly Fate[], facts: Facts): void {
  const isSingleton = (node.type === "Def" && !!node.receiver) || frameOf(node).kind === "singleton";
  for (const via of new Set(fates.map((fate) => (fate === "kept" ? undefined : fate.via))))
    if (via !== name) facts.blockKeepers.push(factAt(node, { name, isSingleton, via }));
}

/** `calledAs` is the iterator's name by which the block came. */
function fatesOfBlock(method: Code, calledAs: Bytes, forwards: number): Fate[] {
  const list = method.type === "Block" ? method.parameters?.parameters : method.parameters;
  const parameters = list?.type === "Parameters" ? list : null;
  const block = parameters?.block;
  const isBlock = (node: Node): boolean =>
    block?.name
      ? node.type === "LocalVariableRead" && node.name === block.name
      : node.type === "ForwardingArguments" || (node.type === "BlockArgument" && !node.expression);
  return block || parameters?.keywordRest?.type === "ForwardingParameter"
    ? nodesInScope(method)
        .filter(isBlock)
        .flatMap((use) => fatesAt(use, method, calledAs, forwards))
    : [];
}

function fatesAt(use: Node, method: Code, calledAs: Bytes, forwards: number): Fate[] {
  const makesProc = ({ type, parent }: Node): boolean =>
    type === "Lambda" || (type === "Block" && PROC_MAKERS.has(parent?.name ?? ""));
  if (enclosingInScope(use).some(makesProc)) return ["kept"];

  const value = choiceAround(use);
  const argument = value.parent?.type === "BlockArgument" ? value.parent : value;
  const taker = argument.type === "BlockArgument" ? argument.parent : callTaking(argument);
  if (taker?.type !== "Call")
    return !taker && /^(?:Array|Assoc|\w+Write)$/.test(value.parent?.type ?? "") ? ["kept"] : [];
  if (mutatesReceiver(taker.name) && !ITERATORS.has(taker.name)) return ["kept"];
  if (INSTANCE_EVALS.has(taker.name) || CLASS_EVALS.has(taker.name)) return ["kept"];
  const isOnlyPassed = /^(?:BlockArgument|ForwardingArguments)$/.test(argument.type) && taker.name !== "new";
  // Enumerable needs an `each` to be done when it returns, whatever visitor it hands the block to.
  if (calledAs.startsWith("each")) return isOnlyPassed ? [{ via: taker.name }] : [];
  if (!isOnlyPassed) return ["kept"];
  return isOnSelf(taker) ? fatesIn(method, taker.name, calledAs, forwards + 1) : [{ via: taker.name }];
}

/** `rules << (callable || block)` keeps whichever it is given. */
function choiceAround(node: Node): Node {
  const carrier = valueCarrier(node);
  return carrier.parent?.type === "Or" ? choiceAround(carrier.parent) : carrier;
}

/** What the method `name` does with a block, as far as a definition beside `sibling` shows. */
function fatesIn(sibling: Node, name: Bytes, calledAs: Bytes, forwards: number): Fate[] {
  const method = statementsOf(sibling.parent).find((each) => each.type === "Def" && each.name === name);
  const isShown = method?.type === "Def" && method !== sibling && forwards <= MAX_FORWARDS;
  return [{ via: name }, ...(isShown ? fatesOfBlock(method, calledAs, forwards) : [])];
}
