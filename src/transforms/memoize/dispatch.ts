/* The project's code that a call may run, past delegation and Enumerable. */
import type { Method } from "../../facts/facts.js";
import type { Bytes } from "../../files/source-file.js";
import { ITERATORS } from "../../knowledge/core-methods.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import { ONE_OR_NIL } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { likelyCalleesOf } from "../../project/calls.js";
import { holderOf, type Holder } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, callTaking, isBareName, isOnSelf, nameSentBy, optionOf, SENDS } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { nodesInScope } from "../../syntax/nodes.js";

/** With more methods of one name than this, which of them a delegation reaches is anyone's guess. */
const MAX_NAMESAKES = 3;

/** `self` is the class of `self`, where more is known of it than the method around `node` says. */
export function methodsBehind(project: Project, node: Node, self: Namespace | undefined): readonly Method[] {
  const all = likelyCalleesOf(project, node);
  const family = self && isOnSelf(node) && all.length > 1 ? project.ancestry.familyOf(self) : undefined;
  const own = family ? all.filter((method) => family.has(project.selves.ownerOf(method))) : [];
  const callees = own.length > 0 ? own : all;
  if (callees.length > 0) return callees.flatMap((method) => withDelegates(project, method));
  // Enumerable's methods all run `each`.
  const isEnumeration =
    node.type === "Call" && isOnSelf(node) && (ITERATORS.has(node.name) || ONE_OR_NIL.has(node.name));
  return isEnumeration ? project.methodsCalled(project.selfAt(node).of, "each") : [];
}

/** For `@cart`, or a `cart` that only gives it. */
export function instanceHolderOf(project: Project, receiver: Node): Holder | undefined {
  const holder =
    receiver.type === "InstanceVariableRead" || isBareName(receiver) ? holderOf(project, receiver) : undefined;
  return holder?.self && holder;
}

/** The macro call that defines the method. */
function macroOf(project: Project, method: Method): Node<"Call"> | undefined {
  if (method.kind !== "other") return undefined;
  const node = project.nodeAt(method);
  return node.type === "Call" && node.name === "delegate_missing_to" ? node : callTaking(node);
}

/** A `def`, or the block of a `define_method`. */
export function codeOf(project: Project, method: Method): Node<"Def" | "Block"> | undefined {
  if (method.kind === "def") return project.nodeAt(method, "Def");
  const block = macroOf(project, method)?.block;
  return block?.type === "Block" ? block : undefined;
}

/** The `cart` of `delegate :code, to: :cart` or `delegate_missing_to :cart`, or the `@cart` of `def_delegators :@cart, :code`. */
export function delegationTargetOf(project: Project, method: Method): string | undefined {
  const macro = macroOf(project, method);
  if (!macro?.name.includes("delegat")) return undefined;
  return literalText(macro.name === "delegate" ? optionOf(macro, "to") : argumentsOf(macro)[0]);
}

/** Whether the method passes its call on to another object: a delegation, or a `method_missing` that sends. */
export function isForwarder(project: Project, method: Method): boolean {
  if (method.original !== "method_missing" || method.kind !== "def")
    return delegationTargetOf(project, method) !== undefined;
  return nodesInScope(project.nodeAt(method, "Def")).some(
    (node) => node.type === "Call" && !isOnSelf(node) && SENDS.has(nameSentBy(node)),
  );
}

/** The method itself, and for a forwarder the method that gives its target and those that the target may answer with. */
export function withDelegates(project: Project, method: Method): Method[] {
  if (!isForwarder(project, method)) return [method];
  const target = delegationTargetOf(project, method);
  const givers = target === undefined ? [] : project.methodsCalled(project.selves.ownerOf(method), target);
  return [method, ...givers, ...namesakesOf(project, forwardedName(project, method))];
}

/** The name that the target is asked, which `prefix:` and `def_delegator` make differ from the method's own. */
export function forwardedName(project: Project, method: Method): Bytes {
  const macro = macroOf(project, method);
  if (macro?.name === "delegate") return literalText(project.nodeAt(method)) ?? method.name;
  return (macro?.name.endsWith("_delegator") ? literalText(argumentsOf(macro)[1]) : undefined) ?? method.name;
}

/** None where they are too many, or core Ruby has one. */
export function namesakesOf(project: Project, name: Bytes): Method[] {
  const others = project.definitionsOf(name).filter(({ kind }) => kind !== "other");
  return others.length > MAX_NAMESAKES || isCoreMethod(name) ? [] : others;
}
