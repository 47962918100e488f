/* V8's defaults suit a program that runs for minutes. These are for the command alone: a library leaves them be. */
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/** The V8 of Node 20. A later one names these differently, and complains aloud of a flag that it lacks. */
const TUNED_VERSION = "11.";

export function tuneForShortRun(): void {
  // Nearly all that outlives its first collection lasts to the end of the analysis, so searching it again is waste.
  setFlagsFromString("--heap-growing-percent=1500");
  if (!process.versions.v8.startsWith(TUNED_VERSION)) return;
  // The optimizing compiler would otherwise use nearly as much time as the code that it compiles.
  setFlagsFromString("--interrupt-budget=400000");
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
