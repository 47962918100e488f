import type { Bytes } from "../files/source-file.js";

const BITS_PER_NAME = 16;

/** A Bloom filter of the methods, variables and constants that a file names. It never says no wrongly. */
export class NameFilter {
  private readonly bits: Uint8Array;

  constructor(count: number) {
    this.bits = new Uint8Array(Math.ceil((count * BITS_PER_NAME) / 8) + 1);
  }

  add(text: Bytes, start: number, end: number): void {
    const hash = hashOf(text, start, end);
    this.set(hash);
    this.set(hash >>> 11);
  }

  /** Takes the result of `hashOf`, which serves for every file. */
  mayHave(hash: number): boolean {
    return this.has(hash) && this.has(hash >>> 11);
  }

  private set(hash: number): void {
    const index = (hash >>> 3) % this.bits.length;
    this.bits[index] = (this.bits[index] ?? 0) | (1 << (hash & 7));
  }

  private has(hash: number): boolean {
    return ((this.bits[(hash >>> 3) % this.bits.length] ?? 0) & (1 << (hash & 7))) !== 0;
  }
}

/** FNV-1a, cut to a small integer. */
export function hashOf(text: Bytes, start = 0, end = text.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
