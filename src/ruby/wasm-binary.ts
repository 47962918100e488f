/* As much of WebAssembly's binary format as it takes to change a global or a function. */

import { encoded, type Code } from "./wasm-code.js";

const enum Section {
  Import = 2,
  Global = 6,
  Export = 7,
  Code = 10,
}

/** Past the magic number and the version. */
const FIRST_SECTION_AT = 8;
/** How a global that is a mutable i32 with a constant first value begins. */
const MUTABLE_I32 = Buffer.from([0x7f, 0x01, 0x41]);

/** A function that only passes its one argument on: no locals, `local.get 0`, `call`. */
const WRAPPER = Buffer.from([0x00, 0x20, 0x00, 0x10]);

export class WasmBinary {
  private at = 0;
  /** By position. Each puts `bytes` in place of what lies between `start` and `end`. */
  private readonly changes: { start: number; end: number; bytes: Code }[] = [];
  /** What each section and function, by the position of its size, has grown by. */
  private readonly growth = new Map<number, number>();

  /** `mismatch` is the message for a binary that is not as expected. */
  constructor(
    private readonly wasm: Buffer,
    private readonly mismatch: string,
  ) {}

  setFirstGlobal(value: number): void {
    const section = this.enter(Section.Global);
    this.number(); // how many
    const start = this.expect(MUTABLE_I32);
    this.number();
    this.change(start, this.at, encoded(value), [section]);
  }

  /** Puts `code` ahead of a function's own. */
  prepend(index: number, code: Code): void {
    const section = this.enterFunction(index);
    const body = this.at;
    this.number(); // its size
    for (let numbers = 2 * this.number(); numbers > 0; numbers--) this.number(); // its locals
    this.change(this.at, this.at, code, [section, body]);
  }

  /** The function that an exported one stands for. */
  wrappedBy(name: string): number {
    this.enterFunction(this.exported(name));
    this.number(); // its size
    this.expect(WRAPPER);
    return this.number();
  }

  toBuffer(): Buffer {
    const sizes = [...this.growth].map(([start, growth]) => {
      this.at = start;
      return { start, bytes: encoded(this.number() + growth), end: this.at };
    });
    const parts: Uint8Array[] = [];
    let copied = 0;
    for (const { start, end, bytes } of [...sizes, ...this.changes].sort((a, b) => a.start - b.start)) {
      parts.push(this.wasm.subarray(copied, start), Uint8Array.from(bytes));
      copied = end;
    }
    return Buffer.concat([...parts, this.wasm.subarray(copied)]);
  }

  /** `holders` are the positions of the sizes that count these bytes, outermost first. */
  private change(start: number, end: number, bytes: Code, holders: readonly number[]): void {
    this.changes.push({ start, end, bytes });
    let growth = bytes.length - (end - start);
    for (const holder of holders.toReversed()) {
      const known = this.growth.get(holder);
      this.growth.set(holder, (known ?? 0) + growth);
      this.at = holder;
      if (known === undefined) growth += encoded(this.number()).length - (this.at - holder);
    }
  }

  /** The number of a function. */
  exported(name: string): number {
    this.enter(Section.Export);
    const entry = Buffer.from(`${String.fromCharCode(name.length)}${name}\0`);
    const found = this.wasm.indexOf(entry, this.at);
    if (found < 0) throw new Error(this.mismatch);
    this.at = found + entry.length;
    return this.number();
  }

  /** Imported functions are numbered first. Prism imports nothing else. */
  private importCount(): number {
    this.enter(Section.Import);
    return this.number();
  }

  /** Moves to the section's content, and gives the position of its size. */
  private enter(section: Section): number {
    for (this.at = FIRST_SECTION_AT; this.wasm[this.at++] !== section; this.at = this.number() + this.at)
      if (this.at > this.wasm.length) throw new Error(this.mismatch);
    const sizeAt = this.at;
    this.number();
    return sizeAt;
  }

  /** Moves to the function's size, and gives the position of its section's. */
  private enterFunction(index: number): number {
    const imports = this.importCount();
    const section = this.enter(Section.Code);
    this.number(); // how many
    for (let passed = imports; passed < index; passed++) this.at = this.number() + this.at;
    return section;
  }

  private expect(bytes: Buffer): number {
    if (!bytes.equals(this.wasm.subarray(this.at, (this.at += bytes.length)))) throw new Error(this.mismatch);
    return this.at;
  }

  private number(): number {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7)
      value |= ((byte = this.wasm[this.at++] ?? 0) & 0x7f) << shift;
    return value;
  }
}
