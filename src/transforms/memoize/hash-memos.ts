/* Uses of a container that only keep something in it. */
import { CONSUME } from "../../knowledge/changing-results.js";
import type { Node } from "../../parser/index.js";
import { mutationOf, operationOn } from "../../project/holders.js";
import { nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { fillsCache, isGuarded } from "../../syntax/presence.js";
import { isValueUnused } from "../../syntax/values.js";

/**
 * Whether this use of a hash is part of a cache in it: `@h[k] ||= v`, or `@h[k] = v` and `@h[k]` behind `@h.key?(k)`.
 */
export function isHashMemo(node: Node): boolean {
  const operation = operationOn(node);
  const method = scopeOf(node);
  if (operation?.type !== "Call" || method.type !== "Def") return operation?.type === "IndexOrWrite";
  if (operation.name === "[]=" && isGuarded(operation)) return true;
  if (!/^(?:\[\]=?|(?:has_)?key\?)$/.test(operation.name) || !textOf(method).includes("key?")) return false;
  const uses = nodesInScope(method).filter((each) => each.receiver && textOf(each.receiver) === textOf(node));
  const stores = uses.filter((each) => each.name === "[]=" || each.type.startsWith("Index"));
  const isRead = ["key?", "[]"].every((read) => uses.some(({ name }) => name?.endsWith(read)));
  return isRead && stores.length > 0 && stores.every(fillsCache);
}

/** A value does not depend on a container that it only logs to or caches in. */
export function isOnlyStored(node: Node): boolean {
  const mutation = mutationOf(node);
  return isHashMemo(node) || (mutation?.type === "Call" && isValueUnused(mutation) && !CONSUME.has(mutation.name));
}
