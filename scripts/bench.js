// Times lapidary's dry run beside its peers and on larger inputs, and prints each ratio with its target.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { multipliedProject, oneFileProject, sameNamesProject } from "./bench/inputs.js";
import { dryRun, isInstalled, timeOnce, timeSideBySide } from "./bench/timing.js";
import { fail, LAPIDARY, printTable, report, run, scratchFolder } from "./workspace.js";

const MEASURES = {
  "ast-grep": astGrep,
  rubocop,
  "start-up": startUp,
  hook: namedFile,
  project: largerProject,
  file: largerFile,
  classes: moreClasses,
};
const USAGE = `Usage: npm run bench -- DIR [--runs N] [--only NAMES] [--except NAMES]

  NAMES, comma-separated: ${Object.keys(MEASURES).join(", ")}`;
const COPS = "Style/ClassVars,Style/GlobalVars,Naming/MemoizedInstanceVariableName";
const FINDINGS_EACH = 200;

const { folder, runs, chosen } = readArguments();
const ratios = [];

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}; median of ${runs} runs`);
console.log(`${folder}: ${describe(folder)}\n`);
for (const name of chosen) MEASURES[name]();
console.log();
printTable([["measure", "result", "target", ""], ...ratios]);

function astGrep() {
  if (!isInstalled("ast-grep")) {
    console.log("ast-grep is not on PATH");
    const [ours] = compare({ lapidary: dryRun(folder) });
    return target("peak memory", ours.megabytes, 400, " MB");
  }
  const command = ["ast-grep", "run", "--lang", "ruby", "--pattern", "$A ||= $B", "."];
  const search = { command, cwd: folder, statuses: [0, 1] };
  const [ours, theirs] = compare({ lapidary: dryRun(folder), [version("ast-grep")]: search });
  target("lapidary / ast-grep", ours.seconds / theirs.seconds, 2.2);
  target("peak memory", ours.megabytes, 400, " MB");
}

function rubocop() {
  if (!isInstalled("rubocop")) return console.log("RuboCop is not on PATH");
  // The project's own configuration may need plugins, or another version.
  const options = ["--force-default-config", "--cache", "false", "--only", COPS];
  const output = ["--format", "emacs", "--out", join(scratchFolder("bench"), "offences")];
  const theirs = timeOnce({ command: ["rubocop", ...options, ...output], cwd: folder, statuses: [0, 1] });
  show(`RuboCop ${version("rubocop")}, one run`, theirs);
  const [ours] = compare({ lapidary: dryRun(folder) });
  ratios.push(["RuboCop / lapidary", `${(theirs.seconds / ours.seconds).toFixed(1)}x`, "", ""]);
}

function startUp() {
  const jobs = { "one small file": dryRun(oneFileProject(1)), "node -e 0": { command: [process.execPath, "-e", "0"] } };
  // Short runs are the noisiest, and more of them cost little.
  const [ours, node] = compare(jobs, runs * 4);
  target("one small file / node -e 0", ours.seconds / node.seconds, 3);
}

/** What a commit hook pays for a file with nothing to rewrite. */
function namedFile() {
  const isIdle = (path) =>
    path.endsWith(".rb") && !/@@|\|\|=|\bdo\b|\{/.test(readFileSync(join(folder, path), "latin1"));
  const path = readdirSync(folder, { recursive: true }).sort().find(isIdle);
  if (!path) return console.log("every file of the project may hold a candidate");
  const jobs = {
    [path]: { command: [...LAPIDARY, path], cwd: folder },
    "node -e 0": { command: [process.execPath, "-e", "0"] },
  };
  const [ours, node] = compare(jobs, runs * 4);
  target("a named file with no candidate / node -e 0", ours.seconds / node.seconds, 3);
}

function largerProject() {
  scaling("project", multipliedProject(folder, 1), multipliedProject(folder, 10));
}

function largerFile() {
  scaling("file", oneFileProject(FINDINGS_EACH), oneFileProject(FINDINGS_EACH * 10));
}

function moreClasses() {
  scaling("classes", sameNamesProject(FINDINGS_EACH), sameNamesProject(FINDINGS_EACH * 10));
}

function scaling(subject, small, large) {
  const [once, tenfold] = compare({
    [`the ${subject} (${describe(small)})`]: dryRun(small),
    [`ten times the ${subject} (${describe(large)})`]: dryRun(large),
  });
  target(`ten times the ${subject} / once`, tenfold.seconds / once.seconds, 11);
  target(`ten times the ${subject}, peak memory`, tenfold.megabytes, 1500, " MB");
}

function compare(jobs, count = runs) {
  const results = timeSideBySide(Object.values(jobs), count);
  Object.keys(jobs).forEach((label, index) => show(label, results[index]));
  return results;
}

function show(label, { seconds, megabytes }) {
  const memory = megabytes > 0 ? `${megabytes.toFixed(0)} MB` : "";
  console.log(`${seconds.toFixed(3).padStart(8)} s ${memory.padStart(8)}  ${label}`);
}

function target(label, value, limit, unit = "x") {
  const result = value.toFixed(unit === "x" ? 2 : 0);
  ratios.push([label, result + unit, `at most ${limit}${unit}`, value <= limit ? "met" : "MISSED"]);
}

/** Shows that the work timed is the work meant. */
function describe(project) {
  const { summary, findings, errors } = report(project);
  const safe = findings.filter(({ status }) => status === "safe").length;
  return `${summary.files} files, ${findings.length} findings, ${safe} safe, ${errors.length} errors`;
}

function version(program) {
  return run([program, "--version"]).stdout.trim();
}

function readArguments() {
  const text = { type: "string" };
  let parsed;
  try {
    parsed = parseArgs({ allowPositionals: true, options: { runs: text, only: text, except: text } });
  } catch (error) {
    fail(`${error.message}\n\n${USAGE}`);
  }
  const { values, positionals } = parsed;
  const only = values.only?.split(",") ?? Object.keys(MEASURES);
  const except = values.except?.split(",") ?? [];
  const runs = Number(values.runs ?? 5);
  const known = [...only, ...except].every((name) => Object.hasOwn(MEASURES, name));
  if (positionals.length !== 1 || !known || !Number.isInteger(runs) || runs < 1) fail(USAGE);

  // npm runs scripts from the package's root, and names the caller's folder in INIT_CWD.
  const folder = resolve(process.env.INIT_CWD ?? ".", positionals[0]);
  if (!existsSync(folder)) fail(`${folder}: no such folder`);
  return { folder, runs, chosen: only.filter((name) => !except.includes(name)) };
}
