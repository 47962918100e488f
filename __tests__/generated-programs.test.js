import fc from "fast-check";
import { compare } from "./generated/comparison.js";
import { plans, programOf, showFiles, THEMES } from "./generated/program.js";
import { Ruby } from "./support/ruby.js";

const numRuns = Number(process.env.GENERATED_PROGRAMS ?? 60);
const SEED = Number(process.env.GENERATED_SEED ?? 1);
const themes = Object.keys(THEMES);
// Long enough to shrink a failure on a slow machine.
const TIMEOUT_MS = 600_000 + numRuns * 1000;

const ruby = new Ruby();
afterAll(() => ruby.close());

/** Checks that programs behave the same after lapidary, and counts those that each transform rewrote. */
async function check(theme, overrides, parameters) {
  const rewritten = Object.fromEntries(THEMES[theme].rewrites.map((name) => [name, 0]));
  const property = fc.asyncProperty(plans, async (plan) => {
    const { files, driver, options, support } = programOf(theme, plan);
    const result = await compare(ruby, { files, driver, support, options: { ...options, ...overrides } });
    fc.pre(result !== undefined);
    for (const name of THEMES[theme].rewrites) {
      if (result.findings.some((finding) => finding.applied && finding.transform === name)) rewritten[name]++;
    }
    if (!result.fault) return;

    const sections = [showFiles(files), `# --- driver\n${driver}`, `# Rewritten:\n${showFiles(result.changed)}`];
    throw new Error([`With ${JSON.stringify(options)} the program ${result.fault}\n`, ...sections].join("\n"));
  });
  const details = await fc.check(property, { seed: SEED, ...parameters });
  return { ...details, rewritten };
}

test.each(themes)(
  "generated programs behave the same after a rewrite: %s",
  async (theme) => {
    const { failed, errorInstance, numSkips, rewritten } = await check(theme, {}, { numRuns });
    if (failed) throw errorInstance ?? new Error("nearly every generated program fails by itself");

    // A generator whose programs are all discarded or left alone would prove nothing.
    expect(numSkips).toBeLessThan(numRuns / 3);
    const counts = Object.values(rewritten);
    for (const count of counts) expect(count).toBeGreaterThan(counts.length === 1 ? numRuns / 8 : 0);
  },
  TIMEOUT_MS,
);

test.each([
  ["class-vars", "writes through a subclass are not guarded against", { strategy: "lookup" }],
  ["memoize", "held-back fixes are applied", { unsafe: true }],
  ["hoist-readers", "held-back fixes are applied", { unsafe: true }],
])("the comparison catches %s when %s", async (theme, _, overrides) => {
  const { errorInstance } = await check(theme, overrides, { numRuns: 1000, endOnFailure: true });
  expect(errorInstance?.message).toMatch(/the program prints differently/);
});
