import type { Bytes } from "../../files/source-file.js";
import type { Node, Range } from "../../parser/index.js";
import { textOf } from "../../syntax/nodes.js";

/** A copy of one node's text to edit, by the offsets of its file. Removals may overlap. */
export class Draft {
  private readonly bytes: Bytes[];
  private readonly before = new Map<number, Bytes>();

  constructor(private readonly node: Node) {
    this.bytes = textOf(node).split("");
  }

  remove(start: number, end: number): void {
    this.bytes.fill("", Math.max(0, start - this.node.start), Math.max(0, end - this.node.start));
  }

  insert(at: number, text: Bytes): void {
    this.before.set(at, (this.before.get(at) ?? "") + text);
  }

  replace({ start, end }: Range, text: Bytes): void {
    this.remove(start, end);
    this.insert(start, text);
  }

  /** Whether the byte at this offset is still there. */
  has(offset: number): boolean {
    return this.bytes[offset - this.node.start] !== "";
  }

  /** With "\n" for every line end. */
  get text(): Bytes {
    let text = "";
    let isAfterCut = false;
    this.bytes.forEach((byte, index) => {
      const inserted = this.before.get(this.node.start + index) ?? "";
      const part = inserted + byte;
      // `return(low.nil?)` must not become `returntrue`.
      const joinsWords = (isAfterCut || !byte) && /\w/.test(text.at(-1) ?? "") && /^\w/.test(part);
      text += joinsWords ? ` ${part}` : part;
      isAfterCut = !byte;
    });
    return text.replaceAll("\r\n", "\n");
  }
}
