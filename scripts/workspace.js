// What the trial and the benchmarks share: the built command, and a folder to work in.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const LAPIDARY = [process.execPath, fileURLToPath(new URL("../bin/lapidary.js", import.meta.url))];

// Ctrl-C would end the script without removing its folders. It also ends the running child, which `run` notices.
process.on("SIGINT", () => process.exit(130));

/** A new folder, removed when the script ends unless `keep` is set. */
export function scratchFolder(name, { keep = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), `lapidary-${name}-`));
  if (!keep) process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run([program, ...args], options) {
  const result = spawnSync(program, args, { encoding: "utf8", maxBuffer: Infinity, ...options });
  if (result.signal === "SIGINT") process.exit(130);
  return result;
}

/** lapidary's JSON report on the project in `folder`. */
export function report(folder, args = []) {
  const { stdout, stderr } = run([...LAPIDARY, "--root", ".", "--format", "json", ...args], { cwd: folder });
  if (!stdout) fail(`lapidary gave no report:\n${stderr}`);
  return JSON.parse(stdout);
}

export function fail(message) {
  console.error(message.trimEnd());
  process.exit(2);
}

/** Prints aligned columns under a header row. */
export function printTable(rows) {
  const cells = rows.map((row) => row.map(String));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  for (const row of cells)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    );
}
