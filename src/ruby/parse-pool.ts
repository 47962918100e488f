import { availableParallelism } from "node:os";
import type { MessagePort } from "node:worker_threads";
import type { SourceFile } from "../files/source-file.js";
import { expectLittleWork, prismModule, serialize, type PrismModule, type Serialized } from "./prism.js";

export interface WorkerInput {
  readonly module: PrismModule;
  /** Takes a list of sources, and answers with their trees. */
  readonly port: MessagePort;
}

type Take = (file: SourceFile, serialized: Serialized) => void;

/** A thread takes about as long to start as this much source takes to parse. */
const BYTES_PER_THREAD = 2_000_000;
const LITTLE_WORK = 500_000;
const BYTES_PER_BATCH = 100_000;
/** Enough that a worker never waits while the main thread reads a batch. */
const BATCHES_AHEAD = 6;
/** The main thread reads every tree, and cannot keep up with more parsers than this. */
const MAX_THREADS = 4;

/** Hands each file's serialized tree to `take`, in no fixed order. */
export async function serializeAll(
  files: readonly SourceFile[],
  threads: number | undefined,
  take: Take,
): Promise<void> {
  const size = files.reduce((sum, { text }) => sum + text.length, 0);
  const wanted = threads ?? Math.min(availableParallelism(), MAX_THREADS, Math.ceil(size / BYTES_PER_THREAD));
  expectLittleWork(size < LITTLE_WORK);
  const batches = inBatches(files);
  const workers = Math.min(wanted, batches.length) - 1;
  if (workers > 0) await shareOut(batches, workers, take);
  else for (const file of files) take(file, serialize(file.text));
}

function inBatches(files: readonly SourceFile[]): SourceFile[][] {
  const batches: SourceFile[][] = [];
  let size = Infinity;
  for (const file of files) {
    if (size >= BYTES_PER_BATCH) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)?.push(file);
    size += file.text.length;
  }
  return batches;
}

/**
 * Workers parse; the main thread takes what they deliver, and parses a batch itself whenever nothing waits. It never
 * blocks on a worker, so one that fails only costs time.
 */
async function shareOut(batches: SourceFile[][], count: number, take: Take): Promise<void> {
  const { MessageChannel, Worker, receiveMessageOnPort } = await import("node:worker_threads");
  const workers = Array.from({ length: count }, () => {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerInput = { module: prismModule(), port: port2 };
    const thread = new Worker(new URL("parse-worker.js", import.meta.url), { workerData, transferList: [port2] });
    return { thread: thread.on("error", () => undefined), port: port1, sent: [] as SourceFile[][] };
  });

  // At the end, it takes back the last batch that a worker was sent.
  const nextBatch = (): SourceFile[] | undefined =>
    batches.pop() ?? workers.find(({ sent }) => sent.length > 0)?.sent.pop();
  for (let isBusy = true; isBusy;) {
    isBusy = false;
    for (const { port, sent } of workers) {
      for (let batch; sent.length < BATCHES_AHEAD && (batch = batches.pop()); sent.push(batch))
        port.postMessage(batch.map(({ text }) => text));
      const trees = sent.length > 0 ? (receiveMessageOnPort(port)?.message as Serialized[] | undefined) : undefined;
      if (!trees) continue;
      sent.shift()?.forEach((file, index) => take(file, trees[index] ?? "crashed"));
      isBusy = true;
    }
    const own = isBusy ? undefined : nextBatch();
    for (const file of own ?? []) take(file, serialize(file.text));
    isBusy ||= own !== undefined;
  }

  for (const { thread, port } of workers) {
    port.close();
    void thread.terminate();
  }
}
