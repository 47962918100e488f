import { workerData } from "node:worker_threads";
import type { Batch, WorkerInput } from "./parse-pool.js";
import { prismModule, serialize } from "./prism.js";

const { module, sources, ends, batches, next, port } = workerData as WorkerInput;
prismModule(module);

for (let index = Atomics.add(next, 0, 1); index < batches.length; index = Atomics.add(next, 0, 1)) {
  const { from, to } = batches[index] ?? { from: 0, to: 0 };
  const batch: Batch = { from, trees: [] };
  for (let file = from; file < to; file++)
    batch.trees.push(serialize(sources.subarray(ends[file - 1] ?? 0, ends[file])));
  port.postMessage(
    batch,
    batch.trees.flatMap((tree) => (typeof tree === "string" ? [] : [tree.buffer as ArrayBuffer])),
  );
}
port.close();
