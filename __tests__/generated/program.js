// Small random Ruby programs. fast-check makes and shrinks a plan of numbers, which `programOf` spells out.
import { readdirSync } from "node:fs";
import fc from "fast-check";
import { Dice, rolls } from "./dice.js";
import { driverFor } from "./driver.js";
import { Family } from "./family.js";
import { Member } from "./member.js";

/**
 * Each file of themes/ gives weighted `snippets`, which share names and so get in each other's way; weighted `options`
 * to run lapidary with; the transforms that it `rewrites` with; and any Ruby that its programs need as `support`.
 * With `doubtfulMixins`, its mixins are also conditional, looped or in macros. With that or `hookedMixins`, hooks and
 * concerns make some.
 */
export const THEMES = {};
for (const file of readdirSync(new URL("themes", import.meta.url)))
  THEMES[file.replace(".js", "")] = (await import(`./themes/${file}`)).default;

export const plans = fc.noBias(
  fc.record({
    whole: rolls,
    types: fc.array(rolls, { minLength: 1, maxLength: 4 }),
    members: fc.array(rolls, { minLength: 1, maxLength: 8 }),
  }),
);

export function programOf(theme, plan) {
  const family = new Family(
    plan.types.map((each) => new Dice(each)),
    THEMES[theme],
  );
  const members = plan.members.map((each) => {
    const dice = new Dice(each);
    return { dice, snippet: dice.weighted(THEMES[theme].snippets), type: dice.pick(family.types) };
  });
  // Ancestors first, so that a descendant finds what they provide.
  let serial = 0;
  for (const type of family.types) {
    for (const { dice, snippet } of members.filter((member) => member.type === type)) {
      snippet(new Member(family, type, dice, ++serial));
    }
  }

  const dice = new Dice(plan.whole);
  const library = dice.oneIn(2);
  return {
    files: family.files(),
    driver: driverFor(family, { library, reversed: dice.oneIn(2) }),
    options: { library, ...dice.weighted(THEMES[theme].options) },
    support: THEMES[theme].support ?? "",
  };
}

export function showFiles(files) {
  return Object.entries(files)
    .map(([path, text]) => `# --- ${path}\n${text}`)
    .join("");
}
