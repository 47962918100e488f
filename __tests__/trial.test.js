import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SCRIPT = fileURLToPath(new URL("../scripts/trial.js", import.meta.url));
const SOURCE = "class Pool\n  @@limit = 3\n\n  def limit\n    @@limit\n  end\nend\n";
// A test suite that a rewrite breaks, and that leaves a file behind.
const SUITE = `
  const fs = require("node:fs");
  fs.writeFileSync("log", "", { flag: "wx" });
  process.exitCode = fs.readFileSync("pool.rb", "utf8").includes("@@") ? 0 : 3;
  console.error("suite ends with", process.exitCode);
`;

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "lapidary-"));
  writeFileSync(join(folder, "pool.rb"), SOURCE);
  writeFileSync(join(folder, "suite.cjs"), SUITE);
});
afterEach(() => rmSync(folder, { recursive: true }));

function trial(...args) {
  return spawnSync(process.execPath, [SCRIPT, folder, `"${process.execPath}" suite.cjs`, ...args], {
    encoding: "utf8",
  });
}

test("counts the findings, notices broken tests, and leaves the original alone", () => {
  const { status, stdout } = trial();
  expect(stdout).toMatch(/^class-vars +safe +1$/m);
  expect(stdout).toContain("Tests before: passed\n  suite ends with 0");
  expect(stdout).toContain("Tests after: failed (3)\n  suite ends with 3");
  expect(status).toBe(1);
  expect(readdirSync(folder).sort()).toEqual(["pool.rb", "suite.cjs"]);
  expect(readFileSync(join(folder, "pool.rb"), "utf8")).toBe(SOURCE);
});

test("passes further arguments to lapidary", () => {
  const { status, stdout } = trial("--except", "class-vars");
  expect(stdout).toContain("Tests after: passed");
  expect(status).toBe(0);
});

test("counts the names and forwards that a rewrite makes up", () => {
  expect(trial().stdout).toContain("Invented names and self-forwards: 0 in 1 fixes");

  writeFileSync(join(folder, "job.rb"), "class Job\n  @@name = 1\n  def rename = @@name += 1\nend\n");
  const { stdout } = trial("--strategy", "shared");
  expect(stdout).toContain("Invented names and self-forwards: 1 in 2 fixes (50.0 in 100)\n  job.rb: shared_name\n");
  expect(stdout).toMatch(/^New RuboCop offences: (?:\d+ in 2 fixes|not counted)/m);
});
