/*
 * Reads the nodes of a scanned tree. Prism's own reader decodes every string and every method of a file, which takes
 * longer than parsing it, and throws on encodings that TextDecoder lacks. This one reads the inside of a node only when
 * it is asked for, and gives nodes a parent and a `type` to switch on.
 */
import type { Bytes } from "../files/source-file.js";
import { Cursor, SHARED_STRING } from "./cursor.js";
import { spellName } from "./header.js";
import { Kind, LAYOUTS, Mark, UNKNOWN_NODE } from "./layouts.js";
import type { PackedTree } from "./packed-tree.js";
import { SerializedNode, type NodeReader, type ReadableTree } from "./serialized-node.js";

const slice = (text: Bytes, start: number, end: number): Bytes => text.slice(start, end);

/** Counts the nodes that some trees have made. */
export interface Tally {
  nodes: number;
}

export class Reader extends Cursor implements NodeReader {
  private readonly names: (Bytes | undefined)[];

  constructor(
    private readonly tree: ReadableTree,
    private readonly packed: PackedTree,
    private readonly tally: Tally,
  ) {
    super(packed.bytes, 0);
    this.names = new Array<Bytes | undefined>(packed.nameCount);
  }

  /** The node at a position, with its inside unread. */
  nodeAt(position: number, parent: SerializedNode | null): SerializedNode {
    this.at = position;
    const layout = LAYOUTS[this.byte() - 1];
    if (!layout) throw new Error(UNKNOWN_NODE);
    this.skipNumbers(1); // its size
    const start = this.uint();
    const end = start + this.uint();
    if (layout.type === "Def") this.at += 4;
    const flags = this.uint();
    this.tally.nodes++;
    return new SerializedNode(layout, this.tree, parent, start, end, flags, position, this.at);
  }

  /** The node's children, and for its other fields the position to read them from. */
  fieldsOf(node: SerializedNode): unknown[] {
    const { kinds } = node.layout;
    const fields = new Array<unknown>(kinds.length);
    this.at = node.fieldsAt;
    for (let slot = 0; slot < kinds.length; slot++) {
      const kind = kinds[slot] ?? Kind.Node;
      if (kind < Kind.Nodes) fields[slot] = this.child(node);
      else if (kind === Kind.Nodes) {
        const list = new Array<SerializedNode | null>(this.uint());
        for (let index = 0; index < list.length; index++) list[index] = this.child(node);
        fields[slot] = list;
      } else {
        fields[slot] = this.at;
        this.skipValue(kind);
      }
    }
    return fields;
  }

  positionOfField(node: SerializedNode, slot: number): number {
    const { kinds } = node.layout;
    this.at = node.fieldsAt;
    for (let before = 0; before < slot; before++) {
      for (let count = this.childrenIn(kinds[before] ?? Kind.Node); count > 0; count--) {
        const position = this.at;
        if (this.byte() !== 0) this.passOver(position, this.uint());
      }
    }
    return this.at;
  }

  valueAt(position: number, kind: Kind): unknown {
    this.at = position;
    if (kind === Kind.Name || kind === Kind.NameOrNull) return this.name();
    if (kind === Kind.Range) return this.range();
    if (kind === Kind.RangeOrNull) return this.byte() ? this.range() : null;
    if (kind === Kind.Names) return Array.from({ length: this.uint() }, () => this.name());
    if (kind === Kind.Uint) return this.uint();
    if (this.byte() !== SHARED_STRING) return this.sized();
    const start = this.uint();
    return this.tree.text.slice(start, start + this.uint());
  }

  /**
   * Goes into the children that are wanted or hold one that is, and makes no node for the others. Should `visit` read the fields of
   * `node`, it stops, and gives the position of the last child that it went into.
   */
  eachWantedIn(node: SerializedNode, visit: (node: SerializedNode) => void): number {
    const { kinds } = node.layout;
    this.at = node.fieldsAt;
    for (let slot = 0; slot < kinds.length; slot++) {
      for (let count = this.childrenIn(kinds[slot] ?? Kind.Node); count > 0; count--) {
        const position = this.at;
        if (!(this.skipNode() & (Mark.Wanted | Mark.HoldsWanted))) continue;
        const next = this.at;
        const child = node.enter(position);
        child.eachWanted(visit);
        node.leave(child);
        if (node.isRead) return position;
        this.at = next;
      }
    }
    return Infinity;
  }

  /** The position of the smallest child that holds this byte of the source, or 0. It makes no node. */
  positionOfChildAt(node: SerializedNode, offset: number): number {
    let best = 0;
    let bestLength = Infinity;
    this.at = node.fieldsAt;
    for (const kind of node.layout.kinds) {
      for (let count = this.childrenIn(kind); count > 0; count--) {
        const position = this.at;
        if (this.byte() === 0) continue;
        const size = this.uint();
        const start = this.uint();
        const length = this.uint();
        if (start <= offset && offset < start + length && length <= bestLength) [best, bestLength] = [position, length];
        this.passOver(position, size);
      }
    }
    return best;
  }

  private child(parent: SerializedNode): SerializedNode | null {
    const position = this.at;
    if (this.byte() === 0) return null;
    const size = this.uint();
    const node = parent.enteredAt(position) ?? this.nodeAt(position, parent);
    this.passOver(position, size);
    return node;
  }

  /** Passes the field if it holds no nodes, and otherwise stops at the first. */
  private childrenIn(kind: Kind): number {
    if (kind <= Kind.Nodes) return kind === Kind.Nodes ? this.uint() : 1;
    this.skipValue(kind);
    return 0;
  }

  /** `size` is what stands in place of the node's id. */
  private passOver(position: number, size: number): void {
    this.at = position + (size || this.packed.largeSizeAt(position));
  }

  /** Passes a node, or the 0 that stands for none, and gives its flags. */
  private skipNode(): number {
    const position = this.at;
    const code = this.byte();
    if (code === 0) return 0;
    const size = this.uint();
    this.skipNumbers(2);
    if (LAYOUTS[code - 1]?.type === "Def") this.at += 4;
    const flags = this.byte();
    this.passOver(position, size);
    return flags;
  }

  private name(): Bytes | null {
    const index = this.uint() - 1;
    return index < 0 ? null : (this.names[index] ??= spellName(this.packed, this.tree.text, index, slice));
  }
}
