/* The state that an object has from a class or module outside the project. */
import type { Bytes } from "../../files/source-file.js";
import { COLLECTION_METHODS, FRAMEWORKS } from "../../knowledge/changing-results.js";
import type { OutsideModule } from "../../knowledge/outside.js";
import { derivedOnceFor } from "../../project/derived.js";
import type { Namespace } from "../../project/namespace.js";
import { delegatorAbove, outsideAncestorsOf } from "../../project/outside.js";
import type { Project } from "../../project/project.js";

export const isRecord = derivedOnceFor((project, mod: Namespace) =>
  [...project.ancestry.familyOf(mod)].some(
    ({ name, outer }) => name === "ApplicationRecord" || (name === "Base" && outer?.name === "ActiveRecord"),
  ),
);

const ancestorsThatCallersDrive = derivedOnceFor((project, mod: Namespace): OutsideModule[] =>
  outsideAncestorsOf(project, mod).filter(({ name }) => !FRAMEWORKS.test(name)),
);

/** The ancestor that makes it a holder of whatever callers put there: a collection, a struct or a delegator. */
export const containerAmongAncestors = derivedOnceFor((project, mod: Namespace): string | undefined => {
  if (mod.attached) return undefined;
  return ancestorsThatCallersDrive(project, mod).find(isCollection)?.name ?? delegatorAbove(project, mod);
});

/** The ancestor that gives the method, if it has state to answer from: Logger for `debug?`. */
export function statefulOwnerOf(project: Project, mod: Namespace, method: Bytes): string | undefined {
  return ancestorsThatCallersDrive(project, mod).find((each) => each.methods.has(method) && hasState(each))?.name;
}

/** Whether it is a stream, a scanner or the like, which a call can move on under any name. */
export function isStatefulOutsider(project: Project, mod: Namespace): boolean {
  const ancestors = ancestorsThatCallersDrive(project, mod);
  return ancestors.some(hasState) && !ancestors.some(isCollection);
}

function isCollection({ methods }: OutsideModule): boolean {
  return [...COLLECTION_METHODS].some((name) => methods.has(name));
}

/** The table has no variables for a class that is written in C, but its writers show them. */
function hasState({ changingVariables, methods }: OutsideModule): boolean {
  return changingVariables.size > 0 || [...methods].some((name) => /\w=$/.test(name));
}
