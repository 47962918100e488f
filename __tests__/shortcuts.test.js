// Nothing that makes a run quicker may change its result.
import { Engine } from "../src/engine/engine.js";
import { parseFile } from "../src/facts/parsed-file.js";
import { TRANSFORM_NAMES } from "../src/transforms/settings.js";
import { discoverFixtures } from "./support/fixture.js";
import { settingsOf, sourcesOf } from "./support/project.js";

const fixtures = discoverFixtures();

function outcomeOf(files, spec, exhaustive) {
  const engine = Engine.open(sourcesOf(files, spec), { library: false, exhaustive });
  const { findings, changes, errors } = engine.run(settingsOf({ ...spec, only: TRANSFORM_NAMES }));
  return { findings, errors, changes };
}

function factsOf(text, exhaustive) {
  const { facts } = parseFile({ path: "a.rb", text, kind: "ruby", editable: true }, exhaustive);
  return JSON.stringify(facts, (key, value) => (key === "file" ? undefined : value));
}

test("passing over nodes and files, and keeping trees, changes no finding of any fixture", () => {
  for (const { input, spec } of fixtures) expect(outcomeOf(input, spec, false)).toEqual(outcomeOf(input, spec, true));
}, 120_000);

test("a file that is taken to hold no candidate has no finding in any fixture", () => {
  for (const { input, spec } of fixtures) {
    const settings = settingsOf(spec);
    const { findings } = Engine.open(sourcesOf(input, spec), { library: false }).run(settings);
    const missed = findings.filter(
      ({ path }) => !Engine.open(sourcesOf({ [path]: input[path] }), { library: false }).hasCandidates(settings),
    );
    expect(missed).toEqual([]);
  }
});

test("the marked nodes give every fact of every fixture", () => {
  for (const { text } of fixtures.flatMap(({ input }) => sourcesOf(input)))
    expect(factsOf(text, false)).toBe(factsOf(text, true));
});

test.each([
  ["a singleton class of an assignment", "class << (@a = b)\n  @c = 1\n  def d = @e\nend"],
  ["a string that computes two names", 'eval "@a_#{b}_c = 1; @@d_#{e}_f = 2; $g#{h}"'],
  ["a sent call", 'A.__send__("include", B)\nA.public_send(:attr_writer, :c)\ndef d = send(:initialize)'],
  ["a class maker with a leading ::", "def a = b { ::Class.new(C) { ::Struct.new(:e) } }"],
  ["a macro that ends in _method", "def a(name) = define_cached_method(name) { }"],
  ["labels in an included block", "module A\n  included { b :c, -> { :d }; e { f :g } }\nend"],
  ["a sigil written as an escape", 'def a = instance_eval("\\x40b = 1")'],
  [
    "reads in a heredoc, a default and a hash's short form",
    "def a(b = -> { c }) = d.each { e(f:, g: <<~H) }\n  #{i}\nH",
  ],
  ["facts in a pattern, a rescue and a loop", "case a\nin ^@b then for C in $d do end\nend rescue @@e"],
])("the marked nodes give every fact of %s", (_, text) => {
  expect(factsOf(text, true)).toContain('"start"');
  expect(factsOf(text, false)).toBe(factsOf(text, true));
});
