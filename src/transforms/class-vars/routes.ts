/* How each use reaches the class instance variable that replaces the class variable. */
import type { Frame } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import { localName } from "../../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { nameAt } from "../accessors/names.js";
import { definedCheck, readsValue, writesValue } from "../accessors/uses.js";
import { isOnOwner, type Form } from "./strategy.js";
import type { OwnedVariable, Use } from "./variables.js";

/** `@name` itself; a call on `self` or `self.class`; or a call on a class by its name. */
export type Route = "direct" | "self" | "self.class" | Namespace;

/** `perClass` is true when the user asked for a value in each class. */
export function routeOf(project: Project, variable: OwnedVariable, use: Use, form: Form, perClass: boolean): Route {
  const { owner } = variable;
  if (isOnOwner(use, variable)) return "direct";
  if (form === "shared" || definedCheck(use.node)) return owner;

  // The owner's name is right whatever `self` is, but would lose a subclass's own value.
  const isKept =
    use.self.certain ||
    (perClass && use.inMethod && !use.self.of.mixedInAnywhere && !mayRebind(project, use.site.frame));
  const ancestors = project.ancestry.ancestorsOf(use.self.of);
  if (isKept && ancestors.has(singletonOf(owner)))
    return form === "inherited" || !readsValue(use.node) ? "direct" : "self";
  if (isKept && ancestors.has(owner) && answersClass(project, use.self.of)) return "self.class";
  return perClass && use.scope.path ? use.scope : owner;
}

function mayRebind(project: Project, frame: Frame): boolean {
  return frame.kind === "block" && (project.selves.rebinders.has(frame.call) || mayRebind(project, frame.parent));
}

/** A proxy may have no `class`, or pass the call on. */
function answersClass(project: Project, mod: Namespace): boolean {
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
  if (route !== "self") return nameAt(project, route, use.site);
  const isLocal = nodesInScope(scopeOf(use.node)).some((node) => localName(node) === name);
  return isLocal || writesValue(use.node) || !/^[a-z_]/.test(name) ? "self" : "";
}
