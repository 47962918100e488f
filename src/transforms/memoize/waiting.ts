/* The code that runs again until something has happened. */
import { WAITING_BLOCKS } from "../../knowledge/changing-results.js";
import { ITERATORS } from "../../knowledge/core-methods.js";
import { RAISE } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { calleesOf, likelyCalleesOf } from "../../project/calls.js";
import type { Project } from "../../project/project.js";
import { callTaking, definedName, isOnSelf, nameSentBy, SENDS } from "../../syntax/calls.js";
import { isLoopKeyword, isRetried } from "../../syntax/control.js";
import { statementsOf } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { contains, enclosingInScope, nodesInScope } from "../../syntax/nodes.js";
import { branchOf, type Answer } from "./answers.js";

export function isWaitingLoop(node: Node): boolean {
  if (isLoopKeyword(node) || isRetried(node)) return true;
  if (node.type === "Lambda") return WAITING_BLOCKS.test(callTaking(node)?.name ?? "");
  return node.type === "Block" && WAITING_BLOCKS.test(node.parent?.name ?? "");
}

export function isSleep(node: Node): boolean {
  return node.type === "Call" && node.name === "sleep";
}

export function sleepsIn(code: Node): boolean {
  return nodesInScope(code).some(isSleep);
}

/** A block that a method of the project yields to again, with nothing new to give it. */
export function isYieldedToAgain(project: Project, block: Node): boolean {
  const call = block.type === "Block" ? block.parent : undefined;
  if (call?.type !== "Call" || ITERATORS.has(call.name)) return false;
  const runsAgain = (run: Node): boolean =>
    enclosingInScope(run).some((outer) => isWaitingLoop(outer) && (!hasArguments(run) || sleepsIn(outer)));
  return calleesOf(project, call).some(
    (method) =>
      method.kind === "def" &&
      nodesInScope(project.nodeAt(method, "Def")).some((each) => runsBlock(each) && runsAgain(each)),
  );
}

/** `wait_for(:ready?)`, where that method sends the name in a loop, or is not the project's and is named for waiting. */
export function waitsByName(project: Project, call: Node<"Call">): boolean {
  const callees = likelyCalleesOf(project, call).filter(({ kind }) => kind === "def");
  const isSentAgain = (node: Node): boolean =>
    node.type === "Call" && SENDS.has(nameSentBy(node)) && enclosingInScope(node).some(isWaitingLoop);
  if (callees.length === 0) return /^(?:wait|poll|eventually)/.test(call.name);
  return callees.some((method) => nodesInScope(project.nodeAt(method, "Def")).some(isSentAgain));
}

function hasArguments(node: Node): boolean {
  return (node.type === "Yield" || node.type === "Call") && !!node.arguments;
}

function runsBlock(node: Node): boolean {
  if (node.type === "Yield") return true;
  const local = node.type === "Call" && node.name === "call" && node.receiver ? localAt(node.receiver) : undefined;
  return !!local?.mentions.some(({ type }) => type === "BlockParameter");
}

/**
 * The call to `method`, in its own file, that is made again after a falsy answer has made it raise, or after a sleep.
 * `carriers` hold the answer in that method.
 */
export function repeatedCallTo(project: Project, method: Node, carriers: readonly Answer[]): Node | undefined {
  const name = definedName(method);
  const ifFalsy = carriers.flatMap((each) => branchOf(each, "falsy"));
  const isTested = ifFalsy.length > 0 || carriers.some((each) => branchOf(each, "truthy").length > 0);
  if (name === undefined || !isTested) return undefined;
  const raises = ifFalsy.some((branch) => RAISE.has(statementsOf(branch).at(-1)?.name ?? ""));
  const retries = (outer: Node, call: Node): boolean => {
    if (outer.type === "Rescue") return contains(method, outer);
    if (outer.type === "Begin") return isRetried(outer) && !!outer.statements && contains(outer.statements, call);
    return outer.type === "Block" && (isWaitingLoop(outer) || isYieldedToAgain(project, outer));
  };
  const repeats = (outer: Node, call: Node): boolean =>
    (raises && retries(outer, call)) || (isWaitingLoop(outer) && sleepsIn(outer));
  return project.search
    .nodesSpelling(name, [method.tree.file])
    .find(
      (call) => call.type === "Call" && isOnSelf(call) && enclosingInScope(call).some((outer) => repeats(outer, call)),
    );
}
