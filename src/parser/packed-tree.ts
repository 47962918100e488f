/*
 * A scanned tree, with what the scan noted, as one run of bytes: a table of 32-bit numbers, then the tree. It lies in
 * shared memory, where it crosses threads for nothing, and V8 does not take its growth as a reason to collect garbage.
 */
import type { Header } from "./header.js";
import type { Range } from "./ranges.js";
import type { Scanned } from "./scan.js";

const enum Slot {
  RootAt,
  NamesAt,
  CommentsAt,
  HasData,
  /** Each of these is where a list ends in the table, and the next begins. */
  NamesEnd,
  OperandsEnd,
  OperandRangesEnd,
  HeredocsEnd,
  LargeNodesEnd,
  Count,
}

const SLAB_SIZE = 1 << 20;
let slab = new SharedArrayBuffer(0);
let used = 0;

export function pack(header: Header, { names, operands, operandRanges, heredocs, largeNodes }: Scanned): Uint8Array {
  const { bytes, rootAt, namesAt, commentsAt, hasData } = header;
  const lists = [names, operands, operandRanges, heredocs, largeNodes];
  const slots = [rootAt, namesAt, commentsAt, Number(hasData)];
  let count: number = Slot.Count;
  for (const list of lists) slots.push((count += list.length));

  const size = aligned(4 * count) + bytes.length;
  if (used + size > slab.byteLength) [slab, used] = [new SharedArrayBuffer(Math.max(size, SLAB_SIZE)), 0];
  const table = new Int32Array(slab, used, count);
  const packed = new Uint8Array(slab, used, size);
  used += aligned(size);
  let at = 0;
  for (const list of [slots, ...lists]) {
    table.set(list, at);
    at += list.length;
  }
  packed.set(bytes, aligned(4 * count));
  return packed;
}

/** V8 copies into shared memory a byte at a time, unless both ends begin on a word. */
function aligned(size: number): number {
  return (size + 7) & ~7;
}

export class PackedTree implements Omit<Header, "problem"> {
  readonly bytes: Buffer;
  private readonly table: Int32Array;

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    const count = new Int32Array(buffer, byteOffset, Slot.Count)[Slot.LargeNodesEnd] ?? 0;
    this.table = new Int32Array(buffer, byteOffset, count);
    this.bytes = Buffer.from(buffer, byteOffset + aligned(4 * count), length - aligned(4 * count));
  }

  get rootAt(): number {
    return this.slot(Slot.RootAt);
  }

  get namesAt(): number {
    return this.slot(Slot.NamesAt);
  }

  get nameCount(): number {
    return this.slot(Slot.NamesEnd) - Slot.Count;
  }

  get commentsAt(): number {
    return this.slot(Slot.CommentsAt);
  }

  get hasData(): boolean {
    return this.slot(Slot.HasData) === 1;
  }

  get names(): Int32Array {
    return this.table.subarray(Slot.Count, this.slot(Slot.NamesEnd));
  }

  get operands(): Int32Array {
    return this.table.subarray(this.slot(Slot.NamesEnd), this.slot(Slot.OperandsEnd));
  }

  get heredocs(): Int32Array {
    return this.table.subarray(this.slot(Slot.OperandRangesEnd), this.slot(Slot.HeredocsEnd));
  }

  operandsWith(hash: number): Range[] {
    const { operands } = this;
    const first = this.slot(Slot.OperandsEnd);
    const found: Range[] = [];
    for (let index = operands.indexOf(hash); index >= 0; index = operands.indexOf(hash, index + 1))
      found.push({ start: this.slot(first + 2 * index), end: this.slot(first + 2 * index + 1) });
    return found;
  }

  /** For a node whose size did not fit in place of its id. */
  largeSizeAt(position: number): number {
    const first = this.slot(Slot.HeredocsEnd);
    let low = 0;
    for (let high = (this.table.length - first) / 2; low < high;) {
      const middle = (low + high) >> 1;
      if (this.slot(first + 2 * middle) < position) low = middle + 1;
      else high = middle;
    }
    return this.slot(first + 2 * low + 1);
  }

  private slot(index: number): number {
    return this.table[index] ?? 0;
  }
}
