/* Where an object is given to other code to be changed. */
import { INSTANCE_EVALS } from "../../knowledge/core-methods.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import type { Node } from "../../parser/index.js";
import { calleesOf, classMadeBy } from "../../project/calls.js";
import { operationOn, type Holder } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { callsOnSelf, readersOf } from "../../project/readers.js";
import { callGiven, callTaking, nameSentBy, SENDS } from "../../syntax/calls.js";
import { assignedValue } from "../../syntax/expressions.js";
import { textOf } from "../../syntax/nodes.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { containerAmongAncestors } from "./outside-state.js";
import { happensLater } from "./timing.js";

const EMPTY = /^(?:\[\]|\{\}|\+(?:""|'')|(?:Array|Hash|Set|String|StringIO)\.new)$/;

/** A collection that starts out empty is handed over to be filled, and a set of options is yielded to be set. */
export function handoversForChange(project: Project, holder: Holder): Node[] {
  const values = holder.nodes.flatMap((node) => assignedValue(node) ?? []).map(unwrapped);
  const isAccumulator = values.length > 0 && values.every((value) => EMPTY.test(textOf(value)));
  if (!isAccumulator && !values.some((value) => makesContainer(project, value))) return [];
  const uses = [...holder.nodes, ...readersOf(project, holder).flatMap((each) => callsOnSelf(project, each))];
  return uses.filter(
    (node) =>
      (isAccumulator && isKeptByAnother(node)) ||
      ((isYielded(node) || (isAccumulator && isHandedOver(project, node))) && happensLater(project, node)),
  );
}

/** `@csv = CSV.new(@buffer)` or `@stack = [@root]`: it is filled through that variable, at any later time. */
function isKeptByAnother(node: Node): boolean {
  const call = callGiven(node);
  const keeper = call?.name === "new" ? call : node.parent?.type === "Array" ? node.parent : undefined;
  return keeper?.parent?.type === "InstanceVariableWrite";
}

/** `{ proxy: nil }`, or the `new` of a Struct, an OpenStruct or the like. */
function makesContainer(project: Project, value: Node): boolean {
  const mod = classMadeBy(project, value);
  return mod ? containerAmongAncestors(project, mod) !== undefined : value.type === "Hash";
}

/** `yield config`, `block.call(config)` or `config.tap(&block)`. */
function isYielded(node: Node): boolean {
  if (node.parent?.parent?.type === "Yield" || callTaking(node)?.name === "call") return true;
  const call = operationOn(node);
  return call?.type === "Call" && !!call.block && (call.name === "tap" || INSTANCE_EVALS.has(call.name));
}

/** `collect(@found)`, `each_with_object(@found)` or `@found.send(name)`. Core Ruby's other methods only read it. */
function isHandedOver(project: Project, node: Node): boolean {
  const operation = operationOn(node);
  if (operation?.type === "Call" && SENDS.has(nameSentBy(operation))) return true;
  const call = callGiven(node);
  return (
    !!call &&
    (/^(?:new|each_with_object|with_object|inject|reduce)$/.test(call.name) ||
      !isCoreMethod(call.name) ||
      calleesOf(project, call).length > 0)
  );
}
