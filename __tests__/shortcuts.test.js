// Nothing that makes a run quicker may change its result.
import { Engine } from "../src/migration/engine.js";
import { TRANSFORM_NAMES } from "../src/transforms/settings.js";
import { discoverFixtures } from "./support/fixture.js";
import { settingsOf, sourcesOf } from "./support/project.js";

const fixtures = discoverFixtures();

async function outcomeOf(files, spec, options) {
  const engine = await Engine.open(sourcesOf(files, spec), { library: false, ...options });
  const { findings, changes, errors } = engine.run(settingsOf({ ...spec, only: TRANSFORM_NAMES }));
  return { findings, errors, changes };
}

test("leaving methods and blocks unread changes no finding of any fixture", async () => {
  for (const { input, spec } of fixtures) {
    expect(await outcomeOf(input, spec, {})).toEqual(await outcomeOf(input, spec, { exhaustive: true }));
  }
}, 120_000);
