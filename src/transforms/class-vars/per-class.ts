/* What the `lookup` and `inherited` forms, which give each class a value of its own, need of a variable. */
import type { Bytes } from "../../files/source-file.js";
import type { Project } from "../../project/project.js";
import { definedCheck } from "../accessors/uses.js";
import { refused, type Objection } from "../transform.js";
import type { OwnedVariable, Use } from "./variables.js";

export function objectionToValuePerClass(project: Project, variable: OwnedVariable): Objection | undefined {
  const { name, owner, uses, initial, reflective } = variable;
  const check = initial ? undefined : uses.find(({ node }) => definedCheck(node));
  if (check) {
    return refused(
      "defined-expression",
      `defined?(${name}) at ${project.locate(check.site)} has no one answer once each class has its own value; use --strategy shared`,
    );
  }
  const byName = reflective.find(({ scope, exact }) => scope !== owner || !exact);
  return (
    byName &&
    refused(
      "reflection",
      `${byName.site.call} at ${project.locate(byName.site)} may name ${name} on a subclass, which would now have its own; use an accessor there`,
    )
  );
}

/** Whether the owner has a value at every read: nothing reads it with `||=` before `initial`, or removes it after. */
export function staysSet({ uses, reflective }: OwnedVariable, initial: Use): boolean {
  const isEarly = ({ access, site }: Use): boolean =>
    access === "or-write" && (site.file !== initial.site.file || site.start < initial.site.start);
  return !uses.some(isEarly) && !reflective.some(({ site }) => site.call === "remove_class_variable");
}

/** The body of a reader. `last` is the class at which to stop, where that may lack a value. `room` is in columns. */
export function lookupCode(name: Bytes, last: Bytes | undefined, room: number): Bytes {
  const isHere = `defined?(@${name})${last ? ` || equal?(${last})` : ""}`;
  const line = `${isHere} ? @${name} : superclass.${name}`;
  return line.length <= room ? line : `return @${name} if ${isHere}\n\nsuperclass.${name}`;
}
