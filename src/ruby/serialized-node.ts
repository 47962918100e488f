/* The objects behind the `Node` types. */
import type { NodeType } from "./node.js";
import { SCHEMA } from "./schema.js";
import type { Tree } from "./tree.js";

const KINDS = "node node? nodes name name? names string range range? uint byte integer double".split(" ");
export const [NODE, NODE_OR_NULL, NODES, NAME, NAME_OR_NULL, NAMES, STRING, RANGE, RANGE_OR_NULL, UINT, BYTE, INTEGER] =
  [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

export interface Layout {
  readonly type: NodeType;
  readonly code: number;
  readonly kinds: readonly number[];
  /** How many fields are always read: for a method, its name, the range of that, and its receiver. */
  readonly header: number;
  /** A block that holds such a node is read at once, since no search of its text would find every one. */
  readonly defines: boolean;
  readonly names: readonly (string | undefined)[];
}

export const LAYOUTS: readonly Layout[] = Object.entries(SCHEMA).map(([type, text], code) => {
  const fields = text ? text.split(" ").map((field) => field.split(":").reverse()) : [];
  const kinds = fields.map(([kind = ""]) => KINDS.indexOf(kind));
  return {
    type: type as NodeType,
    code,
    kinds,
    header: type === "Def" ? 3 : 0,
    defines: /^(?:Class|Module|Constant\w*(?:Write|Target))$/.test(type),
    names: fields.map(([, name]) => name),
  };
});

const NO_FIELDS: unknown[] = [];

/** Every node has this one shape, which keeps the code that handles nodes fast. Fields are getters. */
export class SerializedNode {
  readonly type: NodeType;
  flags = 0;
  frame: unknown = undefined;
  /** Nodes as they are; for the other kinds, the position to read them from. */
  fields = NO_FIELDS;
  /** Where the unread fields begin, or 0. */
  resumeAt = 0;

  constructor(
    readonly layout: Layout,
    readonly tree: Tree,
    readonly parent: SerializedNode | null,
    readonly start: number,
    readonly end: number,
  ) {
    this.type = layout.type;
  }

  field(slot: number): unknown {
    if (this.resumeAt && slot >= this.layout.header) this.tree.reader.resume(this);
    const kind = this.layout.kinds[slot] ?? NODE;
    const stored = this.fields[slot];
    return kind <= NODES ? stored : this.tree.reader.valueAt(stored as number, kind);
  }

  children(): SerializedNode[] {
    if (this.resumeAt) this.tree.reader.resume(this);
    const found: SerializedNode[] = [];
    for (const field of this.fields) {
      if (typeof field === "number" || field === null) continue;
      if (Array.isArray(field)) for (const child of field) found.push(child as SerializedNode);
      else found.push(field as SerializedNode);
    }
    return found;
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
