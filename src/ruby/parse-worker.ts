import { workerData } from "node:worker_threads";
import type { WorkerInput } from "./parse-pool.js";
import { prismModule, serialize } from "./prism.js";

const { module, port } = workerData as WorkerInput;
prismModule(module);

port.on("message", (sources: string[]) => {
  const trees = sources.map(serialize);
  port.postMessage(
    trees,
    trees.flatMap((tree) => (typeof tree === "string" ? [] : [tree.buffer as ArrayBuffer])),
  );
});
