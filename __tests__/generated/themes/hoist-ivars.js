// Instance variables read in blocks, beside everything that can assign them.
import { change, reader } from "../readers.js";

function block(member) {
  const { dice } = member;
  const name = reader(member);
  const value = dice.pick([
    `@${name}`,
    `[@${name}, ${name}]`,
    `"#@${name} #{@${name}}"`,
    `[defined?(@${name}), @${name}]`,
    `[(7 in ^@${name}), @${name}]`,
    `[@${name} -1, @${name} ?1:2]`,
    `[@${name}, dup.instance_eval { @${name} = 0 }]`,
    `[@${name}, Outside.elsewhere { @${name} }]`,
    `[@${name}, @${name} += 1]`,
  ]);
  const forms = [
    `[1, 2].map { ${value} }`,
    `proc { ${value} }`,
    `lambda do\n  ${name} = @${name}\n  [${name}, ${value}]\nend`,
  ];
  member.method(dice.pick(forms), { side: "instance", returnsProc: true });
}

function duringInitialize(member) {
  const { dice, serial, type } = member;
  const made = member.method(`proc { @${reader(member)} }`, { side: "instance", name: `make${serial}`, args: [] });
  const call = dice.pick([made, `tap { |me| break me.${made} }`, `method(:${made}).call`, `instance_eval("${made}")`]);
  type.initialize[dice.pick(["unshift", "push"])](`@kept${serial} = ${call}`);
  member.method(`@kept${serial}&.call`, { side: "instance" });
}

export default {
  snippets: [
    [8, block],
    [1, duringInitialize],
    [1, change],
  ],
  options: [
    [1, { only: ["hoist-ivars"] }],
    [1, { only: ["hoist-ivars"], "min-reads": 1 }],
  ],
  rewrites: ["hoist-ivars"],
};
