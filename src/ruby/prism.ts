import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type { Bytes } from "../files/source-file.js";
import { ADDED_PAGES, emptyArena, OWN_PAGES, patched, WRONG_VERSION } from "./prism-patches.js";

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

const USUAL_TIERING_BUDGET = 1_800_000;

let compiled: PrismModule | undefined;
let instance: Exports | undefined;
let isQuick = false;

export function prismModule(shared?: PrismModule): PrismModule {
  compiled ??= shared ?? new WebAssembly.Module(patched(readFileSync(wasmPath())));
  return compiled;
}

function wasmPath(): string {
  return createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm");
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
  if (exports.memory.grow(ADDED_PAGES) !== OWN_PAGES) throw new Error(WRONG_VERSION);
  return exports;
}

/** Gives `read` the serialized tree, which lies in Prism's memory and lasts only until it returns. */
export function withSerialized<Result>(
  source: Bytes,
  read: (serialized: Buffer) => Result,
): Result | "too-deep" | "crashed" {
  const prism = (instance ??= instantiate());
  let output: number;
  try {
    output = serialize(prism, source);
  } catch (error) {
    // The stack pointer was left where the parse stopped, so the instance is of no further use.
    instance = undefined;
    return error instanceof RangeError ? "too-deep" : "crashed";
  }
  try {
    return read(Buffer.from(prism.memory.buffer, prism.pm_buffer_value(output), prism.pm_buffer_length(output)));
  } finally {
    prism.pm_buffer_free(output);
    prism.free(output);
    emptyArena(prism.memory.buffer);
  }
}

/** Gives a pointer to a `pm_buffer_t`. */
function serialize(prism: Exports, source: Bytes): number {
  const input = prism.calloc(source.length + 1, 1);
  Buffer.from(prism.memory.buffer, input, source.length).write(source, "latin1");
  const output = prism.calloc(prism.pm_buffer_sizeof(), 1);
  prism.pm_buffer_init_capacity(output, 2 * source.length + 1024);
  prism.pm_serialize_parse(output, input, source.length, 0);
  prism.free(input);
  return output;
}
