/* The calls to `instance_variable_set` and `remove_instance_variable` that can reach one variable of some object. */
import { matches, type Reflection } from "../facts/facts.js";
import { methodAround, type Frame, type Site } from "../facts/frames.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { isTestFile } from "../files/tests.js";
import { assignedValue } from "../syntax/expressions.js";
import { localAt, writesTo } from "../syntax/locals.js";
import { contains } from "../syntax/nodes.js";
import { ByOwner } from "./by-owner.js";
import { classMadeBy } from "./calls.js";
import { isGivenToMacro } from "./definers.js";
import { derivedOnce, derivedOnceFor } from "./derived.js";
import type { Namespace, Value } from "./namespace.js";
import { isUniversal } from "./outside.js";
import { overlap } from "./overlap.js";
import type { Project } from "./project.js";
import { mayBeRebound } from "./redefinition.js";
import { anInstanceOf, singletonOf } from "./selves.js";
import { capitalizedWords } from "./unknown-objects.js";

export interface Setter {
  readonly kind: "reflection" | "removal";
  readonly site: Reflection;
  /** The object that it is called on. */
  readonly target: Value;
  /** It spells the variable's name out. */
  readonly isNamed: boolean;
}

export function settersOf(project: Project, name: Bytes, self: Value): Setter[] {
  const setter = (site: Reflection, target: Value): Setter => ({
    kind: site.call === "instance_variable_set" ? "reflection" : "removal",
    site,
    target,
    isNamed: site.name.suffix === null,
  });
  // A macro's setter takes only the names that the macro is given.
  const takesName = (site: Reflection): boolean =>
    !isInMacro(project, site.frame) || isSweep(site) || isGivenToMacro(project, self.of, site, name.slice(1));
  const blind = blindSetters(project)
    .within(project.ancestry.familyOf(self.of))
    .flatMap((site): Setter[] => {
      const target = project.selves.valueOf(site.receiver, site);
      const reaches = !isUniversal(target.of) && takesName(site) && overlap(project, self, target) === "yes";
      return reaches ? [setter(site, target)] : [];
    });
  const aimed = [
    ...project.spelledReflections(name).filter(isSetter),
    ...aimedSetters(project).filter((each) => matches(each.name, name)),
  ];
  return [
    ...blindSettersAbout(project, self).map((site) => setter(site, self)),
    ...blind,
    ...aimed.map((site) => setter(site, targetOf(project, site))),
  ];
}

function isSetter({ call }: Reflection): boolean {
  return call === "instance_variable_set" || call === "remove_instance_variable";
}

/** A local that is only ever given `Spec.new` holds a Spec. */
const targetOf = derivedOnceFor((project, site: Reflection): Value => {
  const target = project.selves.valueOf(site.receiver, site);
  const receiver = target.of === project.selves.unknownClass ? project.nodeAt(site).receiver : undefined;
  const local = receiver ? localAt(receiver) : undefined;
  const classes =
    local && !local.isParameter
      ? writesTo(local).map((write) => classMadeBy(project, assignedValue(write) ?? write))
      : [];
  const [made] = classes;
  if (made?.kind !== "class" || classes.some((each) => each !== made)) return target;
  const mayMakeAnother = project.methodsCalled(singletonOf(made), "new").length > 0 || mayBeRebound(project, made);
  return mayMakeAnother ? target : anInstanceOf(made);
});

/** The calls that set or remove an instance variable whose name is wholly computed, by the class of their receiver. */
const blindSetters = derivedOnce((project) => {
  const calls = project.computedReflections.filter((site) => isSetter(site) && !isAimed(site));
  return new ByOwner(project.ancestry, calls, (site) => [project.selves.valueOf(site.receiver, site).of]);
});

const aimedSetters = derivedOnce((project) =>
  project.computedReflections.filter((site) => isSetter(site) && isAimed(site)),
);

/** Serializers and test tools set any name on any object. That alone says nothing about one variable. */
function isAimed({ name }: Reflection): boolean {
  return name.suffix !== "" || name.prefix !== "@";
}

/**
 * The blind setters on an unknown object that are likely to get this one: in the file of its class, in a factory that the
 * class inherits, or setting nil in a file that names the class, as a test does to make it forget.
 */
const blindSettersAbout = derivedOnceFor((project, self: Value): Reflection[] => {
  const { ancestry, selves } = project;
  const mod = self.of.classOrModule;
  return blindSetters(project)
    .within(new Set([selves.unknownClass]))
    .filter((site) => {
      if (mod.definitions.some(({ file }) => file === site.file)) return true;
      if (site.setsNil && isNamedIn(project, mod, site.file)) return true;
      const caller = selves.at(site.frame).of;
      const isOwn =
        !isUniversal(caller.classOrModule) &&
        [mod, singletonOf(mod)].some((each) => ancestry.ancestorsOf(each).has(caller));
      return isOwn && /(?<![\w.])(?:self\.(?:class\.)?)?(?:new|allocate|dup|clone)\b/.test(textOfMethodAround(site));
    });
});

/** By its own name; in a test, also by that of a subclass or an includer. */
function isNamedIn(project: Project, mod: Namespace, file: SourceFile): boolean {
  const words = capitalizedWords(project, file);
  return (isTestFile(file) ? project.ancestry.descendantsOf(mod).list : [mod]).some(({ name }) => words.has(name));
}

/** It stands in a method that goes through `instance_variables`. */
export function isSweep(site: Site): boolean {
  return /\binstance_variables\b/.test(textOfMethodAround(site));
}

function textOfMethodAround({ file, frame }: Site): Bytes {
  const { start, end } = methodAround(frame) ?? (frame.kind === "block" ? frame.parent : frame);
  return file.text.slice(start, end);
}

/**
 * A method that a macro defines sets only the names that the macro was given. `define_method(:reset)` in a class body is
 * no macro's, and as free as a `def`.
 */
function isInMacro(project: Project, frame: Frame): boolean {
  if (frame.kind !== "block") return false;
  if (frame.call !== "define_method") return isInMacro(project, frame.parent);
  const hasComputedName = project
    .factsOf(frame.file)
    .evaluations.some((each) => each.code === "name" && contains(each, frame));
  return hasComputedName || methodAround(frame) !== undefined;
}
