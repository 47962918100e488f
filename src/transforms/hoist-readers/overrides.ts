/* Whether the method is an `attr_reader` for every class that can run the code. */
import type { Method } from "../../facts/facts.js";
import { methodAround, placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { evaluatedDefinitionOf } from "../../project/definers.js";
import { describePlace } from "../../project/descriptions.js";
import { passedAheadOf } from "../../project/hooks.js";
import { inheritance } from "../../project/inheritance.js";
import type { Namespace, Value } from "../../project/namespace.js";
import { mayHaveOutsideMethod } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { stubOf } from "../../project/stubs.js";
import { uncertaintyOf } from "../../project/uncertain-names.js";
import { enclosingInScope } from "../../syntax/nodes.js";
import { refused, unsafe, type Objection } from "../transform.js";

export function overridden(
  project: Project,
  name: Bytes,
  self: Value,
  definitions: readonly Method[],
): Objection | undefined {
  // What a method defines as it runs may land on the object itself, ahead of any class.
  const late = project.methodsInFamily(self.of, name).filter(({ frame }) => methodAround(frame));
  const other = [...definitions, ...late].find(({ kind }) => kind !== "reader");
  if (other)
    return refused(
      "overridden",
      `${name} is more than a reader at ${project.locate(other)}, and each call may give another value; hoist it by hand if not`,
    );

  const stranger = project
    .ownersOf(name)
    .near([self.of])
    .filter((owner) => project.ancestry.overlap(self.of, owner) === "maybe")
    .flatMap((owner) => project.methodsNamed(name).get(owner) ?? [])
    .find(({ kind }) => kind !== "reader");
  return (
    stranger &&
    unsafe(
      "overridden",
      `${name} may be overridden ${describePlace(project, stranger, stranger.inside)}; if that never applies here, use --unsafe`,
    )
  );
}

/** A computed definer, a macro that is given the reader's name, or a `def` in an eval string. */
export function redefinedByName(project: Project, name: Bytes, self: Value): Objection | undefined {
  const place = uncertaintyOf(project, self.of, name) ?? evaluatedDefinitionOf(project, self.of, name);
  return (
    place &&
    unsafe("overridden", `${name} may be redefined by name at ${project.locate(place)}; if it is not, use --unsafe`)
  );
}

/** A proc that was made before the stub would keep the value from before it. */
export function stubbed(project: Project, name: Bytes, self: Value): Objection | undefined {
  const stub = stubOf(project, self.of.classOrModule, name);
  return (
    stub &&
    unsafe(
      "overridden",
      `${name} may be stubbed at ${project.locate(placeOf(stub))}; if that is never done after the proc is made, use --unsafe`,
    )
  );
}

/** The local is set even when the block never runs, so the reader must always exist. */
export function conditionallyDeclared(
  project: Project,
  name: Bytes,
  self: Value,
  own: readonly Method[],
): Objection | undefined {
  const isConditional = (reader: Method): boolean =>
    enclosingInScope(project.nodeAt(reader)).some(({ predicate }) => predicate) ||
    inheritance(project, self.of, project.selves.ownerOf(reader)) !== "yes";
  const [first] = own;
  if (!first || !own.every(isConditional)) return undefined;
  return unsafe(
    "not-always-reader",
    `${name} is declared on a condition at ${project.locate(first)}; if it always exists, use --unsafe`,
  );
}

/** A module may leave the reader to the classes that include it. */
export function missingInSomeIncluder(
  project: Project,
  name: Bytes,
  self: Value,
  own: readonly Method[],
): Objection | undefined {
  if (own.length > 0) return undefined;
  const owners = project.methodsNamed(name);
  const descendants = [...project.ancestry.descendantsOf(self.of)];
  const lacking = descendants.find(
    (descendant) =>
      descendant.kind !== "module" && ![...project.ancestry.ancestorsOf(descendant)].some((mod) => owners.has(mod)),
  );
  if (lacking)
    return refused(
      "not-always-reader",
      `${lacking.label} includes ${self.of.label} and has no reader ${name}; define it in the module`,
    );
  const isOpen = project.library || descendants.some(({ mixedInAnywhere }) => mixedInAnywhere);
  return isOpen
    ? unsafe(
        "not-always-reader",
        `${self.of.label} leaves ${name} to its includers, which may be outside the project; if it is a reader in all, use --unsafe`,
      )
    : undefined;
}

/** A mixin from outside the project that comes before the reader's owner could override it. */
export function unseenOverride(project: Project, name: Bytes, self: Value, reader: Method): Objection | undefined {
  const owner = project.selves.ownerOf(reader);
  const isSuspect = (mod: Namespace): boolean => mayHaveOutsideMethod(project, mod, name);
  if (![...project.ancestry.familyOf(self.of)].some(isSuspect)) return undefined;
  // A class that mixes nothing in only lengthens the chain of its superclass.
  const addsAncestors = (mod: Namespace): boolean =>
    mod === self.of ||
    mod === owner ||
    mod.superclasses.length !== 1 ||
    mod.includes.length + mod.prepends.length > 0 ||
    isSuspect(mod);
  for (const descendant of project.ancestry.descendantsOf(self.of).list.filter(addsAncestors)) {
    const ancestors = [...project.ancestry.ancestorsOf(descendant)];
    const nearer = ancestors.slice(0, Math.max(0, ancestors.indexOf(owner)));
    const unknown = [...nearer, ...passedAheadOf(project.ancestry, descendant, owner)].find(isSuspect);
    if (unknown)
      return unsafe(
        "unknown-ancestor",
        `${unknown.label}, which is outside the project, may override ${name} in ${descendant.label}; if not, use --unsafe`,
      );
  }
  return undefined;
}
