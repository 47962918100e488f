// Searches generated programs for a wrong rewrite, many more than the tests do. It needs Ruby on PATH.
import { register } from "node:module";
import { isInstalled } from "./bench/timing.js";
import { fail } from "./workspace.js";

register("../__tests__/support/typescript-hooks.js", import.meta.url);
const { check } = await import("../__tests__/generated/check.js");
const { THEMES } = await import("../__tests__/generated/program.js");
const { InstalledRuby } = await import("../__tests__/support/installed-ruby.js");
const { Ruby } = await import("../__tests__/support/ruby.js");

const [count, seed, ...chosen] = process.argv.slice(2);
if (!/^\d+ \d+$/.test(`${count} ${seed}`) || chosen.some((theme) => !THEMES[theme]))
  fail(`Usage: node scripts/search.js PROGRAMS SEED [THEME...]\n\n  THEME: ${Object.keys(THEMES).join(", ")}`);
if (!isInstalled("ruby")) fail("This search needs Ruby on PATH.");

for (const theme of chosen.length > 0 ? chosen : Object.keys(THEMES)) {
  const rubies = [new InstalledRuby(), new Ruby()];
  const result = await check(
    rubies,
    theme,
    {},
    { numRuns: Number(count), seed: Number(seed), endOnFailure: !process.env.SHRINK },
  );
  for (const ruby of rubies) await ruby.close();
  const rewritten = Object.entries(result.rewritten).map(([name, programs]) => `${name} rewrote ${programs}`);
  console.log(`${theme}: ${result.failed ? "FAILED after" : "passed"} ${result.numRuns}; ${rewritten.join(", ")}`);
  if (!result.failed) continue;
  console.log(result.errorInstance?.stack ?? "nearly every generated program fails by itself");
  process.exitCode = 1;
}
