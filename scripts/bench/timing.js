import { fileURLToPath } from "node:url";
import { fail, LAPIDARY, run } from "../workspace.js";

const PEAK_MEMORY = fileURLToPath(new URL("./peak-memory.cjs", import.meta.url));

/** A dry run on the project in `cwd`. Status 2 still means a full run: real projects hold files that do not parse. */
export function dryRun(cwd) {
  const [node, bin] = LAPIDARY;
  return { command: [node, "--require", PEAK_MEMORY, bin, "--root", "."], cwd, statuses: [0, 2] };
}

export function isInstalled(program) {
  return run([program, "--version"]).status === 0;
}

/** Output is piped and read, as a user's would be, since a program may skip work when it goes nowhere. */
export function timeOnce({ command, cwd, statuses = [0] }) {
  const start = performance.now();
  const { status, stderr, output } = run(command, {
    cwd,
    encoding: "buffer",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status)) fail(`${command.join(" ")} exited with ${status}:\n${stderr}`);
  return { seconds, megabytes: Number(output[3].toString()) / 1024 };
}

/** The median time and the highest memory of each job. They take turns, so that a busy spell slows all of them. */
export function timeSideBySide(jobs, runs) {
  // Fills the system's file cache.
  jobs.forEach(timeOnce);
  const rounds = Array.from({ length: runs }, () => jobs.map(timeOnce));
  return jobs.map((_, job) => ({
    seconds: median(rounds.map((round) => round[job].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[job].megabytes)),
  }));
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
