/* Classes and modules that the project freezes. */
import { groupBy } from "../collections/maps.js";
import type { Node } from "../parser/index.js";
import { isOnSelf } from "../syntax/calls.js";
import { derivedOnce } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";
import { singletonOf } from "./selves.js";

/** `Settings.freeze`, or a `freeze` in its body or in one of its singleton methods. */
export function freezingOf(project: Project, mod: Namespace): Node | undefined {
  // A clock's own `freeze` stops the time.
  const own = project.methodsCalled(singletonOf(mod), "freeze");
  if (own.length > 0 && !own.some(({ file, start, end }) => /\bsuper\b/.test(file.text.slice(start, end))))
    return undefined;
  const spelled =
    filesFreezing(project)
      .get(mod.name)
      ?.map(({ file }) => file) ?? [];
  return project.search
    .nodesNamed("freeze", new Set([...mod.definitions.map(({ file }) => file), ...spelled]))
    .find((call) => (isOnSelf(call) ? project.selfAt(call).of === singletonOf(mod) : call.receiver?.name === mod.name));
}

/** By the name of the constant that they call `freeze` on. */
const filesFreezing = derivedOnce((project) => {
  const calls = project.search
    .filesNaming("freeze")
    .flatMap((file) => [...file.text.matchAll(/\b([A-Z]\w*)\.freeze\b/g)].map(([, name]) => ({ file, name })));
  return groupBy(calls, ({ name }) => name);
});
