import { remember } from "../collections/maps.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { localName } from "./expressions.js";
import { descendants, enclosing, isBlockOrLambda, isScope, nodesInScope } from "./nodes.js";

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
  return enclosing(node).filter(holdsLocals)[node.depth ?? 0] ?? node;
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
  for (const node of nodesInScope(scope)) {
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
