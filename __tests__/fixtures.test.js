import { ACTIVE_SUPPORT } from "./support/active-support.js";
import { discoverFixtures, updateFixture, verdictsOf } from "./support/fixture.js";
import { migrate } from "./support/project.js";
import { Ruby } from "./support/ruby.js";

const UPDATE = process.env.UPDATE_FIXTURES === "1";

const ruby = new Ruby();
afterAll(() => ruby.close());

test.each(discoverFixtures().map((fixture) => [fixture.name, fixture]))("%s", async (_, fixture) => {
  const result = await migrate(fixture.input, fixture.spec);
  if (UPDATE) updateFixture(fixture, result);

  expectVerdicts(fixture, result);
  expectOutput(fixture, result);
  await expectSecondRunClean(fixture, result);
  if (fixture.spec.run !== undefined) await expectBehaviour(fixture, result);
});

function expectVerdicts({ spec }, result) {
  expect(verdictsOf(result)).toEqual({ findings: spec.findings, errors: spec.errors ?? [] });
  const messages = [...result.findings, ...result.errors].map(({ message }) => message).join("\n");
  for (const words of spec.mentions ?? []) expect(messages).toContain(words);
}

function expectOutput({ output }, { changed }) {
  // File by file, because jest shows a diff of lines only for a bare string.
  for (const path of Object.keys({ ...output, ...changed })) expect(changed[path]).toBe(output[path]);
}

async function expectSecondRunClean({ spec }, first) {
  const second = await migrate(first.after, spec);
  expect(second.changed).toEqual({});
  expect(second.errors).toEqual(first.errors);
}

async function expectBehaviour({ spec, input }, result) {
  const hasConcern = Object.values(input).some((text) => text.includes("ActiveSupport::Concern"));
  const support = hasConcern || spec.only?.includes("rails-macros") ? { ".support.rb": ACTIVE_SUPPORT } : {};
  const load = [...Object.keys(support), ...spec.load];
  const run = (files) => ruby.run({ files: { ...support, ...files }, load, driver: spec.run });
  const before = await run(input);
  expect(before.error).toBeNull();
  expect(before.printed).not.toBe("");

  const after = await run(result.after);
  expect(after.error).toBeNull();
  expect(after.printed).toBe(spec.prints ?? before.printed);
  if (after.warnings.length > before.warnings.length) expect(after.warnings).toEqual(before.warnings);
}
