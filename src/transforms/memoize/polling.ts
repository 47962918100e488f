/* Callers that ask again and again until the answer comes. */
import { ITERATORS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { describeNode } from "../../project/descriptions.js";
import { isAssignment } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { definedName, isPlainCall } from "../../syntax/calls.js";
import { jumpsIn } from "../../syntax/control.js";
import { statementsOf } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { contains, descendants, enclosingInScope, nodesInScope } from "../../syntax/nodes.js";
import { branchOf, type Answer, type RetryingUse } from "./answers.js";
import { isWaitingLoop, isYieldedToAgain, repeatedCallTo, sleepsIn } from "./waiting.js";

export function polling(
  project: Project,
  ask: Node,
  carriers: readonly Answer[],
  method: Node,
): RetryingUse | undefined {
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
export function isSameQuestion(ask: Node, loop: Node): boolean {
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
