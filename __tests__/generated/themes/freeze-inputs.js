// Collections that `initialize` is given. No caller changes one afterwards, so a frozen copy must change nothing.
import { indent } from "../method.js";

function classWithInput(member) {
  const { dice, serial } = member;
  const name = `Bill${serial}`;
  const [input, total] = dice.pick([
    ["[1, 2]", "%.sum"],
    ["[[1], [2]]", "%.map(&:size).max"],
    ["{ 0 => 2 }", "%.values.sum"],
    ["nil", "%&.sum"],
  ]);
  const value = total.replace("%", dice.pick(["@lines", "lines"]));
  const cache = dice.pick([
    `@total ||= ${value}`,
    `return @total if defined?(@total)\n\n@total = ${value}`,
    `(@totals ||= {})[:all] ||= ${value}`,
  ]);
  const reads = [
    ["", "bill.lines.size"],
    ["def size = @lines.count", "bill.size"],
  ];
  const changes = [
    ["def change = @lines.clear", "bill.change"],
    ["def change = lines[0] = 5", "bill.change"],
    ["def change = @lines[0] += 1", "bill.change"],
    ["def change = @lines.select! { false }", "bill.change"],
    ["def change\n  list = @lines\n  list.delete(1)\nend", "bill.change"],
    ["def change = @lines.first << 3", "bill.change"],
    ["", "bill.lines.clear"],
    ["", "list = bill.lines\nlist.shift"],
  ];
  const [extra, use] = dice.pick(dice.pick([reads, reads, changes]));
  const methods = [
    "attr_reader :lines",
    "def initialize(lines)\n  @lines = lines\nend",
    `def total\n${indent(cache)}\nend`,
    extra,
  ];
  member.statement(`class ${name}\n${indent(methods.filter(Boolean).join("\n\n"))}\nend`);
  member.method(`bill = ${name}.new(${input})\nfirst = bill.total\n${use}\n[first, bill.total, bill.lines]`, {
    side: "singleton",
  });
}

export default {
  snippets: [[1, classWithInput]],
  options: [[1, { only: ["freeze-inputs"], unsafe: true }]],
  rewrites: ["freeze-inputs"],
};
