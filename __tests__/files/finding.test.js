import fs from "node:fs";
import fc from "fast-check";
import { walk } from "../../src/files/walk.js";
import { cache, caches, FAMILY, isMemoized, Sandbox } from "../cli/sandbox.js";

const PLACES = [
  ["in a repository", (files) => Sandbox.repository(files)],
  ["outside git", (files) => new Sandbox({ Gemfile: "", ...files })],
];
const { "lib/base.rb": BASE, "lib/child.rb": CHILD } = FAMILY;

describe("Ruby", () => {
  test("is known by the names that RuboCop knows, or by a shebang", () => {
    const ruby = [".irbrc", "Guardfile", "Rakefile", "a.gemspec", "a.jb", "a.rake", "a.rb", "a.ru", "a.thor"];
    const sandbox = new Sandbox({
      ...caches(...ruby, "a.txt", "a.rbi", "plain", "ios/BetaFastfile"),
      "bin/env": `#!/usr/bin/env ruby\n${cache("Env")}`,
      "bin/flags": `#!/usr/bin/ruby3.1 -w\r\n${cache("Flags")}`,
      "bin/shell": `#!/bin/sh\n# ruby \n${cache("Shell")}`,
      "package.spec": "Name: package\n%install\nrm -rf %{buildroot}\n",
    });
    expect(sandbox.json()).toMatchObject({ status: 0, changed: [...ruby, "bin/env", "bin/flags", "ios/BetaFastfile"] });
    expect(sandbox.json(ruby).changed).toEqual(ruby);
  });

  test("is known by the name that the user gave, where that is a link's", () => {
    const sandbox = new Sandbox(caches("store/1f3a"));
    sandbox.link("a.rb", "store/1f3a");
    expect(sandbox.json(["a.rb"]).changed).toEqual(["store/1f3a"]);
  });

  test.each(["tasks.thor", "Guardfile", "fastlane/Fastfile"])("in %s is rewritten with the rest", (name) => {
    expect(new Sandbox({ "base.rb": BASE, [name]: CHILD }).json().changed.sort()).toEqual(["base.rb", name].sort());
  });
});

describe.each(PLACES)("%s", (_, make) => {
  test("third-party and ignored files are left out unless named", () => {
    const skipped = [
      "build/x/a.rb",
      "gem/tmp/a.rb",
      "gem/vendor/a.rb",
      "gen.rb",
      "js/node_modules/a.rb",
      "vendor/a.rb",
    ];
    const own = ["a.rb", "lib/tmp/a.rb"];
    const sandbox = make({ ...caches(...own, ...skipped), "gem/x.gemspec": "", ".gitignore": "build/\ngen.rb\n" });
    expect(sandbox.json()).toMatchObject({ changed: own, summary: { files: sandbox.json().summary.analysed } });
    const named = ["build", "gem/tmp", "gem/vendor", "gen.rb", "js/node_modules", "vendor/a.rb"];
    expect(sandbox.json(named).changed).toEqual(skipped);
  });

  test("a deeper vendor is read, and edited only if it is named", () => {
    const sandbox = make({ "lib/base.rb": BASE, "lib/vendor/child.rb": CHILD });
    expect(sandbox.json()).toMatchObject({ changed: [], findings: [{ reason: "outside-paths" }] });
    expect(sandbox.json([".", "lib/vendor"]).changed).toHaveLength(2);
  });

  test("a deeper vendor that holds the project's Vendor namespace is edited", () => {
    const namespaced = `module Vendor\n  # Orders.\n${CHILD}end\n`;
    const sandbox = make({
      "app/base.rb": BASE,
      "app/vendor/child.rb": namespaced,
      "lib/vendor/pay/lib/pay.rb": `module Vendor\n${cache("Pay")}end\n`,
    });
    expect(sandbox.json().changed).toEqual(["app/base.rb", "app/vendor/child.rb"]);
  });

  test("the top's ignore file holds in a named folder", () => {
    const sandbox = make({ ...caches("lib/a.rb", "lib/gen.rb"), ".gitignore": "gen.rb\n" });
    expect(sandbox.json(["lib"]).changed).toEqual(["lib/a.rb"]);
  });

  test("another checkout is left out unless named", () => {
    const sandbox = make(caches("a.rb"));
    sandbox.write(caches("other/b.rb"));
    sandbox.git("init", "--quiet", "other");
    expect(sandbox.json().changed).toEqual(["a.rb"]);
    expect(sandbox.json(["other"]).changed).toEqual(["other/b.rb"]);
  });

  test("`include` adds Ruby files and folders", () => {
    const added = ["lib/vendor/a.rb", "tasks/a.task", "vendor/engine/a.rb"];
    const sandbox = make({
      ...caches(...added, "vendor/other/a.rb"),
      "vendor/engine/notes.yml": "a: [",
      ".lapidary.yml": 'include: ["**/*.task", vendor/engine, lib/vendor]\n',
    });
    expect(sandbox.json()).toMatchObject({ status: 0, changed: added });
    expect(sandbox.json(["tasks/a.task"]).changed).toEqual(["tasks/a.task"]);
  });
});

test("a folder that is no project may hold several repositories", () => {
  const sandbox = new Sandbox(caches("x/a.rb", "y/a.rb"));
  for (const name of ["x", "y"]) sandbox.git("init", "--quiet", name);
  expect(sandbox.json().changed).toEqual(["x/a.rb", "y/a.rb"]);
});

describe("git says what the project is:", () => {
  test("a tracked file that .gitignore matches, but not one that was deleted", () => {
    const sandbox = Sandbox.repository({ ...FAMILY, "gone.rb": "" });
    sandbox.write({ ".gitignore": "child.rb\n" });
    fs.rmSync(sandbox.path("gone.rb"));
    expect(sandbox.json()).toMatchObject({ status: 0, changed: Object.keys(FAMILY) });
  });

  test("every gem of the repository", () => {
    const sandbox = Sandbox.repository({
      "a/a.gemspec": "",
      "a/base.rb": BASE,
      "b/b.gemspec": "",
      "b/child.rb": CHILD,
    });
    for (const report of [sandbox.json(["a/base.rb"]), sandbox.json([], { cwd: "a" })]) {
      expect(report).toMatchObject({ changed: [], findings: [{ reason: "outside-paths" }] });
    }
  });

  test("no submodule, and no worktree", () => {
    const [sandbox, inner] = [Sandbox.repository(caches("a.rb")), Sandbox.repository(caches("b.rb"))];
    sandbox.git("-c", "protocol.file.allow=always", "submodule", "--quiet", "add", inner.root, "engines/inner");
    sandbox.git("worktree", "add", "--quiet", ".worktrees/topic");
    expect(sandbox.json()).toMatchObject({ changed: ["a.rb"], summary: { analysed: 1 } });
  });

  test("nothing that core.excludesFile, core.ignorecase or a linked worktree's info/exclude hides", () => {
    const sandbox = Sandbox.repository({ ...caches("a.rb"), ".gitignore": "upper.rb\n" });
    sandbox.git("worktree", "add", "--quiet", "topic");
    sandbox.git("config", "core.excludesFile", sandbox.path(".git/mine"));
    sandbox.git("config", "core.ignorecase", "true");
    sandbox.write({ ".git/mine": "mine.rb\n", ".git/info/exclude": "local.rb\n" });
    sandbox.write(caches("topic/mine.rb", "topic/local.rb", "topic/UPPER.rb"));
    expect(sandbox.json([], { cwd: "topic" })).toMatchObject({ changed: ["a.rb"], summary: { analysed: 1 } });
  });

  test("what a sparse checkout leaves out, which holds back the fixes that rename a variable", () => {
    const sandbox = Sandbox.repository({
      "a/base.rb": BASE,
      ...caches("a/a.rb"),
      "b/child.rb": CHILD,
      "c/a.md": "",
      "c/a.js": "",
    });
    sandbox.git("sparse-checkout", "set", "a");
    expect(sandbox.json()).toMatchObject({
      status: 0,
      changed: ["a/a.rb"],
      findings: [{}, { status: "unsafe", reason: "unreadable-file", message: expect.stringContaining("b/child.rb") }],
    });
    sandbox.git("sparse-checkout", "add", "b");
    expect(sandbox.json().changed).toHaveLength(3);
  });

  test("and a project that the repository ignores is read whole", () => {
    const sandbox = Sandbox.repository({ ".gitignore": "*\n" });
    sandbox.write({ "app/Gemfile": "", "app/lib/base.rb": BASE, "app/test/child.rb": CHILD });
    expect(sandbox.json(["app/lib"]).findings).toMatchObject([{ reason: "outside-paths" }]);
  });

  test("and where git cannot be run, the summary says what was read instead", () => {
    expect(Sandbox.repository(FAMILY).json([], { env: { PATH: "" } })).toMatchObject({
      changed: Object.keys(FAMILY),
      remarks: [expect.stringContaining("git cannot be run")],
    });
  });
});

describe("outside git, ignore files are read as git reads them", () => {
  function expectAgreement(sandbox) {
    const read = walk(sandbox.root, () => false).map(({ name }) => name);
    const git = Sandbox.repository({});
    const kept = git.git("--work-tree", sandbox.root, "ls-files", "--others", "--exclude-standard");
    expect(read.sort()).toEqual(kept.split("\n").filter(Boolean).sort());
  }

  test("with a byte-order mark, CRLF and a folder that is taken back", () => {
    const names = ["top.rb", "Gen_a.rb", "gem/top.rb", "gem/gen_b.rb", "gem/out/a.rb", "gem/out/gen_c.rb", "out/a.rb"];
    const ignores = { ".gitignore": "\uFEFF/top.rb\r\ngen_*.rb\r\nout/\r\n", "gem/.gitignore": "\uFEFF!out/\n" };
    const sandbox = new Sandbox({ ...caches(...names), ...ignores });
    expect(sandbox.json().changed).toEqual(["Gen_a.rb", "gem/out/a.rb", "gem/top.rb"]);
    expectAgreement(sandbox);
  });

  test("whatever is negated where", () => {
    const folders = ["", "a/", "b/", "a/a/", "a/b/", "a/b/a/"];
    const sandbox = new Sandbox(
      Object.fromEntries(folders.flatMap((at) => [`${at}x.rb`, `${at}y.rb`]).map((name) => [name, ""])),
    );
    const globs = ["a", "b/", "/a", "a/b", "*", "*/", "x.rb", "*.rb", "a/*", "a/**", "**/b", "b/x.rb"];
    const lines = fc.array(fc.constantFrom(...globs, ...globs.map((glob) => `!${glob}`)), { maxLength: 3 });
    for (const files of fc.sample(fc.tuple(lines, lines, lines), { numRuns: 60, seed: 1 })) {
      ["", "a/", "a/b/"].forEach((at, index) => sandbox.write({ [`${at}.gitignore`]: files[index].join("\n") }));
      expectAgreement(sandbox);
    }
  });
});

describe("the project", () => {
  test.each(["Gemfile", ".lapidary.yml", "x.gemspec", ".git/HEAD"])("is marked by %s", (marker) => {
    const { findings } = new Sandbox({ ...FAMILY, [marker]: "" }).json(["base.rb"], { cwd: "lib" });
    expect(findings).toMatchObject([{ reason: "outside-paths", message: expect.stringContaining("child.rb") }]);
  });

  test("is the paths alone without a marker, unless --root names it", () => {
    const sandbox = new Sandbox(FAMILY);
    expect(sandbox.json(["lib/base.rb"]).summary).toMatchObject({ files: 1, analysed: 1 });
    expect(sandbox.json(["--root", ".", "lib/base.rb"]).summary).toMatchObject({ files: 1, analysed: 2, changed: 0 });
  });

  test("is each of them, for paths in several", () => {
    const sandbox = new Sandbox({
      ...caches("x/a.rb", "x/b.rb", "y/a.rb", "z/a.rb"),
      "x/Gemfile": "",
      "y/Gemfile": "",
    });
    expect(sandbox.json(["x/a.rb", "y/a.rb"]).summary).toMatchObject({ files: 2, analysed: 5 });
  });

  test("includes its templates", () => {
    const sandbox = new Sandbox({ ...FAMILY, "views/a.html.erb": "<%= Base.class_variable_get(:@@count) %>" });
    expect(sandbox.json()).toMatchObject({ findings: [{ status: "refused" }], changed: [] });
  });
});

describe("links", () => {
  test("that loop or dangle end the walk, and a file reached twice is edited once", () => {
    const sandbox = new Sandbox(caches("lib/a.rb"));
    const links = { "lib/up": "..", "lib/self": "self", "gone.rb": "nowhere", "twin.rb": "lib/a.rb", again: "lib" };
    for (const [name, target] of Object.entries(links)) sandbox.link(name, target);
    const report = sandbox.json(["--write", ".", "lib", "twin.rb"]);
    expect(report).toMatchObject({ status: 0, changed: ["lib/a.rb"], summary: { analysed: 1 } });
    expect(fs.readlinkSync(sandbox.path("twin.rb"))).toBe("lib/a.rb");
    expect(isMemoized(sandbox.read("twin.rb"))).toBe(true);
  });

  test("that leave the project, or lead to what it skips, are read and never written", () => {
    const files = caches("out/a.rb", "out/dir/b.rb", "app/vendor/c.rb", "app/gen/d.rb");
    const sandbox = new Sandbox({ ...files, "app/.git/HEAD": "", "app/.gitignore": "gen/\n" });
    const links = { "a.rb": "../out/a.rb", dir: "../out/dir", "c.rb": "vendor/c.rb", "d.rb": "gen/d.rb" };
    for (const [name, target] of Object.entries(links)) sandbox.link(`app/${name}`, target);
    expect(sandbox.json(["--write", "app"]).summary).toMatchObject({ files: 0, analysed: 4, changed: 0 });
  });
});

test.each([
  ["openSync", "secret/x.rb", "cannot be read: permission denied"],
  ["readdirSync", "secret", "cannot be listed: permission denied"],
])("what fails in %s holds back the fixes that rename a variable, and no others", (name, path, message) => {
  const sandbox = new Sandbox({ ...FAMILY, ...caches("a.rb", "secret/x.rb") });
  const faults = { calls: [{ name, match: path, code: "EACCES" }] };
  expect(sandbox.json(["--write"], { faults })).toMatchObject({
    status: 2,
    errors: [{ path, message }],
    changed: ["a.rb"],
    findings: [{ status: "safe" }, { transform: "class-vars", status: "unsafe", reason: "unreadable-file" }],
  });
  expect(sandbox.json(["--unsafe"], { faults }).changed).toEqual(Object.keys(FAMILY));
});
