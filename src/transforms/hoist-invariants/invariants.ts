/* Finds the expressions that are the same on every pass, and how far out each can go. */
import { ARITHMETIC, COMPARISONS, SIZES } from "../../knowledge/core-numbers.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { isLoopKeyword } from "../../syntax/control.js";
import { isInSequence, isTopStatement } from "../../syntax/expressions.js";
import { lineEnd, startsLine } from "../../syntax/lines.js";
import { localAt } from "../../syntax/locals.js";
import { contains, enclosingInScope, isBlockOrLambda, nodesInScope } from "../../syntax/nodes.js";
import { valueCarrier } from "../../syntax/values.js";
import { closureAround, isKeptForLater, kindOf } from "../hoisting/blocks.js";
import { constantAbove } from "../hoisting/existence.js";
import { isOutOfSequence, type LocalScope } from "../hoisting/hoist.js";
import { isLazyOnRequest } from "../hoisting/laziness.js";
import { laterWrite } from "../hoisting/settled.js";
import { alwaysEvaluates, doesRealWork, isPartOfError } from "../hoisting/tight.js";
import type { Task } from "../transform.js";
import { isUsedAsObject, mayChange, mayChangeAfter } from "./changes.js";
import { computationAt, looksNumeric, operatorOn, type Computation } from "./computation.js";

export interface Invariant extends Computation {
  readonly call: Node<"Call">;
  /** The statement with the outermost loop that it can leave. */
  readonly statement: Node;
  readonly deferred: boolean;
}

/** The largest expressions; but a part goes first, if it is safer than the whole or can go further. */
export function invariantsIn(task: Task, scope: LocalScope): Invariant[] {
  const all = nodesInScope(scope).flatMap((node) => (node.type === "Call" && invariantAt(task, scope, node)) || []);
  const goesFirst = (part: Invariant, whole: Invariant): boolean =>
    part.statement !== whole.statement || (isShown(part) && !isShown(whole));
  const isPart = (part: Invariant, whole: Invariant): boolean => part !== whole && contains(whole.call, part.call);
  const ready = all.filter((whole) => !all.some((part) => isPart(part, whole) && goesFirst(part, whole)));
  return ready.filter((part) => !ready.some((whole) => isPart(part, whole)));
}

function isShown({ unknown, partial }: Computation): boolean {
  return unknown.length === 0 && partial.length === 0;
}

function invariantAt({ project, settings }: Task, scope: LocalScope, call: Node<"Call">): Invariant | undefined {
  const computation = isReplaceable(call) ? computationAt(project, call) : undefined;
  if (!computation || computation.inputs.length + computation.containers.length === 0) return undefined;
  // Every pass would share one string or array, which matters unless it is used up at once.
  if (!looksNumeric(project, call) && !isOperand(call)) return undefined;

  let found: Invariant | undefined;
  let deferred = false;
  let innermost: Node | undefined;
  for (const outer of enclosingInScope(call)) {
    const kind = isBlockOrLambda(outer) ? kindOf(project, outer) : undefined;
    if (kind === "foreign" || computation.inputs.some((input) => localAt(input)?.scope === outer)) break;
    // `Ractor.new(&work)` takes only a proc that uses no local from outside.
    if (kind === "escaping" && !computation.inputs.some(localAt)) break;
    deferred ||= isKeptForLater(kind);
    const repeats = kind
      ? kind !== "once"
      : isLoopKeyword(outer) && !(outer.type === "For" && contains(outer.collection, call));
    if (repeats) innermost ??= outer;
    const statement = repeats ? statementAround(outer) : undefined;
    if (!statement || !innermost) continue;
    const invariant = { ...computation, call, statement, deferred };
    if (!staysTheSame(project, scope, invariant)) break;
    if (settings.everyBlock || pays(project, invariant, innermost, outer)) found = invariant;
  }
  return found;
}

/** Ruby has an instruction for `size`, which is about as quick as reading a local. */
function isReplaceable(call: Node<"Call">): boolean {
  const { text } = call.tree;
  if (SIZES.has(call.name) || call.end > lineEnd(text, call.start)) return false;
  if (/\w/.test(text[call.start - 1] ?? "") || /\w/.test(text[call.end] ?? "")) return false;
  const isSpecial = (outer: Node): boolean => isOutOfSequence(outer) || outer.type === "Parameters";
  return !enclosingInScope(call).some(isSpecial) && !isPartOfError(call);
}

function isOperand(node: Node): boolean {
  const name = operatorOn(valueCarrier(node));
  return ARITHMETIC.has(name) || COMPARISONS.has(name);
}

/** The nearest statement that a line can go above, without leaving the block that `loop` stands in. */
function statementAround(loop: Node): Node | undefined {
  for (const node of [loop, ...enclosingInScope(loop)]) {
    if (node !== loop && isBlockOrLambda(node)) return undefined;
    if (isTopStatement(node) || (isInSequence(node) && startsLine(node.tree.text, node.start))) return node;
  }
  return undefined;
}

function staysTheSame(
  project: Project,
  scope: LocalScope,
  { inputs, containers, unknown, statement, deferred }: Invariant,
): boolean {
  const isSettled = (input: Node): boolean => {
    const local = localAt(input);
    if (!local) return constantAbove(project, input, { scope, statement }).objections.length === 0;
    // The code that made a thread or an enumerator goes on between two passes of its loop.
    const closure = closureAround(project, statement, local.scope);
    return !laterWrite(local, closure ?? statement, deferred || !!closure || mayRunLazily(input, statement));
  };
  return (
    inputs.every(isSettled) &&
    !unknown.some((read) => !containers.includes(read) && isUsedAsObject(statement, read)) &&
    !containers.some(
      (container) =>
        deferred ||
        mayChange(project, statement, container) ||
        (mayRunLazily(container, statement) && mayChangeAfter(statement, container)),
    )
  );
}

function mayRunLazily(read: Node, statement: Node): boolean {
  return enclosingInScope(read).some(
    ({ type, parent }) =>
      type === "Block" && parent?.type === "Call" && contains(statement, parent) && isLazyOnRequest(parent),
  );
}

/** A branch of a busy loop may never compute it. The user is asked to judge a doubt only where the gain is sure. */
function pays(project: Project, invariant: Invariant, innermost: Node, loop: Node): boolean {
  const isOnEveryPass = innermost.children().some((part) => alwaysEvaluates(part, [invariant.call]));
  const isTight = !doesRealWork(project, loop);
  return isShown(invariant) ? isOnEveryPass || isTight : isOnEveryPass && isTight;
}
