/* Whether an instance variable has, wherever a block reads it, the value it had when the local was set. */
import { methodAround, placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { assignmentsTo, describeAssignment, isInInitialize, type Assignment } from "../../project/assignments.js";
import { callToInitialize, initializersOf, stepsOf } from "../../project/initializers.js";
import type { Value } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { isSuper } from "../../syntax/calls.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { isDeferred, surroundingsOf } from "./blocks.js";
import type { Hoist } from "./hoist.js";

export interface Instability {
  readonly reason: "variable-changes" | "set-later";
  /** The cause and its place. */
  readonly text: Bytes;
}

export function instabilityOf(project: Project, name: Bytes, self: Value, hoist: Hoist): Instability | undefined {
  const assignments = assignmentsTo(project, name, self);
  const later = assignments.find(
    (each) =>
      each.kind === "writer" ||
      each.kind === "text" ||
      !isInInitialize(project, each.frame) ||
      (each.frame?.kind === "block" && isDeferred(surroundingsOf(project, project.nodeAt(each.place)))),
  );
  if (later) return { reason: "variable-changes", text: `${name} ${describeAssignment(project, later)}` };
  if (assignments.length === 0)
    return {
      reason: "variable-changes",
      text: `${name} is assigned nowhere in the project, so other code must set it`,
    };

  const rerun = callToInitialize(project, self.of);
  if (rerun)
    return {
      reason: "variable-changes",
      text: `${name} is assigned again by the call to initialize at ${project.locate(rerun)}`,
    };

  const early =
    hoist.method.name === "initialize"
      ? setAfter(project, assignments, hoist)
      : hoist.deferred || givesControlAway(hoist.method)
        ? reachedEarly(project, assignments, self, hoist)
        : undefined;
  return (
    early && {
      reason: "set-later",
      text: `${name} may be assigned after the local is set, at or after ${project.locate(placeOf(early))}`,
    }
  );
}

/** A method that yields lets `initialize`'s block assign while its own loop runs. */
function givesControlAway(method: Node): boolean {
  return nodesInScope(method).some(({ type }) => type === "Yield" || type === "BlockParameter");
}

/** In `initialize` itself, every assignment has to be done before the statement with the block. */
function setAfter(
  project: Project,
  assignments: readonly Assignment[],
  { method, statement, deferred }: Hoist,
): Node | undefined {
  for (const { place } of assignments) {
    const node = project.nodeAt(place);
    if (scopeOf(node) === method) {
      if (node.end > statement.start) return node;
      continue;
    }
    const { of } = project.selfAt(statement);
    const lineage = [...project.ancestry.ancestorsOf(of)];
    const isInherited = lineage.indexOf(project.selfAt(node).of) > lineage.indexOf(of);
    if (deferred && !isInherited) return node;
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
  { method }: Hoist,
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
