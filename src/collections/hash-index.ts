/** Numbers filed under hashes. It fills many times faster than a Map of arrays, and gives the collector no work. */
export class HashIndex {
  /** The chains run through `entries`, three numbers each: a hash, its value and the entry before. */
  private readonly heads: Int32Array;
  private entries: Int32Array;
  private end = 3;

  constructor(expected: number) {
    this.heads = new Int32Array(2 ** (31 - Math.clz32(expected + 64)));
    this.entries = new Int32Array(3 * (expected + (expected >> 3) + 64));
  }

  /** `hash` is not negative. */
  add(hash: number, value: number): void {
    if (this.end === this.entries.length) {
      const old = this.entries;
      (this.entries = new Int32Array(2 * old.length)).set(old);
    }
    const { heads, entries, end } = this;
    const slot = hash & (heads.length - 1);
    entries[end] = hash;
    entries[end + 1] = value;
    entries[end + 2] = heads[slot] ?? 0;
    heads[slot] = end;
    this.end += 3;
  }

  /** In the order in which they were added. */
  valuesOf(hash: number): number[] {
    const { heads, entries } = this;
    const values: number[] = [];
    for (let at = heads[hash & (heads.length - 1)] ?? 0; at > 0; at = entries[at + 2] ?? 0)
      if (entries[at] === hash) values.push(entries[at + 1] ?? 0);
    return values.reverse();
  }
}
