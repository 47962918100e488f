// What a module's hook or a concern does to the class that it runs for.
import { indent } from "./method.js";

const CONCERN = "extend ActiveSupport::Concern";

function moduleOf(name, ...statements) {
  return `module ${name}\n${indent(statements.join("\n"))}\nend`;
}

/** The ways to have a new module, `hook`, mix `name` in. */
export const HOOKED_WAYS = {
  hook: (how, name, hook) => `${moduleOf(hook, `def self.included(base) = base.${how}(${name})`)}\ninclude ${hook}`,
  prependedHook: (how, name, hook) =>
    `${moduleOf(hook, `def self.prepended(base) = base.${how}(${name})`)}\nprepend ${hook}`,
  concern: (how, name, hook) => `${moduleOf(hook, CONCERN, `included { ${how} ${name} }`)}\ninclude ${hook}`,
  dependency: (how, name, hook) =>
    [
      moduleOf(`${hook}Part`, CONCERN, `included { ${how} ${name} }`),
      moduleOf(hook, CONCERN, `include ${hook}Part`),
      `include ${hook}`,
    ].join("\n"),
};

/** Defines a method of another snippet's name, by a hook. */
function hookedOverride(member) {
  const { dice } = member;
  const hook = `Override${member.serial}`;
  const side = member.side();
  const name = dice.pick(side === "instance" ? ["low", "high"] : ["count", "limit"]);
  const method = `def ${name} = Outside.tick`;
  const onSide = side === "instance" ? method : `def self.${name} = Outside.tick`;
  const target = side === "instance" ? "base" : "base.singleton_class";
  const [how, done] = dice.pick([
    ["include", "included"],
    ["prepend", "prepended"],
  ]);
  const body = dice.pick([
    [CONCERN, `${done} do\n${indent(onSide)}\nend`],
    [CONCERN, side === "instance" ? method : `class_methods do\n${indent(method)}\nend`],
    [`def self.${done}(base) = base.class_eval { ${onSide} }`],
    [moduleOf("Part", method), `def self.${done}(base) = ${target}.${dice.pick(["include", "prepend"])}(Part)`],
  ]);
  member.statement(`${moduleOf(hook, ...body)}\n${how} ${hook}`);
}

/** Two modules with a class variable of one name, of which one brings the other to its includers. */
function hookedNamesake(member) {
  const { dice, serial } = member;
  const [inner, outer] = [`Inner${serial}`, `Outer${serial}`];
  const variable = (value) => `@@tags = [${value}]\ndef self.tags = @@tags`;
  const link = dice.pick([
    [CONCERN, `include ${inner}`],
    [`include ${inner}`, CONCERN],
    [CONCERN, `included { include ${inner} }`],
    [`def self.included(base) = base.include(${inner})`],
  ]);
  member.statement(moduleOf(inner, ...(dice.oneIn(3) ? [] : [CONCERN]), variable(1)));
  member.statement(`${moduleOf(outer, ...link, variable(2))}\ninclude ${outer}`);
  member.method(`[${inner}.tags << 3, ${outer}.tags]`);
}

export const HOOKS = [
  [4, hookedOverride],
  [1, hookedNamesake],
];
