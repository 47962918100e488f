/* Other assignments to a cached variable. After `@x = nil` it is defined, and the new guard would never compute it. */
import { assignmentsTo, describePlace, isInBody, isInInitialize, type Assignment } from "../../project/assignments.js";
import { frameOf } from "../../project/frames.js";
import type { Project } from "../../project/project.js";
import { insert, replace, replaceNode, type Edit } from "../../rewriter/edit.js";
import { indentOf, isAloneOnLines, removeStatement } from "../../rewriter/layout.js";
import { lineEnd } from "../../ruby/lines.js";
import { contains, type Node } from "../../ruby/node.js";
import { assignedValue, isInSequence, isTopStatement, isValueUnused, statementsOf } from "../../ruby/syntax.js";
import { refused, unsafe, type Objection } from "../transform.js";
import type { VariableCache } from "./caches.js";
import { truthOf } from "./falsiness.js";

/** What other code does to the cache, and the edits that keep it working. */
export interface Interference {
  readonly objection: Objection;
  readonly edits: readonly Edit[];
}

export function otherAssignments(project: Project, { node, self }: VariableCache): Interference | undefined {
  const others = assignmentsTo(project, node.name, self).filter(
    (each) =>
      each.kind !== "removal" &&
      !(each.place.file === node.tree.file && each.place.start === node.start) &&
      !isInRival(project, each, node),
  );
  const edits: Edit[] = [];
  let stranger: Assignment | undefined;
  let reported: { assignment: Assignment; verb: string } | undefined;
  for (const assignment of others) {
    const write = assignment.kind === "direct" ? project.nodeAt(assignment.place) : undefined;
    const where = describePlace(project, assignment.place, assignment.frame);
    if (!assignment.sure) stranger ??= assignment;
    else if (
      write?.type === "InstanceVariableWrite" &&
      isNil(write.value) &&
      !(write.tree === node.tree && contains(node, write))
    ) {
      edits.push(...forget(write, isPreset(project, assignment, write)));
      if (reported?.verb !== "set to nil") reported = { assignment, verb: "set to nil" };
    } else if (
      write &&
      assignedValue(write) &&
      (truthOf(project, write) === "truthy" || write.type === "InstanceVariableAndWrite")
    ) {
      reported ??= { assignment, verb: "also assigned" };
    } else {
      const how = {
        direct: "is also assigned",
        writer: "has a writer",
        reflection: "can be set by name",
        removal: "",
        text: "can be assigned by other text",
      }[assignment.kind];
      return {
        objection: refused(
          "assigned-elsewhere",
          `${node.name} ${how} ${where}, and a nil from there would stay; convert the two together by hand`,
        ),
        edits,
      };
    }
  }
  if (stranger) {
    const place = describePlace(project, stranger.place, stranger.frame);
    const message = `${node.name} may be assigned ${place}; if it never is, use --unsafe`;
    return { objection: unsafe("assigned-elsewhere", message), edits };
  }
  if (!reported) return undefined;
  const where = describePlace(project, reported.assignment.place, reported.assignment.frame);
  const next = edits.length > 0 ? "--unsafe rewrites both" : "if that is meant to fill the cache, use --unsafe";
  return { objection: unsafe("assigned-elsewhere", `${node.name} is ${reported.verb} ${where}; ${next}`), edits };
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
  return !callsSuper && !project.nodesSpelling(ours.name, files).some(({ type }) => type === "Symbol");
}

/** `nil`, or `@other = nil`. */
function isNil(value: Node): boolean {
  return value.type === "Nil" || (value.type === "InstanceVariableWrite" && isNil(value.value));
}

function chainOf(write: Node): Node {
  return write.parent?.type === "InstanceVariableWrite" ? chainOf(write.parent) : write;
}

/** A nil that comes before any call could have filled the cache. */
function isPreset(project: Project, { frame }: Assignment, write: Node): boolean {
  const statement = chainOf(write);
  if (!isTopStatement(statement) || !(isInInitialize(project, frame) || isInBody(project, frame))) return false;
  const mayFill = (other: Node): boolean =>
    other.start < statement.start && other.type === "Call" && !other.receiver && !other.arguments;
  return !statementsOf(statement.parent).some(mayFill);
}

function forget(write: Node<"InstanceVariableWrite">, preset: boolean): Edit[] {
  const { file } = write.tree;
  const removal = `remove_instance_variable(:${write.name}) if defined?(${write.name})`;
  const isChained = chainOf(write) !== write || write.value.type !== "Nil";
  if (preset && isChained) return [replace(file, { start: write.start, end: write.value.start }, "")];
  const removed = preset && statementsOf(write.parent).length > 1 ? removeStatement(write) : undefined;
  if (removed) return [removed];

  const statement = chainOf(write);
  if (isChained && isInSequence(statement)) {
    const separator = isAloneOnLines(statement) ? `\n${indentOf(statement)}` : "; ";
    return [
      insert(file, statement.start, removal + separator),
      replace(file, { start: write.start, end: write.value.start }, ""),
    ];
  }
  if (isChained)
    return [
      replace(file, { start: write.start, end: write.value.start }, `(${removal}; `),
      insert(file, write.end, ")"),
    ];
  return replaceStatement(write, removal);
}

/** Puts `code` in place of an assignment of nil, keeping nil as the value where that is used. */
export function replaceStatement(write: Node, code: string): Edit[] {
  const isUnused = isValueUnused(write);
  if (!isInSequence(write)) return [replaceNode(write, isUnused ? `(${code})` : `(${code}; nil)`)];
  if (isUnused) return [replaceNode(write, code)];
  if (!isAloneOnLines(write)) return [replaceNode(write, `${code}; nil`)];
  return [
    replaceNode(write, code),
    insert(write.tree.file, lineEnd(write.tree.text, write.end), `\n${indentOf(write)}nil`),
  ];
}
