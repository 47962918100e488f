// Procs that test optional bounds in every way, made with each bound set, nil and false.
import { LongDice } from "../long-dice.js";
import { indent } from "../method.js";

function grammar(dice) {
  const asks = { low: dice.pick(["low", "low", "low.nil?"]), high: dice.pick(["high", "high", "high.nil?"]) };
  const test = () => `${dice.pick(["", "", "!"])}${dice.pick([asks.low, asks.high])}`;
  const other = () =>
    dice.pick(["value > 2", "value.nan?", "Outside.note(value)", "value < low", "[value].first", "seen"]);
  const condition = (depth = 2) => {
    if (depth === 0 || dice.oneIn(4)) return dice.oneIn(3) ? other() : test();
    const operand = () => (dice.oneIn(3) ? `(${condition(depth - 1)})` : condition(0));
    return `${dice.oneIn(4) ? operand() : test()} ${dice.pick(["&&", "&&", "||"])} ${operand()}`;
  };
  const simple = () =>
    dice.pick([
      "next :left",
      "next",
      "Outside.note(1)",
      "Outside.note 2",
      "seen = value",
      "gap = value",
      "next gap",
      'raise "no"',
    ]);
  const block = () => indent(dice.oneIn(3) ? `Outside.note(3)\n${simple()}` : simple());
  const statement = () =>
    dice.weighted([
      [5, () => `${simple()} ${dice.pick(["if", "unless"])} ${condition()}${dice.oneIn(6) ? " # why" : ""}`],
      [1, () => `if ${condition()}\n${block()}\nend`],
      [1, () => `unless ${condition()}\n${block()}\nelse\n${block()}\nend`],
      [
        1,
        () =>
          `if ${condition()}\n${block()}\nelsif ${condition()}\n${block()}\n${dice.oneIn(2) ? `else\n${block()}\n` : ""}end`,
      ],
      [1, () => `${test()} ${dice.pick(["and", "or"])} ${simple()}`],
      [1, () => `seen = ${condition()}`],
      [1, () => `Outside.note(${test()} ? value : (${condition(1)}))`],
    ])();
  return { condition, statement };
}

function filter(member) {
  const dice = new LongDice(member.dice);
  const { condition, statement } = grammar(dice);
  const lines = [
    ...Array.from({ length: dice.below(3) }, statement),
    dice.pick([statement, condition, () => "true"])(),
  ];
  const opening = dice.pick(["proc do |value|", "lambda do |value|", "->(value) do", "Proc.new do |value|"]);
  const made = dice.oneIn(4) ? `proc { |value| ${condition()} }` : `${opening}\n${indent(lines.join("\n"))}\nend`;
  const after = dice.oneIn(6) ? dice.pick(["low = 1", "[1].each { high = nil }"]) : "Outside.tick";
  const calls =
    "all = [1.0, 3.0, Float::NAN].map do |each|\n  filter.call(each)\nrescue StandardError\n  $!.class\nend";
  member.method(`seen = nil\nfilter = ${made}\n${after}\n${calls}\n[all, seen]`, {
    parameters: "low, high",
    args: ["2, 4", "nil, 4", "2, nil", "nil, nil", "false, 4", "2, false"],
  });
}

export default {
  snippets: [[1, filter]],
  options: [
    [1, { only: ["specialize-procs"] }],
    [1, { only: ["specialize-procs"], "min-reads": 1 }],
  ],
  rewrites: ["specialize-procs"],
};
