import fc from "fast-check";
import { compare } from "./comparison.js";
import { plans, programOf, showFiles, THEMES } from "./program.js";

/**
 * Checks that a theme's programs behave the same after lapidary, and counts those that each transform rewrote. A fault
 * has to show on each of `rubies`.
 */
export async function check(rubies, theme, overrides, parameters) {
  const rewritten = Object.fromEntries(THEMES[theme].rewrites.map((name) => [name, 0]));
  const property = fc.asyncProperty(plans, async (plan) => {
    const { files, driver, options, support } = programOf(theme, plan);
    let result;
    for (const ruby of rubies) {
      result = await compare(ruby, { files, driver, support, options: { ...options, ...overrides } });
      if (!result?.fault) break;
    }
    fc.pre(result !== undefined);
    for (const name of THEMES[theme].rewrites) {
      if (result.findings.some((finding) => finding.applied && finding.transform === name)) rewritten[name]++;
    }
    if (!result.fault) return;

    const sections = [showFiles(files), `# --- driver\n${driver}`, `# Rewritten:\n${showFiles(result.changed)}`];
    throw new Error([`With ${JSON.stringify(options)} the program ${result.fault}\n`, ...sections].join("\n"));
  });
  return { ...(await fc.check(property, parameters)), rewritten };
}
