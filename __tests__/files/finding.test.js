import fs from "node:fs";
import { cache, FAMILY, isMemoized, Sandbox } from "../cli/sandbox.js";

/** Each file gets a class of its own. */
const caches = (...names) => Object.fromEntries(names.map((name, index) => [name, cache(`C${index}`)]));

test("Ruby is known by name or shebang", () => {
  const ruby = ["Rakefile", "a.gemspec", "a.rake", "a.rb", "a.ru"];
  const sandbox = new Sandbox({
    ...caches(...ruby, "a.txt", "plain"),
    "bin/env": `#!/usr/bin/env ruby\n${cache("Env")}`,
    "bin/flags": `#!/usr/bin/ruby3.1 -w\r\n${cache("Flags")}`,
    "bin/shell": `#!/bin/sh\n# ruby \n${cache("Shell")}`,
  });
  expect(sandbox.json().changed).toEqual([...ruby, "bin/env", "bin/flags"]);
});

test("vendor, node_modules, tmp and ignored paths are skipped unless named", () => {
  const skipped = ["build/x/a.rb", "gen.rb", "lib/tmp/a.rb", "node_modules/a.rb", "vendor/a.rb"];
  const sandbox = Sandbox.repository({ ...caches("a.rb", ...skipped), ".gitignore": "build/\ngen.rb\n" });
  expect(sandbox.json().changed).toEqual(["a.rb"]);
  expect(sandbox.json(["build", "gen.rb", "lib/tmp", "node_modules", "vendor/a.rb"]).changed).toEqual(skipped);
});

test("ignore files are read as git reads them", () => {
  const sandbox = Sandbox.repository({});
  sandbox.write({
    ...caches("top.rb", "Gen_a.rb", "gem/top.rb", "gem/gen_a.rb", "gem/gen_b.rb", "gem/out/a.rb", "out/a.rb"),
    "gem/local.rb": cache("Local"),
    ".git/info/exclude": "local.rb\n",
    ".gitignore": "/top.rb\r\ngen_*.rb\r\nout/\r\n",
    "gem/.gitignore": "!gen_b.rb\n!out/\n",
    "gem/Gemfile": "",
  });
  const kept = sandbox.git("ls-files", "--others", "--exclude-standard", "*.rb").trim().split("\n");
  expect(kept).toEqual(["Gen_a.rb", "gem/gen_b.rb", "gem/out/a.rb", "gem/top.rb"]);
  expect(sandbox.json().changed).toEqual(kept);
  expect(sandbox.json(["gem"]).changed).toEqual(kept.slice(1));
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
    expect(sandbox.json(["x/a.rb", "y/a.rb"]).summary).toMatchObject({ files: 2, analysed: 3 });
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
