import fs from "node:fs";
import { cache, FAMILY, isMemoized, Sandbox } from "./sandbox.js";

const latin1 = (text) => Buffer.from(text, "latin1");

const SAVED = {
  "crlf.rb": cache("Crlf").replaceAll("\n", "\r\n"),
  "mixed.rb": cache("Mixed").replace("\n", "\r\n"),
  "bom.rb": `\uFEFF${cache("Bom")}`,
  "no-newline.rb": cache("Short").trimEnd(),
  "one-line.rb": "class Line; def ready?; @ready ||= rows.empty?; end; end",
  "tabs.rb": cache("Tabs").replaceAll("  ", "\t"),
  "emoji.rb": `# 💎\n${cache("Emoji")}`,
  "latin1.rb": latin1(`# encoding: iso-8859-1\n${cache("Latin").replace("\n", " # caf\xE9\n")}`),
  "data.rb": latin1(`${cache("Blob")}__END__\n\x00\xFF\x01`),
  "with space/a b.rb": cache("Space"),
  "größe/日本.rb": cache("Letters"),
  'quote"back\\slash\ttab\nline.rb': cache("Odd"),
};

test("git apply of the diff gives the same bytes as --write", () => {
  const [patched, written] = [Sandbox.repository(SAVED), new Sandbox(SAVED)];
  expect(patched.gitApply(patched.run().bytes)).toBe(0);
  expect(written.json(["--write"]).changed).toHaveLength(Object.keys(SAVED).length);
  expect(patched.snapshot()).toEqual(written.snapshot());
});

test("the diff keeps a script executable", () => {
  const sandbox = new Sandbox({ "bin/run": `#!/usr/bin/env ruby\n${cache("A")}` });
  fs.chmodSync(sandbox.path("bin/run"), 0o755);
  expect(sandbox.gitApply(sandbox.run().bytes)).toBe(0);
  expect(isMemoized(sandbox.read("bin/run"))).toBe(true);
  expect(fs.statSync(sandbox.path("bin/run")).mode & 0o100).toBeTruthy();
});

test.each([
  ["app", "app"],
  ["app", "."],
  ["a", "a"],
])("a diff made in the subfolder %s applies in %s", (folder, where) => {
  const name = `${folder}/${folder}/x.rb`;
  const sandbox = Sandbox.repository({ [name]: cache("A") });
  expect(sandbox.gitApply(sandbox.run([], { cwd: folder }).bytes, where)).toBe(0);
  expect(isMemoized(sandbox.read(name))).toBe(true);
});

test("an absolute path, or one through a link, gives a diff that applies", () => {
  const sandbox = new Sandbox({ "lib/a.rb": cache("A"), "real/b.rb": cache("B") });
  sandbox.link("alias", "real");
  expect(sandbox.gitApply(sandbox.run([sandbox.path("lib"), "alias/b.rb"]).bytes)).toBe(0);
  expect([sandbox.read("lib/a.rb"), sandbox.read("real/b.rb")].every(isMemoized)).toBe(true);
});

test("a diff that reaches outside the working directory says where it applies, and fails whole elsewhere", () => {
  const files = { "lib/base.rb": FAMILY["lib/base.rb"], "app/child.rb": FAMILY["lib/child.rb"] };
  const sandbox = Sandbox.repository(files);
  const { bytes, stderr } = sandbox.run([".."], { cwd: "app" });
  expect(stderr).toContain(`git -C ${sandbox.root} apply`);
  expect(sandbox.gitApply(bytes, "app")).not.toBe(0);
  expect(sandbox.snapshot()).toEqual(files);
  expect(sandbox.gitApply(bytes)).toBe(0);
  expect(Object.values(sandbox.snapshot()).join()).not.toContain("@@");
});
