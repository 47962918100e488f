import { workerData } from "node:worker_threads";
import type { WorkerInput } from "./parse-thread.js";
import { parse } from "./parse.js";
import { prismModule } from "./prism.js";

const { module, filter, port } = workerData as WorkerInput;
prismModule(module);

port.on("message", (sources: string[]) => port.postMessage(sources.map((text) => parse(text, filter))));
