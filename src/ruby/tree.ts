import { countBefore } from "../collections/sorted.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Node, Range } from "./node.js";
import { Reader } from "./serialization.js";

/** The syntax tree of one file. */
export class Tree {
  readonly text: Bytes;
  readonly reader: Reader;
  private program: Node<"Program"> | undefined;
  private readonly heredocsSeen: Heredoc[] = [];
  private nodesSeen = 0;

  constructor(
    readonly file: SourceFile,
    serialized: Uint8Array,
  ) {
    this.text = file.text;
    this.reader = new Reader(this, serialized);
  }

  get root(): Node<"Program"> {
    return this.read();
  }

  read(): Node<"Program"> {
    return (this.program ??= this.reader.root());
  }

  get comments(): readonly Range[] {
    return this.reader.comments;
  }

  commentAt(offset: number): Range | undefined {
    return rangeAt(this.comments, offset);
  }

  /** The innermost node that holds this byte. */
  nodeAt(offset: number): Node {
    let node = descend(this.root, offset);
    for (let seen = this.heredocAt(offset), last; seen && seen !== last; seen = this.heredocAt(offset)) {
      node = descend(seen.node, offset);
      last = seen;
    }
    return node;
  }

  /**
   * The innermost heredoc whose body or closing line holds this byte. The body lies outside the range of its node,
   * and so of the statement around it.
   */
  heredocAt(offset: number): Heredoc | undefined {
    descend(this.root, offset);
    for (const { nodes } = this.reader; this.nodesSeen < nodes.length; this.nodesSeen++) {
      const heredoc = asHeredoc(nodes[this.nodesSeen]);
      if (heredoc) this.heredocsSeen.push(heredoc);
    }
    const around = this.heredocsSeen.filter(({ start, end }) => start <= offset && offset < end);
    return around.sort((a, b) => a.end - b.end)[0];
  }
}

interface Heredoc extends Range {
  readonly node: Node;
}

function asHeredoc(node: Node | undefined): Heredoc | undefined {
  switch (node?.type) {
    case "String":
    case "XString":
    case "InterpolatedString":
    case "InterpolatedXString": {
      const { text } = node.tree;
      if (!text.startsWith("<<", node.start) || node.openingLoc?.start !== node.start || !node.closingLoc) return;
      return { node, start: text.indexOf("\n", node.end) + 1, end: node.closingLoc.end };
    }
    default:
      return undefined;
  }
}

function descend(root: Node, offset: number): Node {
  for (let node = root; ;) {
    const inner = node.type === "Statements" ? rangeAt(node.body, offset) : smallestAt(node.children(), offset);
    if (!inner) return node;
    node = inner;
  }
}

/** Siblings can overlap: a body with a `rescue` has the range of its whole method, parameters included. */
function smallestAt(siblings: readonly Node[], offset: number): Node | undefined {
  let best: Node | undefined;
  for (const node of siblings) {
    if (node.start <= offset && offset < node.end && (!best || node.end - node.start <= best.end - best.start))
      best = node;
  }
  return best;
}

/** The range that holds `offset`, in a sorted list. */
function rangeAt<Item extends Range>(ranges: readonly Item[], offset: number): Item | undefined {
  const range = ranges[countBefore(ranges, ({ end }) => end <= offset)];
  return range && range.start <= offset ? range : undefined;
}
