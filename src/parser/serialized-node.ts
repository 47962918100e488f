/* The objects behind the `Node` types. */
import type { Bytes } from "../files/source-file.js";
import { Kind, LAYOUTS, Mark, type Layout } from "./layouts.js";
import { rangeAt, smallestAt } from "./ranges.js";
import type { NodeType } from "./schema.js";

/** Once this many children have been searched for one by one, it is quicker to read them all. */
const MAX_SEARCHES = 8;

/** What a node needs to read its own inside. */
export interface NodeReader {
  readonly bytes: Buffer;
  nodeAt(position: number, parent: SerializedNode): SerializedNode;
  fieldsOf(node: SerializedNode): unknown[];
  positionOfField(node: SerializedNode, slot: number): number;
  valueAt(position: number, kind: Kind): unknown;
  eachWantedIn(node: SerializedNode, visit: (node: SerializedNode) => void): number;
  positionOfChildAt(node: SerializedNode, offset: number): number;
}

export interface ReadableTree {
  readonly text: Bytes;
  readonly reader: NodeReader;
}

/** Every node has this one shape, which keeps the code that handles nodes fast. Fields are getters. */
export class SerializedNode {
  readonly type: NodeType;
  frame: unknown = undefined;
  /** The children that were made before the fields were read, and must stay the same objects: a linked list. */
  private entered: SerializedNode | undefined = undefined;
  private nextEntered: SerializedNode | undefined = undefined;
  /** Nodes as they are; for the other kinds, the position to read them from. */
  private fields: unknown[] | undefined = undefined;

  constructor(
    readonly layout: Layout,
    readonly tree: ReadableTree,
    readonly parent: SerializedNode | null,
    readonly start: number,
    readonly end: number,
    readonly flags: number,
    readonly position: number,
    readonly fieldsAt: number,
  ) {
    this.type = layout.type;
  }

  get isSafeNavigation(): boolean {
    return (this.flags & Mark.SafeNavigation) !== 0;
  }

  get isRead(): boolean {
    return this.fields !== undefined;
  }

  read(): unknown[] {
    return (this.fields ??= this.tree.reader.fieldsOf(this));
  }

  field(slot: number): unknown {
    const kind = this.layout.kinds[slot] ?? Kind.Node;
    const { reader } = this.tree;
    if (this.fields === undefined && kind !== Kind.Nodes) {
      const position = reader.positionOfField(this, slot);
      return kind > Kind.Nodes ? reader.valueAt(position, kind) : reader.bytes[position] ? this.enter(position) : null;
    }
    return kind > Kind.Nodes ? reader.valueAt(this.read()[slot] as number, kind) : this.read()[slot];
  }

  children(): SerializedNode[] {
    const found: SerializedNode[] = [];
    const fields = this.read();
    for (let slot = 0; slot < fields.length; slot++) {
      const field = fields[slot];
      if (typeof field === "number" || field === null) continue;
      if (!Array.isArray(field)) found.push(field as SerializedNode);
      else for (let index = 0; index < field.length; index++) found.push(field[index] as SerializedNode);
    }
    return found;
  }

  childAt(offset: number): SerializedNode | undefined {
    let searches = 0;
    for (let child = this.entered; child; child = child.nextEntered, searches++) {
      // Neither a statement nor a list of them overlaps its siblings.
      const isApart = this.type === "Statements" || child.type === "Statements";
      if (isApart && child.start <= offset && offset < child.end) return child;
    }
    if (this.isRead || searches >= MAX_SEARCHES) {
      const [statements] = this.read();
      return this.type === "Statements"
        ? rangeAt(statements as SerializedNode[], offset)
        : smallestAt(this.children(), offset);
    }
    const position = this.tree.reader.positionOfChildAt(this, offset);
    return position === 0 ? undefined : this.enter(position);
  }

  /** The child at a position, before the fields are read. */
  enter(position: number): SerializedNode {
    let child = this.enteredAt(position);
    if (child) return child;
    child = this.tree.reader.nodeAt(position, this);
    child.nextEntered = this.entered;
    return (this.entered = child);
  }

  /** Forgets a child that nothing will ask for again, which keeps the list short. */
  leave(child: SerializedNode): void {
    if (this.entered === child) this.entered = child.nextEntered;
  }

  enteredAt(position: number): SerializedNode | undefined {
    let child = this.entered;
    while (child && child.position !== position) child = child.nextEntered;
    return child;
  }

  eachWanted(visit: (node: SerializedNode) => void): void {
    if (this.flags & Mark.Wanted) visit(this);
    if (!(this.flags & Mark.HoldsWanted)) return;
    const done = this.isRead ? 0 : this.tree.reader.eachWantedIn(this, visit);
    if (this.isRead) for (const child of this.children()) if (child.position > done) child.eachWanted(visit);
  }
}

const SLOTS = new Map<string, Int8Array>();
for (const { code, names } of LAYOUTS) {
  names.forEach((name, slot) => {
    if (name === undefined) return;
    const slots = SLOTS.get(name) ?? new Int8Array(LAYOUTS.length).fill(-1);
    SLOTS.set(name, slots);
    slots[code] = slot;
  });
}
for (const [name, slots] of SLOTS) {
  Object.defineProperty(SerializedNode.prototype, name, {
    get(this: SerializedNode): unknown {
      const slot = slots[this.layout.code] ?? -1;
      return slot < 0 ? undefined : this.field(slot);
    },
  });
}
