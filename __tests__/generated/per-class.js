// Class variables on which a strategy that is asked for keeps behaviour, as no write can come through a subclass.
import { singletonClass } from "./method.js";

/** Assigned once, at the top of the body. `kind` keeps snippets with different needs on different variables. */
function variable(member, kind, values) {
  const usual = `${kind}${member.dice.below(2)}`;
  // Providing it again in a common ancestor would make the first assignment a write through a subclass.
  const name = member.isProvidedElsewhere(`@@${usual}`) ? `${usual}_${member.serial}` : usual;
  member.need(`@@${name}`, (type) => {
    const assignment = `@@${name} = ${member.dice.pick(values)}`;
    type.body.unshift(member.dice.oneIn(6) ? singletonClass(assignment) : assignment);
  });
  return `@@${name}`;
}

function read(member) {
  const { dice, serial } = member;
  const x = variable(member, "size", [`${serial}`, "nil", "false", `"s${serial}"`, "Outside.tick"]);
  const forms = [x, `"#${x}!"`, `[1, 2].map { |step| [step, ${x}] }`, `Outside.elsewhere { ${x} }`, `${x} || :none`];
  member.method(dice.pick(forms));
}

function reader(member) {
  const x = variable(member, "size", [`${member.serial}`, "nil"]);
  member.need(`reader of ${x}`, () => member.method(x, { side: "singleton", name: x.slice(2) }));
}

/** Every class sees the one object, so changing it in place is no write. */
function registry(member) {
  const x = variable(member, "list", ["[]", "[1, 2]", "%w[a b]", "[[1], [2]]"]);
  const forms = [`${x} << value`, `${x}.push(value)`, `list = ${x}\nlist.unshift(value)`, `${x}.each { }.push(value)`];
  member.method(member.dice.pick(forms), { parameters: "value", args: ["$"], writes: true });
}

/** Some of these only read the list, and some hand it out, which decides whether it may be frozen. */
function query(member) {
  const x = variable(member, "list", ["[]", "[1, 2]", "%w[a b]", "1, 2"]);
  const forms = [`${x}.size`, `${x}.include?(1)`, `[*${x}, 0]`, `${x}.dup << 1`, `${x}.to_a`, x, `[${x}].first`];
  const name = member.method(member.dice.pick(forms), { side: "instance" });
  member.offer("instance", `${name}.then { _1.is_a?(Array) ? _1 << 9 : _1 }`, { writes: true });
}

function hook(member) {
  if (!member.type.isClass) return read(member);
  member.need(`hook of ${member.self}`, () =>
    member.statement("def self.inherited(child)\n  super\n  Outside.note(:inherited)\nend"),
  );
}

export const PER_CLASS = [
  [6, read],
  [2, reader],
  [2, registry],
  [4, query],
  [1, hook],
];
