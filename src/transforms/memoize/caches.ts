/* Finds each `||=` that is a cache, as opposed to a default or a chain of fallbacks. */
import { groupBy } from "../../collections/maps.js";
import type { VariableUse } from "../../facts/facts.js";
import { frameOf, methodAround } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { derived } from "../../project/derived.js";
import { truthOf } from "../../project/falsiness.js";
import type { Value } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { offsetsOf } from "../../project/words.js";
import { argumentsOf, callTaking, METHOD_DEFINERS } from "../../syntax/calls.js";
import { assignedValue, withoutParentheses } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { contains, enclosingInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { isSlotTested } from "../../syntax/presence.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { isVariable } from "../../syntax/variables.js";
import { definedAround } from "../accessors/uses.js";

export interface VariableCache {
  readonly kind: "variable";
  readonly node: Node<"InstanceVariableOrWrite">;
  readonly self: Value;
}

export interface HashCache {
  readonly kind: "hash";
  readonly node: Node<"IndexOrWrite">;
  readonly self: Value;
  /** `@cache`, or `(@cache ||= {})` as written. */
  readonly receiver: Node;
  readonly key: Node;
  /** For `@cache[a][b]`: the `@cache`, and both keys. */
  readonly root: Node;
  readonly keys: readonly Node[];
}

export type Cache = VariableCache | HashCache;

/** `@top`, or `@cache[id]`. */
export function labelOf(cache: Cache): Bytes {
  if (cache.kind === "variable") return cache.node.name;
  const root = withoutParentheses(cache.root);
  const keys = cache.keys.map(textOf).map((key) => `[${/^.{1,30}$/.test(key) ? key : "..."}]`);
  return `${assignedValue(root) ? (root.name ?? "") : textOf(root)}${keys.join("")}`;
}

export function* findCaches(project: Project, files: Iterable<SourceFile>): Generator<Cache> {
  for (const file of project.each(files)) {
    for (const offset of cacheOperators(file)) {
      const cache = toCache(project, project.treeOf(file).nodeAt(offset), offset);
      if (cache && !isDefault(project, cache) && !isSlotTested(cache.node)) yield cache;
    }
  }
}

const CANDIDATE = /(?<=(?:\]|@[\w\x80-\xff]+)[\s\\]*)\|/y;

/** Where `@name ||=` and `[key] ||=` have their operators. Most files have neither. */
export function cacheOperators({ text }: SourceFile): number[] {
  return offsetsOf(text, "||=").filter((offset) => {
    CANDIDATE.lastIndex = offset;
    return CANDIDATE.test(text);
  });
}

function toCache(project: Project, node: Node, offset: number): Cache | undefined {
  if (node.type !== "InstanceVariableOrWrite" && node.type !== "IndexOrWrite") return undefined;
  // A hash in a local is the caller's, or lasts for one call.
  if (node.receiver?.type === "LocalVariableRead") return undefined;
  if (node.operatorLoc.start !== offset || !isInMethod(node)) return undefined;
  // `defined?` does not run its operand.
  if (definedAround(node)) return undefined;
  if (hasStrayBlock(scopeOf(node))) return undefined;
  const self = project.selfAt(node);
  if (node.type === "InstanceVariableOrWrite") return { kind: "variable", node, self };

  const key = onlyKeyOf(node);
  if (!key || !node.receiver) return undefined;
  const keys = [key];
  let root: Node = node.receiver;
  for (let outer; (outer = onlyKeyOf(withoutParentheses(root))); root = withoutParentheses(root).receiver ?? root)
    keys.unshift(outer);
  return { kind: "hash", node, self, receiver: node.receiver, key, root, keys };
}

/** In `private def even = @even ||= rows.find do … end`, the block is `find`'s or `private`'s by the version of Ruby. */
function hasStrayBlock(method: Node): boolean {
  return method.type === "Def" && !!method.equalLoc && callTaking(method)?.block?.type === "Block";
}

/** The `key` of `hash[key]` or `hash[key] ||= value`. */
export function onlyKeyOf(node: Node): Node | undefined {
  if (node.type !== "IndexOrWrite" && (node.type !== "Call" || node.name !== "[]" || node.isSafeNavigation))
    return undefined;
  const [key, more] = argumentsOf(node);
  return node.receiver && !more && !node.block && key?.type !== "Splat" && key?.type !== "KeywordHash"
    ? key
    : undefined;
}

/** In a class body or in `initialize` the line runs once, and only supplies a default. */
function isInMethod(node: Node): boolean {
  const frame = frameOf(node);
  const method = methodAround(frame);
  if (method) return method.name !== "initialize" || (node.type === "IndexOrWrite" && frame !== method);
  for (let outer = frame; outer.kind === "block"; outer = outer.parent)
    if (METHOD_DEFINERS.has(outer.call)) return true;
  return false;
}

const variablesIn = derived((project, file: SourceFile) =>
  groupBy(project.factsOf(file).variables, ({ name }) => name),
);

function isDefault(project: Project, cache: Cache): boolean {
  const value = unwrapped(cache.node.value);
  const isGiven = value.type === "LocalVariableRead" && localAt(value)?.isParameter;
  if (value.type === "Nil" || value.type === "False" || isGiven) return true;
  if (cache.kind === "hash") return false;

  const { node } = cache;
  const scope = scopeOf(node);
  const isOther = (write: VariableUse): boolean =>
    write.access !== "read" && write.start !== node.start && contains(scope, write);
  const writes =
    scope.type === "Def" ? variablesIn(project, node.tree.file).get(node.name)?.filter(isOther) : undefined;
  const others = (writes ?? []).map((write) => project.nodeAt(write)).filter((each) => scopeOf(each) === scope);
  return others.some((each) => {
    const assigned = assignedValue(each);
    // `@x = nil if reload` is a reset, and `@x = T.let(@x, Type)` a declaration.
    if (
      !assigned ||
      unwrapped(assigned).type === "Nil" ||
      (unwrapped(assigned).name === node.name && isVariable(unwrapped(assigned)))
    )
      return false;
    // After another assignment it is a fallback; before one that cannot fail, the first link of a chain.
    if (each.end <= node.start) return isReachedFrom(each, node);
    return each.start >= node.end && isReachedFrom(node, each) && truthOf(project, assigned) === "truthy";
  });
}

/** False for two branches of one conditional. */
function isReachedFrom(first: Node, second: Node): boolean {
  return enclosingInScope(first).find((outer) => contains(outer, second))?.type === "Statements";
}
