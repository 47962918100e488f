import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Prism's serialized tree, or why there is none. */
export type Serialized = Uint8Array | "too-deep" | "crashed";

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly __stack_low: { readonly value: number };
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

/**
 * Prism's 64 KB stack overflows, unchecked, into its own tables, and later parses then go wrong. A parse that wrote
 * to the last part of the stack counts as too deep, and its instance is thrown away.
 */
const UNTOUCHED_STACK = Buffer.alloc(4096);

let compiled: PrismModule | undefined;
let instance: Exports | undefined;

export function prismModule(shared?: PrismModule): PrismModule {
  compiled ??= shared ?? new WebAssembly.Module(readFileSync(wasmPath()));
  return compiled;
}

function wasmPath(): string {
  return createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm");
}

/** `source` is the file's bytes, or those bytes in a Latin-1 string. */
export function serialize(source: Uint8Array | string): Serialized {
  const prism = (instance ??= new WebAssembly.Instance(prismModule(), NO_SYSTEM).exports);
  let result: Serialized;
  try {
    result = run(prism, source);
  } catch (error) {
    result = error instanceof RangeError ? "too-deep" : "crashed";
  }
  const stackEnd = new Uint8Array(prism.memory.buffer, prism.__stack_low.value, UNTOUCHED_STACK.length);
  if (!UNTOUCHED_STACK.equals(stackEnd)) result = "too-deep";
  if (typeof result === "string") instance = undefined;
  return result;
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
