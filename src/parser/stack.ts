/*
 * Prism is built with a 64 KB stack, which some 110 nested blocks overflow, unchecked, into its own tables: it then
 * reports false errors or never returns. So the stack pointer is moved, in memory, to the top of pages added for it.
 * The engine's own stack runs out long before those do, and throws.
 */
import { Cursor } from "./cursor.js";

const PAGE = 65_536;
export const STACK_PAGES = 128;

/** Past WebAssembly's magic number and version. */
const FIRST_SECTION_AT = 8;
const MEMORY_SECTION = 5;
const GLOBAL_SECTION = 6;
/** How a global begins that is a mutable i32 with a constant first value. Clang puts the stack pointer first. */
const MUTABLE_I32 = Buffer.from([0x7f, 0x01, 0x41]);
const UNKNOWN_BUILD = "the WebAssembly of the installed @ruby/prism is not laid out as lapidary expects";

/** Each instance has to grow its memory by `STACK_PAGES` before anything else. */
export function withLargerStack(wasm: Buffer): Buffer {
  const memory = sectionOf(wasm, MEMORY_SECTION);
  memory.skipNumbers(3); // the size, how many, and whether there is a maximum
  const top = (memory.uint() + STACK_PAGES) * PAGE;

  const globals = sectionOf(wasm, GLOBAL_SECTION);
  const sizeAt = globals.at;
  const size = globals.uint();
  const contentAt = globals.at;
  globals.skipNumbers(1); // how many
  if (!MUTABLE_I32.equals(wasm.subarray(globals.at, (globals.at += MUTABLE_I32.length))))
    throw new Error(UNKNOWN_BUILD);
  const head = wasm.subarray(contentAt, globals.at);
  globals.skipNumbers(1);
  const newSize = size - (globals.at - contentAt) + head.length + encoded(top).length;
  return Buffer.concat([wasm.subarray(0, sizeAt), encoded(newSize), head, encoded(top), wasm.subarray(globals.at)]);
}

/** A cursor at the section's size. */
function sectionOf(wasm: Buffer, id: number): Cursor {
  const cursor = new Cursor(wasm, FIRST_SECTION_AT);
  while (cursor.byte() !== id) {
    cursor.at = cursor.uint() + cursor.at;
    if (cursor.at >= wasm.length) throw new Error(UNKNOWN_BUILD);
  }
  return cursor;
}

/** Five bytes, the most that a 32-bit number takes, are valid for any that is not negative. */
function encoded(value: number): Uint8Array {
  return Uint8Array.from([0, 7, 14, 21, 28], (shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}
