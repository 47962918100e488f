import fs from "node:fs";
import { cache, FAMILY, isMemoized, Sandbox } from "./sandbox.js";

const COMMIT = ["--write", "--commit"];
const subjectsOf = (sandbox) => sandbox.git("log", "--reverse", "--format=%s").trim().split("\n").slice(1);

function addHook(sandbox, script) {
  sandbox.write({ ".git/hooks/pre-commit": `#!/bin/sh\n${script}\n` });
  fs.chmodSync(sandbox.path(".git/hooks/pre-commit"), 0o755);
}

describe("--commit", () => {
  const FILES = { ...FAMILY, "lib/child.rb": FAMILY["lib/child.rb"] + cache("Extra"), "notes.txt": "one\n" };

  test("makes one commit a transform, also where two edit the same file", () => {
    const [sandbox, plain] = [Sandbox.repository(FILES), new Sandbox(FILES)];
    const { status, commits } = sandbox.json(COMMIT, { cwd: "lib" });
    expect(status).toBe(0);
    expect(subjectsOf(sandbox)).toEqual(["Replace class variables", "Memoize nil and false results"]);
    expect(commits[1].hash).toBe(sandbox.git("rev-parse", "HEAD").trim());
    expect(sandbox.git("show", "HEAD~:lib/child.rb")).toMatch(/^[^@]*@ready \|\|=/);
    expect(sandbox.git("log", "-1", "--format=%b")).toContain("- lib/child.rb:8: ");
    expect(sandbox.git("status", "--porcelain")).toBe("");
    plain.run(["--write"]);
    expect(sandbox.snapshot()).toEqual(plain.snapshot());
  });

  test("leaves other work as it is, staged or not, whatever the files are called", () => {
    const sandbox = Sandbox.repository({ "*.rb": cache("A"), "-x $(y).rb": cache("B"), "mine.rb": "" });
    sandbox.write({ "mine.rb": "# staged\n" });
    sandbox.git("add", "mine.rb");
    sandbox.write({ "mine.rb": "# unstaged\n", "new.txt": "" });
    expect(sandbox.run(COMMIT).status).toBe(0);
    expect(sandbox.git("show", "--format=", "--name-only")).toBe("*.rb\n-x $(y).rb\n");
    expect(sandbox.git("status", "--porcelain")).toBe("MM mine.rb\n?? new.txt\n");
  });

  test.each([
    ["edited", () => {}],
    ["staged", (sandbox) => sandbox.git("add", "a.rb")],
    ["untracked", (sandbox) => sandbox.git("rm", "--cached", "--force", "a.rb")],
    ["assumed unchanged", (sandbox) => sandbox.git("update-index", "--assume-unchanged", "a.rb")],
  ])("refuses a file that is %s", (_, prepare) => {
    const sandbox = Sandbox.repository({ "a.rb": cache("A"), "b.rb": cache("B") });
    sandbox.write({ "a.rb": `# mine\n${cache("A")}` });
    prepare(sandbox);
    const before = sandbox.snapshot();
    expect(sandbox.run(COMMIT)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/uncommitted.*\n {2}a.rb\n$/),
    });
    expect(sandbox.snapshot()).toEqual(before);
  });

  test.each([
    ["a rebase", ["rebase", "--exec", "false", "HEAD~"]],
    ["a revert", ["revert", "--no-commit", "HEAD"]],
    ["a squash merge", ["merge", "--squash", "topic"]],
    ["a merge", ["merge", "--no-commit", "topic"]],
  ])("refuses during %s", (operation, command) => {
    const sandbox = Sandbox.repository({ "a.rb": cache("A") });
    for (const branch of [["--create", "topic"], ["main"]]) {
      sandbox.git("switch", "--quiet", ...branch);
      sandbox.write({ [branch.at(-1)]: "text\n" });
      sandbox.commitAll();
    }
    try {
      sandbox.git(...command);
    } catch {
      // A rebase that stops halfway exits 1.
    }
    expect(sandbox.run(COMMIT)).toMatchObject({ status: 2, stderr: expect.stringContaining(`during ${operation};`) });
    expect(sandbox.read("a.rb")).toBe(cache("A"));
  });

  test("passes no hook's repository on to git, or to the verify command", () => {
    const [sandbox, hooked] = [Sandbox.repository(FILES), Sandbox.repository({ "other.rb": "" })];
    const env = { GIT_DIR: hooked.path(".git"), GIT_INDEX_FILE: hooked.path(".git/index"), GIT_WORK_TREE: hooked.root };
    const index = hooked.read(".git/index");
    expect(sandbox.run([...COMMIT, "--verify", 'test -z "$GIT_INDEX_FILE"'], { env }).status).toBe(0);
    expect([subjectsOf(sandbox).length, sandbox.git("status", "--porcelain")]).toEqual([2, ""]);
    expect([subjectsOf(hooked), hooked.read(".git/index")]).toEqual([[], index]);
  });

  test("stops at a failing hook, and leaves the rest written and unstaged", () => {
    const sandbox = Sandbox.repository(FILES);
    addHook(sandbox, "! grep -q 'defined?(@ready' lib/child.rb || { echo 'style offence'; exit 1; }");
    const { status, stderr } = sandbox.run(COMMIT);
    expect(status).toBe(2);
    expect(stderr).toMatch(/stopped after 1 commit[^]*style offence/);
    expect(subjectsOf(sandbox)).toEqual(["Replace class variables"]);
    expect(sandbox.git("status", "--porcelain")).toBe(" M lib/child.rb\n");
    expect(isMemoized(sandbox.read("lib/child.rb"))).toBe(true);
  });

  test("lets a hook know whose commit it is", () => {
    const sandbox = Sandbox.repository(FILES);
    addHook(sandbox, '[ -n "$LAPIDARY_COMMIT" ] && [ "$SKIP" = rubocop,lapidary-check,lapidary-write ]');
    expect(sandbox.run(COMMIT, { env: { SKIP: "rubocop" } }).status).toBe(0);
    expect(subjectsOf(sandbox)).toHaveLength(2);
  });

  test("holds only what --verify kept", () => {
    const sandbox = Sandbox.repository({ "a.rb": cache("A"), "b.rb": cache("B") });
    expect(sandbox.run([...COMMIT, "--verify", "git diff --quiet b.rb"]).status).toBe(1);
    expect(sandbox.git("show", "--format=", "--name-only")).toBe("a.rb\n");
    expect(sandbox.git("status", "--porcelain")).toBe("");
  });

  test("never takes in an edit that the verify command made", () => {
    const sandbox = Sandbox.repository({ "a.rb": cache("A") });
    const result = sandbox.run([...COMMIT, "--verify", "git diff --quiet || echo '# more' >> a.rb"]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("a.rb was changed by something else") });
    expect(subjectsOf(sandbox)).toEqual([]);
  });

  test("makes no commit when there is nothing to rewrite", () => {
    const sandbox = Sandbox.repository({ "a.rb": "" });
    expect(sandbox.run(COMMIT).status).toBe(0);
    expect(subjectsOf(sandbox)).toEqual([]);
  });
});

describe("--changed", () => {
  function branch() {
    const sandbox = Sandbox.repository({ "lib/old.rb": cache("Old"), "lib/edited.rb": "" });
    sandbox.git("switch", "--quiet", "--create", "topic");
    sandbox.write({ "lib/committed.rb": cache("Committed") });
    sandbox.commitAll();
    sandbox.write({ "lib/edited.rb": cache("Edited"), "né w.rb": cache("New") });
    return sandbox;
  }

  test.each([
    [["--changed"], ["lib/edited.rb", "né w.rb"]],
    [
      ["--changed", "main"],
      ["lib/committed.rb", "lib/edited.rb", "né w.rb"],
    ],
    [["--changed", "lib"], ["lib/edited.rb"]],
    [
      ["--changed", "main", "lib"],
      ["lib/committed.rb", "lib/edited.rb"],
    ],
  ])("%j", (args, expected) => {
    expect(branch().json(args).changed).toEqual(expected);
  });

  test("works from a subfolder", () => {
    expect(branch().json(["--changed"], { cwd: "lib" }).changed).toEqual(["edited.rb"]);
  });

  test("does not guess at a word that is both a path and a revision, or neither", () => {
    const sandbox = branch();
    sandbox.git("branch", "lib", "main");
    expect(sandbox.run(["--changed", "lib"])).toMatchObject({ status: 2, stderr: expect.stringContaining("both") });
    expect(sandbox.json(["--changed=lib"]).changed).toHaveLength(3);
    expect(sandbox.run(["--changed", "nope"]).stderr).toContain('no revision "nope"');
    expect(sandbox.run(["--changed=--output=x"]).stderr).toContain('no revision "--output=x"');
  });

  test("takes every file before the first commit", () => {
    const sandbox = new Sandbox({ "a.rb": cache("A"), "b.rb": cache("B") });
    sandbox.git("init");
    sandbox.git("add", "a.rb");
    expect(sandbox.json(["--changed"]).changed).toEqual(["a.rb", "b.rb"]);
  });

  test("still analyses the files that did not change", () => {
    const sandbox = Sandbox.repository({ "lib/child.rb": FAMILY["lib/child.rb"] });
    sandbox.write(FAMILY);
    expect(sandbox.json(["--changed"]).findings).toMatchObject([{ reason: "outside-paths" }]);
  });
});
