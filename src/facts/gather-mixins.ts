/* Facts about `include`, `prepend` and `extend`. */
import type { Bytes } from "../files/source-file.js";
import { CLASS_EVALS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { statementsOf } from "../syntax/expressions.js";
import { listIteratedBy } from "../syntax/locals.js";
import { isScope } from "../syntax/nodes.js";
import type { Facts, Mixin } from "./facts.js";
import { classMaker, constantName, factAt, referenceTo, UNKNOWN } from "./frames.js";

export function gatherMixins(call: Node<"Call">, name: Bytes, args: readonly Node[], facts: Facts): void {
  // To `Logger.new.extend(Named)`, one Logger is as if the class had prepended the module.
  const maker = name === "extend" ? classInstantiatedBy(call.receiver) : undefined;
  const isOnInstance = maker !== undefined;
  const how = isOnInstance ? "prepend" : (name as Mixin["how"]);
  const receiver = referenceTo(maker ?? call.receiver);
  // `include A, B` puts A first, as `include B; include A` does.
  for (const arg of args.toReversed()) {
    for (const node of choicesFor(arg)) {
      const module = referenceTo(node);
      // Arrays and strings have a `prepend` too, and RSpec has an `include`.
      const isOtherMethod =
        module.kind === "unknown" && (receiver === UNKNOWN || /String|Symbol|Hash|Integer/.test(node.type));
      if (!isOtherMethod)
        facts.mixins.push(
          factAt(call, { how, receiver, module, isConditional: isOnInstance || node !== arg || mayBeSkipped(call) }),
        );
    }
  }
}

/** `Logger` in `Logger.new(io)`. A bare Object stands for no class. */
function classInstantiatedBy(node: Node | null): Node | undefined {
  const maker = node?.type === "Call" && node.name === "new" && !classMaker(node) ? node.receiver : null;
  return maker && constantName(maker) && !/^(?:Basic)?Object$/.test(maker.name ?? "") ? maker : undefined;
}

/** The modules that an argument may be: `fast ? A : B`, or `part` in `[A, B].each { |part| include part }`. */
function choicesFor(node: Node): readonly Node[] {
  if (node.type === "If" && !node.ifKeywordLoc && node.subsequent?.type === "Else")
    return [...statementsOf(node.statements), ...statementsOf(node.subsequent.statements)].flatMap(choicesFor);
  const list = node.type === "Splat" ? node.expression : listIteratedBy(node);
  return list?.type === "Array" ? list.elements : [node];
}

/** Whether its class body, method or file can run without running it. */
function mayBeSkipped(call: Node): boolean {
  const owner = call.parent?.type === "Statements" ? call.parent.parent : null;
  if (owner?.type !== "Block")
    return !owner || !isScope(owner) || (owner.type === "Def" && hasEarlierReturn(owner, call));
  const taker = owner.parent;
  if (taker?.type !== "Call") return true;
  if (classMaker(taker) || taker.name === "included" || taker.name === "prepended") return false;
  return !CLASS_EVALS.has(taker.name) || mayBeSkipped(taker);
}

function hasEarlierReturn(method: Node, call: Node): boolean {
  return /\breturn\b/.test(method.tree.text.slice(method.start, call.start));
}
