/* Who can assign an instance variable of some object. */
import { groupBy, remember } from "../collections/maps.js";
import { matches, type Reflection } from "../facts/facts.js";
import { methodAround, type Frame, type Place, type Site } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import { UNIVERSAL_MODULES } from "../knowledge/core-constants.js";
import { contains } from "../syntax/nodes.js";
import type { Overlap } from "./ancestors.js";
import { ByOwner } from "./by-owner.js";
import { derivedOnce, derivedOnceFor } from "./derived.js";
import type { Namespace, Value } from "./namespace.js";
import { nearTo, overlap, writesOf } from "./overlap.js";
import type { Project } from "./project.js";
import { anInstanceOf } from "./selves.js";

export interface Assignment {
  /** `writer` is an `attr_writer`; `reflection` sets it by name; `text` is an eval string or a template. */
  readonly kind: "direct" | "writer" | "reflection" | "removal" | "text";
  readonly place: Place;
  /** Null in a template. */
  readonly frame: Frame | null;
  /**
   * False where it takes a computed name, or an unknown receiver, superclass or mixin, for this to be the same
   * variable.
   */
  readonly sure: boolean;
}

const known = derivedOnce(() => new Map<Value, Map<Bytes, Assignment[]>>());

export function assignmentsTo(project: Project, name: Bytes, self: Value): readonly Assignment[] {
  const byName = remember(known(project), self, () => new Map<Bytes, Assignment[]>());
  return remember(byName, name, () => findAssignments(project, name, self));
}

/** The calls that set or remove an instance variable whose name is wholly computed, by the class of their receiver. */
const blindSetters = derivedOnce((project) => {
  const calls = project.computedReflections.filter((site) => KINDS.has(site.call) && !isAimed(site));
  return groupBy(calls, (site) => project.selves.valueOf(site.receiver, site).of);
});

const listingsByOwner = derivedOnceFor(
  (project, name: Bytes) =>
    new ByOwner(project.ancestry, project.listingsOf(name), ({ frame }) => {
      const { of } = project.selves.at(frame);
      return [of, of.attached ?? of];
    }),
);

const aimedSetters = derivedOnce((project) =>
  project.computedReflections.filter((site) => KINDS.has(site.call) && isAimed(site)),
);

const assigningMentions = derivedOnce((project) => project.all("mentions").filter(({ assigns }) => assigns));

const KINDS = new Map<Bytes, Assignment["kind"]>([
  ["instance_variable_set", "reflection"],
  ["remove_instance_variable", "removal"],
]);

/** Serializers and test tools set any name on any object. That alone says nothing about one variable. */
function isAimed({ name, setsNil, receiver }: Reflection): boolean {
  return name.suffix !== "" || name.prefix !== "@" || (setsNil && receiver.kind === "unknown");
}

function findAssignments(project: Project, name: Bytes, self: Value): Assignment[] {
  const { selves } = project;
  const found: Assignment[] = [];
  const add = (
    kind: Assignment["kind"],
    site: Site,
    target: Value,
    isNamed = true,
    needed: readonly Overlap[] = ["yes", "maybe"],
  ): void => {
    const answer = overlap(project, self, target);
    if (needed.includes(answer))
      found.push({ kind, place: site, frame: site.frame, sure: answer === "yes" && isNamed });
  };

  for (const use of nearTo(writesOf(project, name), self)) add("direct", use, selves.at(use.frame));
  const writer = `${name.slice(1)}=`;
  for (const of of nearTo(project.ownersOf(writer), self)) {
    for (const method of project.methodsNamed(writer).get(of) ?? [])
      if (method.kind === "writer") add("writer", method, anInstanceOf(of));
  }

  // `attr_writer(*FIELDS)`, and a macro's setter, take only names that the family spells.
  const family = project.ancestry.familyOf(self.of);
  const isListed = listingsByOwner(project, name.slice(1)).within(family).length > 0;
  for (const [of, [method]] of isListed ? project.methodsNamed("") : []) {
    if (method && family.has(of)) add("writer", method, anInstanceOf(of), false);
  }
  const blind = blindSetters(project);
  for (const of of family) {
    const sites = blind.get(of);
    for (const site of !sites || isUniversal(of) ? [] : sites) {
      if (isListed || !isInMacro(project, site.frame))
        add(KINDS.get(site.call) ?? "reflection", site, selves.valueOf(site.receiver, site), false, ["yes"]);
    }
  }
  for (const site of [
    ...project.spelledReflections(name),
    ...aimedSetters(project).filter((each) => matches(each.name, name)),
  ]) {
    const kind = KINDS.get(site.call);
    if (kind) add(kind, site, selves.valueOf(site.receiver, site), site.name.suffix === null);
  }

  for (const mention of assigningMentions(project)) {
    if (!matches(mention.name, name)) continue;
    const { evaluation } = mention;
    const target = evaluation ? selves.valueOf(evaluation.receiver, evaluation) : selves.at(mention.frame);
    if (!evaluation && !project.factsOf(mention.file).evaluations.some(({ code }) => code === "text")) continue;
    // The string may define instance methods of the class that evaluates it.
    const isNamed = mention.name.suffix === null;
    if (isNamed || !isUniversal(target.of))
      add("text", mention, { ...target, certain: false }, isNamed, isNamed ? undefined : ["yes"]);
  }

  for (const place of project.templateMentions(name)) {
    const isAssigned = /^(?:\s*(?:[-+*]|\|\||&&)?=(?![=~>])|")/.test(place.file.text.slice(place.end, place.end + 20));
    if (isAssigned) found.push({ kind: "text", place, frame: null, sure: false });
  }
  return found;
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

function isUniversal(mod: Namespace): boolean {
  return UNIVERSAL_MODULES.has(mod.name) && mod.path?.length === 1;
}

/** Whether the code runs as part of `initialize`, and not later from a block that it stores. */
export function isInInitialize(project: Project, frame: Frame | null): boolean {
  if (frame?.kind === "block") return project.selves.keepsSelf(frame) && isInInitialize(project, frame.parent);
  return frame?.kind === "method" && frame.name === "initialize" && !project.selves.at(frame).of.attached;
}

/** Whether the code runs once, as its class is defined. */
export function isInBody(project: Project, frame: Frame | null): boolean {
  if (frame?.kind === "block") return project.selves.keepsSelf(frame) && isInBody(project, frame.parent);
  return !!frame && frame.kind !== "method";
}

/** `Inbox#reload (lib/inbox.rb:14)` */
export function describePlace(project: Project, place: Place, frame: Frame | null): Bytes {
  const method = frame && methodAround(frame);
  if (!method) return `at ${project.locate(place)}`;
  const { of } = project.selves.at(method);
  const owner = (of.attached ?? of).name ? `${of.label}${of.attached ? "." : "#"}` : "";
  return `in ${owner}${method.name} (${project.locate(place)})`;
}
