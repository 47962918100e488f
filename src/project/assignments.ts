/* Who can assign an instance variable of some object. */
import { remember } from "../collections/maps.js";
import { matches } from "../facts/facts.js";
import { methodAround, placeOf, type Frame, type Place, type Site } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import { DELEGATIONS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { isOnSelf, isSuper } from "../syntax/calls.js";
import { nodesInScope } from "../syntax/nodes.js";
import type { Overlap } from "./ancestors.js";
import { calleesOf } from "./calls.js";
import { definersOf } from "./definers.js";
import { derivedOnce } from "./derived.js";
import type { Value } from "./namespace.js";
import { isOnlyReopened, isUniversal, outsideAssigner, outsideOwnerOfMethod, unknownAncestorOf } from "./outside.js";
import { nearTo, overlap, writesOf } from "./overlap.js";
import type { Project } from "./project.js";
import { anInstanceOf } from "./selves.js";
import { settersOf } from "./setters.js";
import { handoversOn, macroAssigning } from "./uncertain-names.js";

export interface Assignment {
  /**
   * `writer` is an `attr_writer`; `reflection` sets it by name; `text` is an eval string, a template or a name that is
   * handed away. Code outside the project makes a `preset` in its `initialize`, and an `outside` one at any time.
   */
  readonly kind: "direct" | "writer" | "reflection" | "removal" | "text" | "preset" | "outside";
  /** What the outside code is. The place is then where the project leads to it. */
  readonly by?: Bytes;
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

const assigningMentions = derivedOnce((project) => project.all("mentions").filter(({ assigns }) => assigns));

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

  for (const definer of definersOf(project, self.of, name.slice(1))) {
    if (definer.kind === "writer") add("writer", definer, self, false);
  }
  // A delegation only reads the variable.
  for (const site of handoversOn(project, name, self)) if (!DELEGATIONS.has(site.call)) add("text", site, self, false);
  const macro = macroAssigning(project, self.of, name);
  if (macro) add("text", macro, self, false);
  for (const { kind, site, target, isNamed } of settersOf(project, name, self)) add(kind, site, target, isNamed);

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
  return [...found, ...outsideAssignments(project, name, self, found)];
}

function outsideAssignments(project: Project, name: Bytes, self: Value, own: readonly Assignment[]): Assignment[] {
  const known = outsideAssigner(project, self.of, name);
  const place = self.of.classOrModule.definitions[0] ?? own[0]?.place;
  if (known && place)
    return [{ kind: known.onlyPresets ? "preset" : "outside", by: known.name, place, frame: null, sure: true }];

  const mod = self.of.classOrModule;
  if (place && isOnlyReopened(mod))
    return [{ kind: "outside", by: `the rest of ${mod.label}`, place, frame: null, sure: false }];

  // An override tends to share its variables with the method that it overrides.
  const call = own.flatMap(
    ({ kind, frame }) => (kind === "direct" && frame && superIntoUnknown(project, frame)) || [],
  )[0];
  return call
    ? [{ kind: "outside", by: "the method that super calls", place: placeOf(call), frame: null, sure: false }]
    : [];
}

/** The `super` in the method around `frame`, where it leads to code that neither the project nor the table has. */
function superIntoUnknown(project: Project, frame: Frame): Node | undefined {
  const method = methodAround(frame);
  if (!method || !/\bsuper\b/.test(method.file.text.slice(method.start, method.end))) return undefined;
  const call = nodesInScope(project.nodeAt(method, "Def")).find(isSuper);
  if (!call || calleesOf(project, call).length > 0) return undefined;
  const { of } = project.selves.at(method);
  const isKnown = outsideOwnerOfMethod(project, of, method.name) !== undefined;
  // Every object has an `initialize`.
  return !isKnown || (method.name === "initialize" && unknownAncestorOf(project, of)) ? call : undefined;
}

/** Whether an object's own `initialize` makes the assignment, and not that of another which is given the object. */
export function isSetUp(project: Project, { kind, place, frame }: Assignment): boolean {
  return isInInitialize(project, frame) && (kind !== "reflection" || isOnSelf(project.nodeAt(place)));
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
