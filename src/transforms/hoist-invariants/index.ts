/*
 * An expression that is the same on every pass is computed once, above the loop.
 *
 *   points.select { |point| point <= radius * 2 }      double_radius = radius * 2
 *                                                      points.select { |point| point <= double_radius }
 */
import { groupBy } from "../../collections/maps.js";
import { placeOf } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { statementsOf } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { textOf } from "../../syntax/nodes.js";
import { scopesWithBlocks, statementHolding, type LocalScope } from "../hoisting/hoist.js";
import { freeLocal } from "../hoisting/locals.js";
import { copyOf, propose } from "../hoisting/propose.js";
import { laterWrite } from "../hoisting/settled.js";
import { unsafe, type Objection, type Proposal, type Task, type Transform } from "../transform.js";
import { invariantsIn, type Invariant } from "./invariants.js";
import { namesFor } from "./names.js";

const MAY_HAVE_LOOP = /\b(?:do|while|until|for)\b|(?<!#)\{/;

export const hoistInvariants: Transform = {
  description: "compute arithmetic that is the same on every pass once, above the loop",
  mayApply: ({ file }) => MAY_HAVE_LOOP.test(file.text),
  run(task) {
    const proposals: Proposal[] = [];
    for (const scope of scopesWithBlocks(task, /[-+*/%.(]/, MAY_HAVE_LOOP)) {
      const invariants = invariantsIn(task, scope);
      const leaderOf = (each: Invariant): Invariant => invariants.find((other) => canServe(other, each)) ?? each;
      for (const [first, group] of groupBy(invariants, leaderOf)) {
        const others = group.filter((each) => each !== first);
        proposals.push(...judge(task, scope, first, others));
      }
    }
    return { proposals };
  },
};

/** Whether the local for `first` is in sight of `other`, and holds its value. */
function canServe(first: Invariant, other: Invariant): boolean {
  const locals = first.inputs.map(localAt);
  if (
    textOf(first.call) !== textOf(other.call) ||
    other.inputs.some((input, index) => localAt(input) !== locals[index])
  )
    return false;
  if (first.statement === other.statement) return true;
  return (
    first.containers.length + first.unknown.length + first.partial.length === 0 &&
    (statementHolding(statementsOf(first.statement.parent), other.call)?.start ?? -1) >= first.statement.start &&
    !locals.some((local) => local && laterWrite(local, first.statement, true))
  );
}

function judge(task: Task, scope: LocalScope, first: Invariant, others: readonly Invariant[]): Proposal[] {
  const { project } = task;
  const { call, statement, deferred } = first;
  const reads = [withOwnParentheses(call), ...others.map((each) => withOwnParentheses(each.call))] as const;
  const invented = freeLocal(scope, namesFor(call));
  const own = copyOf(reads[0])?.name;
  const value = { code: textOf(call), names: own ? [own, invented] : [invented], verb: "computed" };
  const hoist = { scope, reads, statement, deferred, escaping: undefined };
  // An expression starts where its first operand does, so only the operator tells their findings apart.
  const operator = { file: call.tree.file, start: (call.messageLoc ?? call).start, end: call.end };
  return propose(task, hoist, value, () => [unknownType(project, first), mayRaise(project, first)]).map((proposal) => ({
    ...proposal,
    places: [operator, ...proposal.places],
  }));
}

/** `(radius * 2)`, whose parentheses a local does not need. */
function withOwnParentheses(call: Node): Node {
  const outer = call.parent?.parent;
  if (outer?.type !== "Parentheses" || textOf(outer) !== `(${textOf(call)})`) return call;
  const { text } = call.tree;
  return /[\s([{,|-]/.test(text[outer.start - 1] ?? "") && !/[\w?!:]/.test(text[outer.end] ?? "") ? outer : call;
}

function unknownType(project: Project, { call, unknown }: Invariant): Objection | undefined {
  const names = [...new Set(unknown.map(textOf))].join(" and ");
  if (!names) return undefined;
  return unsafe(
    "unknown-type",
    `nothing shows the class of ${names}, so ${textOf(call)} at ${project.locate(placeOf(call))} could raise or vary; if it is plain arithmetic, use --unsafe`,
  );
}

function mayRaise(project: Project, { partial: [operation] }: Invariant): Objection | undefined {
  return (
    operation &&
    unsafe(
      "may-raise",
      `${textOf(operation)} at ${project.locate(placeOf(operation))} can raise, and would then do so before the loop, even an empty one; if it cannot, use --unsafe`,
    )
  );
}
