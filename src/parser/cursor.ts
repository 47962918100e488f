import type { Bytes } from "../files/source-file.js";
import { Kind } from "./layouts.js";
import type { Range } from "./ranges.js";

/** A string field that is a range of the source, as opposed to bytes of its own. */
export const SHARED_STRING = 1;

/** A position in Prism's serialized tree, and the plain values that can stand there. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at: number,
  ) {}

  byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  uint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  range(): Range {
    const start = this.uint();
    return { start, end: start + this.uint() };
  }

  sized(): Bytes {
    const length = this.uint();
    return this.bytes.toString("latin1", this.at, (this.at += length));
  }

  skipNumbers(count: number): void {
    const { bytes } = this;
    let { at } = this;
    for (let left = count; left > 0;) if ((bytes[at++] ?? 0) < 0x80) left--;
    this.at = at;
  }

  /** Passes a field that holds no node. */
  skipValue(kind: Kind): void {
    let numbers = 1;
    if (kind === Kind.RangeOrNull) numbers = 2 * this.byte();
    else if (kind === Kind.Range) numbers = 2;
    else if (kind === Kind.Names) numbers = this.uint();
    else if (kind === Kind.String && this.byte() === SHARED_STRING) numbers = 2;
    else if (kind === Kind.Integer) {
      this.at++; // the sign
      numbers = this.uint();
    } else if (kind === Kind.String || kind === Kind.Byte || kind === Kind.Double) {
      const length = kind === Kind.String ? this.uint() : kind === Kind.Byte ? 1 : 8;
      this.at += length;
      return;
    }
    this.skipNumbers(numbers);
  }
}
