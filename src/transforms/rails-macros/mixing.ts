import { methodAround } from "../../facts/frames.js";
import { derivedOnceFor } from "../../project/derived.js";
import { isLibraryCode, isPatched } from "../../project/libraries.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { callTaking } from "../../syntax/calls.js";
import type { Node } from "../../parser/index.js";
import { isConcern } from "../class-vars/macro-variables.js";

/** Whether any object can get the module's instance methods. One that nothing mixes in is a namespace. */
export const mayBeMixedIn = derivedOnceFor((project, module: Namespace): boolean => {
  const inTemplate = new RegExp(`\\b(?:extend|include|helper)[ (]+(?:[\\w:]*::)?${module.name}\\b`);
  return (
    module.directDescendants.length > 0 ||
    module.mixedInAnywhere ||
    isConcern(module) ||
    isPatched(module) ||
    // Rails mixes helpers into views, and a concern's ClassMethods into its includers, by their names.
    /^$|Helpers?$|^ClassMethods$/.test(module.name) ||
    (isLibraryCode(project, module) && hasInstanceSide(project, module)) ||
    project.nodesNamed(module.name).some(isHandedOver) ||
    project.templates.some(({ text }) => text.includes(module.name) && inTemplate.test(text))
  );
});

function hasInstanceSide(project: Project, module: Namespace): boolean {
  const methods = module.definitions.flatMap(({ file }) => project.factsOf(file).methods);
  const isOwn = methods.some((method) => {
    const owner = project.selves.ownerOf(method);
    const isHook = owner === module.singleton && /^(?:included|extended|prepended)$/.test(method.name);
    return isHook || (owner === module && !methodAround(method.frame));
  });
  return isOwn || module.includes.length > 0;
}

/** `helper Banner`, or a list of modules that a loop may include. */
function isHandedOver(node: Node): boolean {
  return node.parent?.type === "Array" || /helper|include|extend|prepend|mix|plugin/.test(callTaking(node)?.name ?? "");
}
