import fs from "node:fs";
import { cache, FAMILY, isMemoized, Sandbox } from "../cli/sandbox.js";

const FILES = { ...FAMILY, "lib/other.rb": cache("Other") };

/** The fix that spans base.rb and child.rb is in neither, the other one is made, and nothing is left lying about. */
function expectOnlyTheOtherFix(sandbox, report, cause, child = FILES["lib/child.rb"]) {
  expect(report).toMatchObject({
    status: 2,
    errors: [{ path: "lib/child.rb", message: `cannot be written: ${cause}` }],
    changed: ["lib/other.rb"],
    findings: [{ applied: false }, { applied: true }],
  });
  const other = expect.stringContaining("defined?(@ready)");
  expect(sandbox.snapshot()).toEqual({ ...FILES, "lib/child.rb": child, "lib/other.rb": other });
}

test("a file keeps its mode and owner", () => {
  const sandbox = new Sandbox({ "a.rb": cache("A") });
  fs.chmodSync(sandbox.path("a.rb"), 0o751);
  if (process.getuid() === 0) fs.chownSync(sandbox.path("a.rb"), 1234, 5678);
  const { mode, uid, gid } = fs.statSync(sandbox.path("a.rb"));
  sandbox.run(["--write"]);
  expect(isMemoized(sandbox.read("a.rb"))).toBe(true);
  expect(fs.statSync(sandbox.path("a.rb"))).toMatchObject({ mode, uid, gid });
});

test("a read-only file is left alone, even by root", () => {
  const sandbox = new Sandbox(FILES);
  fs.chmodSync(sandbox.path("lib/child.rb"), 0o444);
  expectOnlyTheOtherFix(sandbox, sandbox.json(["--write"]), "it is read-only");
});

test.each([
  ["a write", { name: "writeFileSync", match: "class Child", code: "EIO" }, "i/o error"],
  ["a flush", { name: "fsyncSync", skip: 1, times: 1, code: "ENOSPC" }, "no space left on device"],
  ["the second rename", { name: "renameSync", match: "child.rb", code: "EPERM" }, "operation not permitted"],
])("when %s fails, the fix is taken out of every file", (_, fault, cause) => {
  const sandbox = new Sandbox(FILES);
  expectOnlyTheOtherFix(sandbox, sandbox.json(["--write"], { faults: { calls: [fault] } }), cause);
});

test("a file that changed since it was read is not overwritten", () => {
  const sandbox = new Sandbox(FILES);
  const faults = { calls: [{ name: "fsyncSync", skip: 2, times: 1, append: "lib/child.rb" }] };
  const edited = `${FILES["lib/child.rb"]}# edited meanwhile\n`;
  expectOnlyTheOtherFix(sandbox, sandbox.json(["--write"], { faults }), "it has changed since it was read", edited);
});

test("a disk that fills up leaves every file as it was", () => {
  const sandbox = new Sandbox(FILES);
  const faults = { calls: [{ name: "writeFileSync", skip: 1, code: "ENOSPC" }] };
  const { status, stderr } = sandbox.run(["--write"], { faults });
  expect(status).toBe(2);
  expect(stderr).toContain("lib/child.rb: error: cannot be written: no space left on device");
  expect(sandbox.snapshot()).toEqual(FILES);
});

test("undoing needs no hard links", () => {
  const sandbox = new Sandbox(FILES);
  const calls = [
    { name: "linkSync", code: "EPERM" },
    { name: "renameSync", match: "child.rb", code: "EIO" },
  ];
  expectOnlyTheOtherFix(sandbox, sandbox.json(["--write"], { faults: { calls } }), "i/o error");
});

test("if undoing fails too, the old text is kept and named", () => {
  const sandbox = new Sandbox(FILES);
  const faults = { calls: [{ name: "renameSync", skip: 1, code: "EROFS" }] };
  const { status, stderr } = sandbox.run(["--write"], { faults });
  expect(status).toBe(2);
  const [, kept] = /lib\/base.rb was rewritten and cannot be put back: .*; its old text is (.*)/.exec(stderr);
  expect(fs.readFileSync(kept, "utf8")).toBe(FILES["lib/base.rb"]);
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s between two renames waits until the fix is whole", (signal) => {
  const [interrupted, undisturbed] = [new Sandbox(FILES), new Sandbox(FILES)];
  const faults = { calls: [{ name: "renameSync", match: "child.rb", signal }] };
  const result = interrupted.run(["--write"], { faults });
  expect(result).toMatchObject({ signal, stderr: expect.stringContaining("the files hold 2 of 2 fixes") });
  undisturbed.run(["--write"]);
  expect(interrupted.snapshot()).toEqual(undisturbed.snapshot());
});
