/* How each use reaches the class instance variable that replaces the class variable. */
import type { Method } from "../../facts/facts.js";
import { frameInside } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { KEYWORDS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { isAssignment } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import type { Edit } from "../../rewriter/edit.js";
import { insertBefore, insertInParentheses } from "../../rewriter/layout.js";
import { isInSequence, localName, statementsOf } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { enclosingInScope, nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { firstFree, nameAt } from "../accessors/names.js";
import { definedCheck, readsValue, writesValue } from "../accessors/uses.js";
import { isInSingleton, isOnOwner, type Form } from "./strategy.js";
import type { OwnedVariable, Use } from "./variables.js";

/** `@name` itself; a call on `self` or `self.class`; or a call on a class by its name. */
export type Route = "direct" | "self" | "self.class" | Capture | Namespace;

/** In a block that may get another `self`: a local that the method sets to its class before the block. */
export interface Capture {
  readonly local: Bytes;
  readonly declaration: readonly Edit[];
}

/** `perClass` is true when the user asked for a value in each class. */
export function routeOf(
  project: Project,
  variable: Pick<OwnedVariable, "owner">,
  use: Use,
  form: Form,
  perClass: boolean,
): Route {
  const { owner } = variable;
  if (isOnOwner(use, variable) || (form === "plain" && isInSingleton(use, variable))) return "direct";
  if (form === "shared" || form === "plain" || definedCheck(use.node)) return owner;

  // The owner's name is right whatever `self` is, but would lose a subclass's own value.
  const isOwn = use.self.certain || (perClass && use.inMethod && !use.self.of.mixedInAnywhere);
  const isKept = use.self.certain || (isOwn && isOnlyYieldedTo(project, use.node));
  const ancestors = project.ancestry.ancestorsOf(use.self.of);
  const isClass = ancestors.has(singletonOf(owner));
  const isInstance = !isClass && ancestors.has(owner) && answersClass(project, use.self.of);
  if (isKept && isClass) return form === "inherited" || !readsValue(use.node) ? "direct" : "self";
  if (isKept && isInstance) return "self.class";
  const capture = isOwn && (isClass || isInstance) ? captureFor(use.node, isClass ? "self" : "self.class") : undefined;
  return capture ?? (perClass && use.scope.path ? use.scope : owner);
}

/** Whether each block around the node goes to a core iterator, or to a method of the project that can only `yield` to it. */
function isOnlyYieldedTo(project: Project, node: Node): boolean {
  const onlyYields = (method: Method): boolean =>
    method.kind === "def" && !/&|\.\.\.|\bsuper\b/.test(textOf(project.nodeAt(method, "Def")).replace(/&[&.:]/g, ""));
  return enclosingInScope(node).every((outer) => {
    const frame = outer.type === "Block" ? frameInside(outer) : undefined;
    if (frame?.kind !== "block" || !outer.parent || project.selves.keepsSelf(frame)) return true;
    const callees = calleesOf(project, outer.parent);
    return callees.length > 0 && callees.every(onlyYields);
  });
}

function captureFor(node: Node, value: Bytes): Capture | undefined {
  const method = scopeOf(node);
  const [first] = method.type === "Def" ? statementsOf(method.body) : [];
  if (!first || first.start > node.start || method.type !== "Def") return undefined;
  const earlier = /^(klass\d*) = (self(?:\.class)?)$/.exec(textOf(first));
  const words = new Set(textOf(method).split(/\W+/));
  const local = firstFree(["klass"], (name) => !words.has(name));
  if (earlier?.[1] && earlier[2] === value && localAt(first)?.mentions.filter(isAssignment).length === 1)
    return { local: earlier[1], declaration: [] };
  const assignment = `${local} = ${value}`;
  return {
    local,
    declaration: isInSequence(first) ? [insertBefore(first, assignment)] : insertInParentheses(first, assignment),
  };
}

/** A proxy may have no `class`, or pass the call on. */
export function answersClass(project: Project, mod: Namespace): boolean {
  const family = project.ancestry.familyOf(mod);
  const isBare = [...project.ancestry.ancestorsOf(mod)].some(
    ({ name, computedSuperclass }) => name === "BasicObject" || computedSuperclass,
  );
  const isStripped = project
    .all("evaluations")
    .some(
      (each) =>
        each.call === "undef_method" &&
        family.has(project.selves.at(each.frame).of.attached ?? project.selves.unknownClass),
    );
  return !isBare && !isStripped && project.methodsInFamily(mod, "class").length === 0;
}

/** Whether `self` is the owner or a subclass, and so may call the owner's protected singleton methods. */
export function isOnClassOfFamily(project: Project, { self }: Use, owner: Namespace): boolean {
  return self.certain && project.ancestry.ancestorsOf(self.of).has(singletonOf(owner));
}

/**
 * The receiver to write before the accessor's name: empty for a bare call, and nothing when the class has no name
 * here.
 */
export function receiverFor(
  project: Project,
  use: Use,
  route: Exclude<Route, "direct">,
  name: Bytes,
): Bytes | undefined {
  if (route === "self.class") return route;
  if (route !== "self") return "local" in route ? route.local : nameAt(project, route, use.site);
  const isLocal = nodesInScope(scopeOf(use.node)).some((node) => localName(node) === name);
  return isLocal || writesValue(use.node) || !/^[a-z_]/.test(name) || KEYWORDS.has(name) ? "self" : "";
}
