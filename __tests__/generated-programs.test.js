import { check } from "./generated/check.js";
import { THEMES } from "./generated/program.js";
import { Ruby } from "./support/ruby.js";

const numRuns = Number(process.env.GENERATED_PROGRAMS ?? 60);
const SEED = Number(process.env.GENERATED_SEED ?? 1);
const themes = Object.keys(THEMES);
// Long enough to shrink a failure on a slow machine.
const TIMEOUT_MS = 600_000 + numRuns * 1000;

const ruby = new Ruby();
afterAll(() => ruby.close());

test.each(themes)(
  "generated programs behave the same after a rewrite: %s",
  async (theme) => {
    const { failed, errorInstance, numSkips, rewritten } = await check([ruby], theme, {}, { numRuns, seed: SEED });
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
  const { errorInstance } = await check([ruby], theme, overrides, { numRuns: 1000, seed: SEED, endOnFailure: true });
  expect(errorInstance?.message).toMatch(/the program prints differently/);
});
