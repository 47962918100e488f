/* Which names are free for a class instance variable and its accessors. */
import { remember } from "../../collections/maps.js";
import type { Method, Mixin, Reflection } from "../../facts/facts.js";
import { referenceTo, siteOf, type Frame } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { CLASS_EVALS, KEYWORDS } from "../../knowledge/core-methods.js";
import { ByOwner } from "../../project/by-owner.js";
import { definersOf } from "../../project/definers.js";
import { derived, derivedOnce, derivedOnceFor } from "../../project/derived.js";
import type { Namespace } from "../../project/namespace.js";
import {
  hasOutsideMethodMissing,
  isUniversal,
  outsideAssigner,
  outsideOwnerOfConstant,
  outsideOwnerOfMethod,
  unknownAncestorOf,
} from "../../project/outside.js";
import { usesBySelf } from "../../project/overlap.js";
import { isProbedFor } from "../../project/probes.js";
import type { Project } from "../../project/project.js";
import { Relatives } from "../../project/relatives.js";
import { scopeNamed } from "../../project/scopes.js";
import { anInstanceOf, singletonOf } from "../../project/selves.js";
import { stubOf } from "../../project/stubs.js";
import {
  handoversOn,
  macroAssigning,
  macroClaiming,
  templateUsing,
  uncertaintyOf,
} from "../../project/uncertain-names.js";
import { isOnSelf, namesCalledBy } from "../../syntax/calls.js";

/**
 * Code that the model cannot see may use a variable's own name for something else. It does not use one that lapidary
 * makes up.
 */
function mayClashUnseen(project: Project, owner: Namespace, name: Bytes): boolean {
  if (project.usesOf(`@@${name}`).length === 0 && project.spelledReflections(`@@${name}`).length === 0) return false;
  return (
    unknownAncestorOf(project, singletonOf(owner)) !== undefined ||
    [...project.ancestry.ancestorsOf(owner)].some(({ computedSuperclass }) => computedSuperclass) ||
    computedReflection(project, owner, /^instance_variable_set$/).length > 0
  );
}

/** Whether a singleton method of the owner may be wrapped or stubbed, so that calling it is not reading the variable. */
export function isWrapped(project: Project, owner: Namespace, method: Bytes): boolean {
  return !!(uncertaintyOf(project, singletonOf(owner), method) ?? stubOf(project, owner, method));
}

/** Whether a new constant would hide none that code outside the project has. */
export function isConstantFree(project: Project, owner: Namespace, name: Bytes): boolean {
  return outsideOwnerOfConstant(project, owner, name) === undefined;
}

/** Calls that take a computed name, on the owner or another class of its family. */
export function computedReflection(project: Project, owner: Namespace, calls: RegExp): Reflection[] {
  return computedByReceiver(project)
    .within(project.ancestry.familyOf(singletonOf(owner)))
    .filter(({ call }) => calls.test(call));
}

const computedByReceiver = derivedOnce(
  (project) =>
    new ByOwner(project.ancestry, project.computedReflections, (each) =>
      [project.selves.valueOf(each.receiver, each).of].filter((mod) => !isUniversal(mod)),
    ),
);

/** A module that is only ever included gives its instance variables to instances, and never to a class. */
function mayExtendClass(project: Project, module: Namespace): boolean {
  return module.name === "" || extendingModules(project).has(module);
}

/** With the modules that they include. */
const extendingModules = derivedOnce((project) => {
  const isOnObject = ({ how, receiver, frame }: Mixin): boolean =>
    how === "extend" ||
    (receiver.kind !== "self" && receiver.kind !== "constant") ||
    frame.kind === "singleton" ||
    (frame.kind === "block" && CLASS_EVALS.has(frame.call));
  const mixins = project.all("mixins").filter(isOnObject);
  return Relatives.above(mixins.flatMap((mixin) => project.selves.valueOf(mixin.module, mixin).of.attached ?? []));
});

/** Whether no class of the owner's family has an instance variable of this name, or an attribute for one. */
export function isVariableFree(project: Project, owner: Namespace, name: Bytes): boolean {
  const { selves, ancestry } = project;
  const singleton = singletonOf(owner);
  const family = ancestry.familyOf(singleton);
  const isOnClass = (mod: Namespace): boolean =>
    family.has(mod) ||
    ancestry.mayExtendAnyClass(mod) ||
    (mod.mixedInAnywhere && mod !== selves.unknownClass && mayExtendClass(project, mod));
  const variable = `@${name}`;
  const attributes = [name, `${name}=`].flatMap((method) => project.methodsInFamily(singleton, method));
  const byName = project.spelledReflections(variable);
  const inStrings = project.all("mentions").filter((each) => each.evaluation && each.name.prefix === variable);
  return (
    !mayClashUnseen(project, owner, name) &&
    !outsideAssigner(project, singleton, variable) &&
    !(isSpelled(project, name) && definersOf(project, singleton, name).some(({ kind }) => kind !== "other")) &&
    handoversOn(project, variable, anInstanceOf(singleton)).length === 0 &&
    !macroAssigning(project, singleton, variable) &&
    !usesBySelf(project, variable)
      .near([singleton])
      .some(({ frame }) => isOnClass(selves.at(frame).of)) &&
    !classesRunning(project, variable).some((each) => family.has(each)) &&
    !templateUsing(project, singleton, variable) &&
    !attributes.some(({ kind }) => kind === "reader" || kind === "writer") &&
    !byName.some((each) => isOnClass(selves.valueOf(each.receiver, each).of)) &&
    !inStrings.some(({ frame }) => isOnClass(selves.at(frame).of))
  );
}

/**
 * The singleton classes that are given a block which uses the variable. That of `Site.configure { @title = title }` may
 * run with the class, or a new subclass, as `self`.
 */
const classesRunning = derivedOnceFor((project, variable: Bytes): Namespace[] => {
  const passesBlockOn = ({ file, start, end }: Method): boolean =>
    /(?:_eval|_exec|Class\.new)\b.*&/.test(file.text.slice(start, end));
  const around = (frame: Frame): Namespace[] => {
    if (frame.kind !== "block") return [];
    if (frame.receiver.kind !== "constant") return around(frame.parent);
    const { of } = project.selves.valueOf(frame.receiver, { ...frame, frame: frame.parent });
    return [...(project.methodsCalled(of, frame.call).some(passesBlockOn) ? [of] : []), ...around(frame.parent)];
  };
  return project.usesOf(variable).flatMap(({ frame }) => around(frame));
});

/** Whether a new singleton method `method` would replace, hide or be hidden by nothing. */
export function isMethodFree(project: Project, owner: Namespace, method: Bytes): boolean {
  const singleton = singletonOf(owner);
  const name = method.replace(/=$/, "");
  if (KEYWORDS.has(method) || project.methodsInFamily(singleton, method).length > 0) return false;
  if (outsideOwnerOfMethod(project, singleton, method) || mayClashUnseen(project, owner, name)) return false;
  const answersAnything = project
    .methodsInFamily(singleton, "method_missing")
    .some((each) => !isUniversal(project.selves.ownerOf(each)));
  const mayBeComputed = (): boolean =>
    answersAnything || !!uncertaintyOf(project, singleton, method) || !!scopeNamed(project, singleton, method);
  if (isSpelled(project, name) && mayBeComputed()) return false;
  if (macroClaiming(project, singleton, name)) return false;
  if (hasOutsideMethodMissing(project, singleton) && project.methodsInFamily(owner, method).length > 0) return false;
  if (
    project
      .ownersOf(method)
      .near([singleton])
      .some((mod) => mayArriveUnseen(project, mod, singleton))
  )
    return false;

  return !isCalledOn(project, owner, method) && !isProbedFor(project, owner, method);
}

/** Whether its methods may become singleton methods of a class that is not seen to have them. */
export function mayArriveUnseen({ ancestry }: Project, mod: Namespace, singleton: Namespace): boolean {
  return (
    ancestry.mayBeComputedMixin(mod, singleton) ||
    (mod.mixedInAnywhere && mod.name !== "" && mod.directDescendants.length === 0) ||
    ancestry.mayExtendAnyClass(mod)
  );
}

/** A call that the project does not define is answered by a gem, by `method_missing` or by a macro, or else raises. */
export function isCalledOn(project: Project, owner: Namespace, method: Bytes): boolean {
  const singleton = singletonOf(owner);
  const family = project.ancestry.familyOf(singleton);
  const [related, naming] = [project.filesOfFamily(singleton), new Set(project.search.filesNaming(owner.name))];
  return project.search
    .filesNaming(method)
    .some(
      (file) => (related.has(file) || naming.has(file)) && receiversIn(project, file, method).within(family).length > 0,
    );
}

/** A computed definer cannot matter for a name that nothing in the project spells. */
function isSpelled(project: Project, name: Bytes): boolean {
  return (
    project.usesOf(`@@${name}`).length > 0 ||
    project.listingsOf(name).length > 0 ||
    project.search.filesSpelling(name).length > 0
  );
}

const receiversByName = derived<SourceFile, Map<Bytes, ByOwner<Namespace>>>(() => new Map());

/** The classes of the objects on which the file calls a method. */
function receiversIn(project: Project, file: SourceFile, method: Bytes): ByOwner<Namespace> {
  return remember(receiversByName(project, file), method, () => {
    const calls = project.search
      .nodesSpelling(method.replace(/=$/, ""), [file])
      .filter((node) => namesCalledBy(node).includes(method));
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
