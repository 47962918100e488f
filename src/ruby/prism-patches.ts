/*
 * Changes to prism.wasm, made in memory as it is loaded. None alters a tree. Each shortcut goes ahead of a function's
 * own code, which still handles every case that the shortcut does not.
 *
 * Memory: Prism's own pages, an arena, the stack, and then whatever Prism's allocator asks for.
 */
import { WasmBinary } from "./wasm-binary.js";
import {
  call,
  constant,
  CONTINUE,
  copy,
  ifThen,
  isAtLeast,
  isLess,
  load,
  local,
  loop,
  minus,
  or,
  plus,
  returning,
  setLocal,
  shiftLeft,
  shiftRight,
  store,
  storeByte,
  type Code,
} from "./wasm-code.js";

export const WRONG_VERSION = "the installed @ruby/prism is not the version that lapidary needs";

const PAGE = 65_536;
const ARENA_PAGES = 64;
const STACK_PAGES = 128;
export const OWN_PAGES = 3;
/** Each instance has to add these. */
export const ADDED_PAGES = ARENA_PAGES + STACK_PAGES;

/** The arena begins with the count of the bytes that it has handed out, and whether it has turned a request down. */
const ARENA = OWN_PAGES * PAGE;
const OVERFLOWED = ARENA + 4;
const FIRST_BLOCK = ARENA + 16;
const ARENA_SIZE = ARENA_PAGES * PAGE;

export function patched(original: Buffer): Buffer {
  const wasm = new WasmBinary(original, WRONG_VERSION);
  enlargeStack(wasm);
  appendDirectly(wasm);
  allocateFromArena(wasm);
  return wasm.toBuffer();
}

/** Call it between parses. Blocks are handed out as they lie, so they have to be zero. */
export function emptyArena(memory: ArrayBuffer): void {
  const used = new DataView(memory).getUint32(ARENA, true);
  new Uint8Array(memory).fill(0, ARENA, FIRST_BLOCK + used);
}

/**
 * Prism is built with a 64 KB stack, which some 110 nested blocks overflow, unchecked, into its own tables: it then
 * reports false errors or never returns. The engine's own stack runs out long before this one does, and throws.
 */
function enlargeStack(wasm: WasmBinary): void {
  wasm.setFirstGlobal((OWN_PAGES + ADDED_PAGES) * PAGE);
}

/** Prism writes each byte of a tree with a `memcpy`, which V8 runs outside WebAssembly: a fifth of a parse's time. */
function appendDirectly(wasm: WasmBinary): void {
  const [buffer, value] = [local(0), local(1)];
  const [length, capacity, content] = [load(buffer, 0), load(buffer, 4), load(buffer, 8)];
  const hasRoom = isLess(length, capacity);
  const append = (byte: Code): Code => [
    ...storeByte(plus(content, length), byte),
    ...store(buffer, plus(length, constant(1))),
  ];

  wasm.prepend(wasm.exported("pm_buffer_append_byte"), ifThen(hasRoom, append(value), returning()));
  // Seven bits at a time, with the eighth set while more follow.
  const nextByte = append(or(value, shiftLeft(isAtLeast(value, constant(128)), constant(7))));
  const orMore = [
    ifThen(isLess(value, constant(128)), returning()),
    setLocal(1, shiftRight(value, constant(7))),
    CONTINUE,
  ];
  wasm.prepend(wasm.exported("pm_buffer_append_varuint"), loop(ifThen(hasRoom, nextByte, ...orMore)));
}

/** Prism allocates and frees each node by itself, for a tenth of a parse's time. Nothing outlives a parse. */
function allocateFromArena(wasm: WasmBinary): void {
  const [malloc, free] = [wasm.wrappedBy("malloc"), wasm.wrappedBy("free")];
  const first = local(0);
  const used = load(constant(ARENA));
  const isInArena = isLess(minus(first, constant(ARENA)), constant(ARENA_SIZE));

  // A block is a multiple of 16 bytes, with at least 4 to spare. There `calloc` looks for the header of the next, and
  // takes a zero to mean that it needs no clearing.
  const hasRoom = isLess(first, minus(constant(ARENA_SIZE - 64), used));
  const size = shiftLeft(shiftRight(plus(first, constant(19)), constant(4)), constant(4));
  const next = plus(constant(FIRST_BLOCK), used);
  const isOpen = isLess(used, constant(ARENA_SIZE - 64));
  const handOut = ifThen(isOpen, ifThen(hasRoom, next, store(constant(ARENA), plus(used, size)), returning()));
  wasm.prepend(malloc, [...handOut, ...store(constant(OVERFLOWED), constant(1))]);
  wasm.prepend(wasm.exported("pm_node_destroy"), ifThen(isLess(load(constant(OVERFLOWED)), constant(1)), returning()));
  wasm.prepend(free, ifThen(isInArena, returning()));

  // The old size is unknown, so it copies the new size. What lies past the old block does no harm.
  const [newSize, moved] = [local(1), local(2)];
  const move = [setLocal(2, call(malloc, newSize)), ifThen(moved, copy(moved, first, newSize)), returning(moved)];
  wasm.prepend(wasm.exported("realloc"), ifThen(isInArena, ...move));
}
