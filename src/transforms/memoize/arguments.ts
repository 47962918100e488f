/* What a cached value takes from the call that computes it. */
import type { Bytes } from "../../files/source-file.js";
import { IDENTITIES } from "../../knowledge/changing-results.js";
import type { Node } from "../../parser/index.js";
import { mutationOf, operationOn } from "../../project/holders.js";
import { assignedValue, localName } from "../../syntax/expressions.js";
import { localAt, type Local } from "../../syntax/locals.js";
import { contains, enclosingInScope, nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { isMethodResult } from "../../syntax/values.js";
import type { Cache } from "./caches.js";
import { choosersAt, fillerOf, isLastMatch, matchesBefore } from "./flow.js";

interface Inputs {
  /** The expression's nodes, and those of the statements that feed it through locals. */
  readonly code: readonly Node[];
  /** The parameters that it reads, of the method or of a block around it. */
  readonly parameters: ReadonlySet<Bytes>;
}

/** An argument that the value takes and the key leaves out, so that `||=` keeps the first truthy of many values. */
export function argumentOutsideKey(cache: Cache): Bytes | undefined {
  const value = inputsOf(cache.node.value);
  const keys = cache.kind === "hash" ? cache.keys.map(inputsOf) : [];
  for (const name of value.parameters) {
    if (!keys.some(({ parameters }) => parameters.has(name))) return name;
    const inKey = keys.flatMap((key) => partsOf(name, key));
    if (inKey.length === 0 || inKey.some((part) => standsForWhole(part, cache))) continue;
    const other = partsOf(name, value).find((part) => !inKey.some((each) => covers(each, part)));
    if (other) return textOf(other).replace(/[\s(].*/s, "");
  }
  return undefined;
}

/** `row[:name]` and `row.owner.id`: each use of the parameter, with the calls made on it. */
function partsOf(name: Bytes, { code }: Inputs): Node[] {
  const chain = (node: Node): Node => {
    const call = operationOn(node);
    return call && code.includes(call) ? chain(call) : node;
  };
  return code.filter((node) => node.type.endsWith("LocalVariableRead") && localName(node) === name).map(chain);
}

/** `user.id` stands for the user. In a loop that only fills the hash, `row.name` is more likely shared by several rows. */
function standsForWhole(part: Node, cache: Cache): boolean {
  if (part.type !== "Call" || !part.receiver) return true;
  const isFilling = !isMethodResult(cache.node) || !/[a-z]/.test(part.name);
  const isIdentity = IDENTITIES.has(part.name) && !(isFilling && /^(?:name|path|class)$/.test(part.name));
  return isIdentity && standsForWhole(part.receiver, cache);
}

/** A key of `column.type.to_s` covers `column.type.size`. */
function covers(inKey: Node, part: Node): boolean {
  const isConversion = inKey.type === "Call" && inKey.receiver?.type === "Call" && IDENTITIES.has(inKey.name);
  if (isConversion && covers(inKey.receiver, part)) return true;
  return textOf(part) === textOf(inKey) || (!!part.receiver && covers(inKey, part.receiver));
}

function inputsOf(expression: Node): Inputs {
  const code = new Set(nodesInScope(expression));
  const parameters = new Set<Bytes>();
  const seen = new Set<Local>();
  for (const node of code) {
    if (node.type === "Yield" || (node.type === "Call" && node.name === "block_given?")) parameters.add("the block");
    if (node.type === "ForwardingSuper" || node.type === "ForwardingArguments" || isAnonymousArgument(node)) {
      const method = scopeOf(node);
      const all = method.type === "Def" && method.parameters ? method.parameters.children() : [];
      for (const parameter of all) parameters.add(localAt(parameter)?.name ?? "its arguments");
    }

    if (isLastMatch(node)) for (const each of matchesBefore(node).flatMap(nodesInScope)) code.add(each);

    const local = node.type.endsWith("Parameter") ? undefined : localAt(node);
    if (!local || seen.has(local)) continue;
    seen.add(local);
    if (local.isParameter && !code.has(local.scope)) parameters.add(local.name);
    for (const mention of local.mentions) {
      if (mention.start >= expression.end) continue;
      if (mention.type === "LocalVariableTarget" && mention.parent?.type !== "MultiWrite" && !code.has(mention))
        parameters.add(local.name);
      for (const source of sourcesAt(local, mention, expression))
        for (const each of nodesInScope(source)) code.add(each);
    }
  }
  return { code: [...code], parameters };
}

function isAnonymousArgument(node: Node): boolean {
  return (
    ((node.type === "Splat" || node.type === "BlockArgument") && !node.expression) ||
    (node.type === "AssocSplat" && !node.value)
  );
}

/** What decides the local's value at this mention: the value given, and the conditions and loops around. */
function sourcesAt(local: Local, mention: Node, expression: Node): Node[] {
  const write =
    mention.parent?.type === "MultiWrite" && mention.type === "LocalVariableTarget" ? mention.parent : mention;
  const source = assignedValue(write) ?? mutationOf(mention) ?? fillerOf(local, mention);
  if (!source || contains(source, expression)) return [];
  const controls = enclosingInScope(mention).flatMap((outer) => {
    if (contains(outer, expression)) return [];
    if (outer.type === "Block" && outer.parent) return outer.parent;
    return choosersAt(outer).map(({ node }) => node);
  });
  return [source, ...controls];
}
