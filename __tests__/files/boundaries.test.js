// Where the project ends, and whose settings hold there.
import { rmSync } from "node:fs";
import { cache, FAMILY, Sandbox } from "../cli/sandbox.js";

const [BASE, CHILD] = Object.values(FAMILY);
const reasonsOf = ({ findings }) => findings.map(({ reason }) => reason);

test.each([
  ["a file of a third-party folder", "vendor/shop", ["vendor/shop/lib/base.rb"]],
  ["a subfolder of one", "vendor/shop", ["vendor/shop/lib"]],
  ["a file of one among others", "vendor/shop", ["vendor/shop/lib/base.rb", "app.rb"]],
  ["a file of an ignored folder", "local", ["local/lib/base.rb"]],
])("naming %s does not rename half a variable", (_, folder, paths) => {
  const files = { [`${folder}/lib/base.rb`]: BASE, [`${folder}/ext/child.rb`]: CHILD };
  const sandbox = Sandbox.repository({ Gemfile: "", ".gitignore": "local/\n", "app.rb": "", ...files });
  expect(reasonsOf(sandbox.json(paths))).toEqual(["outside-paths"]);
});

test("a named folder that git ignores is read, even if it holds a tracked file", () => {
  const sandbox = Sandbox.repository({ ".gitignore": "local/\n", "local/.keep": "", "local/a.rb": cache("A") });
  sandbox.git("add", "--force", "local/.keep");
  expect(sandbox.json(["local"]).changed).toEqual(["local/a.rb"]);
});

test("the exclude and include of a gem's own settings hold in a run from the top", () => {
  const sandbox = Sandbox.repository({
    "shop/shop.gemspec": "",
    "shop/.lapidary.yml": "exclude: [lib/a.rb]\ninclude: [vendor/engines]\n",
    "shop/lib/a.rb": cache("A"),
    "shop/lib/base.rb": BASE,
    "shop/vendor/engines/child.rb": CHILD,
  });
  expect(sandbox.json().changed).toEqual(["shop/lib/base.rb", "shop/vendor/engines/child.rb"]);
});

test("a deep vendor folder that is passed over is named", () => {
  const { remarks } = Sandbox.repository({ "lib/shop/vendor/a.rb": cache("A") }).json();
  expect(remarks).toEqual([expect.stringContaining("lib/shop/vendor was read as third-party code")]);
});

test.each([
  [
    "the inherit_mode of an inherited file",
    {
      ".rubocop.yml": "inherit_from: base.yml\nAllCops: {Exclude: [other/*]}\n",
      "base.yml": "inherit_mode: {merge: [Exclude]}\nAllCops: {Exclude: [db/*]}\n",
    },
  ],
  [
    "an anchor in a flow list",
    { ".rubocop.yml": 'Style/ClassVars: {Exclude: [&o "db/*"]}\nAllCops: {Exclude: [*o]}\n' },
  ],
])("RuboCop's excludes are read through %s", (_, settings) => {
  expect(Sandbox.repository({ ...settings, "a.rb": cache("A"), "db/b.rb": cache("B") }).json().changed).toEqual([
    "a.rb",
  ]);
});

test("an exclusion holds through a link, and for a name with parentheses", () => {
  const files = { "shared/a.rb": cache("A"), "old (copy)/b.rb": cache("B"), "c.rb": cache("C"), "d.rb": cache("D") };
  const sandbox = new Sandbox({ ...files, ".lapidary.yml": 'exclude: [lib/shared, "old (copy)"]\n' });
  sandbox.link("lib/shared", "../shared");
  sandbox.link("current", ".");
  expect(sandbox.json(["--exclude", sandbox.path("current/c.rb")]).changed).toEqual(["d.rb"]);
});

test("excluding a link to the project itself excludes nothing else", () => {
  const sandbox = new Sandbox({ "a.rb": cache("A") });
  sandbox.link("spec/modules/app", "../..");
  expect(sandbox.json(['--exclude="spec/modules/app"']).changed).toEqual(["a.rb"]);
  expect(sandbox.json(['--exclude="a.rb"']).changed).toEqual([]);
});

test("a tracked link that has become a file is read", () => {
  const sandbox = Sandbox.repository({ "base.rb": BASE });
  sandbox.link("child.rb", "base.rb");
  sandbox.commitAll();
  rmSync(sandbox.path("child.rb"));
  sandbox.write({ "child.rb": CHILD });
  expect(sandbox.json().changed).toEqual(["base.rb", "child.rb"]);
});

test("comments do not hide the project's own Vendor namespace", () => {
  const source = `module Vendor\n${"  # one; two;\n".repeat(40)}${cache("A")}end\n`.replaceAll("\n", "\r\n");
  const other = `class Vendor\n${"  # one;\n".repeat(40)}end\n`;
  const sandbox = new Sandbox({ Gemfile: "", "app/vendor/a.rb": other, "app/vendor/b.rb": source });
  expect(sandbox.json().changed).toEqual(["app/vendor/b.rb"]);
});
