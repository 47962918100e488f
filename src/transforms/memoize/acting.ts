/* Callers that do something which can change the answer, and ask before and after it. */
import { CREATES, REPORTS } from "../../knowledge/changing-results.js";
import { ITERATORS } from "../../knowledge/core-methods.js";
import { RAISE } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { describeNode } from "../../project/descriptions.js";
import { operationOn } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { callTaking, isOnSelf, isSuper } from "../../syntax/calls.js";
import { assignedValue, statementsOf } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import {
  contains,
  descendants,
  enclosing,
  enclosingInScope,
  nodesInScope,
  scopeOf,
  textOf,
} from "../../syntax/nodes.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { isValueUnused, valueCarrier } from "../../syntax/values.js";
import { branchOf, leaves, type Answer, type RetryingUse } from "./answers.js";
import type { Cache } from "./caches.js";
import { methodOf } from "./callers.js";
import { involvesWhatIsRead, writesWhatIsRead } from "./outside-stores.js";
import { isSameQuestion } from "./polling.js";
import { isSleep } from "./waiting.js";

const MAX_ACTION_DEPTH = 2;

/** `Cart.create!` and then `cart`, where another method, such as a filter, may have asked first. */
export function writing(project: Project, { node }: Cache, ask: Node): RetryingUse | undefined {
  const write = nodesInScope(methodOf(ask)).find((each) => each.end <= ask.start && writesWhatIsRead(each, node.value));
  return write && changedBy(project, ask, write);
}

/** `validate { errors.add(:name, :taken) if user }` asks before the `User.create!` in any method of the class. */
export function writingAfterCallback(project: Project, { node }: Cache, ask: Node): RetryingUse | undefined {
  const body = isInCallback(project, ask)
    ? enclosing(ask).find(({ type }) => type === "Class" || type === "Module")
    : undefined;
  const write = descendants(body ?? null).find((each) => !contains(node, each) && writesWhatIsRead(each, node.value));
  return write && changedBy(project, ask, write);
}

const CALLBACK = /^(?:validate|before_\w+|set_callback)$/;

function isInCallback(project: Project, ask: Node): boolean {
  const method = scopeOf(ask);
  const takers =
    method.type === "Def"
      ? project
          .factsOf(ask.tree.file)
          .listedNames.flatMap((each) => (each.name === method.name && callTaking(project.nodeAt(each))) || [])
      : enclosingInScope(ask);
  return takers.some(({ type, name }) => type === "Call" && CALLBACK.test(name));
}

function changedBy(project: Project, ask: Node, action: Node): RetryingUse {
  const how = `is asked for ${describeNode(project, ask)}, where a call to ${action.name ?? "yield"} can change the answer`;
  return { reason: "retry-caller", how };
}

export function acting(
  project: Project,
  cache: Cache,
  ask: Node,
  carriers: readonly Answer[],
  asks: readonly Answer[],
  isAskedElsewhere: boolean,
): RetryingUse | undefined {
  const ifFalsy = carriers.flatMap((each) => branchOf(each, "falsy")).flatMap(nodesInScope);
  const ifTruthy = carriers.flatMap((each) => branchOf(each, "truthy"));
  const later = asks.filter(({ node }) => node.start >= ask.end && !ifTruthy.some((branch) => contains(branch, node)));
  const isRepeated = enclosingInScope(ask).some(
    (outer) => outer.type === "Block" && ITERATORS.has(outer.parent?.name ?? "") && isSameQuestion(ask, outer),
  );
  const isAskedAfter = (action: Node): boolean =>
    isRepeated ||
    later.some(
      ({ node }) => runsAfter(node, action) && (textOf(node) === textOf(ask) || node.type === "InstanceVariableRead"),
    );
  // `row || row` has no other purpose.
  const second = ask.parent?.type === "Or" && ask.parent.left === ask ? ask.parent.right : undefined;
  if (second && textOf(second) === textOf(ask))
    return { reason: "retry-caller", how: `is asked for twice in a row ${describeNode(project, ask)}` };

  // A plain call on the answer would have raised on nil.
  const mayBeFalsy = carriers.length > 1 || operationOn(ask) === undefined;
  const between =
    mayBeFalsy && later.length > 0 ? nodesInScope(methodOf(ask)).filter(({ start }) => start >= ask.end) : [];
  // `Provisioner.run unless account` is done for the sake of whoever asks next.
  const remedy = isAskedElsewhere ? carriers.flatMap(remediesAt).find((node) => isRemedy(project, node)) : undefined;
  const affects = (node: Node): boolean => involvesWhatIsRead(node, cache.node.value);
  const action =
    remedy ??
    ifFalsy.find((node) => creates(project, node, 0) || ((isCommand(node) || affects(node)) && isAskedAfter(node))) ??
    between.find(
      (node) =>
        !ifTruthy.some((branch) => contains(branch, node)) &&
        isCommand(node) &&
        (isSleep(node) || node.type === "Yield" || affects(node) || creates(project, node, MAX_ACTION_DEPTH)) &&
        isAskedAfter(node),
    );
  return action && changedBy(project, ask, action);
}

/** In `row if store.refresh`, the test runs first. */
function runsAfter(node: Node, earlier: Node): boolean {
  const isTestedFirst = ({ predicate }: Node): boolean =>
    !!predicate && contains(predicate, earlier) && !contains(predicate, node);
  return node.start >= earlier.end || enclosingInScope(node).some(isTestedFirst);
}

/** The statements that stand under the test for a falsy answer, where the method then goes on. */
function remediesAt(answer: Answer): readonly Node[] {
  const [branch] = branchOf(answer, "falsy");
  const test = answer.node.parent;
  return branch && test && contains(test, branch) && !leaves(branch)
    ? statementsOf(branch.type === "Else" ? branch.statements : branch)
    : [];
}

/** An order to another object, or to one of the object's own methods. What Rails gives a controller only responds. */
function isRemedy(project: Project, node: Node): boolean {
  if (node.type !== "Call" || !isCommand(node) || /^(?:errors|flash)$/.test(node.receiver?.name ?? "")) return false;
  const callees = isOnSelf(node) ? calleesOf(project, node) : undefined;
  return callees
    ? callees.some((method) => method.kind === "def" && !leaves(project.nodeAt(method, "Def").body))
    : /^[a-z]\w*!?$/.test(node.name);
}

/** A call that is made for its effect on something other than a local collection or a log. */
function isCommand(node: Node): boolean {
  if (node.type !== "Call" && node.type !== "Yield" && !isSuper(node)) return false;
  if (!isValueUnused(node)) return false;
  return (
    node.type !== "Call" ||
    !(
      RAISE.has(node.name) ||
      REPORTS.has(node.name) ||
      /^(?:assert|refute)|^(?:not_)?to$/.test(node.name) ||
      isOnOwnCollection(node)
    )
  );
}

function isOnOwnCollection({ receiver }: Node): boolean {
  const local = receiver && localAt(receiver);
  return (
    !!local &&
    local.mentions.some((each) => /^(?:Array|Hash|\w*String)$/.test(unwrapped(assignedValue(each) ?? each).type))
  );
}

/** Whether the call, or a method of the same object that it runs, stores something. */
function creates(project: Project, node: Node, depth: number): boolean {
  if (node.type !== "Call" || isOnOwnCollection(node) || node.receiver?.name === "errors") return false;
  // Until it is saved, an object that the method has just made is seen by nobody.
  const isOnNewObject =
    !!node.receiver && !!localAt(node.receiver)?.mentions.some((each) => assignedValue(each)?.name === "new");
  if (isOnNewObject && /^(?:set|add)/.test(node.name)) return false;
  const callees = isOnSelf(node) ? calleesOf(project, node).filter(({ kind }) => kind === "def") : [];
  if (CREATES.test(node.name) && (callees.length === 0 || /^create|!$/.test(node.name) || isValueUnused(node)))
    return true;
  if (node.name === "<<" && depth === 0) return true;
  const { parent } = valueCarrier(node);
  const isStep =
    isValueUnused(node) || /^(?:Def|Or|Block|\w+Write)$/.test(parent?.type ?? "") || parent?.parent?.type === "Return";
  return (
    isStep &&
    depth < MAX_ACTION_DEPTH &&
    callees.some((method) =>
      nodesInScope(project.nodeAt(method, "Def")).some((each) => creates(project, each, depth + 1)),
    )
  );
}
