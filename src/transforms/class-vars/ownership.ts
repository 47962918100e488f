/* Whether a class variable has one owner, and that in the project. */
import type { Mixin } from "../../facts/facts.js";
import { methodAround, type Place, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { scopeAt, usesByScope } from "../../project/class-variables.js";
import { derivedOnceFor } from "../../project/derived.js";
import { ownInheritance } from "../../project/inheritance.js";
import type { Namespace } from "../../project/namespace.js";
import { isOnlyReopened, outsideOwnerOfClassVariable, unknownAncestorOf } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { definedCheck, readsValue } from "../accessors/uses.js";
import { refused, unsafe, type Objection } from "../transform.js";
import { reachedByName } from "./hazards.js";
import {
  creates,
  isNamedAfter,
  withOwner,
  type ClassVariable,
  type JudgedVariable,
  type OwnedVariable,
} from "./variables.js";

export function findOwner(project: Project, variable: ClassVariable): OwnedVariable | Objection {
  const { name, uses, roots } = variable;
  const [owner, rival] = roots;
  const where = (mod: Namespace): string => `${mod.label} (${project.locate(placeIn(variable, mod))})`;
  const global = uses.find(
    ({ scope }) => scope.path?.length === 1 && ["Object", "Kernel", "BasicObject"].includes(scope.name),
  );
  if (global) {
    return refused(
      "no-single-owner",
      `${name} is used at the top level or in ${where(global.scope)}, which every class shares; move it into a class of its own`,
    );
  }
  if (!owner) {
    return refused(
      "no-single-owner",
      `${name} is used in ${where(uses[0].scope)}, whose ancestors run in a circle; rename one of the classes that share a name`,
    );
  }
  if (rival) {
    return refused(
      "no-single-owner",
      `${name} belongs to ${roots.map(where).join(" or to ")}, whichever assigns it first; give each its own name`,
    );
  }

  const owned = withOwner(variable, owner);
  const isSet = ({ site, scope }: OwnedVariable["reflective"][number]): boolean =>
    scope === owner && site.call === "class_variable_set";
  if (uses.some((use) => use.scope === owner && creates(use)) || variable.reflective.some(isSet)) return owned;
  return (
    reachedByName(project, owned) ??
    refused(
      "no-owner",
      `${name} is used in ${where(owner)}, but neither it nor a known ancestor assigns it; assign it there, or analyse the code that does`,
    )
  );
}

function placeIn({ uses, reflective }: ClassVariable, mod: Namespace): Place {
  return ([...uses, ...reflective].find(({ scope }) => scope === mod) ?? uses[0]).site;
}

/** Until the owner has the variable, a subclass that assigns it gets one of its own. */
export function ownerByLoadOrder(
  project: Project,
  { name, owner, uses, reflective, initial }: JudgedVariable,
): Objection | undefined {
  const sets = reflective.filter(
    ({ site, exact, scope }) =>
      site.call === "class_variable_set" && (scope !== owner || (!exact && owner.kind === "class")),
  );
  const rivals = [...uses.filter((use) => use.scope !== owner && creates(use)), ...sets];
  const early = rivals.find(({ site, scope }) => {
    if (!initial) return true;
    if (methodAround(site.frame)) return false;
    const isEarlier = site.file === initial.site.file && site.start < initial.site.start;
    return isEarlier || (owner.kind === "module" && scope !== owner && !isMixedInBy(project, owner, scope, site));
  });
  return (
    early &&
    refused(
      "no-single-owner",
      `${name} is assigned at ${project.locate(early.site)}, perhaps before ${owner.label} has it, and would then be a second variable; assign it in the body of ${owner.label} first`,
    )
  );
}

/**
 * `@@x = 1; include Owner` makes a second variable before the first comes into sight. So does a module that the class has
 * already, and that gets Owner only later.
 */
function isMixedInBy(project: Project, module: Namespace, scope: Namespace, site: Site): boolean {
  const hasRun = (host: Namespace, { file, start }: Mixin): boolean =>
    file === site.file
      ? start < site.start
      : host !== scope && (isNamedAfter(file, host) || host.definitions.every((body) => body.file === file));
  const reached = new Set([scope]);
  for (const host of reached) {
    for (const parent of host.superclasses) reached.add(parent);
    for (const [each, mixin] of host.ownMixins ?? []) if (hasRun(host, mixin)) reached.add(each);
    for (const [each, mixins] of host.passedMixins ?? [])
      if (mixins.some((mixin) => hasRun(host, mixin))) reached.add(each);
  }
  return reached.has(module);
}

/** The table says that an ancestor outside the project has the variable. */
export function ownedOutside(project: Project, { name, owner }: JudgedVariable): Objection | undefined {
  const holder = outsideOwnerOfClassVariable(project, owner, name);
  return holder === undefined
    ? undefined
    : refused("no-owner", `${name} belongs to ${holder}, which is outside the project; use its accessor`);
}

/** Unknown code may be the real owner. A variable that nobody reads, or nobody sets up, suggests it. */
export function unknownAncestor(
  project: Project,
  { name, owner, uses, initial, declarations }: JudgedVariable,
): Objection | undefined {
  const isRead = !!declarations || uses.some(({ node }) => readsValue(node));
  const isSetUp = initial !== undefined || uses.some(({ access, node }) => access === "or-write" || definedCheck(node));
  // `@@timeout = 30` in an initializer is how a gem's setting is changed.
  const isReopened = isOnlyReopened(owner) && uses.some(({ access, inMethod }) => access === "write" && !inMethod);
  if (isRead && isSetUp && !isReopened) return undefined;
  const unknown = isReopened ? owner : unknownAncestorOf(project, owner);
  if (!unknown && ![...project.ancestry.ancestorsOf(owner)].some((mod) => mod.computedSuperclass)) return undefined;
  const holder =
    unknown === owner ? `the rest of ${owner.label}` : (unknown?.label ?? `the superclass of ${owner.label}`);
  return unsafe(
    "unknown-ancestor",
    `${name} may belong to ${holder}, which is outside the project; if it does not, use --unsafe`,
  );
}

/** Another variable of this name is the same one, should a link that the model doubts hold. */
export function maybeShared(project: Project, { name, owner, uses }: JudgedVariable): Objection | undefined {
  const own = new Set([owner, ...uses.map(({ scope }) => scope)]);
  const isLinked = (a: Namespace, b: Namespace): boolean =>
    ownInheritance(project, a, b) !== "no" || ownInheritance(project, b, a) !== "no";
  const relative = usesByScope(project, name)
    .within(project.ancestry.familyOf(owner))
    .find(
      ({ frame }) =>
        !own.has(scopeAt(project, frame)) && [...own].some((scope) => isLinked(scope, scopeAt(project, frame))),
    );
  const strangers = isOpen(project, owner) ? project.usesOf(name) : usesInOpenScopes(project, name);
  const stranger =
    relative ??
    strangers.find(({ frame }) => {
      const scope = scopeAt(project, frame);
      return !own.has(scope) && (mayInherit(project, scope, owner) || mayInherit(project, owner, scope));
    });
  return (
    stranger &&
    unsafe(
      "unknown-ancestor",
      `${name} at ${project.locate(stranger)} may be the same variable, through a superclass or mixin that is computed or conditional; if it is not, use --unsafe`,
    )
  );
}

/** Unless one of two is so, neither can inherit from the other unseen. */
function isOpen({ ancestry, constants }: Project, mod: Namespace): boolean {
  const isComputed = (each: Namespace): boolean =>
    each !== constants.object && (each.computedSuperclass || each.computedMixin);
  return ancestry.isMixedInAnywhere(mod) || [...ancestry.ancestorsOf(mod)].some(isComputed);
}

const usesInOpenScopes = derivedOnceFor((project, name: Bytes) =>
  project.usesOf(name).filter(({ frame }) => isOpen(project, scopeAt(project, frame))),
);

function mayInherit(project: Project, descendant: Namespace, ancestor: Namespace): boolean {
  const lineage = [...project.ancestry.ancestorsOf(descendant)].filter((mod) => mod !== project.constants.object);
  if (lineage.some((mod) => mod.computedSuperclass)) return true;
  return (
    ancestor.kind === "module" &&
    (project.ancestry.isMixedInAnywhere(ancestor) || lineage.some((mod) => mod.computedMixin))
  );
}
