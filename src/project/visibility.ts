import type { Bytes } from "../files/source-file.js";
import { VISIBILITIES } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking } from "../syntax/calls.js";
import { statementsOf } from "../syntax/expressions.js";
import type { Project } from "./project.js";

/** Whether the method that `definition`, a `def` or the name in an `attr_reader`, defines is public. */
export function isVisible(project: Project, definition: Node, name: Bytes): boolean {
  const statement = definition.type === "Def" ? definition : (callTaking(definition) ?? definition);
  const wrapper = callTaking(statement);
  if (wrapper && wrapper.name !== "public" && /^(?:private|protected)/.test(wrapper.name)) return false;

  const { of } = project.selfAt(statement);
  const isOnClass = statement.type === "Def" && statement.receiver !== null;
  const isHidden = project.modifiersOf(name).some(({ call, frame }) => {
    const caller = project.selves.at(frame).of;
    if (call === "private_class_method") return caller === (isOnClass ? of : of.attached);
    return caller === (isOnClass ? of.singleton : of) && (call === "private" || call === "protected");
  });
  const section = statementsOf(isOnClass ? null : statement.parent).findLast(
    (other) =>
      other.start < statement.start && other.type === "Call" && !other.arguments && VISIBILITIES.has(other.name),
  );
  return !isHidden && (section?.type !== "Call" || section.name === "public" || section.name === "module_function");
}
