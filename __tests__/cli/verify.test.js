import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import { cache, FAMILY, isMemoized, Sandbox } from "./sandbox.js";

const NAMES = Array.from({ length: 16 }, (_, index) => `f${String(index).padStart(2, "0")}.rb`);
const CACHES = Object.fromEntries(NAMES.map((name, index) => [name, cache(`C${index}`)]));
const VERIFY = ["--write", "--verify", `"${process.execPath}" suite.cjs`];

/** A project whose test suite is `body`. It can ask `fixed(name)`, and each run logs which files were fixed. */
function projectWith(body, files = CACHES) {
  const suite = `const fs = require("fs");
    const fixed = (name) => fs.readFileSync(name, "utf8").includes("defined?");
    const state = fs.readdirSync(".").filter((name) => name.endsWith(".rb") && fixed(name));
    process.on("exit", (status) => fs.appendFileSync("runs", JSON.stringify({ state, status }) + "\\n"));
    ${body}`;
  return new Sandbox({ ...files, "suite.cjs": suite });
}

const runsOf = (sandbox) => sandbox.read("runs").trim().split("\n").map(JSON.parse);
const fixedIn = (sandbox) => NAMES.filter((name) => isMemoized(sandbox.read(name)));
const allBut = (...names) => NAMES.filter((name) => !names.includes(name));

test("a passing command runs before and after", () => {
  const sandbox = projectWith("console.log('chatter')");
  expect(sandbox.run(VERIFY)).toMatchObject({ status: 0, stdout: "" });
  expect(runsOf(sandbox).map(({ state }) => state)).toEqual([[], NAMES]);
});

test("a command after = keeps its quotes", () => {
  const sandbox = projectWith("");
  expect(sandbox.run(["--write", `--verify="${process.execPath}" "suite.cjs"`]).status).toBe(0);
  expect(fixedIn(sandbox)).toEqual(NAMES);
});

test("a command that already fails stops the run", () => {
  const sandbox = projectWith("console.error('no database'); process.exit(3)");
  const { status, stderr } = sandbox.run(VERIFY);
  expect(status).toBe(2);
  expect(stderr).toMatch(/fails before any fix[^]*no database\n {2}\(exit status 3\)/);
  expect(fixedIn(sandbox)).toEqual([]);
});

test.each(["f00.rb", "f09.rb", "f15.rb"])("one bad fix in %s is found in log n runs", (bad) => {
  const sandbox = projectWith(
    `if (fixed("${bad}")) { console.log("x\\n".repeat(500) + "1 failure"); process.exit(1) }`,
  );
  const { status, stderr } = sandbox.run(VERIFY);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`Taken back.*\\n${bad}:3:5.*\\n(  \\| x\\n){19}  \\| 1 failure`));
  expect(fixedIn(sandbox)).toEqual(allBut(bad));
  expect(runsOf(sandbox).length).toBeLessThanOrEqual(3 + Math.log2(NAMES.length));
  expect(runsOf(sandbox)).toContainEqual({ state: allBut(bad), status: 0 });
});

test("of two fixes that fail only together, one is kept", () => {
  const sandbox = projectWith(`process.exit(fixed("f01.rb") || (fixed("f03.rb") && fixed("f12.rb")) ? 1 : 0)`);
  expect(sandbox.json(VERIFY)).toMatchObject({ status: 1, takenBack: [{ path: "f01.rb" }, { path: "f12.rb" }] });
  expect(fixedIn(sandbox)).toEqual(allBut("f01.rb", "f12.rb"));
  expect(runsOf(sandbox)).toContainEqual({ state: fixedIn(sandbox), status: 0 });
});

test("a fix that spans files is taken back from all of them", () => {
  const body = `process.exit(fs.readFileSync("lib/child.rb", "utf8").includes("@@") ? 0 : 1)`;
  const sandbox = projectWith(body, { ...FAMILY, "a.rb": cache("A") });
  expect(sandbox.json(VERIFY)).toMatchObject({ status: 1, changed: ["a.rb"] });
  expect(sandbox.snapshot()).toMatchObject(FAMILY);
});

test("a read-only file costs only its own fix", () => {
  const sandbox = projectWith(`process.exit(fixed("f09.rb") ? 1 : 0)`);
  fs.chmodSync(sandbox.path("f02.rb"), 0o444);
  const report = sandbox.json(VERIFY);
  expect(report).toMatchObject({ status: 2, errors: [{ path: "f02.rb" }], takenBack: [{ path: "f09.rb" }] });
  expect(fixedIn(sandbox)).toEqual(allBut("f02.rb", "f09.rb"));
});

test("a file edited during a run keeps the edit, and is named as unverified", () => {
  const sandbox = projectWith(`if (fixed("f15.rb")) { fs.appendFileSync("f15.rb", "# mine\\n"); process.exit(1) }`);
  const { status, stderr } = sandbox.run(VERIFY);
  expect(status).toBe(2);
  expect(stderr).toMatch(/unverified:\n {2}f15.rb cannot be written: it has changed/);
  expect(fixedIn(sandbox)).toEqual(["f15.rb"]);
  expect(sandbox.read("f15.rb")).toContain("# mine");
});

describe("a command that hangs", () => {
  let server;
  beforeEach(() => once((server = createServer()).listen(0, "127.0.0.1"), "listening"));
  afterEach(() => server.close());

  /** Starts a grandchild that ignores SIGTERM. Its connection shows when it has started, and when it has died. */
  const hang = () => {
    const code = `process.on("SIGTERM", () => {}); require("net").connect(${server.address().port}, "127.0.0.1")`;
    return `require("child_process").spawn(process.execPath, ["-e", ${JSON.stringify(code)}], { stdio: "inherit" })`;
  };
  const grandchild = async () => {
    const [socket] = await once(server, "connection");
    return { died: once(socket.resume(), "close") };
  };

  test("is killed with all that it started, and counts as failed", async () => {
    const sandbox = projectWith(`if (fixed("a.rb")) ${hang()}`, { "a.rb": cache("A") });
    const { ended } = sandbox.start([...VERIFY, "--verify-timeout", "5"]);
    const { died } = await grandchild();
    expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining("(timed out after 5 s)") });
    await died;
    expect(sandbox.read("a.rb")).toBe(cache("A"));
  });

  test("can be interrupted, which leaves the last verified state", async () => {
    const sandbox = projectWith(`if (fixed("f15.rb")) process.exit(1); if (fixed("f08.rb")) ${hang()}`);
    const { child, ended } = sandbox.start(VERIFY);
    const { died } = await grandchild();
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ signal: "SIGINT", stderr: expect.stringContaining("hold 8 of 16 fixes") });
    await died;
    expect(fixedIn(sandbox)).toEqual(NAMES.slice(0, 8));
  });
});
