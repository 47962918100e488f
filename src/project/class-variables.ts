import type { VariableUse } from "../facts/facts.js";
import { methodAround, type Frame } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import { ByOwner } from "./by-owner.js";
import { derivedOnce, derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** `@@x` is found from the lexical class or module, skipping `class << self`, whatever `self` is. */
export function scopeAt(project: Project, frame: Frame): Namespace {
  if (frame.kind === "module") return project.constants.namespaceAt(frame.file, frame.start);
  return frame.parent ? scopeAt(project, frame.parent) : project.constants.object;
}

export const usesByScope = derivedOnceFor(
  (project, name: Bytes) =>
    new ByOwner(project.ancestry, project.usesOf(name), ({ frame }) => [scopeAt(project, frame)]),
);

/** The uses of all class variables that stand outside any method, by their scope. */
export const usesAtLoad = derivedOnce((project) => {
  const uses = project.files
    .flatMap((file) => (file.text.includes("@@") ? project.factsOf(file).variables : []))
    .filter(({ name, frame }) => name.startsWith("@@") && !methodAround(frame));
  return new ByOwner(project.ancestry, uses, ({ frame }) => [scopeAt(project, frame)]);
});

/** The uses that may be of the class variable which `scope` sees: a sibling class shares its parent's too. */
export function usesSharedWith(project: Project, name: Bytes, scope: Namespace): VariableUse[] {
  const { ancestry } = project;
  const uses = usesByScope(project, name);
  const above = uses.within(ancestry.ancestorsOf(scope)).map(({ frame }) => scopeAt(project, frame));
  const others = [...new Set(above)].filter((each) => each !== scope);
  return uses.within(others.length === 0 ? ancestry.familyOf(scope) : ancestry.familyOfAny([scope, ...others]));
}
