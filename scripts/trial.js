// Tries lapidary on a copy of a project, running the project's own tests before and after.
import { cpSync, existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { inventionsIn, offencesAddedTo, readChanges } from "./trial-review.js";
import { fail, printTable, report, run, scratchFolder } from "./workspace.js";

const USAGE = `Usage: node scripts/trial.js [--keep] FOLDER "TEST COMMAND" [lapidary arguments...]

  --keep  leave the rewritten copy in place, to read its diff

Exits 1 when the test command's exit status changes.`;
const LAST_LINES = 5;

const keep = process.argv[2] === "--keep";
const [folder, command, ...args] = process.argv.slice(keep ? 3 : 2);
if (!command) fail(USAGE);
if (!existsSync(folder)) fail(`${folder}: no such folder`);

// Each run gets a copy of its own, so that files the first one leaves behind cannot sway the second.
const before = test(copy(scratchFolder("trial")));
const rewritten = copy(scratchFolder("trial", { keep }));
const { findings, errors, summary, changed } = report(rewritten, ["--write", ...args]);
const changes = readChanges(folder, rewritten, changed);
const after = test(rewritten);

const commit = run(["git", "rev-parse", "--short", "HEAD"], { cwd: folder }).stdout?.trim();
console.log(`${folder}${commit ? ` at ${commit}` : ""}: ${summary.changed} of ${summary.files} files changed\n`);
printTable([["transform", "status", "reason", "count"], ...count(findings)]);
for (const { path, message } of errors) console.log(`error: ${path}: ${message}`);
printReview();
printTest("before", before);
printTest("after", after);
if (keep) console.log(`\nThe rewritten copy is in ${rewritten}`);
process.exitCode = before.status === after.status ? 0 : 1;

function copy(parent) {
  const target = join(parent, "project");
  // Otherwise a relative link would be made absolute, and lead back into the original.
  cpSync(realpathSync(folder), target, { recursive: true, verbatimSymlinks: true });
  return target;
}

function test(cwd) {
  const { status, signal, stdout } = run([`exec 2>&1\n${command}`], { cwd, shell: true });
  return { status: status ?? signal, lines: stdout.split("\n").filter((line) => line.trim()) };
}

function count(findings) {
  const counts = new Map();
  for (const { transform, status, reason = "" } of findings) {
    const key = [transform, status, reason].join("\t");
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts.keys()].sort().map((key) => [...key.split("\t"), counts.get(key)]);
}

/** One fix can bring several of either, so each figure is an upper bound on the fixes that do. */
function printReview() {
  const fixes = findings.filter(({ applied }) => applied).length;
  const print = (title, items) => {
    const share = fixes > 0 ? ` (${((100 * items.length) / fixes).toFixed(1)} in 100)` : "";
    console.log(`\n${title}: ${items.length} in ${fixes} fixes${share}`);
    for (const item of items) console.log(`  ${item}`);
  };
  const { invented, holders } = inventionsIn(changes);
  print("Invented names and self-forwards", invented);
  if (holders > 0) console.log(`Private holders, counted apart: ${holders}`);
  const offences = offencesAddedTo(changes);
  if (offences) print("New RuboCop offences", offences);
  else console.log("\nNew RuboCop offences: not counted, as rubocop did not run");
}

function printTest(when, { status, lines }) {
  console.log(`\nTests ${when}: ${status === 0 ? "passed" : `failed (${status})`}`);
  for (const line of lines.slice(-LAST_LINES)) console.log(`  ${line.slice(0, 120)}`);
}
