/* The project's code that a call may run, past delegation and Enumerable. */
import type { Method } from "../../facts/facts.js";
import { ITERATORS } from "../../knowledge/core-methods.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import { ONE_OR_NIL } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { likelyCalleesOf } from "../../project/calls.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, callTaking, isOnSelf } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";

/** With more methods of one name than this, which of them a delegation reaches is anyone's guess. */
const MAX_NAMESAKES = 3;

/** `self` is the class of `self`, where more is known of it than the method around `node` says. */
export function methodsBehind(project: Project, node: Node, self: Namespace | undefined): readonly Method[] {
  const all = likelyCalleesOf(project, node);
  const family = self && isOnSelf(node) && all.length > 1 ? project.ancestry.familyOf(self) : undefined;
  const own = family ? all.filter((method) => family.has(project.selves.ownerOf(method))) : [];
  const callees = own.length > 0 ? own : all;
  if (callees.length > 0) return callees.flatMap((method) => delegatesOf(project, method) ?? method);
  // Enumerable's methods all run `each`.
  const isEnumeration =
    node.type === "Call" && isOnSelf(node) && (ITERATORS.has(node.name) || ONE_OR_NIL.has(node.name));
  return isEnumeration ? project.methodsCalled(project.selfAt(node).of, "each") : [];
}

/** The macro call that defines the method. */
function macroOf(project: Project, method: Method): Node<"Call"> | undefined {
  return method.kind === "other" ? callTaking(project.nodeAt(method)) : undefined;
}

/** A `def`, or the block of a `define_method`. */
export function codeOf(project: Project, method: Method): Node<"Def" | "Block"> | undefined {
  if (method.kind === "def") return project.nodeAt(method, "Def");
  const block = macroOf(project, method)?.block;
  return block?.type === "Block" ? block : undefined;
}

/** The `cart` of `delegate :code, to: :cart`, or the `@cart` of `def_delegators :@cart, :code`. */
export function delegationTargetOf(project: Project, method: Method): string | undefined {
  const macro = macroOf(project, method);
  if (!macro?.name.includes("delegat")) return undefined;
  const args = argumentsOf(macro);
  if (macro.name !== "delegate") return literalText(args[0]);
  const options = args.at(-1);
  const entries = options?.type === "KeywordHash" ? options.elements : [];
  return literalText(entries.find((each) => each.type === "Assoc" && literalText(each.key) === "to")?.value);
}

/** The delegation itself, the method that gives its target, and those that the target may answer with. */
function delegatesOf(project: Project, method: Method): Method[] | undefined {
  const target = delegationTargetOf(project, method);
  if (target === undefined) return undefined;
  return [method, ...project.methodsCalled(project.selves.ownerOf(method), target), ...namesakesOf(project, method)];
}

/** None where they are too many, or core Ruby has one. */
export function namesakesOf(project: Project, { name }: Method): Method[] {
  const others = project.definitionsOf(name).filter(({ kind }) => kind !== "other");
  return others.length > MAX_NAMESAKES || isCoreMethod(name) ? [] : others;
}
