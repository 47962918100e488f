import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Range } from "./ranges.js";
import type { NodeType, SCHEMA } from "./schema.js";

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
  /** It is called with `&.`. */
  readonly isSafeNavigation: boolean;
  readonly tree: Tree;
  readonly parent: Node | null;
  /** Where the project model keeps the frame that this node opens. A WeakMap would double the collector's work. */
  frame: unknown;
  /** Where it lies in the serialized tree. */
  readonly position: number;
  children(): Node[];
  /** The smallest child that holds this byte. */
  childAt(offset: number): Node | undefined;
  /** Visits the nodes that `scan` marked as wanted, here and inside, outermost first. */
  eachWanted(visit: (node: Node) => void): void;
}

/** Fields that may be asked of any node. A node without one gives undefined; the `in` operator cannot tell. */
type Probed = "name" | "value" | "receiver" | "depth" | "parameters" | "predicate" | "pattern" | "target";
type WithProbed<Own> = Own & { readonly [Name in Exclude<Probed, keyof Own>]: undefined };

type NodeTypes = { [Type in NodeType]: Common<Type> & WithProbed<Fields<(typeof SCHEMA)[Type]>> };

/** A Prism node, named without the suffix: `Node<"Call">` is a CallNode. */
export type Node<Type extends NodeType = NodeType> = NodeTypes[Type];

/** The syntax tree of one file. */
export interface Tree {
  readonly file: SourceFile;
  readonly text: Bytes;
  readonly root: Node<"Program">;
  readonly comments: readonly Range[];
  commentAt(offset: number): Range | undefined;
  /** False where no method, variable or constant of the file has this name. */
  mayName(name: Bytes): boolean;
  /** The innermost node that holds this byte. */
  nodeAt(offset: number): Node;
  /**
   * The innermost heredoc whose body or closing line holds this byte. The body lies outside the range of its node,
   * and so of the statement around it.
   */
  heredocAt(offset: number): Range | undefined;
}
