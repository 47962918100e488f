import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

/** Prism's serialized tree, or why there is none. */
export type Serialized = Uint8Array | "too-deep" | "crashed";

export const WRONG_VERSION = "the installed @ruby/prism is not the version that lapidary needs";

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  calloc(count: number, size: number): number;
  free(pointer: number): void;
  pm_buffer_sizeof(): number;
  pm_buffer_init_capacity(buffer: number, capacity: number): void;
  pm_buffer_value(buffer: number): number;
  pm_buffer_length(buffer: number): number;
  pm_buffer_free(buffer: number): void;
  pm_serialize_parse(buffer: number, source: number, length: number, options: number): void;
}

/** Compiled WebAssembly, which threads can share. */
export type PrismModule = object;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => PrismModule;
  Instance: new (module: PrismModule, imports: object) => { exports: Exports };
};

/** Parsing calls none of the system functions that Prism imports, so Node's WASI, which warns, is not needed. */
const NO_SYSTEM = { wasi_snapshot_preview1: new Proxy({}, { get: () => () => 52 /* ENOSYS */ }) };

const PAGE = 65_536;
const STACK_PAGES = 128;
/** The global section of prism.wasm begins: a mutable i32, the stack pointer, and its first value. */
const GLOBAL_SECTION = 6;
const STACK_POINTER = Buffer.from([0x7f, 0x01, 0x41]);
/** Where memory ends before the stack is added. */
const OWN_PAGES = 3;
const USUAL_TIERING_BUDGET = 1_800_000;

let compiled: PrismModule | undefined;
let instance: Exports | undefined;
let isQuick = false;

export function prismModule(shared?: PrismModule): PrismModule {
  compiled ??= shared ?? new WebAssembly.Module(withLargerStack(readFileSync(wasmPath())));
  return compiled;
}

function wasmPath(): string {
  return createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm");
}

/**
 * Prism is built with a 64 KB stack, which some 110 nested blocks overflow, unchecked, into its own tables: it then
 * reports false errors or never returns. This starts the stack pointer at the end of 8 MB that `instantiate` adds.
 * The engine's own stack runs out long before that does, and throws.
 */
function withLargerStack(wasm: Buffer): Buffer {
  let at = 8;
  const number = (): number => {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) value |= ((byte = wasm[at++] ?? 0) & 0x7f) << shift;
    return value;
  };
  while (at < wasm.length && wasm[at++] !== GLOBAL_SECTION) at = number() + at;
  const sizeAt = at;
  const size = number();
  const contentAt = at;
  number(); // how many globals
  if (wasm.indexOf(STACK_POINTER, at) !== at) throw new Error(WRONG_VERSION);
  const valueAt = (at += STACK_POINTER.length);
  number();

  // Five bytes, the most that a 32-bit number takes, are valid for any.
  const encode = (value: number): Buffer =>
    Buffer.from([0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0)));
  const top = encode((OWN_PAGES + STACK_PAGES) * PAGE);
  const newSize = encode(size + top.length - (at - valueAt));
  return Buffer.concat([wasm.subarray(0, sizeAt), newSize, wasm.subarray(contentAt, valueAt), top, wasm.subarray(at)]);
}

/**
 * V8 starts optimizing Prism's large functions after a few lines of Ruby, and Node waits for that to finish before it
 * exits: longer than a small run takes. An instance reads the threshold when it is made.
 */
export function expectLittleWork(isLittle: boolean): void {
  if (isLittle !== isQuick) instance = undefined;
  isQuick = isLittle;
}

function instantiate(): Exports {
  if (isQuick) setFlagsFromString(`--wasm-tiering-budget=${2 ** 31 - 1}`);
  const { exports } = new WebAssembly.Instance(prismModule(), NO_SYSTEM);
  if (isQuick) setFlagsFromString(`--wasm-tiering-budget=${USUAL_TIERING_BUDGET}`);
  // Prism's allocator only uses the pages that it asks for itself.
  if (exports.memory.grow(STACK_PAGES) !== OWN_PAGES) throw new Error(WRONG_VERSION);
  return exports;
}

/** `source` is the file's bytes, or those bytes in a Latin-1 string. */
export function serialize(source: Uint8Array | string): Serialized {
  const prism = (instance ??= instantiate());
  try {
    return run(prism, source);
  } catch (error) {
    // The stack pointer was left where the parse stopped, so the instance is of no further use.
    instance = undefined;
    return error instanceof RangeError ? "too-deep" : "crashed";
  }
}

function run(prism: Exports, source: Uint8Array | string): Uint8Array {
  const input = prism.calloc(source.length + 1, 1);
  const view = Buffer.from(prism.memory.buffer, input, source.length);
  if (typeof source === "string") view.write(source, "latin1");
  else view.set(source);

  const output = prism.calloc(prism.pm_buffer_sizeof(), 1);
  prism.pm_buffer_init_capacity(output, 2 * source.length + 1024);
  prism.pm_serialize_parse(output, input, source.length, 0);
  const tree = new Uint8Array(prism.memory.buffer, prism.pm_buffer_value(output), prism.pm_buffer_length(output));
  const copy = tree.slice();
  prism.pm_buffer_free(output);
  prism.free(output);
  prism.free(input);
  return copy;
}
