/* Gives each kind of cache its guard. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { codeRunBy } from "../../project/calls.js";
import { isAssignment } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import type { Claim, Edit } from "../../rewriter/edit.js";
import { assignedValue, withoutParentheses } from "../../syntax/expressions.js";
import { descendants, enclosingInScope, nodesInScope, textOf } from "../../syntax/nodes.js";
import { fillsCache } from "../../syntax/presence.js";
import { freeLocal } from "../hoisting/locals.js";
import { onlyKeyOf, type Cache, type HashCache } from "./caches.js";
import { guard } from "./guard.js";
import { testsForNil } from "./returns.js";

export function rewrite(project: Project, cache: Cache, lineLength: number): Edit[] {
  if (cache.kind === "hash") return rewriteHash(project, cache, lineLength);
  const { name } = cache.node;
  const test = testsForNil(cache.node) ? `!${name}.nil?` : `defined?(${name})`;
  return guard(cache.node, { test, slot: name, lineLength });
}

function rewriteHash(project: Project, { node, receiver, key }: HashCache, lineLength: number): Edit[] {
  const inner = withoutParentheses(receiver);
  // Ruby looks the inner hash up before it evaluates the key.
  const isLookedUpFirst = inner.type === "Call" && onlyKeyOf(inner) !== undefined && !isRepeatable(key, node);
  const named = isLookedUpFirst ? undefined : spellingOf(inner, node);
  const hash = named ?? freeLocal(node, ["entries", "inner_cache"]);
  const creation = named ? (assignedValue(inner) ? textOf(inner) : undefined) : `${hash} = ${textOf(receiver)}`;
  const local = isRepeatable(key, node) ? undefined : freeLocal(node, ["key", "cache_key"]);
  const index = local ?? textOf(key);
  const slot = `${hash}[${index}]`;

  const inlineTest = `${creation ? `(${creation})` : hash}.key?(${local ? `${local} = ${textOf(key)}` : index})`;
  const statements = [...(creation ? [creation] : []), ...(local ? [`${local} = ${textOf(key)}`] : [])];
  return guard(node, {
    test: `${hash}.key?(${index})`,
    slot,
    lineLength,
    mayMove: mayMove(project, node),
    prelude: { statements, inlineTest },
  });
}

/** `@memo[@position] ||= advance`, where `advance` assigns `@position` or `@memo`. */
function mayMove(project: Project, cache: HashCache["node"]): boolean {
  const variables = [cache.receiver, cache.arguments]
    .flatMap((part) => descendants(part))
    .filter(({ type }) => type.startsWith("InstanceVariable"));
  const moves = (node: Node): boolean =>
    isAssignment(node) && !fillsCache(node) && variables.some(({ name }) => name === node.name);
  return variables.length > 0 && codeRunBy(project, nodesInScope(cache.value)).some(moves);
}

/** How the hash is read again, once `expression` has run. Nothing where that would evaluate a key twice. */
function spellingOf(expression: Node, cache: Node): Bytes | undefined {
  const node = withoutParentheses(expression);
  const key = onlyKeyOf(node);
  if (!key || !node.receiver) return assignedValue(node) ? (node.name ?? undefined) : textOf(node);
  const outer = isRepeatable(key, cache) ? spellingOf(node.receiver, cache) : undefined;
  const skipsCreation = node.type === "Call" && outer !== textOf(node.receiver);
  return outer && !skipsCreation ? `${outer}[${textOf(key)}]` : undefined;
}

export function needsLocal(cache: Cache): boolean {
  return cache.kind === "hash" && !(isRepeatable(cache.key, cache.node) && spellingOf(cache.receiver, cache.node));
}

/** A cache in the value of another must not take the same local. */
export function claimsOf(cache: Cache): Claim[] {
  const around = enclosingInScope(cache.node).filter(({ type }) => type === "IndexOrWrite");
  return needsLocal(cache) ? [{ name: "key", scopes: [cache.node, ...around] }] : [];
}

/** Whether the key may be written three times: evaluating it does nothing, and gives an equal key each time. */
function isRepeatable(key: Node, cache: Node): boolean {
  if (
    key.type.endsWith("VariableRead") &&
    descendants(cache).some((each) => each.name === key.name && isAssignment(each))
  )
    return false;
  const isPlain = /^(?:Symbol|Integer|True|False|Nil|Self|ConstantRead|(?:Instance|Local|ItLocal)VariableRead)$/.test(
    key.type,
  );
  return isPlain || (key.type === "String" && key.end - key.start < 30);
}

/** The text up to the operator is moved or copied, which a comment or a heredoc in it would not survive. */
export function isMovable({ node }: Cache): boolean {
  const head = node.tree.text.slice(node.start, node.operatorLoc.start);
  if (node.type !== "IndexOrWrite") return true;
  const hasHeredoc = descendants(node).some(
    (each) => each.start < node.operatorLoc.start && each.type.endsWith("String") && textOf(each).startsWith("<<"),
  );
  return !hasHeredoc && ![...head.matchAll(/#/g)].some(({ index }) => node.tree.commentAt(node.start + index));
}
