import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { parse } from "yaml";
import { BIN, cache, FAMILY, isMemoized, Sandbox } from "./cli/sandbox.js";

const own = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const { version } = JSON.parse(fs.readFileSync(own("package.json"), "utf8"));

function untar(archive) {
  const files = {};
  for (let at = 0; archive[at] !== 0;) {
    const field = (start, end) => archive.toString("utf8", at + start, at + end).split("\0")[0];
    const size = parseInt(field(124, 136), 8);
    files[field(0, 100)] = archive.subarray(at + 512, at + 512 + size);
    at += 512 + Math.ceil(size / 512) * 512;
  }
  return files;
}

describe("the gem", () => {
  function build() {
    const sandbox = new Sandbox();
    execFileSync(process.execPath, [own("scripts/gem.js"), sandbox.root]);
    const parts = untar(fs.readFileSync(sandbox.path(`lapidary-${version}.gem`)));
    return { parts, files: untar(gunzipSync(parts["data.tar.gz"])) };
  }

  test("lists what it holds, with the licences and true checksums", () => {
    const { parts, files } = build();
    const yaml = (name) => parse(String(gunzipSync(parts[name])), { logLevel: "error" });
    expect(yaml("metadata.gz")).toMatchObject({
      name: "lapidary",
      version: { version },
      executables: ["lapidary"],
      files: Object.keys(files),
    });
    expect(yaml("checksums.yaml.gz").SHA256["data.tar.gz"]).toBe(
      createHash("sha256").update(parts["data.tar.gz"]).digest("hex"),
    );
    expect(String(files.LICENSE)).toContain("MIT");
    expect(String(files["dist/PRISM-LICENSE.txt"])).toContain("Shopify");
    expect(String(files["dist/THIRD-PARTY-LICENSES.txt"])).toMatch(/^magic-string$/m);
    expect(Object.keys(files)).toEqual(expect.arrayContaining(["exe/lapidary", "dist/outside.txt"]));
  });

  test("holds a command that runs with no node_modules", () => {
    const [installed, project] = [new Sandbox(build().files), new Sandbox({ ...FAMILY, "a.rb": cache("A") })];
    const run = (...args) =>
      execFileSync(process.execPath, [installed.path("bin/lapidary.js"), ...args], {
        cwd: project.root,
        env: {},
        encoding: "utf8",
        stdio: "pipe",
      });
    expect(run("--threads", "2")).toBe(project.run().stdout);
    expect(run("--version")).toBe(`${version}\n`);
    expect(run("--help")).toContain("--write");
    expect(run("--explain", "memoize")).toContain("defined?(");
  });
});

test.each(["18.20.4", "20.18.1"])("Node %s is told that it is too old", (old) => {
  const sandbox = new Sandbox({ "old.cjs": `Object.defineProperty(process.versions, "node", { value: "${old}" });` });
  const result = spawnSync(process.execPath, ["--require", sandbox.path("old.cjs"), BIN, "-v"], { encoding: "utf8" });
  expect(result).toMatchObject({ status: 2, stdout: "" });
  expect(result.stderr).toBe(`lapidary: Node.js 20.19 or later is needed, and ${process.execPath} is ${old}\n`);
});

test("pre-commit's hooks check and rewrite the files that they are given", () => {
  const hooks = parse(fs.readFileSync(own(".pre-commit-hooks.yaml"), "utf8"));
  expect(hooks).toMatchObject(["lapidary-check", "lapidary-write"].map((id) => ({ id, require_serial: true })));
  const sandbox = Sandbox.repository({ "a.rb": cache("A"), "b.rb": cache("B") });
  const [check, write] = hooks.map(({ entry }) => [...entry.split(" ").slice(1), "a.rb"]);
  expect([check, write, check].map((args) => sandbox.run(args).status)).toEqual([1, 0, 0]);
  expect(["a.rb", "b.rb"].map((name) => isMemoized(sandbox.read(name)))).toEqual([true, false]);
});
