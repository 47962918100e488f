/* Which names are free for a class instance variable and its accessors. */
import { groupBy, remember } from "../../collections/maps.js";
import type { Reflection } from "../../facts/facts.js";
import { referenceTo, siteOf } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { QUIET_ANCESTORS, UNIVERSAL_MODULES } from "../../knowledge/core-constants.js";
import { CLASS_METHODS, KEYWORDS } from "../../knowledge/core-methods.js";
import { ByOwner } from "../../project/by-owner.js";
import { derived, derivedOnce } from "../../project/derived.js";
import type { Namespace } from "../../project/namespace.js";
import { usesBySelf } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import { isOnSelf } from "../../syntax/calls.js";

/** Code outside the project, or a computed name, may use the plain name for a method or variable of the class. */
export function isPlainNameAtRisk(project: Project, owner: Namespace): boolean {
  const singleton = singletonOf(owner);
  const universal = project.ancestry.ancestorsOf(project.constants.object);
  const lineage = [owner, singleton].flatMap((mod) => [...project.ancestry.ancestorsOf(mod)]);
  const isForeign = (mod: Namespace): boolean =>
    mod.kind === "external" &&
    !universal.has(mod) &&
    !QUIET_ANCESTORS.test(mod.label) &&
    mod.label !== "ActiveSupport::Concern";
  return lineage.some(isForeign) || computedReflection(project, owner, /^instance_variable_set$/).length > 0;
}

/** Calls that take a computed name, on the owner or another class of its family. */
export function computedReflection(project: Project, owner: Namespace, calls: RegExp): Reflection[] {
  return computedOnClass(project, owner).filter(({ call }) => calls.test(call));
}

const computedByReceiver = derivedOnce((project) =>
  groupBy(project.computedReflections, (each) => project.selves.valueOf(each.receiver, each).of),
);

const computedOnClass = derived((project, owner: Namespace) => {
  const family = [...project.ancestry.familyOf(singletonOf(owner))].filter(({ name }) => !UNIVERSAL_MODULES.has(name));
  return family.flatMap((mod) => computedByReceiver(project).get(mod) ?? []);
});

/** Whether no class of the owner's family has an instance variable of this name, or an attribute for one. */
export function isVariableFree(project: Project, owner: Namespace, name: Bytes): boolean {
  const { selves, ancestry } = project;
  const singleton = singletonOf(owner);
  const family = ancestry.familyOf(singleton);
  const isOnClass = (mod: Namespace): boolean =>
    family.has(mod) || (mod.mixedInAnywhere && mod !== selves.unknownClass);
  const variable = `@${name}`;
  const attributes = [name, `${name}=`].flatMap((method) => project.methodsInFamily(singleton, method));
  const byName = project.spelledReflections(variable);
  const inStrings = project.all("mentions").filter((each) => each.evaluation && each.name.prefix === variable);
  return (
    !usesBySelf(project, variable)
      .near([singleton])
      .some(({ frame }) => isOnClass(selves.at(frame).of)) &&
    !attributes.some(({ kind }) => kind === "reader" || kind === "writer") &&
    !byName.some((each) => isOnClass(selves.valueOf(each.receiver, each).of)) &&
    !inStrings.some(({ frame }) => isOnClass(selves.at(frame).of))
  );
}

/** Whether a new singleton method `method` would replace, hide or be hidden by nothing. */
export function isMethodFree(project: Project, owner: Namespace, method: Bytes): boolean {
  const singleton = singletonOf(owner);
  if (CLASS_METHODS.has(method) || KEYWORDS.has(method) || project.methodsInFamily(singleton, method).length > 0)
    return false;
  if (
    project
      .ownersOf(method)
      .near([singleton])
      .some((mod) => mod.mixedInAnywhere && mod.name && mod.directDescendants.length === 0)
  )
    return false;

  // A call that the project does not define is answered by a gem, by `method_missing` or by a macro.
  const family = project.ancestry.familyOf(singleton);
  const files = new Set(project.filesOfFamily(singleton).map(({ path }) => path));
  return !project
    .filesNaming(method)
    .some((file) => files.has(file.path) && receiversIn(project, file, method).within(family).length > 0);
}

const receiversByName = derived<SourceFile, Map<Bytes, ByOwner<Namespace>>>(() => new Map());

/** The classes of the objects on which the file calls a method. */
function receiversIn(project: Project, file: SourceFile, method: Bytes): ByOwner<Namespace> {
  return remember(receiversByName(project, file), method, () => {
    const calls = project.nodesNamed(method, [file]).filter(({ type }) => type === "Call");
    const receivers = calls.map((call) =>
      isOnSelf(call) ? project.selfAt(call) : project.selves.valueOf(referenceTo(call.receiver ?? null), siteOf(call)),
    );
    return new ByOwner(
      project.ancestry,
      receivers.map(({ of }) => of),
      (mod) => [mod],
    );
  });
}
