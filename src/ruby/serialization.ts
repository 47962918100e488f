/*
 * Reads Prism's serialized tree. Prism's own reader decodes every string and every method of a file, which takes
 * longer than parsing it, and throws on encodings that TextDecoder lacks. This one leaves the inside of a method
 * or block unread until it is asked for, and gives nodes a parent and a `type` to switch on.
 */
import type { Bytes } from "../files/source-file.js";
import { NameFilter } from "./name-filter.js";
import type { Node, Range } from "./node.js";
import { WRONG_VERSION } from "./prism.js";
import {
  BYTE,
  INTEGER,
  LAYOUTS,
  NAME,
  NAME_OR_NULL,
  NAMES,
  NODE,
  NODE_OR_NULL,
  NODES,
  RANGE,
  RANGE_OR_NULL,
  SerializedNode,
  STRING,
  UINT,
  type Layout,
} from "./serialized-node.js";
import type { Tree } from "./tree.js";

/** Deeper trees would exhaust the stack of the code that reads them. */
const MAX_DEPTH = 1000;
/** A method this small, serialized, cannot hide a tree of that depth. */
const MAX_UNREAD_BYTES = 6 * MAX_DEPTH;

export class TooDeepError extends Error {}

export interface SyntaxProblem {
  readonly message: string;
  readonly offset: number;
}

export class Reader {
  readonly comments: Range[] = [];
  readonly errors: SyntaxProblem[] = [];
  /** Every node read so far, each before the nodes inside it. */
  readonly nodes: Node[] = [];
  private readonly bytes: Buffer;
  private readonly names: (Bytes | undefined)[];
  private readonly namesAt: number;
  private readonly rootAt: number;
  /** Past "PRISM", the version and one flag. */
  private at = 9;
  private depth = 0;

  constructor(
    private readonly tree: Tree,
    serialized: Uint8Array,
  ) {
    this.bytes = Buffer.from(serialized.buffer, serialized.byteOffset, serialized.length);
    this.sized(); // the encoding
    this.skipNumbers(1); // the first line's number
    this.skipNumbers(this.uint()); // line offsets
    for (let count = this.uint(); count > 0; count--) {
      this.skipNumbers(1);
      this.comments.push(this.range());
    }
    this.skipNumbers(4 * this.uint()); // magic comments
    if (this.byte()) this.skipNumbers(2); // __END__
    for (let count = this.uint(); count > 0; count--) this.errors.push(this.diagnostic());
    for (let count = this.uint(); count > 0; count--) this.diagnostic(); // warnings
    this.namesAt = this.bytes.readUInt32LE(this.at);
    this.at += 4;
    this.names = new Array<Bytes | undefined>(this.uint());
    this.rootAt = this.at;
  }

  root(): Node<"Program"> {
    this.at = this.rootAt;
    return this.node(null) as unknown as Node<"Program">;
  }

  nameFilter(): NameFilter {
    const filter = new NameFilter(this.names.length);
    for (let index = 0; index < this.names.length; index++) {
      const offset = this.bytes.readInt32LE(this.namesAt + 8 * index);
      const length = this.bytes.readInt32LE(this.namesAt + 8 * index + 4);
      if (offset >= 0) filter.add(this.tree.text, offset, offset + length);
      else filter.add(this.latin1(offset & 0x7fffffff, (offset & 0x7fffffff) + length), 0, length);
    }
    return filter;
  }

  resume(node: SerializedNode): void {
    this.at = node.resumeAt;
    node.resumeAt = 0;
    this.fields(node, node.layout.header, node.layout.kinds.length);
  }

  valueAt(position: number, kind: number): unknown {
    this.at = position;
    if (kind === NAME || kind === NAME_OR_NULL) return this.name();
    if (kind === RANGE) return this.range();
    if (kind === RANGE_OR_NULL) return this.byte() ? this.range() : null;
    if (kind === NAMES) return Array.from({ length: this.uint() }, () => this.name());
    if (kind === UINT) return this.uint();
    if (this.byte() === 2) return this.sized();
    const { start, end } = this.range();
    return this.tree.text.slice(start, end);
  }

  private node(parent: SerializedNode | null): SerializedNode {
    const layout = LAYOUTS[this.byte() - 1];
    if (!layout) throw new Error(WRONG_VERSION);
    const from = this.at;
    this.skipNumbers(1); // the node's id
    const start = this.uint();
    const node = new SerializedNode(layout, this.tree, parent, start, start + this.uint());
    this.nodes.push(node as unknown as Node);
    const size = layout.type === "Def" ? this.bytes.readUInt32LE((this.at += 4) - 4) : 0;
    node.flags = this.uint();
    const count = layout.kinds.length;
    if (count === 0) return node;

    node.fields = new Array<unknown>(count);
    if (++this.depth > MAX_DEPTH) throw new TooDeepError();
    if (size && size < MAX_UNREAD_BYTES && this.endsOnItsOwnLine(node)) {
      this.fields(node, 0, layout.header);
      node.resumeAt = this.at;
      this.at = from + size + 4;
    } else if (layout.type !== "Block" || !this.passOver(node)) {
      this.fields(node, 0, count);
    }
    this.depth--;
    return node;
  }

  /** Leaves a block that is a statement of a class or another block unread, as most of a test file is. */
  private passOver(block: SerializedNode): boolean {
    const holder = block.parent?.parent?.parent?.type;
    const from = this.at;
    if (
      (holder === "Class" || holder === "Block") &&
      this.endsOnItsOwnLine(block) &&
      this.skipFields(block.layout, this.depth)
    ) {
      block.resumeAt = from;
      return true;
    }
    this.at = from;
    return false;
  }

  /** False, part of the way, at a node that defines a constant. */
  private skipFields({ kinds, defines }: Layout, depth: number): boolean {
    if (depth > MAX_DEPTH) throw new TooDeepError();
    if (defines) return false;
    for (const kind of kinds) {
      if (kind > NODES) this.skip(kind);
      else
        for (let count = kind === NODES ? this.uint() : 1; count > 0; count--) {
          const layout = LAYOUTS[this.byte() - 1];
          if (!layout) continue;
          this.skipNumbers(3);
          if (layout.header) this.at += 4;
          this.skipNumbers(1);
          if (!this.skipFields(layout, depth + 1)) return false;
        }
    }
    return true;
  }

  /** Otherwise a heredoc of the node could lie past its end, where a search by position would miss it. */
  private endsOnItsOwnLine({ end }: Range): boolean {
    const { text } = this.tree;
    let at = end - 4;
    while (text[at] === " " || text[at] === "\t") at--;
    return text[at] === "\n" && text.startsWith("end", end - 3);
  }

  private fields(node: SerializedNode, from: number, to: number): void {
    const { fields, layout } = node;
    for (let slot = from; slot < to; slot++) {
      const kind = layout.kinds[slot] ?? NODE;
      if (kind === NODE) fields[slot] = this.node(node);
      else if (kind === NODE_OR_NULL) fields[slot] = this.bytes[this.at] ? this.node(node) : (this.at++, null);
      else if (kind === NODES) {
        const list = new Array<SerializedNode>(this.uint());
        for (let index = 0; index < list.length; index++) list[index] = this.node(node);
        fields[slot] = list;
      } else {
        fields[slot] = this.at;
        this.skip(kind);
      }
    }
  }

  private skip(kind: number): void {
    if (kind === RANGE_OR_NULL) this.skipNumbers(this.byte() ? 2 : 0);
    else if (kind === NAME || kind === NAME_OR_NULL || kind === UINT) this.skipNumbers(1);
    else if (kind === RANGE) this.skipNumbers(2);
    else if (kind === NAMES) this.skipNumbers(this.uint());
    else if (kind === STRING) {
      if (this.byte() === 1) this.skipNumbers(2);
      else this.at = this.uint() + this.at;
    } else if (kind === INTEGER) {
      this.at++;
      this.skipNumbers(this.uint());
    } else this.at += kind === BYTE ? 1 : 8;
  }

  private name(): Bytes | null {
    const index = this.uint() - 1;
    if (index < 0) return null;
    const known = this.names[index];
    if (known !== undefined) return known;
    const offset = this.bytes.readInt32LE(this.namesAt + 8 * index);
    const start = offset & 0x7fffffff;
    const end = start + this.bytes.readInt32LE(this.namesAt + 8 * index + 4);
    // The sign bit marks a name that is spelled nowhere in the source, such as `x=`.
    return (this.names[index] = offset < 0 ? this.latin1(start, end) : this.tree.text.slice(start, end));
  }

  private diagnostic(): SyntaxProblem {
    this.skipNumbers(1);
    const message = this.sized();
    const offset = this.range().start;
    this.at++;
    return { message, offset };
  }

  private sized(): Bytes {
    const length = this.uint();
    return this.latin1(this.at, (this.at += length));
  }

  private latin1(start: number, end: number): Bytes {
    return this.bytes.toString("latin1", start, end);
  }

  private range(): Range {
    const start = this.uint();
    return { start, end: start + this.uint() };
  }

  private byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  private uint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  private skipNumbers(count: number): void {
    const { bytes } = this;
    let { at } = this;
    for (let left = count; left > 0;) if ((bytes[at++] ?? 0) < 0x80) left--;
    this.at = at;
  }
}
