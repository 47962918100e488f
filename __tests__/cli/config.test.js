import { resolveScope } from "../../src/files/scope.js";
import { fnmatchExpression } from "../../src/settings/fnmatch.js";
import { readProjectSettings } from "../../src/settings/project-settings.js";
import { cache, FAMILY, RESET, Sandbox } from "./sandbox.js";

describe(".lapidary.yml", () => {
  test("holds options, and flags win", () => {
    const config = "except: [class-vars]\nunsafe: true\n";
    const sandbox = new Sandbox({ ...FAMILY, "inbox.rb": RESET, ".lapidary.yml": config });
    expect(sandbox.json().changed).toEqual(["inbox.rb"]);
    expect(sandbox.json(["--no-unsafe"]).changed).toEqual([]);
    expect(sandbox.json(["--only", "class-vars"]).changed).toEqual(Object.keys(FAMILY));
  });

  test.each([
    ["a byte-order mark and CRLF", "\uFEFFunsafe: true\r\n"],
    ["UTF-16", Buffer.from("\uFEFFunsafe: true\r\n", "utf16le")],
  ])("may be saved with %s", (_, config) => {
    expect(new Sandbox({ "inbox.rb": RESET, ".lapidary.yml": config }).json().changed).toEqual(["inbox.rb"]);
  });

  test("excludes files from editing, even when named, but not from analysis", () => {
    const sandbox = new Sandbox({
      ...FAMILY,
      "a.rb": cache("A"),
      "old/deep/b.rb": cache("B"),
      ".lapidary.yml": 'exclude: [old/, "**/child.rb"]\n',
    });
    expect(sandbox.json()).toMatchObject({ changed: ["a.rb"], findings: [{}, { reason: "outside-paths" }] });
    expect(sandbox.json(["deep/b.rb"], { cwd: "old" })).toMatchObject({
      changed: [],
      remarks: [expect.stringContaining("deep/b.rb was skipped")],
    });
  });

  test("can exclude a file that does not parse, for a clean exit", () => {
    const files = { "templates/a.rb": "class {{name}}\n  @@x = 1\nend\n", "a.rb": cache("A") };
    expect(new Sandbox(files).run().status).toBe(2);
    expect(new Sandbox({ ...files, ".lapidary.yml": "exclude: templates\n" }).run().status).toBe(0);
  });

  test("at the top of a repository governs a gem inside it", () => {
    const files = { "gem/x.gemspec": "", "gem/a.rb": cache("A"), "gem/b.rb": cache("B") };
    const sandbox = Sandbox.repository({ ...files, ".lapidary.yml": "exclude: [gem/a.rb]\n" });
    expect(sandbox.json([], { cwd: "gem" }).changed).toEqual(["b.rb"]);
  });

  test("gives a strategy to a variable, else to a path, else to all; --strategy wins", () => {
    const source = (name) => `class ${name}\n  @@rows = []\n\n  def rows\n    @@rows\n  end\nend\n`;
    const files = { "a.rb": source("A"), "app/b.rb": source("B"), "app/c.rb": source("C") };
    const config = 'strategy: shared\nstrategies:\n  "C::@@rows": constant\n  app: lookup\n';
    const written = (extra, ...args) => {
      const sandbox = new Sandbox({ ...files, ...extra });
      expect(sandbox.run(["--write", ...args]).status).toBe(0);
      return Object.keys(files).map((name) => sandbox.read(name));
    };
    const [shared, lookup, constant] = ["shared", "lookup", "constant"].map((name) => written({}, "--strategy", name));
    expect(new Set([shared[1], lookup[1], constant[1]]).size).toBe(3);
    expect(written({ ".lapidary.yml": config })).toEqual([shared[0], lookup[1], constant[2]]);
    expect(written({ ".lapidary.yml": config }, "--strategy", "shared")).toEqual(shared);
  });

  test.each([
    ["unsafe: true\nmin_reads: 3\n", ".lapidary.yml:2: min_reads is not a known key"],
    ["verify: rake\n", ".lapidary.yml:1: verify is not allowed"],
    [
      "strategy: best\n",
      '.lapidary.yml:1: strategy must be one of auto, constant, lookup, inherited, shared, not "best"',
    ],
    ["min-reads: 1.5\n", "min-reads must be a whole number"],
    ["unsafe: maybe\n", "unsafe must be true or false"],
    ["only: [memoise]\n", 'not "memoise"'],
    [Buffer.from("exclude: [caf\xE9.rb]\n", "latin1"), "exclude must be written in UTF-8"],
    ["exclude: [3]\n", "exclude must be a glob"],
    ['exclude: ["!a.rb"]\n', "without a leading !"],
    ["exclude:\n  - *.rb\n", "needs quotes"],
    ["exclude:\n  - **/a.rb\n", "needs quotes"],
    ["strategies: [lookup]\n", "strategies must be a map"],
    ["strategies:\n  app: best\n", "strategies: app must be one of"],
    ['strategies:\n  "A.@@x": lookup\n', 'written as "Shop::Base::@@hits"'],
    ["only: [memoize\n", ".lapidary.yml:2: "],
    ["- memoize\n", "must hold keys and values"],
  ])("%j is refused", (config, message) => {
    const result = new Sandbox({ "a.rb": cache("A"), ".lapidary.yml": config }).run();
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe(".rubocop.yml", () => {
  const FILES = { "a.rb": cache("A"), "db/schema.rb": cache("B"), "old/x/c.rb": cache("C"), "d_pb.rb": cache("D") };

  test("AllCops/Exclude is honoured, and a single cop's list is not", () => {
    const config = [
      "Style/ClassVars:\n  Exclude: [a.rb]",
      "AllCops:\n# generated\n  Exclude:\n    - db/schema.rb\n\n    - 'old/**/*'\n    - !ruby/regexp /_pb\\.rb\\z/",
      "Layout/LineLength:\n  Max: <%= ENV.fetch('MAX') { 80 } %>\n",
    ].join("\n");
    expect(new Sandbox({ ...FILES, ".rubocop.yml": config }).json()).toMatchObject({ changed: ["a.rb"], remarks: [] });
  });

  const exclude = (...globs) => `AllCops:\n  Exclude: ${JSON.stringify(globs)}\n`;
  const INHERIT = "inherit_from: .rubocop_todo.yml\n";

  test.each([
    ["an alias", { ".rubocop.yml": "Style/Foo:\n  Exclude: &old [a.rb]\nAllCops:\n  Exclude: *old\n" }, ["a.rb"]],
    ["a merge key", { ".rubocop.yml": "base: &base\n  Exclude: [a.rb]\nAllCops:\n  <<: *base\n" }, ["a.rb"]],
    ["inherit_from", { ".rubocop.yml": INHERIT, ".rubocop_todo.yml": INHERIT + exclude("a.rb") }, ["a.rb"]],
    [
      "inherit_from, replaced",
      { ".rubocop.yml": INHERIT + exclude("d_pb.rb"), ".rubocop_todo.yml": exclude("a.rb") },
      ["d_pb.rb"],
    ],
    [
      "inherit_from, merged",
      {
        ".rubocop.yml": `${INHERIT}inherit_mode:\n  merge: [Exclude]\n${exclude("d_pb.rb")}`,
        ".rubocop_todo.yml": exclude("a.rb"),
      },
      ["a.rb", "d_pb.rb"],
    ],
    [
      "a glob in inherit_from",
      { ".rubocop.yml": "inherit_from: ['*/*.yml']", "db/lint.yml": exclude("a.rb") },
      ["a.rb"],
    ],
    ["a backlog", { ".rubocop.yml": INHERIT, ".rubocop_todo.yml": "Style/ClassVars:\n  Exclude: [a.rb]\n" }, []],
    ["RuboCop's globs", { ".rubocop.yml": exclude("old/*", "old/**", "old", "./db/*.{rb,ru}") }, ["db/schema.rb"]],
    [
      ".standard.yml",
      { ".standard.yml": "ignore:\n  - 'old/**/*'\n  - a.rb:\n    - Style/ClassVars\n" },
      ["old/x/c.rb"],
    ],
  ])("exclusion through %s", (_, settings, excluded) => {
    expect(new Sandbox({ ...FILES, ...settings }).json()).toMatchObject({
      changed: Object.keys(FILES)
        .filter((name) => !excluded.includes(name))
        .sort(),
      remarks: [],
    });
  });

  test("at the top still excludes where a subfolder has its own", () => {
    const settings = { ".rubocop.yml": exclude("old/x/**/*"), "old/.rubocop.yml": exclude("e.rb"), "old/Gemfile": "" };
    const sandbox = Sandbox.repository({ ...FILES, "old/e.rb": cache("E"), "old/f.rb": cache("F"), ...settings });
    expect(sandbox.json([], { cwd: "old" }).changed).toEqual(["f.rb"]);
  });

  test.each([
    ["AllCops:\n  Exclude: [a.rb\n", "could not be read as YAML"],
    [Buffer.from(exclude("caf\xE9.rb"), "latin1"), "is not written in UTF-8"],
    [INHERIT, "which is missing"],
  ])("%j is pointed out", (config, remark) => {
    const report = new Sandbox({ ...FILES, ".rubocop.yml": config }).json();
    expect(report).toMatchObject({ status: 0, remarks: [expect.stringContaining(remark)] });
  });

  test.each([
    ["a/**/*.rb", "a/b.rb", true],
    ["a/**/*.rb", "a/.x/y/b.rb", true],
    ["a/**.rb", "a/x/b.rb", false],
    ["a(1)/+(b).rb", "a(1)/+(b).rb", true],
    ["{a,b{c,d}}/?.rb", "bd/x.rb", true],
    ["[!a-c]\\*.rb", "d*.rb", true],
    ["[!a-c].rb", "b.rb", false],
  ])("the glob %s and %s: %s", (glob, name, matches) => {
    expect(fnmatchExpression(glob).test(name)).toBe(matches);
  });

  const max = (length) => `Layout/LineLength:\n  Max: ${length}\n`;

  test.each([
    [{}, 120],
    [{ ".rubocop.yml": max(80) }, 80],
    [{ ".rubocop.yml": max(80), "lib/.rubocop.yml": max(100) }, 100],
    [{ ".rubocop.yml": max(80), "lib/.rubocop.yml": "" }, 120],
    [{ ".rubocop.yml": max(80), "lib/.rubocop.yml": "inherit_from: ../.rubocop.yml" }, 80],
    [{ ".rubocop.yml": `${max(80)}  Enabled: false\n` }, Infinity],
    [{ ".rubocop.yml": "Layout:\n  Enabled: false\n" }, Infinity],
    [{ ".rubocop.yml": "AllCops:\n  DisabledByDefault: true\n" }, Infinity],
    [{ ".rubocop.yml": `AllCops:\n  DisabledByDefault: true\n${max(90)}` }, 90],
  ])("the line length under %j is %d", async (files, length) => {
    const { config } = await readProjectSettings(resolveScope({ cwd: new Sandbox(files).root }));
    expect(config.lineLength("lib/a.rb")).toBe(length);
  });

  test("ERB is not run, and the run says what it could not read", () => {
    const config =
      "AllCops:\n  Exclude:\n<% `ls`.lines.each do |path| %>\n    - <%= path.sub(/a: b/, '') %>\n<% end %>\n    - db/*\n";
    expect(new Sandbox({ ...FILES, ".rubocop.yml": config }).json()).toMatchObject({
      status: 0,
      changed: ["a.rb", "d_pb.rb", "old/x/c.rb"],
      remarks: [expect.stringContaining("part of AllCops/Exclude")],
    });
  });
});
