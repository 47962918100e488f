/* Finding the nodes in and around a node. */
import type { Bytes } from "../files/source-file.js";
import type { Node, Range } from "../parser/index.js";

export function textOf(node: Node): Bytes {
  return node.tree.text.slice(node.start, node.end);
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** `root` and the nodes under it, outermost first. The inside of a node that `enter` rejects is left out. */
export function descendants(root: Node | null, enter?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending = root ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (node !== root && enter && !enter(node)) continue;
    const children = node.children();
    for (let child; (child = children.pop());) pending.push(child);
  }
  return found;
}

/** The nodes around `node`, innermost first. */
export function enclosing(node: Node): Node[] {
  const found: Node[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) found.push(outer);
  return found;
}

/** Whether local variables end at this node. */
export function isScope(node: Node): node is Node<"Def" | "Class" | "Module" | "SingletonClass" | "Program"> {
  const { type } = node;
  return type === "Def" || type === "Class" || type === "Module" || type === "SingletonClass" || type === "Program";
}

export function isBlockOrLambda(node: Node): node is Node<"Block" | "Lambda"> {
  return node.type === "Block" || node.type === "Lambda";
}

export function scopeOf(node: Node): Node {
  let outer = node.parent ?? node;
  while (outer.parent && !isScope(outer)) outer = outer.parent;
  return outer;
}

/** The nodes around `node` inside its method or class body, innermost first. */
export function enclosingInScope(node: Node): Node[] {
  const found: Node[] = [];
  for (let outer = node.parent; outer && !isScope(outer); outer = outer.parent) found.push(outer);
  return found;
}

/** Those of `enclosingInScope` that lie inside `limit`; all of them, if `limit` is not among them. */
export function enclosingWithin(node: Node, limit: Node): Node[] {
  const outer = enclosingInScope(node);
  return outer.includes(limit) ? outer.slice(0, outer.indexOf(limit)) : outer;
}

/** The nodes that run as part of `root`: nested methods and classes are listed, but not entered. */
export function nodesInScope(root: Node | null): Node[] {
  return descendants(root, (node) => !isScope(node));
}
