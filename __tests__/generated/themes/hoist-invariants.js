// Arithmetic in loops, over locals that may be no number, may change, or may make it raise.
import { LongDice } from "../long-dice.js";

const SETTINGS = [
  [8, "a = input.to_f"],
  [8, "a = input.to_i"],
  [3, "a = 3"],
  [1, "a = input"],
  [1, "a = input&.to_f"],
  [1, "a = input.to_s"],
  [1, "a = input.to_i if input"],
  [1, "a = 2\na = input if Outside.tick.odd?"],
  [1, "a = 2\na -= input.to_i"],
  [1, "a = Float::NAN"],
  [1, "begin\n  a = Integer(input)\nrescue StandardError\n  Outside.tick\nend"],
];

function arithmetic(dice, depth) {
  if (depth === 0)
    return dice.pick(["a", "a", "a", "b", "2", "0", "1.5", "n", "list.size", "ARGV.size", "ARGV[0].to_i", "Math::PI"]);
  const operand = () => (dice.oneIn(3) ? `(${arithmetic(dice, depth - 1)})` : arithmetic(dice, 0));
  return dice.weighted([
    [8, () => `${operand()} ${dice.pick(["*", "*", "+", "-", "/", "%"])} ${operand()}`],
    [1, () => `${operand()}**${dice.pick(["2", "-1"])}`],
    [1, () => `${operand()}.${dice.pick(["round", "abs", "to_f", "to_i"])}`],
    [1, () => `Math.${dice.pick(["sqrt", "cos"])}(${operand()})`],
  ])();
}

function pass(dice) {
  const value = arithmetic(dice, 2);
  const use = dice.pick([
    value,
    `n + (${value})`,
    `[n, ${value}]`,
    `"#{${value}}"`,
    `n > 1 ? (${value}) : 0`,
    `c = ${value}\n[c, c + 1]`,
  ]);
  const change = dice.pick([
    "a += 1",
    "b, = n",
    "grow.call",
    "list << n",
    "same << n",
    "ARGV.shift",
    "Outside.shift",
    "[1].each { a = n }",
  ]);
  return `${dice.oneIn(4) ? `${change}\n` : ""}${use}`.replace(/^/gm, "  ");
}

function loop(member) {
  const dice = new LongDice(member.dice);
  const body = pass(dice);
  const code = dice.pick([
    `[1, 2].map do |n|\n${body}\nend`,
    `[1, 2].map do |n|\n${body}\nend`,
    `[].map do |n|\n${body}\nend`,
    `2.times.map do |b|\n  3.times.map do |n|\n${body}\n  end\nend`,
    `later = lambda do |n|\n${body}\nend\n${dice.pick(["a = 7", "list << 1", "b"])}\n[1, 2].map(&later)`,
    `later = [1, 2].lazy.map do |n|\n${body}\nend\n${dice.pick(["a = 7", "ARGV.clear", "b"])}\nlater.to_a`,
    `n = 0\nall = []\nwhile (n += 1) < 3\n  all << begin\n${body}\n  end\nend\nall`,
  ]);
  const locals = [dice.weighted(SETTINGS), "b = 5", "list = [0]", "ARGV.replace(%w[4 5 6 7 8 9 10])"];
  if (body.includes("grow")) locals.push("grow = -> { a = 9 }");
  if (body.includes("same")) locals.push("same = list");
  member.method([...locals, `result = begin\n${code}\nend`, "[result, a, b, list]"].join("\n"), {
    parameters: "input",
    args: ["'2'", "0", "-3.5", "nil"],
  });
}

export default {
  snippets: [[1, loop]],
  options: [[1, { only: ["hoist-invariants"] }]],
  rewrites: ["hoist-invariants"],
  support: "def Outside.shift = ARGV.shift\n",
};
