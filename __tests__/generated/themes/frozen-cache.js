// Classes that freeze themselves. The driver asks only where the cache worked, so all that it prints must stay.
import { position, steadyValue } from "../caches.js";
import { indent } from "../method.js";

/** A class of its own beside the family, since freezing a shared one would stop every other snippet. */
function frozenClass(member) {
  const { dice, serial } = member;
  const name = `Frozen${serial}`;
  const value = dice.pick([steadyValue(dice, "@input"), "@items.first", "[@input]"]);
  const cache = position(dice, `@${dice.pick(["top", "cache"])} ||= ${value}`);
  const use = "[it.top, it.add(1), it.top]";
  const [before, extra, call] = dice.pick([
    ["", "", `${name}.new(1).frozen?`],
    ["yield self", "", `seen = nil\n${name}.new(1) { |it| seen = ${use} }\nseen`],
    ["instance_exec(self, &block)", "", `seen = nil\n${name}.new(0) { |it| seen = ${use} }\nseen`],
    ["return if input == 1", "", `${name}.new(1).then { |it| ${use} }`],
    ["", "def freeze = self", `${name}.new(1).then { |it| ${use} }`],
    [
      "",
      "def with(input) = dup.tap { _1.instance_variable_set(:@input, input) }",
      `${name}.new(0).then { |it| [it.with(1).top, it.with(3).top] }`,
    ],
    ["", "attr_writer :input", `${name}.new(0).then { |it| [1, 3].map { |n| it.dup.tap { _1.input = n }.top } }`],
    ["", "def self.draft = allocate.tap { _1.instance_eval { @input, @items = 1, [] } }", `${name}.draft.top`],
    ["", "def fields = instance_variables", `${name}.new(1).fields`],
  ]);
  const initializer = ["@input = input", "@items = []", before, "freeze"].filter(Boolean).join("\n");
  const methods = [
    `def initialize(input, &block)\n${indent(initializer)}\nend`,
    `def top\n${indent(cache)}\nend`,
    "def add(item) = @items.push(item).size",
    extra,
  ];
  member.statement(`class ${name}\n${indent(methods.filter(Boolean).join("\n\n"))}\nend`);
  member.method(call, { side: "singleton" });
}

export default {
  snippets: [[1, frozenClass]],
  options: [[1, { only: ["frozen-cache"] }]],
  rewrites: ["frozen-cache"],
};
