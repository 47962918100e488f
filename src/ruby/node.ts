import type { Bytes } from "../files/source-file.js";
import type { SCHEMA } from "./schema.js";
import type { Tree } from "./tree.js";

/** Byte offsets; `end` is the first byte after. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export type NodeType = keyof typeof SCHEMA;

interface Kinds {
  node: Node;
  "node?": Node | null;
  nodes: readonly Node[];
  name: Bytes;
  "name?": Bytes | null;
  names: readonly Bytes[];
  string: Bytes;
  range: Range;
  "range?": Range | null;
  uint: number;
}

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;

type Fields<Layout> = {
  readonly [
    Field in Words<Layout> & string as Field extends `${infer Name}:${string}` ? Name : never
  ]: Field extends `${string}:${infer Kind extends keyof Kinds}` ? Kinds[Kind] : never;
};

interface Common<Type> extends Range {
  readonly type: Type;
  readonly flags: number;
  readonly tree: Tree;
  readonly parent: Node | null;
  /** Where the project model keeps the frame that this node opens. A WeakMap would double the collector's work. */
  frame: unknown;
  /** Where it lies in the serialized tree. */
  readonly position: number;
  children(): Node[];
  /** The smallest child that holds this byte. */
  childAt(offset: number): Node | undefined;
  /** Visits the nodes that `scan` marked as signs, here and inside, outermost first. */
  eachSign(visit: (node: Node) => void): void;
}

/** Fields that may be asked of any node. A node without one gives undefined; the `in` operator cannot tell. */
type Probed = "name" | "value" | "receiver" | "depth" | "parameters" | "predicate" | "pattern" | "target";
type WithProbed<Own> = Own & { readonly [Name in Exclude<Probed, keyof Own>]: undefined };

type NodeTypes = { [Type in NodeType]: Common<Type> & WithProbed<Fields<(typeof SCHEMA)[Type]>> };

/** A Prism node, named without the suffix: `Node<"Call">` is a CallNode. */
export type Node<Type extends NodeType = NodeType> = NodeTypes[Type];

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

/** The nodes that run as part of `root`: nested methods and classes are listed, but not entered. */
export function nodesInScope(root: Node | null): Node[] {
  return descendants(root, (node) => !isScope(node));
}
