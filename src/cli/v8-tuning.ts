/* V8's defaults suit a program that runs for minutes. These are for the command alone: a library leaves them be. */
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/**
 * For the V8 of Node 20 and of Node 22, the flag that makes a function wait longer to be optimized. V8 complains aloud of
 * a flag that it lacks, so other versions keep their compiler as it is; Node 24 gains nothing from these.
 */
const OPTIMIZE_LATER = new Map([
  ["11.3", "--interrupt-budget=400000"],
  ["12.4", "--invocation-count-for-turbofan=12000"],
]);

export function tuneForShortRun(): void {
  // Nearly all that outlives its first collection lasts to the end of the analysis, so searching it again is waste.
  setFlagsFromString("--heap-growing-percent=1500");
  const optimizeLater = OPTIMIZE_LATER.get(process.versions.v8.split(".", 2).join("."));
  if (!optimizeLater) return;
  // The optimizing compiler would otherwise use nearly as much time as the code that it compiles.
  setFlagsFromString(optimizeLater);
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // Optimizing Prism pays only on a core that has nothing else to do.
  if (availableParallelism() > 2) return;
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
}

/** Each choice among the fixes analyses the project again, and leaves the last analysis behind. */
export function tuneForRepeatedRuns(): void {
  setFlagsFromString("--heap-growing-percent=50");
}
