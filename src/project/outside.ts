/* What a class has from code outside the project: from its ancestors, or because the project only reopens it. */
import type { Bytes } from "../files/source-file.js";
import {
  CORE_CLASSES,
  CORE_MODULES,
  METHODS_OF_MADE_CLASSES,
  TYPE_DECLARATIONS,
  UNIVERSAL_MODULES,
} from "../knowledge/core-constants.js";
import { outsideModule, type OutsideModule } from "../knowledge/outside.js";
import { possibleSuperclassesOf } from "./computed-superclasses.js";
import { derivedFromPaths, derivedOnce, derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** A class or module of the table, and the side of it that some object has. */
interface KnownPart {
  readonly module: OutsideModule;
  readonly isSingleton: boolean;
}

/** A method of these runs with any object, or any class, as `self`. */
export function isUniversal(mod: Namespace): boolean {
  return UNIVERSAL_MODULES.has(mod.name) && mod.path?.length === 1;
}

/** The table's entry, unless the project is that very library. */
function entryOf(project: Project, mod: Namespace): OutsideModule | undefined {
  if (mod.name === "" || mod.kind === "singleton") return undefined;
  if (mod.kind === "external") return outsideModule(mod.label);
  const { name } = rootOf(mod);
  const isCore = CORE_CLASSES.has(name) || CORE_MODULES.has(name);
  // A library has a file such as lib/active_record.rb.
  if (!isCore && (!outsideModule("Object")?.constants.has(name) || libraryFiles(project).has(name.toLowerCase())))
    return undefined;
  const entry = outsideModule(mod.label);
  return entry && (isCore || !isDefinedHere(project, mod, entry)) ? entry : undefined;
}

function rootOf(mod: Namespace): Namespace {
  return mod.outer?.outer ? rootOf(mod.outer) : mod;
}

const libraryFiles = derivedFromPaths(
  (paths) =>
    new Set(paths.flatMap((path) => /(?:^|^lib\/|\/lib\/)(\w+)\.rb$/.exec(path)?.[1]?.replaceAll("_", "") ?? [])),
);

/** The project defines a class, and does not just reopen it, if it has most of what the table says of it. */
function isDefinedHere(project: Project, mod: Namespace, entry: OutsideModule): boolean {
  const files = new Set(mod.definitions.map(({ file }) => file));
  const defined = new Set([...files].flatMap((file) => project.factsOf(file).methods.map(({ name }) => name)));
  const methods = [...entry.methods, ...entry.singletonMethods];
  const found =
    methods.filter((name) => defined.has(name)).length +
    [...entry.constants].filter((name) => mod.constants.get(name)?.definitions.length).length;
  return 2 * found > methods.length + entry.constants.size;
}

function partsOf(project: Project, mod: Namespace): KnownPart[] {
  const entry = isUniversal(mod.classOrModule) ? undefined : entryOf(project, mod.classOrModule);
  if (!entry) return [];
  const parts = (names: readonly string[], isSingleton: boolean): KnownPart[] =>
    names.flatMap((name) => outsideModule(name) ?? []).map((module) => ({ module, isSingleton }));
  if (!mod.attached) return parts(entry.ancestors, false);
  // A module's own singleton methods do not reach its includers, but the table keeps both kinds in one list.
  return [...parts(entry.ancestors, true), ...parts(entry.singletonAncestors, false)];
}

/** All that an instance of `mod`, or of a descendant, has from the table, apart from what every object has. */
const knownPartsOf = derivedOnceFor((project, mod: Namespace): KnownPart[] => {
  const found = new Map<string, KnownPart>();
  const family = project.ancestry.familyOf(mod);
  const sure =
    family.size > LARGE_FAMILY ? [mod, ...knownNamespaces(project).filter((each) => family.has(each))] : family;
  const possible = [...project.ancestry.ancestorsOf(mod)].flatMap((each) => possibleSuperclassesOf(project, each));
  for (const each of [...sure, ...possible])
    for (const part of ownParts(project, each))
      found.set(part.isSingleton ? `${part.module.name}.` : part.module.name, part);
  return [...found.values()];
});

/** Past this, it is quicker to look for the table's classes in a family than for the family in the table. */
const LARGE_FAMILY = 100;

/** The project's namespaces that the table may know, with their singleton classes. */
const knownNamespaces = derivedOnce((project) => {
  const { object } = project.constants;
  const found = new Set([object]);
  for (const outer of found) {
    for (const { mod } of outer.constants.values()) if (mod?.outer === outer && entryOf(project, mod)) found.add(mod);
  }
  return [...found].flatMap((mod) => [mod, mod.singleton ?? [], mod.includerSingleton ?? []].flat());
});

const ownParts = derivedOnceFor(partsOf);

/** The table's classes and modules whose instance methods an instance of `mod` may have. */
export function outsideAncestorsOf(project: Project, mod: Namespace): OutsideModule[] {
  return knownPartsOf(project, mod).flatMap(({ module, isSingleton }) => (isSingleton ? [] : module));
}

/** The ancestor by which an instance of `mod` passes the calls that it has no method for on to another object. */
export function delegatorAbove(project: Project, mod: Namespace): string | undefined {
  const known = outsideAncestorsOf(project, mod).find(({ name }) => name === "Delegator");
  // `DelegateClass(Array)` makes a class that has no name for the table to know it by.
  return (known ?? [...project.ancestry.ancestorsOf(mod)].find(({ name }) => name === "DelegateClass"))?.name;
}

/** The name of the outside class or module that gives an instance of `mod` a method. */
export function outsideOwnerOfMethod(project: Project, mod: Namespace, method: Bytes): string | undefined {
  const part = knownPartsOf(project, mod).find(({ module, isSingleton }) =>
    (isSingleton ? module.singletonMethods : module.methods).has(method),
  );
  const maker =
    METHODS_OF_MADE_CLASSES.has(method) &&
    knownPartsOf(project, mod).find(({ module }) => /^(?:Struct|Data)$/.test(module.name));
  if (maker) return maker.module.name;
  return part?.module.name ?? universalOwnerOf(method, mod.attached !== null);
}

/** Whether an outside ancestor answers calls that it has no method for, as a mailer's class does for its actions. */
export function hasOutsideMethodMissing(project: Project, mod: Namespace): boolean {
  return outsideOwnerOfMethod(project, mod, "method_missing") !== "BasicObject";
}

/** Whether every class answers to the name, publicly or privately, in Ruby or with Rails loaded. */
export function isMethodOfEveryClass(method: Bytes): boolean {
  return universalOwnerOf(method, true) !== undefined;
}

export function isMethodOfEveryObject(method: Bytes): boolean {
  return universalOwnerOf(method, false) !== undefined;
}

function universalOwnerOf(method: Bytes, isClass: boolean): string | undefined {
  const names = ["Object", "Kernel", "BasicObject", ...(isClass ? ["Module", "Class"] : [])];
  return names.find((name) => outsideModule(name)?.methods.has(method));
}

/** The outside class or module that assigns an instance variable of an instance of `mod`. */
export function outsideAssigner(
  project: Project,
  mod: Namespace,
  variable: Bytes,
): { name: string; onlyPresets: boolean } | undefined {
  const parts = knownPartsOf(project, mod);
  const changer = parts.find(({ module, isSingleton }) =>
    (isSingleton ? module.singletonVariables : module.changingVariables).has(variable),
  );
  const part = changer ?? parts.find(({ module, isSingleton }) => !isSingleton && module.presetVariables.has(variable));
  return part && { name: part.module.name, onlyPresets: !changer };
}

export function outsideOwnerOfClassVariable(project: Project, mod: Namespace, variable: Bytes): string | undefined {
  return knownPartsOf(project, mod).find(({ module }) => module.classVariables.has(variable))?.module.name;
}

/** Among the ancestors of `mod` and of its descendants, Object included. */
export function outsideOwnerOfConstant(project: Project, mod: Namespace, constant: Bytes): string | undefined {
  const part = knownPartsOf(project, mod).find(({ module }) => module.constants.has(constant));
  return part?.module.name ?? (outsideModule("Object")?.constants.has(constant) ? "Object" : undefined);
}

/** Whether an outside class or module, or one of its ancestors, may have an instance method of this name. */
export function mayHaveOutsideMethod(project: Project, mod: Namespace, method: Bytes): boolean {
  return isUnknown(mod) || ownParts(project, mod).some(({ module }) => module.methods.has(method));
}

/** Whether an outside class or module, or one of its ancestors, may have a constant of this name. */
export function mayHaveOutsideConstant(project: Project, mod: Namespace, constant: Bytes): boolean {
  return isUnknown(mod) || ownParts(project, mod).some(({ module }) => module.constants.has(constant));
}

/** Whether it is defined outside the project, and is not in the table: it may then have any method or variable. */
export function isUnknown(mod: Namespace): boolean {
  return mod.kind === "external" && !TYPE_DECLARATIONS.test(mod.label) && !outsideModule(mod.label);
}

const PATCH_PATH = /(?:^|\/)(?:config\/initializers|\w*patch(?:es)?)\/|_patch(?:es)?\.rb$/;

/** A gem's class that the project adds to: by `class_eval`, in the gem's namespace, or in an initializer or a patch. */
export function isOnlyReopened(mod: Namespace): boolean {
  if (mod.name === "" || mod.definitions.some(({ target }) => target) || outsideModule(mod.label)) return false;
  if (mod.kind === "external" || mod.outer?.kind === "external") return !TYPE_DECLARATIONS.test(mod.label);
  const root = rootOf(mod);
  // A module that the project mixes in, or that is called a patch, is the patch itself.
  const isPatch = mod.directDescendants.length > 0 || /Patch|Ext/.test(mod.label);
  return !isPatch && root.definitions.length > 0 && root.definitions.every(({ file }) => PATCH_PATH.test(file.path));
}

/** An ancestor of which nothing is known, or `mod` itself where the project only reopens it. */
export function unknownAncestorOf(project: Project, mod: Namespace): Namespace | undefined {
  const { ancestry, constants } = project;
  const universal = ancestry.ancestorsOf(constants.object);
  return [...ancestry.ancestorsOf(mod)]
    .map((each) => each.classOrModule)
    .find((each) => !universal.has(each) && (isUnknown(each) || isOnlyReopened(each)));
}
