/* Uses of a cache that expect its answer to change: polling, `find || create`, and keeping the first truthy value. */
import { groupBy } from "../../collections/maps.js";
import type { Bytes } from "../../files/source-file.js";
import { CREATES, REPORTS } from "../../knowledge/changing-results.js";
import { ITERATORS } from "../../knowledge/core-methods.js";
import { RAISE } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { describeNode } from "../../project/descriptions.js";
import { isAssignment, operationOn } from "../../project/holders.js";
import { usesOn } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { callTaking, definedName, isOnSelf, isPlainCall, isSuper } from "../../syntax/calls.js";
import { jumpsIn } from "../../syntax/control.js";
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
import { branchOf, carriersOf, leaves, type Answer } from "./answers.js";
import type { Cache } from "./caches.js";
import { callersOf, methodOf } from "./callers.js";
import { involvesWhatIsRead, writesWhatIsRead } from "./outside-stores.js";
import { isSleep, isWaitingLoop, isYieldedToAgain, repeatedCallTo, sleepsIn } from "./waiting.js";

export interface RetryingUse {
  readonly reason: "retry-loop" | "retry-caller" | "retry-first";
  /** Follows the cache's name. */
  readonly how: Bytes;
}

/** How many methods that only pass the answer on, as `def done? = !!result` does, are seen through. */
const MAX_WRAPPERS = 4;
const MAX_ACTION_DEPTH = 2;

/** Without `withCallers`, only the cache's own method is read. */
export function retryingUse(project: Project, cache: Cache, withCallers: boolean): RetryingUse | undefined {
  const { node } = cache;
  const own = methodOf(node);
  const isPolled = cache.kind === "variable" && enclosingInScope(node).some(isWaitingLoop);
  if (isPolled) return { reason: "retry-loop", how: "is assigned in a loop" };
  const reads = nodesInScope(own).filter((each) => each.type === "InstanceVariableRead" && each.name === node.name);
  const latch = reads.length === 0 ? asLatch(project, cache, own) : undefined;
  if (latch) return latch;

  const seen = new Set([own]);
  let asks: Answer[] = [node, ...reads].map((each) => ({ node: each, isNegated: false }));
  for (let depth = 0; depth <= (withCallers ? MAX_WRAPPERS + 1 : 0); depth++) {
    const next: Answer[] = [];
    for (const [method, inMethod] of groupBy(asks, (ask) => methodOf(ask.node))) {
      for (const ask of inMethod) {
        const carriers = carriersOf(ask);
        const isAskedElsewhere = asks.length > inMethod.length;
        const use =
          polling(project, ask.node, carriers, method) ??
          acting(project, cache, ask.node, carriers, inMethod, isAskedElsewhere) ??
          (isAskedElsewhere
            ? (writing(project, cache, ask.node) ?? writingAfterCallback(project, cache, ask.node))
            : undefined);
        if (use) return use;
        const result = method === own ? ask : resultAmong(carriers, method);
        if (!result || !withCallers || depth > MAX_WRAPPERS || (seen.has(method) && ask.node !== node)) continue;
        seen.add(method);
        next.push(...callersOf(project, method).map((call) => ({ node: call, isNegated: result.isNegated })));
      }
    }
    asks = next;
  }
  return undefined;
}

/** Where the method gives the answer's truth for its own, or returns early on it. */
function resultAmong(carriers: readonly Answer[], method: Node): Answer | undefined {
  const endsMethod = (node: Node): boolean => valueCarrier(node).parent === method;
  const isResult = ({ node }: Answer): boolean => endsMethod(node) || node.parent?.parent?.type === "Return";
  const chooses = ({ node }: Answer): boolean => node.parent?.predicate === node && endsMethod(node.parent);
  const guards = (answer: Answer): boolean =>
    branchOf(answer, "falsy").some((branch) => /^return(?: nil| false)?$/.test(textOf(branch)));
  return carriers.find(isResult) ?? carriers.find((each) => chooses(each) || guards(each));
}

/** `def tick = @overheated ||= sensor.hot?` is called for its effect, and something else reads the variable. */
function asLatch(project: Project, { kind, node, self }: Cache, method: Node): RetryingUse | undefined {
  if (kind !== "variable") return undefined;
  const stem = node.name.replace(/^@_*|_+$/g, "");
  const name = definedName(method)?.replace(/[?!]$/, "") ?? stem;
  const isItsReader = name.includes(stem) || stem.includes(name);
  if (isItsReader && !isValueUnused(node)) return undefined;
  const reader =
    usesOn(project, node.name, self).find(({ access }) => access === "read") ??
    project.methodsInFamily(self.of, node.name.slice(1)).find((each) => each.kind === "reader");
  return reader && { reason: "retry-first", how: `keeps the first truthy value for ${project.locate(reader)} to read` };
}

function polling(project: Project, ask: Node, carriers: readonly Answer[], method: Node): RetryingUse | undefined {
  const around = enclosingInScope(ask).filter((outer) => outer !== method && contains(method, outer));
  const loops = around.filter(
    (outer) =>
      isWaitingLoop(outer) ||
      isYieldedToAgain(project, outer) ||
      (outer.type === "Block" && endsIteration(outer, carriers)),
  );
  const isPolling =
    ask.type === "Symbol" || loops.some((loop) => isSameQuestion(ask, loop)) || waitsIn(method, carriers);
  const polled = isPolling ? ask : repeatedCallTo(project, method, carriers);
  return polled && { reason: "retry-loop", how: `is asked for in a loop ${describeNode(project, polled)}` };
}

/** `users.each { |user| return user if user.admin? }` asks another object each time, and `seen?(id)` for another key. */
function isSameQuestion(ask: Node, loop: Node): boolean {
  const parts = ask.type === "Call" || ask.type === "IndexOrWrite" ? [ask.receiver, ask.arguments] : [];
  const varies = (node: Node): boolean => {
    const local = localAt(node);
    return (
      !!local &&
      (contains(loop, local.scope) || local.mentions.some((each) => isAssignment(each) && contains(loop, each)))
    );
  };
  return sleepsIn(loop) || !parts.some((part) => descendants(part).some(varies));
}

/** An iterator that stops on the answer waits for it, as a loop does. */
function endsIteration(block: Node<"Block">, carriers: readonly Answer[]): boolean {
  const call = block.parent?.name ?? "";
  if (!ITERATORS.has(call)) return false;
  const stops = (branch: Node): boolean => jumpsIn(branch, "Return").length + jumpsIn(branch, "Break").length > 0;
  const isVerdict =
    /^(?:any\?|all\?|none\?|find|detect|find_index|take_while|drop_while)$/.test(call) &&
    statementsOf(block.body).length > 1;
  return carriers.some(
    (each) =>
      (isVerdict && each.node === block.body) || [...branchOf(each, "falsy"), ...branchOf(each, "truthy")].some(stops),
  );
}

/** A method that tests the answer, and sleeps or calls itself where that is falsy. */
function waitsIn(method: Node, carriers: readonly Answer[]): boolean {
  const name = definedName(method);
  const recurs = (node: Node): boolean => isPlainCall(node) && node.name === name;
  return carriers.some((each) =>
    branchOf(each, "falsy").some((branch) => sleepsIn(branch) || nodesInScope(branch).some(recurs)),
  );
}

/** `Cart.create!` and then `cart`, where another method, such as a filter, may have asked first. */
function writing(project: Project, { node }: Cache, ask: Node): RetryingUse | undefined {
  const write = nodesInScope(methodOf(ask)).find((each) => each.end <= ask.start && writesWhatIsRead(each, node.value));
  return write && changedBy(project, ask, write);
}

/** `validate { errors.add(:name, :taken) if user }` asks before the `User.create!` in any method of the class. */
function writingAfterCallback(project: Project, { node }: Cache, ask: Node): RetryingUse | undefined {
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

function acting(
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
