import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import type { Bytes, SourceFile } from "./source-file.js";

/** git too calls a file binary if this much of it holds a NUL. */
const SNIFFED_BYTES = 8000;
/** A larger file is a dump or a data set. */
const MAX_BYTES = 50_000_000;

const head = Buffer.alloc(SNIFFED_BYTES);

/** A file that matters only to a class variable or global, and is read when one is first looked for. */
export class LazyFile implements SourceFile {
  readonly editable = false;
  private contents: Bytes | undefined = undefined;

  constructor(
    readonly path: string,
    readonly kind: "text" | "signature",
    private readonly location: string,
  ) {}

  /** Empty if the file is binary or spells no such variable. */
  get text(): Bytes {
    return (this.contents ??= read(this.location));
  }
}

function read(path: string): Bytes {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    let bytes = head.subarray(0, readSync(descriptor, head, 0, SNIFFED_BYTES, 0));
    if (bytes.includes(0)) return "";
    if (bytes.length === SNIFFED_BYTES) {
      if (fstatSync(descriptor).size > MAX_BYTES) return "";
      bytes = readFileSync(descriptor);
    }
    return bytes.includes("@@") || bytes.includes("$") ? bytes.toString("latin1") : "";
  } catch {
    // Nothing marks it as Ruby, and a project may well hold a key that is closed to this user.
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
