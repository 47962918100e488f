/* Chooses the form of a variable, and tells the user what that choice means. */
import type { Evaluation } from "../../facts/facts.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { assignedValue } from "../../syntax/expressions.js";
import { descendants } from "../../syntax/nodes.js";
import { definedCheck } from "../accessors/uses.js";
import type { Strategy } from "../settings.js";
import type { OwnedVariable, Use } from "./variables.js";

export type Form = "lookup" | "inherited" | "shared";

/** The form to take when a constant is not asked for, or does not fit. */
export function chooseForm(project: Project, variable: OwnedVariable, strategy: Strategy): Form {
  const { owner, uses, initial, reflective } = variable;
  if (owner.kind === "module" || uses.some(isTally)) return "shared";
  if (strategy !== "auto" && strategy !== "constant") return strategy;

  const writes = uses.filter(({ access }) => access !== "read");
  const isExtendable = project.library || owner.directDescendants.length > 0 || hasUnseenSubclass(project, owner);
  const staysOnOwner = writes.every((use) => isOnOwner(use, variable) || (!isExtendable && use.self.certain));
  const isPlain = reflective.length === 0 && !uses.some(({ node }) => definedCheck(node));
  return initial && staysOnOwner && isPlain ? "lookup" : "shared";
}

/** `Class.new(parent)` could be a subclass of anything, and so could a class in an eval string. */
function hasUnseenSubclass(project: Project, owner: Namespace): boolean {
  const isInString = ({ code, file }: Evaluation): boolean =>
    code !== "proc" && project.nodesSpelling(owner.name, [file]).some(({ type }) => type === "String");
  return (
    project.constants.object.directDescendants.some((mod) => mod.computedSuperclass) ||
    (owner.name !== "" && project.all("evaluations").some(isInString))
  );
}

/** Whether `self` is the owner and nothing else, so that a plain `@name` will do. */
export function isOnOwner({ self }: Use, { owner }: OwnedVariable): boolean {
  return self.certain && self.exact && self.of === owner.singleton;
}

/** `@@count += 1` in a method counts for the whole family. */
function isTally({ node, access, inMethod }: Use): boolean {
  if (!inMethod || access === "or-write" || access === "and-write") return false;
  const value = assignedValue(node);
  const isArithmetic = value?.type === "Call" && /^(?:[-+*|]|succ|next|pred)$/.test(value.name);
  return (
    access === "update" ||
    (isArithmetic && descendants(value).some((each) => each.type === "ClassVariableRead" && each.name === node.name))
  );
}

const OUTCOMES = {
  lookup: "a class instance variable, read through the superclass chain",
  inherited: "a class instance variable, copied to each new subclass",
  shared: "a class instance variable",
};

export function describe(
  project: Project,
  variable: OwnedVariable,
  form: Form,
  strategy: Strategy,
): { message: string; noteworthy: boolean } {
  const { name, owner, uses } = variable;
  const outcome = `${name} of ${owner.label} becomes ${OUTCOMES[form]}`;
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
    return { message: `${outcome} that stays on its owner, since ${why}`, noteworthy: true };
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
