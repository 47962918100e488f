/* Classes and modules that the project freezes. */
import type { Node } from "../parser/index.js";
import { isOnSelf } from "../syntax/calls.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";
import { singletonOf } from "./selves.js";

/** `Settings.freeze`, or a `freeze` in its body or in one of its singleton methods. */
export function freezingOf(project: Project, mod: Namespace): Node | undefined {
  const { search } = project;
  // A clock's own `freeze` stops the time.
  const own = project.methodsCalled(singletonOf(mod), "freeze");
  if (own.length > 0 && !own.some(({ file, start, end }) => /\bsuper\b/.test(file.text.slice(start, end))))
    return undefined;
  const spelled = search.filesNaming(mod.name).filter(({ text }) => text.includes(`${mod.name}.freeze`));
  return search
    .nodesNamed("freeze", new Set([...mod.definitions.map(({ file }) => file), ...spelled]))
    .find((call) => (isOnSelf(call) ? project.selfAt(call).of === singletonOf(mod) : call.receiver?.name === mod.name));
}
