/* An object from outside the project that a value reads from, and that the same class writes to. */
import type { Bytes } from "../../files/source-file.js";
import { CREATES } from "../../knowledge/changing-results.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import type { Node } from "../../parser/index.js";
import { describeNode } from "../../project/descriptions.js";
import { operationOn } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { argumentsOf } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { contains, descendants, nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { isValueUnused } from "../../syntax/values.js";
import type { Decider } from "./deciders.js";
import { happensLater } from "./timing.js";

/** `@redis.get(key)` beside `@redis.set(key, value)`, or `File.read(@path)` beside `File.write(@path, text)`. */
export function writtenStoreAt(project: Project, { node, callees, depth }: Decider): Bytes | undefined {
  const store = node.type === "Call" && depth === 0 && callees.length === 0 ? storeOf(node) : undefined;
  if (!store?.name || isClassName(store) || descendants(store).some((each) => localAt(each))) return undefined;
  const isLater = (write: Node): boolean =>
    !contains(scopeOf(node), write) &&
    happensLater(project, write) &&
    project.selfAt(write).of === project.selfAt(node).of;
  const write = project.search
    .nodesSpelling(store.name, [node.tree.file])
    .filter((each) => textOf(each) === textOf(store))
    .flatMap((each) => operationOn(each) ?? each.parent?.parent ?? [])
    .find((call) => writesTo(call, store) && isLater(call));
  return write && `${textOf(store)}, which is written to ${describeNode(project, write)}`;
}

/** Whether `call` stores something where `value` looks: `Cart.create!` for `Cart.where(open: true).first`. */
export function writesWhatIsRead(call: Node, value: Node): boolean {
  if (!isWrite(call)) return false;
  return nodesInScope(value).some((read) => {
    const store = read.type === "Call" ? storeOf(read) : undefined;
    return !!store && writesTo(call, store);
  });
}

function isWrite(call: Node): call is Node<"Call"> {
  if (call.type !== "Call") return false;
  return call.name === "open" ? /^[aw]/.test(literalText(argumentsOf(call)[1]) ?? "") : CREATES.test(call.name);
}

function writesTo(call: Node, store: Node): boolean {
  const target = isWrite(call) ? storeOf(call) : undefined;
  return !!target && textOf(target) === textOf(store);
}

/** Whether `call` gives an order to an object that `value` asks, or hands it to other code: `@mirror.sync`. */
export function involvesWhatIsRead(call: Node, value: Node): boolean {
  if (call.type !== "Call" || (isCoreMethod(call.name) && call.name !== "call") || call.name.endsWith("?"))
    return false;
  const involved = [call.receiver, ...(isValueUnused(call) ? argumentsOf(call) : [])].flatMap((each) =>
    each ? textOf(each) : [],
  );
  return nodesInScope(value).some(
    (read) =>
      read.type === "Call" &&
      !!read.receiver &&
      !read.receiver.type.startsWith("Constant") &&
      involved.includes(textOf(read.receiver)),
  );
}

/** A model is written to all over a program, mostly for other rows than the one that is looked up. */
function isClassName({ type, name }: Node): boolean {
  return type.startsWith("Constant") && /[a-z]|^T$/.test(name ?? "");
}

/** The receiver, or the path that File and its like are given. */
function storeOf(call: Node<"Call">): Node | undefined {
  const isOnPath = /^(?:File|FileUtils|IO|Dir|YAML|JSON|CSV)$/.test(call.receiver?.name ?? "");
  return isOnPath ? argumentsOf(call)[0] : (call.receiver ?? undefined);
}
