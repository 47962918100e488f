import { createRequire } from "node:module";
import type * as Threads from "node:worker_threads";
import type { SourceFile } from "../files/source-file.js";
import type { Parse } from "./parse.js";
import { prismModule, type PrismModule } from "./prism.js";
import type { NodeFilter } from "./node-filter.js";

export interface WorkerInput {
  readonly module: PrismModule;
  readonly filter: NodeFilter;
  /** Takes a list of sources, and answers with their trees. */
  readonly port: Threads.MessagePort;
}

/** Enough that a worker never waits while the main thread is busy. */
const BATCHES_AHEAD = 6;

/** The main thread's side of one worker. */
export class ParseThread {
  /** The batches that it has yet to answer, oldest first. The last may be taken back. */
  readonly sent: (readonly SourceFile[])[] = [];
  readonly delivered: { file: SourceFile; result: Parse | undefined }[][] = [];
  /** Loaded late, since a small run has no use for it. */
  private readonly api = createRequire(import.meta.url)("node:worker_threads") as typeof Threads;
  private readonly port: Threads.MessagePort;
  private readonly worker: Threads.Worker;

  constructor(filter: NodeFilter) {
    const { port1, port2 } = new this.api.MessageChannel();
    const workerData: WorkerInput = { module: prismModule(), filter, port: port2 };
    this.port = port1;
    this.worker = new this.api.Worker(new URL("parse-worker.cjs", import.meta.url), {
      workerData,
      transferList: [port2],
    });
    this.worker.on("error", () => undefined);
  }

  /** Collects its answers, and gives it more of the batches that wait. */
  feed(waiting: (readonly SourceFile[])[]): void {
    const { port, sent } = this;
    for (let answer; sent.length > 0 && (answer = this.api.receiveMessageOnPort(port));) {
      const results = answer.message as Parse[];
      this.delivered.push(sent.shift()?.map((file, index) => ({ file, result: results[index] })) ?? []);
    }
    for (let batch; sent.length < BATCHES_AHEAD && (batch = waiting.pop()); sent.push(batch))
      port.postMessage(batch.map(({ text }) => text));
  }

  close(): void {
    this.port.close();
    void this.worker.terminate();
  }
}
