import { hashOf } from "../collections/name-hash.js";
import { countBefore } from "../collections/sorted.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { readCommentBounds } from "./header.js";
import type { Node, Tree } from "./node.js";
import { PackedTree } from "./packed-tree.js";
import { rangeAt, rangesBetween, type Range } from "./ranges.js";
import { Reader, type Tally } from "./reader.js";

/** A file that has been parsed. It holds no nodes, and any number of trees can be read from it. */
export class ParsedSource {
  private readonly packed: PackedTree;
  private commentBounds: number[] | undefined = undefined;

  /** `bytes` are what `parse` gave. */
  constructor(
    private readonly file: SourceFile,
    bytes: Uint8Array,
  ) {
    this.packed = new PackedTree(bytes);
  }

  /** It has an `__END__` line. */
  get hasData(): boolean {
    return this.packed.hasData;
  }

  /** The hash of every method, variable and constant that the file names. */
  get names(): Int32Array {
    return this.packed.names;
  }

  /** The hash of the name of each call whose value is indexed, assigned into or perhaps changed, also through a local. */
  get operands(): Int32Array {
    return this.packed.operands;
  }

  operandsWith(hash: number): Range[] {
    return this.packed.operandsWith(hash);
  }

  /** Most of the places that a search finds are in comments, and need no tree. */
  isInComment(offset: number): boolean {
    return countBefore((this.commentBounds ??= readCommentBounds(this.packed)), (bound) => bound <= offset) % 2 === 1;
  }

  readTree(tally: Tally = { nodes: 0 }): Tree {
    return new LazyTree(this.file, this.packed, tally);
  }
}

/** Makes a node only when it is asked for. */
class LazyTree implements Tree {
  readonly text: Bytes;
  readonly reader: Reader;
  readonly root: Node<"Program">;
  private commentsRead: Range[] | undefined = undefined;
  private heredocsRead: ListedHeredoc[] | undefined = undefined;

  constructor(
    readonly file: SourceFile,
    private readonly packed: PackedTree,
    tally: Tally,
  ) {
    this.text = file.text;
    this.reader = new Reader(this, packed, tally);
    this.root = this.detachedNode(packed.rootAt) as Node<"Program">;
  }

  get comments(): readonly Range[] {
    return (this.commentsRead ??= rangesBetween(readCommentBounds(this.packed)));
  }

  commentAt(offset: number): Range | undefined {
    return rangeAt(this.comments, offset);
  }

  mayName(name: Bytes): boolean {
    return this.packed.names.includes(hashOf(name));
  }

  nodeAt(offset: number): Node {
    const heredoc = this.heredocAt(offset);
    return descend(heredoc ? reach(this.root, heredoc.position) : this.root, offset);
  }

  heredocAt(offset: number): Heredoc | undefined {
    const heredocs = (this.heredocsRead ??= this.readHeredocs());
    for (let index = countBefore(heredocs, ({ end }) => end <= offset); ; index++) {
      const heredoc = heredocs[index];
      if (!heredoc || heredoc.earliestStart > offset) return undefined;
      if (heredoc.start <= offset) return heredoc;
    }
  }

  /** In the order of their ends. */
  private readHeredocs(): ListedHeredoc[] {
    const heredocs = [...this.packed.heredocs].flatMap((position) => asHeredoc(this.detachedNode(position)) ?? []);
    let earliestStart = Infinity;
    return heredocs
      .sort((a, b) => a.end - b.end)
      .reverse()
      .map(({ position, start, end }) => ({
        position,
        start,
        end,
        earliestStart: (earliestStart = Math.min(earliestStart, start)),
      }))
      .reverse();
  }

  private detachedNode(position: number): Node {
    return this.reader.nodeAt(position, null) as unknown as Node;
  }
}

interface Heredoc extends Range {
  /** That of its node. */
  readonly position: number;
}

interface ListedHeredoc extends Heredoc {
  /** Of this one and all that end after it. */
  readonly earliestStart: number;
}

function asHeredoc(node: Node): Heredoc | undefined {
  switch (node.type) {
    case "String":
    case "XString":
    case "InterpolatedString":
    case "InterpolatedXString": {
      const { text } = node.tree;
      if (!text.startsWith("<<", node.start) || node.openingLoc?.start !== node.start || !node.closingLoc) return;
      return { position: node.position, start: text.indexOf("\n", node.end) + 1, end: node.closingLoc.end };
    }
    default:
      return undefined;
  }
}

function reach(outer: Node, position: number): Node {
  if (outer.position === position) return outer;
  const children = outer.type === "Statements" ? outer.body : outer.children();
  const inner = children[countBefore(children, (child) => child.position <= position) - 1];
  return inner ? reach(inner, position) : outer;
}

function descend(root: Node, offset: number): Node {
  let node = root;
  for (let inner; (inner = node.childAt(offset));) node = inner;
  return node;
}
