import { referenceTo, type Site } from "../facts/frames.js";
import { isComputedName } from "../facts/name-arguments.js";
import type { Bytes } from "../files/source-file.js";
import { VISIBILITIES } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking, messageOf } from "../syntax/calls.js";
import { statementsOf } from "../syntax/expressions.js";
import { mayBeNamedBy } from "./definers.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** Whether the method that `definition`, a `def` or the name in an `attr_reader`, defines is public. */
export function isVisible(project: Project, definition: Node, name: Bytes): boolean {
  return visibilityOf(project, definition, name) === "public";
}

export function visibilityOf(project: Project, definition: Node, name: Bytes): "public" | "protected" | "private" {
  const statement = definition.type === "Def" ? definition : (callTaking(definition) ?? definition);
  const wrapper = callTaking(statement);
  const { of } = project.selfAt(statement);
  const isOnClass = statement.type === "Def" && statement.receiver !== null;
  const calls = project.modifiersOf(name).flatMap(({ call, frame }) => {
    const caller = project.selves.at(frame).of;
    const holder = call.endsWith("_class_method") ? (isOnClass ? of : of.attached) : isOnClass ? of.singleton : of;
    return caller === holder ? call : [];
  });
  if (calls.some((call) => call.startsWith("public"))) return "public";
  const all = [wrapper?.name, isOnClass ? undefined : sectionAbove(statement), ...calls];
  if (all.includes("protected")) return "protected";
  return all.includes("private") || all.includes("private_class_method") ? "private" : "public";
}

/** The bare `public`, `private`, `protected` or `module_function` that a statement stands under. */
export function sectionAbove(statement: Node): Bytes | undefined {
  const section = statementsOf(statement.parent).findLast(
    (each) => each.start < statement.start && each.type === "Call" && !each.arguments && VISIBILITIES.has(each.name),
  );
  return section?.name ?? undefined;
}

/** Where a call may make a method of `mod` private or protected, there or in a descendant, by any kind of name. */
export function hidingOf(project: Project, mod: Namespace, name: Bytes): Site | undefined {
  const { ancestry, selves } = project;
  return [...project.modifiersOf(name), ...project.modifiersOf("*")].find((modifier) => {
    const isOnClass = modifier.call === "private_class_method";
    if (!isOnClass && modifier.call !== "private" && modifier.call !== "protected") return false;
    const call = project.nodeAt(modifier, "Call");
    const receiver = selves.valueOf(referenceTo(call.receiver), modifier);
    const target = isOnClass ? receiver.of : receiver.of.represents;
    const reached = selves.passesOn(receiver) ? ancestry.familyOf(mod) : ancestry.descendantsOf(mod);
    if (!target || !reached.has(target)) return false;
    return (
      modifier.name === name ||
      messageOf(call).args.some((arg) => isComputedName(arg) && mayBeNamedBy(project, mod, arg, name))
    );
  });
}
