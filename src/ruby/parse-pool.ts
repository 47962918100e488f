import { availableParallelism } from "node:os";
import type { MessagePort } from "node:worker_threads";
import type { SourceFile } from "../files/source-file.js";
import { prismModule, serialize, type PrismModule, type Serialized } from "./prism.js";

export interface WorkerInput {
  readonly module: PrismModule;
  /** Every file's bytes, one after another; `ends` says where each stops. */
  readonly sources: Uint8Array;
  readonly ends: readonly number[];
  readonly batches: readonly { from: number; to: number }[];
  /** The first batch that no thread has taken. */
  readonly next: Int32Array;
  readonly port: MessagePort;
}

export interface Batch {
  readonly from: number;
  readonly trees: Serialized[];
}

/** A thread takes about as long to start as this much source takes to parse. */
const BYTES_PER_THREAD = 1_500_000;
const BYTES_PER_BATCH = 100_000;
/** The main thread reads every tree, and cannot keep up with more parsers than this. */
const MAX_THREADS = 4;

/**
 * Hands each file's serialized tree to `take`, in no fixed order. Worker threads parse; the main thread takes what
 * they deliver, and parses a batch itself whenever nothing waits. So a worker that fails to start only costs time.
 */
export async function serializeAll(
  files: readonly SourceFile[],
  threads: number | undefined,
  take: (file: SourceFile, serialized: Serialized) => void,
): Promise<void> {
  const size = files.reduce((sum, { text }) => sum + text.length, 0);
  const wanted = threads ?? Math.min(availableParallelism(), MAX_THREADS, Math.ceil(size / BYTES_PER_THREAD));
  const waiting = new Set(files);
  const deliver = (file: SourceFile | undefined, serialized?: Serialized): void => {
    if (file && waiting.delete(file)) take(file, serialized ?? serialize(file.text));
  };
  if (wanted > 1 && files.length > 1) await shareOut(files, size, Math.min(wanted, files.length) - 1, deliver);
  for (const file of waiting) deliver(file);
}

async function shareOut(
  files: readonly SourceFile[],
  size: number,
  count: number,
  deliver: (file: SourceFile | undefined, serialized?: Serialized) => void,
): Promise<void> {
  const { MessageChannel, Worker, receiveMessageOnPort } = await import("node:worker_threads");
  const input = pack(files, size);
  const workers = Array.from({ length: count }, () => {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerInput = { ...input, port: port2 };
    const worker = new Worker(new URL("parse-worker.js", import.meta.url), { workerData, transferList: [port2] });
    return { worker: worker.on("error", () => undefined), port: port1 };
  });
  const receive = (): void => {
    for (const { port } of workers) {
      for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) {
        const { from, trees } = got.message as Batch;
        trees.forEach((tree, index) => {
          deliver(files[from + index], tree);
        });
      }
    }
  };

  for (let batch; receive(), (batch = input.batches[Atomics.add(input.next, 0, 1)]);) {
    for (const file of files.slice(batch.from, batch.to)) deliver(file);
  }
  receive();
  for (const { worker, port } of workers) {
    port.close();
    void worker.terminate();
  }
}

function pack(files: readonly SourceFile[], size: number): Omit<WorkerInput, "port"> {
  const sources = Buffer.from(new SharedArrayBuffer(size));
  const ends: number[] = [];
  const batches: { from: number; to: number }[] = [];
  let end = 0;
  let batchStart = 0;
  for (const { text } of files) {
    end += sources.write(text, end, "latin1");
    ends.push(end);
    if (end - batchStart < BYTES_PER_BATCH && ends.length < files.length) continue;
    batches.push({ from: batches.at(-1)?.to ?? 0, to: ends.length });
    batchStart = end;
  }
  return { module: prismModule(), sources, ends, batches, next: new Int32Array(new SharedArrayBuffer(4)) };
}
