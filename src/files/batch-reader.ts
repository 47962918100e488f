import { closeSync, openSync, readSync } from "node:fs";
import type { Bytes } from "./source-file.js";

/** Node keeps a string of a megabyte or more outside the heap, where the collector never has to copy it. */
const BATCH_SIZE = 1_100_000;

/** Reads many files into one string, and hands out its slices. That is twice as fast as a string for each. */
export class BatchReader {
  private readonly buffer = Buffer.allocUnsafeSlow(2 * BATCH_SIZE);
  private used = 0;
  /** `whole` is the text of a file that did not fit in the buffer, and otherwise empty. */
  private readonly pending: { whole: Bytes; start: number; end: number; take: (text: Bytes) => void }[] = [];

  get isFull(): boolean {
    return this.used >= BATCH_SIZE;
  }

  /** Throws if the file cannot be read. Otherwise the next `flush` gives its text to `take`. */
  read(path: string, take: (text: Bytes) => void): void {
    const { buffer, used: start } = this;
    const descriptor = openSync(path, "r");
    try {
      let head = "";
      let end = start;
      for (let length; (length = readSync(descriptor, buffer, end, buffer.length - end, null)) > 0;) {
        if ((end += length) < buffer.length) continue;
        head += buffer.toString("latin1", start, end);
        end = start;
      }
      if (head) this.pending.push({ whole: head + buffer.toString("latin1", start, end), start, end: start, take });
      else this.pending.push({ whole: "", start, end: (this.used = end), take });
    } finally {
      closeSync(descriptor);
    }
  }

  flush(): void {
    const text = this.buffer.toString("latin1", 0, this.used);
    this.used = 0;
    for (const { whole, start, end, take } of this.pending.splice(0)) take(whole || text.slice(start, end));
  }
}
