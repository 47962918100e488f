/* Whether an instance variable has, wherever a block reads it, the value it had when the local was set. */
import { groupBy } from "../../collections/maps.js";
import { frameOf, methodAround, placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { assignmentsTo, isSetUp, type Assignment } from "../../project/assignments.js";
import { codeRunBy } from "../../project/calls.js";
import { describeAssignment, describeNode, describePlace } from "../../project/descriptions.js";
import { callToInitialize, initializersOf, stepsOf } from "../../project/initializers.js";
import { mayOverride } from "../../project/method-lookup.js";
import type { Value } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { isSuper } from "../../syntax/calls.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { accessOf, isVariable } from "../../syntax/variables.js";
import { isDeferred, surroundingsOf } from "./blocks.js";
import type { Hoist } from "./hoist.js";

export interface Instability {
  readonly reason: "variable-changes" | "set-later";
  /** The cause and its place. */
  readonly text: Bytes;
  /** The block that reads the variable also assigns it. */
  readonly isCertain?: boolean;
}

/** Every way in which the variable can change. */
export function instabilitiesOf(project: Project, name: Bytes, self: Value, hoist: Hoist): Instability[] {
  const assignments = assignmentsTo(project, name, self);
  if (assignments.length === 0)
    return [changes(`${name} is assigned nowhere in the project, so other code must set it`)];
  const { scope } = hoist;
  const inBlock = assignmentInBlock(project, name, hoist);
  if (inBlock) {
    const text = `${name} is assigned by the block itself, ${describeNode(project, inBlock)}`;
    return [{ reason: "variable-changes", text, isCertain: true }];
  }

  const isSetUp = (each: Assignment): boolean =>
    scope.type === "Program" ? isAbove(each, hoist) : isPartOfInitialize(project, each);
  const later = assignments.filter((each) => !isSetUp(each));
  const found = [...groupBy(later, ({ kind }) => kind === "direct").values()].flatMap(([first, ...others]) =>
    first ? changes(describe(project, name, first, others.length)) : [],
  );
  if (scope.type === "Program") return [...found, ...assignedByMixin(project, name)];

  const rerun = callToInitialize(project, self.of);
  if (rerun) found.push(changes(`${name} can be assigned again, as initialize is reused at ${project.locate(rerun)}`));

  const initial = assignments.filter(isSetUp);
  const early =
    scope.name === "initialize"
      ? setAfter(project, initial, hoist)
      : hoist.deferred || givesControlAway(scope)
        ? reachedEarly(project, initial, self, scope)
        : undefined;
  if (!early) return found;
  const text = `${name} may be assigned after the local is set, at or after ${project.locate(placeOf(early))}`;
  return [...found, { reason: "set-later", text }];
}

function changes(text: Bytes): Instability {
  return { reason: "variable-changes", text };
}

function describe(project: Project, name: Bytes, assignment: Assignment, others: number): Bytes {
  const more = others === 0 ? "" : ` and in ${others} other ${others === 1 ? "place" : "places"}`;
  return `${name} ${describeAssignment(project, assignment)}${more}`;
}

/** An assignment that a block with one of the reads makes, itself or through the methods that it calls on `self`. */
export function assignmentInBlock(project: Project, name: Bytes, { reads }: Hoist): Node | undefined {
  const loops = new Set(reads.flatMap((read) => surroundingsOf(project, read).loop ?? []));
  const writer = `${name.slice(1)}=`;
  const assigns = (node: Node): boolean =>
    isVariable(node)
      ? node.name === name && accessOf(node) !== "read"
      : node.receiver?.type === "Self" && writerCalledBy(node) === writer;
  return codeRunBy(project, [...loops].flatMap(nodesInScope)).find(
    (node) => assigns(node) && !surroundingsOf(project, node).kinds.includes("foreign"),
  );
}

function writerCalledBy(node: Node): Bytes | null | undefined {
  const isUpdate = node.type === "CallOperatorWrite" || node.type === "CallOrWrite" || node.type === "CallAndWrite";
  return isUpdate ? node.writeName : node.name;
}

function isPartOfInitialize(project: Project, assignment: Assignment): boolean {
  const { kind, frame, place } = assignment;
  if (kind === "writer" || kind === "text" || !isSetUp(project, assignment)) return false;
  return frame?.kind !== "block" || !isDeferred(surroundingsOf(project, project.nodeAt(place)));
}

/** A script's variable is settled by the script's own statements above the loop. */
function isAbove({ kind, frame, place }: Assignment, { statement }: Hoist): boolean {
  return (
    kind === "direct" && frame?.kind === "file" && place.file === statement.tree.file && place.end <= statement.start
  );
}

/** The top level's `self` has Object's methods, and those of any module that a script includes or extends. */
function assignedByMixin(project: Project, name: Bytes): Instability[] {
  const write = project.usesOf(name).find(({ access, frame }) => {
    const { of, certain } = project.selves.at(frame);
    return access !== "read" && (of.kind === "module" || (!certain && !methodAround(frame)));
  });
  return write ? [changes(`${name} is assigned ${describePlace(project, write, write.frame)}`)] : [];
}

/** A method that yields lets `initialize`'s block assign while its own loop runs. */
function givesControlAway(method: Node): boolean {
  return nodesInScope(method).some(({ type }) => type === "Yield" || type === "BlockParameter");
}

/** In `initialize` itself, every assignment has to be done before the statement with the block. */
function setAfter(
  project: Project,
  assignments: readonly Assignment[],
  { scope: method, statement, deferred }: Hoist,
): Node | undefined {
  for (const { place } of assignments) {
    const node = project.nodeAt(place);
    if (scopeOf(node) === method) {
      if (node.end > statement.start) return node;
      continue;
    }
    const { of } = project.selfAt(statement);
    const inside = methodAround(frameOf(node));
    const initializer = initializersOf(project, of).find(
      ({ file, start }) => file === inside?.file && start === inside.start,
    );
    if (deferred && (!initializer || mayOverride(project, initializer, of))) return node;
    const call = nodesInScope(method).find((each) => isSuper(each) && each.end > statement.start);
    if (call) return call;
  }
  return undefined;
}

/** A proc made while `initialize` is still under way would keep the value of that moment. */
function reachedEarly(
  project: Project,
  assignments: readonly Assignment[],
  self: Value,
  method: Node,
): Node | undefined {
  for (const fact of initializersOf(project, self.of)) {
    const steps = stepsOf(project, fact);
    const own = assignments.filter(
      ({ place, frame }) => place.file === fact.file && frame && methodAround(frame)?.start === fact.start,
    );
    const inherited = own.length < assignments.length ? steps.filter(({ node }) => isSuper(node)) : [];
    const settled = Math.max(0, ...own.map(({ place }) => place.end), ...inherited.map(({ node }) => node.start));
    const culprit = steps.find(
      ({ node, methods, runsAnything }) => node.start < settled && (runsAnything || methods.has(method)),
    );
    if (culprit) return culprit.node;
  }
  return undefined;
}
