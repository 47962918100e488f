// Small random Ruby programs. fast-check makes and shrinks a plan of numbers, which `programOf` spells out.
import fc from "fast-check";
import { DEFAULT_TRANSFORMS } from "../../src/transforms/settings.js";
import { CACHES } from "./caches.js";
import { CLASS_VARIABLES } from "./class-variables.js";
import { Dice, rolls } from "./dice.js";
import { driverFor } from "./driver.js";
import { Family } from "./family.js";
import { Member } from "./member.js";
import { READERS } from "./readers.js";

/** Snippets by the transform they exercise. Those of one theme share names, so they get in each other's way. */
export const THEMES = {
  "class-vars": CLASS_VARIABLES,
  memoize: CACHES,
  "hoist-readers": READERS,
  mixed: [...CLASS_VARIABLES, ...CACHES, ...READERS],
};

/** Each of these promises to keep behaviour. */
const OPTIONS = [
  [8, {}],
  [1, { strategy: "shared" }],
  [1, { "min-reads": 1 }],
  [1, { only: [...DEFAULT_TRANSFORMS, "hoist-ivars", "hoist-constants"] }],
];

export const plans = fc.noBias(
  fc.record({
    whole: rolls,
    types: fc.array(rolls, { minLength: 1, maxLength: 4 }),
    members: fc.array(rolls, { minLength: 1, maxLength: 8 }),
  }),
);

export function programOf(theme, plan) {
  const family = new Family(plan.types.map((each) => new Dice(each)));
  const members = plan.members.map((each) => {
    const dice = new Dice(each);
    return { dice, snippet: dice.weighted(THEMES[theme]), type: dice.pick(family.types) };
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
    options: { library, ...dice.weighted(OPTIONS) },
  };
}

export function showFiles(files) {
  return Object.entries(files)
    .map(([path, text]) => `# --- ${path}\n${text}`)
    .join("");
}
