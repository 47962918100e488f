import { remember } from "../collections/maps.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { localName } from "./expressions.js";
import { contains, descendants, enclosing, isBlockOrLambda, isScope, nodesInScope } from "./nodes.js";

/** One local variable: the block or method that it lives in, and every node that names it. */
export interface Local {
  readonly name: Bytes;
  readonly scope: Node;
  readonly isParameter: boolean;
  readonly mentions: readonly Node[];
}

const localsByScope = new WeakMap<Node, Map<Bytes, Local>>();

function holdsLocals(node: Node): boolean {
  return isBlockOrLambda(node) || isScope(node);
}

function scopeOfLocal(node: Node): Node {
  const holds = (outer: Node): boolean => holdsLocals(outer) && !headerOf(outer).some((part) => contains(part, node));
  return enclosing(node).filter(holds)[node.depth ?? 0] ?? node;
}

/** The `item` of `def item.tag` or `class << item`, and a superclass: they run in the scope outside. */
function headerOf(node: Node): Node[] {
  if (node.type === "SingletonClass") return [node.expression];
  const part = node.type === "Def" ? node.receiver : node.type === "Class" ? node.superclass : null;
  return part ? [part] : [];
}

/** `nodesInScope`, with the headers of the methods and classes among them. */
export function nodesSeeingLocalsOf(scope: Node): Node[] {
  const nodes = nodesInScope(scope);
  for (const node of nodes) if (node !== scope && isScope(node)) nodes.push(...headerOf(node).flatMap(nodesInScope));
  return nodes;
}

/** The local that `node` reads, assigns or declares. */
export function localAt(node: Node): Local | undefined {
  const name = localName(node);
  if (name === undefined) return undefined;
  const scope = scopeOfLocal(node);
  return remember(localsByScope, scope, () => localsOf(scope)).get(name);
}

function localsOf(scope: Node): Map<Bytes, Local> {
  const locals = new Map<Bytes, Local & { mentions: Node[] }>();
  const parameters = new Set(descendants(scope.parameters ?? null).filter(({ type }) => type.endsWith("Parameter")));
  for (const node of nodesSeeingLocalsOf(scope)) {
    const name = localName(node);
    if (name === undefined || scopeOfLocal(node) !== scope) continue;
    const isParameter = parameters.has(node) || node.type === "ItLocalVariableRead" || /^_\d$/.test(name);
    const local = locals.get(name) ?? { name, scope, isParameter, mentions: [] };
    local.mentions.push(node);
    locals.set(name, local);
  }
  return locals;
}

export function writesTo({ mentions }: Local): Node[] {
  return mentions.filter(({ type }) => /Write$|Target$/.test(type));
}

export function readsOf({ mentions }: Local): Node[] {
  return mentions.filter(({ type }) => type === "LocalVariableRead");
}

/** `KEYS`, where `node` reads a parameter in `KEYS.each { |key| ... }`. */
export function listIteratedBy(node: Node): Node | undefined {
  const local = node.type === "LocalVariableRead" || node.type === "ItLocalVariableRead" ? localAt(node) : undefined;
  const call = local?.isParameter && local.scope.type === "Block" ? local.scope.parent : undefined;
  return call?.type === "Call" && /^(?:each|map|reverse_each)/.test(call.name)
    ? (call.receiver ?? undefined)
    : undefined;
}
