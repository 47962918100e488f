import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { cache, FAMILY, isMemoized, Sandbox } from "./cli/sandbox.js";

const LIBRARY = new URL("../dist/index.js", import.meta.url).href;

/** Runs `body` as a user's script would run, in a process of its own, and returns what it returns. */
function script(body, argument) {
  const code = `import * as lapidary from ${JSON.stringify(LIBRARY)};
    console.log(JSON.stringify(await (${body})(lapidary, ${JSON.stringify(argument)})));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" }));
}

test("the library exports three names", () => {
  expect(script((lapidary) => Object.keys(lapidary))).toEqual(["LapidaryError", "plan", "rewrite"]);
});

test("a plan writes nothing, and has the command's diff", () => {
  const sandbox = new Sandbox(FAMILY);
  const result = script(async ({ plan }, cwd) => {
    const migration = await plan({ cwd });
    return { changed: migration.changed, diff: new TextDecoder().decode(migration.diff()) };
  }, sandbox.root);
  expect(result).toEqual({ changed: Object.keys(FAMILY), diff: sandbox.run().stdout });
  expect(sandbox.snapshot()).toEqual(FAMILY);
});

test("filters narrow one another, and only their fixes are applied", () => {
  const sandbox = new Sandbox({ ...FAMILY, "a.rb": cache("A"), "b.rb": cache("B") });
  const result = script(async ({ plan }, cwd) => {
    const all = await plan({ cwd });
    let quota = 1;
    const first = all.filter((finding) => finding.transform === "memoize").filter(() => quota-- > 0);
    return { all: all.changed.length, applied: await first.apply() };
  }, sandbox.root);
  expect(result).toMatchObject({ all: 4, applied: { changed: ["a.rb"], errors: [], takenBack: [], commits: [] } });
  expect(Object.keys(result.applied).sort()).toEqual([
    "changed",
    "commits",
    "errors",
    "findings",
    "remarks",
    "takenBack",
  ]);
  expect(sandbox.snapshot()).toMatchObject({ ...FAMILY, "b.rb": cache("B") });
  expect(isMemoized(sandbox.read("a.rb"))).toBe(true);
});

test("rewrite takes one source", () => {
  const [good, broken] = script(
    async ({ rewrite }, sources) => [await rewrite(sources[0]), await rewrite(sources[1])],
    [`# 💎\n${cache("A")}`, "def x\n  @x ||= y?\n"],
  );
  expect(good).toMatchObject({ source: expect.stringMatching(/^# 💎\n[^]*defined\?/), findings: [{ applied: true }] });
  expect(broken).toMatchObject({ source: "def x\n  @x ||= y?\n", errors: [{ line: expect.any(Number) }] });
});

test("a wrong option rejects with a LapidaryError", () => {
  const result = script(({ rewrite, LapidaryError }) =>
    rewrite("", { minReads: 0 }).catch((error) => [error instanceof LapidaryError, error.message]),
  );
  expect(result).toEqual([true, "minReads must be a whole number from 1 up, not 0"]);
});

test("the type of LapidaryError has the signal", () => {
  const source = fileURLToPath(new URL("../src/files/failure.ts", import.meta.url));
  const program = ts.createProgram([source], { strict: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)));
  const error = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === "LapidaryError"));
  expect(checker.typeToString(checker.getTypeOfSymbol(error.getProperty("signal")))).toContain('"SIGINT"');
});
