/* Other assignments to a cached variable. After `@x = nil` it is defined, and the new guard would never compute it. */
import { frameOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { assignmentsTo, isInBody, isInInitialize, type Assignment } from "../../project/assignments.js";
import { codeRunBy } from "../../project/calls.js";
import { describeAssignment, describeNode, describePlace } from "../../project/descriptions.js";
import { truthOf } from "../../project/falsiness.js";
import { callToInitialize } from "../../project/initializers.js";
import type { Project } from "../../project/project.js";
import type { Edit } from "../../rewriter/edit.js";
import { messageOf } from "../../syntax/calls.js";
import { alwaysPrecedes } from "../../syntax/control.js";
import { assignedValue, isTopStatement, literalText } from "../../syntax/expressions.js";
import { localAt, writesTo } from "../../syntax/locals.js";
import { contains, nodesInScope } from "../../syntax/nodes.js";
import { dependsOnValueOf } from "../../syntax/presence.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { valueCarrier } from "../../syntax/values.js";
import { seesTopLevel } from "../accessors/names.js";
import { refused, unsafe, type Objection } from "../transform.js";
import type { VariableCache } from "./caches.js";
import { asReset, forget } from "./forget.js";
import { testsForNil } from "./returns.js";

/** What other code does to the cache, and the edits that keep it working. */
export interface Interference {
  readonly objections: readonly Objection[];
  readonly edits: readonly Edit[];
}

export function otherAssignments(project: Project, { node, self }: VariableCache): Interference {
  const all = assignmentsTo(project, node.name, self);
  const others = all.filter(
    (each) =>
      each.kind !== "removal" &&
      !(each.kind === "direct" && each.place.file === node.tree.file && each.place.start === node.start) &&
      !isInRival(project, each, node) &&
      !isHarmless(project, each, node),
  );
  const effects = others.map((assignment) => ({ assignment, ...effectOf(project, assignment, node) }));
  const edits = effects.flatMap((effect) => effect.edits);
  const firsts = SEVERITY.flatMap((kind) => effects.find((effect) => effect.kind === kind) ?? []);
  const objections = firsts.map(({ assignment, kind }) => objectionTo(project, node.name, assignment, kind));
  const partial = all
    .flatMap(({ kind, place }) => (kind === "removal" ? project.nodeAt(place) : []))
    .find((removal) => dependsOnValueOf(removal, node.name));
  return { edits, objections: partial ? [...objections, keepsNil(project, node.name, partial)] : objections };
}

/** `remove_instance_variable(:@owner) if @owner` had no need to remove a nil. */
export function keepsNil(project: Project, label: Bytes, removal: Node): Objection {
  return refused(
    "assigned-elsewhere",
    `${label} is removed ${describeNode(project, removal)} only where it has a value, so a nil would stay; test there whether it is set`,
  );
}

/**
 * One that gives the cache's own result, or stores a nil that the test for nil takes for empty. Nor does it matter whether
 * a truthy value ever lands here, since both forms of the cache give it back.
 */
function isHarmless(
  project: Project,
  { kind, place, sure }: Assignment,
  cache: Node<"InstanceVariableOrWrite">,
): boolean {
  const write = kind === "direct" || kind === "reflection" ? project.nodeAt(place) : undefined;
  const stored = write?.type === "Call" ? messageOf(write).args[1] : write && assignedValue(write);
  if (!sure && stored && isMadeOnTheSpot(project, stored)) return true;
  if (write?.type !== "InstanceVariableWrite") return false;
  if (write.tree === cache.tree && valueCarrier(write) === cache.value) return true;
  return testsForNil(cache) && unwrapped(write.value).type === "Nil";
}

/** A literal or a new object, perhaps through a local. What `truthOf` says of other calls goes by their names. */
function isMadeOnTheSpot(project: Project, node: Node): boolean {
  const local = node.type === "LocalVariableRead" ? localAt(node) : undefined;
  const [write, other] = local ? writesTo(local) : [];
  const value = write?.type === "LocalVariableWrite" && !other && alwaysPrecedes(write, node) ? write.value : node;
  const isMade =
    value.type === "Call"
      ? value.name === "new"
      : /^(?:True|Array|Hash|Integer|Float|\w*String|\w*Symbol)$/.test(value.type);
  return isMade && truthOf(project, value) === "truthy";
}

function objectionTo(
  project: Project,
  name: Bytes,
  assignment: Assignment,
  kind: (typeof SEVERITY)[number],
): Objection {
  const where = describePlace(project, assignment.place, assignment.frame);
  if (kind === "stores-nil") {
    const how = assignment.kind === "direct" ? `is also assigned ${where}` : describeAssignment(project, assignment);
    return refused(
      "assigned-elsewhere",
      `${name} ${how}, and a nil from there would stay; convert the two together by hand`,
    );
  }
  const messages = {
    doubtful: `${assignment.by ? describeAssignment(project, assignment) : `may be assigned ${where}`}; if it never is, use --unsafe`,
    resets: `is set to nil ${where}; --unsafe rewrites both`,
    fills: `is also assigned ${where}; if that is meant to fill the cache, use --unsafe`,
  };
  return unsafe("assigned-elsewhere", `${name} ${messages[kind]}`);
}

const SEVERITY = ["stores-nil", "doubtful", "resets", "fills"] as const;

function effectOf(
  project: Project,
  assignment: Assignment,
  cache: Node<"InstanceVariableOrWrite">,
): { kind: (typeof SEVERITY)[number]; edits: Edit[] } {
  const { kind, place, frame, sure } = assignment;
  const write = frame && (kind === "direct" || kind === "reflection") ? project.nodeAt(place) : undefined;
  const isSpelled =
    kind === "direct" || (write?.type === "Call" && literalText(messageOf(write).args[0]) !== undefined);
  const reset = write && asReset(write);
  if (write && reset) {
    // BasicObject has no `remove_instance_variable`.
    const canConvert =
      isSpelled && !(write.tree === cache.tree && contains(cache, write)) && seesTopLevel(project, frameOf(cache));
    if (!canConvert) return { kind: "stores-nil", edits: [] };
    return { kind: "resets", edits: forget(reset, cache.name, sure && isPreset(project, reset.statement, cache)) };
  }
  const fills =
    write &&
    assignedValue(write) &&
    (truthOf(project, write) === "truthy" || write.type === "InstanceVariableAndWrite");
  return { kind: !sure ? "doubtful" : fills ? "fills" : "stores-nil", edits: [] };
}

/** Of a method and its override, an object runs only one, unless `super` or an alias leads to the other. */
function isInRival(project: Project, { kind, frame, sure }: Assignment, cache: Node): boolean {
  const [ours, theirs] = [frameOf(cache), frame].map((each) => (each?.kind === "method" ? each : undefined));
  if (kind !== "direct" || !sure || !ours || theirs?.name !== ours.name) return false;
  const owners = [ours, theirs].map((each) => project.selves.at(each).of);
  if (owners[0] === owners[1] || owners.some((owner) => owner.kind !== "class")) return false;

  const family = project.methodsInFamily(project.selves.at(ours).of, ours.name);
  const files = new Set([...family, theirs].map(({ file }) => file));
  const callsSuper = [...family, theirs].some(({ file, start, end }) => /\bsuper\b/.test(file.text.slice(start, end)));
  return !callsSuper && !project.search.nodesSpelling(ours.name, files).some(({ type }) => type === "Symbol");
}

/** A nil that is set once, before any call could have filled the cache. */
function isPreset(project: Project, statement: Node, cache: Node): boolean {
  const frame = frameOf(statement);
  const inInitialize = isInInitialize(project, frame);
  if (!isTopStatement(statement) || !(inInitialize || isInBody(project, frame))) return false;
  if (inInitialize && callToInitialize(project, project.selves.at(frame).of)) return false;
  const earlier = nodesInScope(statement.parent).filter(({ type, start }) => type !== "Def" && start < statement.start);
  return !codeRunBy(project, earlier).some((node) => node === cache);
}
