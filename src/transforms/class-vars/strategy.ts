/* Chooses the form of a variable, and tells the user what that choice means. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { isFinal, isInheritedInProject } from "../../project/subclasses.js";
import { assignedValue } from "../../syntax/expressions.js";
import { descendants, nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { definedCheck } from "../accessors/uses.js";
import type { Strategy } from "../settings.js";
import { singletonToLeave } from "./initial.js";
import { isLazyValue } from "./unchanging.js";
import type { OwnedVariable, Use } from "./variables.js";

/** `plain` is `shared` for a class whose singleton methods no subclass can call, so that they use `@name` itself. */
export type Form = "plain" | "lookup" | "inherited" | "shared";

/** The form to take when a constant is not asked for, or does not fit. */
export function chooseForm(project: Project, variable: OwnedVariable, strategy: Strategy): Form {
  const { owner, uses, initial, reflective } = variable;
  if (owner.kind === "module") return "shared";
  if (strategy !== "auto" && strategy !== "constant") return uses.some(isTally) ? "shared" : strategy;

  const isAlone = isFinal(project, owner);
  const isOnClass = uses.every((use) => isInSingleton(use, variable) || singletonToLeave(use.node));
  if (isOnClass && (isAlone || (!isInheritedInProject(project, owner) && isLazyValue(project, variable))))
    return "plain";

  const writes = uses.filter(({ access }) => access !== "read");
  const staysOnOwner = writes.every(
    (use) =>
      isOnOwner(use, variable) || (use === initial && singletonToLeave(use.node)) || (isAlone && use.self.certain),
  );
  const isSimple =
    reflective.every(({ site, scope, exact }) => scope === owner && exact && /_[gs]et$/.test(site.call)) &&
    !uses.some((use) => definedCheck(use.node) || isTally(use));
  if (initial && staysOnOwner && isSimple) return "lookup";
  return isAlone ? "plain" : "shared";
}

/** Whether it stands in the owner's body or in one of its singleton methods. */
export function isInSingleton({ self }: Use, { owner }: Pick<OwnedVariable, "owner">): boolean {
  return self.certain && self.of === owner.singleton;
}

/** Whether `auto` keeps one slot only because a write may come through a subclass. */
export function isSharedForSubclasses({ owner, uses }: OwnedVariable, form: Form, strategy: Strategy): boolean {
  return form === "shared" && strategy === "auto" && owner.kind === "class" && !uses.some(isTally);
}

/** Whether `self` is the owner and nothing else, so that a plain `@name` will do. */
export function isOnOwner({ self }: Use, { owner }: Pick<OwnedVariable, "owner">): boolean {
  return self.certain && self.exact && self.of === owner.singleton;
}

/** `@@count += 1` in a method counts for the whole family. */
export function isTally({ node, access, inMethod }: Use): boolean {
  if (!inMethod || access === "or-write" || access === "and-write") return false;
  const value = assignedValue(node);
  const isArithmetic = value?.type === "Call" && /^(?:[-+*|]|succ|next|pred)$/.test(value.name);
  return access === "update" || (isArithmetic && descendants(value).some((each) => holdsValueOf(node, each)));
}

/** `each` reads the variable that `write` assigns, or one that the same method has copied it to: `id = @@next_id`. */
function holdsValueOf(write: Node, each: Node): boolean {
  const isOriginal = (node: Node | undefined): boolean =>
    node?.type === "ClassVariableRead" && node.name === write.name;
  const isCopy = (node: Node): boolean => node.name === each.name && isOriginal(assignedValue(node));
  return isOriginal(each) || (each.type.endsWith("VariableRead") && nodesInScope(scopeOf(write)).some(isCopy));
}

const OUTCOMES = {
  plain: "a class instance variable",
  lookup: "a class instance variable, read through the superclass chain",
  inherited: "a class instance variable, copied to each new subclass",
  shared: "a class instance variable",
};

export function describe(
  project: Project,
  variable: OwnedVariable,
  form: Form,
  strategy: Strategy,
  holder: Bytes | undefined,
): { message: string; noteworthy: boolean } {
  const { name, owner, uses } = variable;
  const outcome = `${name} of ${owner.label} becomes ${holder ?? OUTCOMES[form]}`;
  const places = (some: readonly Use[]): string =>
    [...new Set(some.map(({ site }) => project.locate(site)))].join(", ");
  const writes = uses.filter((use) => use.access !== "read" && use !== variable.initial);

  if (form !== "shared" && strategy === form) {
    const changed = writes.filter((use) => use.inMethod || use.scope !== owner || form === "inherited");
    const effect =
      form === "lookup"
        ? "made through a subclass becomes that subclass's own"
        : "reaches only the class it is made on, and its later subclasses";
    if (changed.length > 0) return { message: `${outcome}; a write ${effect} at ${places(changed)}`, noteworthy: true };
  } else if (strategy === "lookup" || strategy === "inherited") {
    const why = owner.kind === "module" ? "a module has no subclasses" : "a tally counts for the whole family";
    return { message: `${outcome}, with one value for all, since ${why}`, noteworthy: true };
  }

  const overwrites = writes.filter((use) => use.scope !== owner && !use.inMethod && use.access === "write");
  if (strategy !== "auto" || owner.kind === "module" || overwrites.length === 0)
    return { message: outcome, noteworthy: false };
  const advice = "--strategy lookup gives each class its own";
  return {
    message: `${outcome}; a subclass still overwrites its parent's value at ${places(overwrites)}; ${advice}`,
    noteworthy: true,
  };
}
