import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Bytes } from "../files/source-file.js";
import { RUBY_3_3_OPTIONS } from "./schema.js";
import { STACK_PAGES, withLargerStack } from "./stack.js";

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  calloc(count: number, size: number): number;
  free(pointer: number): void;
  pm_buffer_sizeof(): number;
  pm_buffer_init(buffer: number): void;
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

let compiled: PrismModule | undefined;
let instance: Exports | undefined;

export function prismModule(shared?: PrismModule): PrismModule {
  compiled ??= shared ?? new WebAssembly.Module(withLargerStack(readFileSync(wasmPath())));
  return compiled;
}

/** The gem has no node_modules, and keeps a copy beside the command. */
function wasmPath(): string | URL {
  const copy = new URL("prism.wasm", import.meta.url);
  return existsSync(copy) ? copy : createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm");
}

function instantiate(): Exports {
  const { exports } = new WebAssembly.Instance(prismModule(), NO_SYSTEM);
  // Prism's allocator only uses the pages that it asks for itself.
  exports.memory.grow(STACK_PAGES);
  return exports;
}

export type Grammar = "latest" | "3.3";

/** Gives `read` the serialized tree, which lies in Prism's memory and lasts only until it returns. */
export function withSerialized<Result>(
  source: Bytes,
  grammar: Grammar,
  read: (serialized: Buffer) => Result,
): Result | "too-deep" | "crashed" {
  const prism = (instance ??= instantiate());
  let output: number;
  try {
    output = serialize(prism, source, grammar);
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
  }
}

/** Gives a pointer to a `pm_buffer_t`. */
function serialize(prism: Exports, source: Bytes, grammar: Grammar): number {
  const input = copyInto(prism, source, "latin1");
  const options = grammar === "latest" ? 0 : copyInto(prism, RUBY_3_3_OPTIONS, "hex");
  const output = prism.calloc(prism.pm_buffer_sizeof(), 1);
  prism.pm_buffer_init(output);
  prism.pm_serialize_parse(output, input, source.length, options);
  prism.free(input);
  prism.free(options);
  return output;
}

function copyInto(prism: Exports, text: string, encoding: "latin1" | "hex"): number {
  const pointer = prism.calloc(text.length + 1, 1);
  Buffer.from(prism.memory.buffer, pointer, text.length).write(text, encoding);
  return pointer;
}
