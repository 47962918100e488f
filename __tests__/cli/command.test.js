import fs from "node:fs";
import { REASONS } from "../../src/transforms/reasons.js";
import { cache, FAMILY, isMemoized, RESET, Sandbox } from "./sandbox.js";

const ESC = "\x1B";

describe("a run", () => {
  test("prints a diff, writes nothing, and says what to type next", () => {
    const files = { "lib/a.rb": cache("A"), "lib/inbox.rb": RESET };
    const sandbox = new Sandbox(files);
    const { stdout, stderr, status } = sandbox.run(["--only", "memoize", "lib"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^diff --git a\/lib\/a.rb b\/lib\/a.rb\n--- a\/lib\/a.rb\n\+\+\+ b\/lib\/a.rb\n@@ /);
    expect(stderr).toContain("lib/inbox.rb:3:5: memoize, unsafe (assigned-elsewhere): ");
    expect(stderr).toContain("memoize  1 to rewrite, 1 unsafe");
    expect(stderr).toContain("To rewrite 1 file: lapidary --write --only memoize lib\n");
    expect(stderr).toContain("lapidary --unsafe --only memoize lib\n");
    expect(sandbox.snapshot()).toEqual(files);
  });

  test("--check fails until --write has run", () => {
    const sandbox = new Sandbox({ "a.rb": cache("A") });
    expect(sandbox.run(["--check"]).status).toBe(1);
    expect(sandbox.run(["-w"])).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("Rewrote 1") });
    expect(isMemoized(sandbox.read("a.rb"))).toBe(true);
    expect(sandbox.run(["--check"])).toMatchObject({ status: 0, stdout: "" });
  });

  test("--only, --except and --unsafe choose the fixes", () => {
    const sandbox = new Sandbox({ ...FAMILY, "a.rb": cache("A"), "inbox.rb": RESET });
    expect(sandbox.json(["--only", "memoize"]).changed).toEqual(["a.rb"]);
    expect(sandbox.json(["--except", "memoize"]).changed).toEqual(Object.keys(FAMILY));
    expect(sandbox.json(["--only=memoize", "--only=class-vars", "--unsafe"]).changed).toHaveLength(4);
  });

  test("--enable adds to the default transforms, and to what .lapidary.yml chooses", () => {
    const sandbox = new Sandbox({ ...FAMILY, "a.rb": cache("A"), "main.rb": "$size = 1\np $size\n" });
    const ran = (...args) => sandbox.json(args).findings.map(({ transform }) => transform);
    expect(ran("--enable", "globals")).toEqual(["memoize", "class-vars", "globals"]);
    sandbox.write({ ".lapidary.yml": "enable: [globals]\nexcept: [memoize]\n" });
    expect(ran()).toEqual(["class-vars", "globals"]);
    expect(ran("--enable", "memoize,hoist-ivars")).toEqual(["memoize", "class-vars", "globals"]);
    expect(ran("--only", "memoize")).toEqual(["memoize"]);
  });

  test("a file with a syntax error is named, and the others are written", () => {
    const sandbox = new Sandbox({ "a.rb": cache("A"), "broken.rb": "class B\n  def x\n    @x ||= y?\n" });
    const { status, stderr } = sandbox.run(["--write"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^broken\.rb:\d+: error: /m);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(isMemoized(sandbox.read("a.rb"))).toBe(true);
  });

  test("on a hook's list with no Ruby file in it is done", () => {
    const sandbox = Sandbox.repository({ "a.rb": cache("A"), "notes.txt": "", "a.erb": "" });
    expect(sandbox.json(["--write", "notes.txt", "a.erb"])).toMatchObject({
      status: 0,
      changed: [],
      remarks: ["notes.txt was skipped: it is not a Ruby file.", "a.erb was skipped: it is not a Ruby file."],
    });
  });

  test("--exclude may be repeated, and its files are still analysed", () => {
    const sandbox = new Sandbox({ ...FAMILY, Gemfile: "", "a.rb": cache("A"), "b.rb": cache("B"), "c.rb": cache("C") });
    const args = ["--exclude", "ch*.rb", "--exclude", "../{a,z}.rb", "--exclude", sandbox.path("b.rb"), ".."];
    expect(sandbox.json(args, { cwd: "lib" })).toMatchObject({
      changed: ["../c.rb"],
      findings: [{}, { reason: "outside-paths" }],
    });
    expect(sandbox.run(args, { cwd: "lib" }).stderr).toContain("--write --exclude 'ch*.rb' --exclude '../{a,z}.rb' ");
  });

  test("a path called true is a path, and a short flag may run into its value", () => {
    const sandbox = new Sandbox({ "true/a.rb": cache("A"), "b.rb": cache("B") });
    const { stdout } = sandbox.run(["-fjson", "-w", "true"]);
    expect(JSON.parse(stdout).changed).toEqual(["true/a.rb"]);
  });

  test("the output is the same for any number of threads", () => {
    // Large enough that the workers have started, and delivered, before the main thread is through.
    const filler = "def work(rows)\n  rows.map { |row| row + 1 }\nend\n".repeat(2200);
    const many = Array.from({ length: 30 }, (_, n) => [
      `big${n}.rb`,
      cache(`Big${n}`) + filler + (n % 10 ? "" : "end"),
    ]);
    const sandbox = new Sandbox({ ...FAMILY, ...Object.fromEntries(many), "inbox.rb": RESET });
    expect(sandbox.run(["--threads", "3"])).toEqual(sandbox.run(["--threads", "1"]));
  });

  test("--help and --version", () => {
    const { version } = JSON.parse(fs.readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
    expect(new Sandbox().run(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: "" });
    expect(new Sandbox().run(["--help"]).stdout).toMatch(/^Usage: lapidary[^]*hoist-constants[^]*Examples:/);
  });

  test("every flag in the help is in the manual", () => {
    const manual = fs.readFileSync(new URL("../../docs/command-line.md", import.meta.url), "utf8");
    const flags = new Sandbox().run(["--help"]).stdout.match(/--[a-z-]+/g);
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  });
});

test.each([
  [["--wirte"], "unknown option --wirte; did you mean --write?"],
  [["--fix"], "unknown option --fix; did you mean --write?"],
  [["-z"], "unknown option -z"],
  [["--enable", "global"], "--enable must be one of class-vars"],
  [["--explain", "nothing"], "nothing is neither a transform nor a reason"],
  [["--no-write"], "unknown option --no-write"],
  [["--write=false"], "--write takes no value"],
  [["--only"], "--only needs a value"],
  [["--verify", "--write"], "--verify needs a value"],
  [["--write", "--verify", ""], "--verify needs a value"],
  [["--only", "memoise"], 'not "memoise"'],
  [["--only", "memoize", "--except", "memoize"], "no transform to run"],
  [["--strategy", "best"], "--strategy must be one of auto, constant"],
  [["--min-reads", "0"], "--min-reads must be a whole number"],
  [["--threads", "two"], "--threads must be a whole number"],
  [["-f", "xml"], "--format must be one of diff, json"],
  [["--write", "--check"], "cannot be used together"],
  [["--verify", "true"], "--verify needs --write"],
  [["--commit"], "--commit needs --write"],
  [["--write", "--commit"], "--commit needs a git repository"],
  [["--changed"], "--changed needs a git repository"],
  [["--stdin", "a.rb", "lib"], "no other paths"],
  [["--stdin", "a.rb", "-w", "-f", "json"], "cannot carry --format json"],
  [["missing.rb"], "missing.rb: no such file or directory"],
  [["--write", ""], "an argument is empty"],
  [["--write", "--changed", ""], "an argument is empty"],
  [["--exclude", "!a.rb"], "exclude must be a glob without a leading !"],
  [["--root", "a.rb"], "a.rb: not a folder"],
  [["--root", "lib", "a.rb"], "a.rb lies outside the project's root"],
])("%j is a wrong call", (args, message) => {
  const files = { "a.rb": cache("A"), "notes.txt": "", "lib/b.rb": "" };
  const sandbox = new Sandbox(files);
  expect(sandbox.run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(sandbox.snapshot()).toEqual(files);
});

describe("the terminal", () => {
  const terminal = { faults: { terminal: true }, env: { TERM: "xterm" } };

  test("gets colour unless NO_COLOR is set, and a pipe never does", () => {
    const sandbox = new Sandbox({ "a.rb": cache("A") });
    expect(sandbox.run([], terminal).stdout).toContain(`${ESC}[32m+    return @ready`);
    expect(sandbox.run([], { ...terminal, env: { NO_COLOR: "1" } }).stdout).not.toContain(ESC);
    const piped = sandbox.run([], { env: { CI: "true" } });
    expect(piped.stdout + piped.stderr).not.toContain(ESC);
  });

  test("gets no control character from a file or its name", () => {
    const title = `${ESC}]0;title\x07`;
    const sandbox = new Sandbox({ [`a${title}.rb`]: `# ${title}\n${cache("A")}`, [`b\n${title}.rb`]: RESET });
    const { stdout, stderr } = sandbox.run([], terminal);
    expect(stdout).toContain("# \\e]0;title\\u0007");
    expect(stderr).toContain("b\\n\\e]0;title\\u0007.rb:3:5");
    expect(stdout + stderr).not.toContain(`${ESC}]`);
  });

  test("gets a long list grouped by reason, unless --list-all is given", () => {
    const inboxes = Array.from({ length: 21 }, (_, n) => [`inbox${n}.rb`, RESET.replace("Inbox", `Inbox${n}`)]);
    const sandbox = new Sandbox(Object.fromEntries(inboxes));
    const plain = { ...terminal, env: { NO_COLOR: "1" } };
    const listed = (...run) => sandbox.run(...run).stderr.match(/inbox\d+\.rb:3:5/g).length;
    expect(sandbox.run(["."], plain).stderr).toMatch(
      /^ {2}21 memoize, unsafe \(assigned-elsewhere\)\n +inbox0.rb:3:5: .*\nTo list all 21: lapidary --list-all \.$/m,
    );
    expect([listed(["--list-all"], plain), listed([]), listed(["--exclude", "inbox0.rb"], plain)]).toEqual([
      21, 21, 20,
    ]);
  });

  test("alone is shown progress", () => {
    const args = ["--write", "--verify", "exit 0"];
    expect(new Sandbox({ "a.rb": cache("A") }).run(args, terminal).stderr).toContain("Verifying, run 2: 1 of 1 fix");
    expect(new Sandbox({ "a.rb": cache("A") }).run(args).stderr).not.toContain("Verifying");
  });
});

test.each(["1", "2"])("a closed pipe ends a run on %s threads quietly, with its usual status", async (threads) => {
  const { child, ended } = new Sandbox({ "a.rb": cache("A"), "b.rb": cache("B") }).start([
    "--check",
    "--threads",
    threads,
  ]);
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 1, signal: null, stderr: "" });
});

describe("--explain", () => {
  test("gives a transform's purpose, example and reasons", () => {
    const { status, stdout } = new Sandbox().run(["--explain", "globals"]);
    expect(status).toBe(0);
    expect(stdout.replace(/\s+/g, " ")).toContain("It runs with --enable globals.");
    expect(stdout).toMatch(/^ {4}-.*\$\w[^]*^- template \(refused\): /m);
  });

  test("gives a reason's cause, example and way out", () => {
    const { cause, example, remedy } = REASONS.common["unparsed-file"];
    const words = (text) => text.replace(/\s+/g, " ");
    const { stdout } = new Sandbox().run(["--explain", "unparsed-file"]);
    for (const part of [cause, example, remedy]) expect(words(stdout)).toContain(words(part));
  });

  test("gives each meaning of a reason that several transforms have", () => {
    expect(new Sandbox().run(["--explain", "template"]).stdout).toMatch(
      /^template, in class-vars[^]*^template, in globals/m,
    );
  });
});

describe("completion", () => {
  const options = { env: { SHELL: "/bin/bash", ZSH_NAME: "" } };
  const offered = (...words) =>
    new Sandbox()
      .run(["--get-yargs-completions", "lapidary", ...words], options)
      .stdout.split("\n")
      .slice(0, -1);

  test("has a script that calls back", () => {
    expect(new Sandbox().run(["--completion"], options).stdout).toContain("lapidary --get-yargs-completions");
  });

  test("offers flags and their choices, and leaves paths to the shell", () => {
    expect(offered("--")).toEqual(expect.arrayContaining(["--write", "--enable"]));
    expect(offered("--")).not.toContain("--w");
    expect(offered("-f", "")).toEqual(["diff", "json", "sarif", "github"]);
    expect(offered("--enable", "globals,hoist-c")).toEqual(["globals,hoist-constants"]);
    expect(offered("--explain", "outside-p")).toEqual(["outside-paths"]);
    expect(offered("--write", "")).toEqual([]);
  });
});

describe("--stdin", () => {
  test("with --write prints the new source and leaves the disk alone", () => {
    const sandbox = new Sandbox({ "a.rb": "# saved\n" });
    const input = Buffer.from(`# caf\xE9\n${cache("A")}`, "latin1");
    const { bytes, status } = sandbox.run(["--stdin", "a.rb", "--write"], { input });
    expect(status).toBe(0);
    expect(bytes.toString("latin1")).toMatch(/^# caf\xE9\nclass A\n[^]*defined\?\(@ready\)/);
    expect(sandbox.snapshot()).toEqual({ "a.rb": "# saved\n" });
  });

  test("gives back a source that it cannot parse", () => {
    const input = "def x\n  @x ||= y?\n";
    expect(new Sandbox().run(["--stdin", "new/a.rb", "-w"], { input })).toMatchObject({ status: 2, stdout: input });
  });

  test("judges the source as a file of its project", () => {
    const sandbox = new Sandbox({ Gemfile: "", "lib/child.rb": FAMILY["lib/child.rb"], "b.rb": cache("B") });
    const { findings, changed } = sandbox.json(["--stdin", "lib/base.rb"], { input: FAMILY["lib/base.rb"] });
    expect(findings).toMatchObject([{ path: "lib/base.rb", status: "refused", reason: "outside-paths" }]);
    expect(changed).toEqual([]);
  });
});

describe("--interactive", () => {
  test.each([
    ["y\nn\ny\n", [true, false, true]],
    ["n\na\n", [false, true, true]],
    ["yes\nq\n", [true, false, false]],
    ["what\n\ny\n", [true, false, false]],
    ["", [false, false, false]],
  ])("answered %j", (input, expected) => {
    const sandbox = new Sandbox({ "a.rb": cache("A"), "b.rb": cache("B"), "c.rb": cache("C") });
    const { status, stdout, stderr } = sandbox.run(["-i"], { input });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    expect(stderr).toMatch(/\+ {4}return @ready[^]*\(1\/3\) Apply this fix\?/);
    expect(["a.rb", "b.rb", "c.rb"].map((name) => isMemoized(sandbox.read(name)))).toEqual(expected);
  });

  test("asks once for a fix that spans files", () => {
    const sandbox = new Sandbox(FAMILY);
    expect(sandbox.json(["-i"], { input: "y\n" }).changed).toEqual(Object.keys(FAMILY));
  });
});
