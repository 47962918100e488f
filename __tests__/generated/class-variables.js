// Uses of class variables, and the things that get in the way of converting them.
import { indent, singletonClass } from "./method.js";

// Every class already has a method called `name`.
const NAMES = ["count", "count", "count", "limit", "name"];

function variable(member, name = member.dice.pick(NAMES)) {
  member.need(`@@${name}`, (type) => {
    const assignment = `@@${name} = ${member.serial}`;
    const forms = [
      [12, assignment],
      [1, `@@${name} ||= ${member.serial}`],
      [1, `${assignment} unless defined?(@@${name})`],
      [1, singletonClass(assignment)],
      [1, `@@${name} = nil`],
      [1, `@@${name} = Outside.tick`],
    ];
    type.body.unshift(member.dice.weighted(forms));
  });
  return `@@${name}`;
}

function read(member) {
  const x = variable(member);
  const local = x.slice(2);
  const forms = [
    `[${x}, ${x}.to_s]`,
    `"#${x} and #{${x}}"`,
    `<<~TEXT\n  #${x}\nTEXT`,
    `defined?(${x}) ? ${x} : :none`,
    `[1, 2].map { |step| [step, ${x}] }`,
    `${local} = :local\n[${local}, ${x}]`,
    `Object.new.instance_eval { ${x} }`,
    `Outside.elsewhere { ${x} }`,
    `String.class_eval { ${x} }`,
    `Class.new { def value = ${x} }.new.value`,
    `object = Object.new\ndef object.value = ${x}\nobject.value`,
    `case 1\nin ^${x} then :one\nelse ${x}\nend`,
    `Array ${x}`,
    `${x} -1`,
  ];
  if (member.dice.oneIn(12)) member.method("value", { parameters: `value = ${x}` });
  else member.method(member.dice.oneIn(2) ? member.dice.pick(forms) : x);
}

function write(member) {
  const x = variable(member);
  const forms = [
    [6, `${x} = value`],
    [3, `${x} += value`],
    [1, `${x} = ${x} + value`],
    [1, `${x} ||= value`],
    [1, `${x} &&= value`],
    [1, `${x} = value.odd? && nil`],
    [1, `${x}, other = value, 1\nother`],
    [1, `first, *${x} = 1, value\nfirst`],
    [1, `other = ${x} = value\nother`],
    [1, `${x} = value if value.odd?`],
    [1, `for ${x} in [value] do end`],
    [1, `begin\n  raise value.to_s\nrescue => ${x}\n  ${x} = ${x}.message\nend`],
    [1, `Object.new.instance_eval { ${x} = value }`],
    [1, `Outside.elsewhere { ${x} += value }`],
    [1, `old, ${x} = ${x}, value\nbegin\n  ${x}\nensure\n  ${x} = old\nend`],
  ];
  member.method(member.dice.weighted(forms), { parameters: "value", args: ["$"], writes: true });
}

function accessors(member) {
  const x = variable(member);
  const name = x.slice(2);
  const side = member.dice.pick(["singleton", "singleton", "instance"]);
  const which = member.dice.pick(["both", "both", "reader", "writer"]);
  if (which !== "writer") member.method(x, { side, name });
  if (which === "reader") return;
  const value = member.dice.oneIn(5) ? "value * 2" : "value";
  member.method(`${x} = ${value}`, { side, name: `${name}=`, parameters: "value", args: ["$"], writes: true });
}

function writeInBody(member) {
  const x = variable(member);
  const write = `${x} = ${member.serial}00`;
  const forms = [write, `${x} = ${x}.to_i + 1`, `${write} if Outside.tick.odd?`, `[1].each { ${write} }`];
  member.statement(member.dice.pick([...forms, singletonClass(write)]));
}

function readInBody(member) {
  const x = variable(member);
  const constant = `SEEN_${member.serial}`;
  const [value, use] = member.dice.pick([
    [x, constant],
    [`-> { ${x} }`, `${constant}.call`],
    [`Class.new { def value = ${x} }`, `${constant}.new.value`],
    [`Struct.new(:a) { def value = ${x} }`, `${constant}.new.value`],
  ]);
  member.statement(`${constant} = ${value}`);
  member.method(use);
}

function tally(member) {
  const x = variable(member);
  member.type.initialize.push(`${x} = ${x}.to_i + 1`);
  member.method(x);
}

function registry(member) {
  member.need("@@all", (type) => type.body.unshift("@@all = []"));
  const change = member.dice.pick(["@@all << value", "@@all.push(value)", "@@all += [value]", "@@all = [value]"]);
  member.method(change, { name: `add${member.serial}`, parameters: "value", args: ["$"], writes: true });
  member.method("@@all");
}

function lazy(member) {
  member.method(member.dice.pick(["@@lazy ||= Outside.tick", "defined?(@@lazy) ? @@lazy : @@lazy = Outside.tick"]));
}

/** A library's subclass may compute this again, which nothing can tell. */
function lazyValue(member) {
  const value = member.dice.pick(["{ km: 1000 }.freeze", '"text".freeze', "[1, 2]", "[]"]);
  const name = member.method(`@@table${member.serial} ||= ${value}`, { side: "singleton" });
  member.offer("singleton", `${name}.then { _1.frozen? ? _1 : _1 << 1 }`, { writes: true });
}

/** Accessors that can become attributes, in the layouts that their removal has to leave tidy. */
function plainAccessors(member) {
  const { dice, serial } = member;
  const name = `option${serial}`;
  const comment = () => dice.pick(["", "", "# Documented.\n"]);
  const methods = (prefix) =>
    `${comment()}def ${prefix}${name}\n  @@${name}\nend\n\n${comment()}def ${prefix}${name}=(value)\n  @@${name} = value\nend`;
  const assignment = `@@${name} = ${serial}`;
  member.statement(
    dice.pick([
      `${assignment}\n\n${methods("self.")}`,
      `${assignment}\n\n${singletonClass(methods(""))}`,
      singletonClass(`${assignment}\n\n${methods("")}`),
      `${assignment}\n\n${singletonClass(`attr_accessor :other${serial}\n\n${methods("")}`)}`,
    ]),
  );
  member.offer("singleton", name);
  member.offer("singleton", `${name} = $`, { writes: true });
  if (dice.oneIn(2)) member.method(dice.pick([`@@${name}`, `@@${name} += 1`]), { writes: true });
}

function hook(member) {
  const x = variable(member);
  const name = member.type.isClass ? "inherited" : member.dice.pick(["included", "extended"]);
  const action = member.dice.pick([`${x} = ${x}.to_i + 1`, `Outside.note(${x})`, "Outside.note(:hook)"]);
  const body = member.dice.oneIn(4) ? action : `super\n${action}`;
  const definition = (prefix) => `def ${prefix}${name}(other)\n${indent(body)}\nend`;
  member.statement(
    member.dice.pick([
      definition("self."),
      singletonClass(definition("")),
      singletonClass(`private\n\n${definition("")}`),
    ]),
  );
}

function moduleFunction(member) {
  if (member.type.isClass) return read(member);
  const name = `m${member.serial}`;
  const x = variable(member);
  member.statement(`def ${name}\n  ${member.dice.pick([x, `${x} += 1`])}\nend`);
  member.statement(member.dice.pick([`module_function :${name}`, "extend self"]));
  member.offer("singleton", name);
}

/** Takes a name that a conversion would like to use. */
function collision(member) {
  const name = member.dice.pick(NAMES);
  const constant = name.toUpperCase();
  member.dice.pick([
    () => {
      member.statement(`${constant} = :constant unless const_defined?(:${constant}, false)`);
      member.method(constant);
    },
    () => member.method(`defined?(${constant}) ? ${constant} : :none`),
    () => {
      member.statement(`@${name} = :own`);
      member.method(`@${name}`, { side: "singleton" });
    },
    () => member.method(`@${name} = :own`, { writes: true }),
    () => member.method(`@${name}`),
    () => member.method(":method", { name }),
    () => {
      member.statement(singletonClass(`attr_accessor :${name}`));
      member.offer("singleton", name);
      member.offer("singleton", `${name} = $`, { writes: true });
    },
    () => member.method("name.class", { side: "singleton" }),
  ])();
}

function reflection(member) {
  const x = variable(member);
  const receiver = member.dice.pick([member.self, member.descendant()]);
  const forms = [
    `${receiver}.class_variable_get(:${x})`,
    `${receiver}.class_variable_set(:${x}, Outside.tick)`,
    `${receiver}.class_variable_defined?("${x}")`,
    `${receiver}.send(:class_variable_get, :${x})`,
    `${receiver}.class_variable_get("@@#{"${x.slice(2)}"}")`,
    `${receiver}.class_variables.sort`,
    `${receiver}.class_eval("${x}")`,
    `(is_a?(Module) ? self : self.class).class_variable_get(:${x})`,
  ];
  member.method(member.dice.pick(forms), { writes: true });
}

function anonymousSubclass(member) {
  if (!member.type.isClass) return read(member);
  const name = `m${member.serial}`;
  member.method(`${variable(member)} = value`, { side: "singleton", name, parameters: "value", args: [] });
  const parent = member.dice.pick(["self", member.self]);
  member.method(`Class.new(${parent}).${name}(Outside.tick)`, { side: "singleton", name: `${name}_via`, writes: true });
}

export const CLASS_VARIABLES = [
  [12, read],
  [7, write],
  [5, accessors],
  [2, writeInBody],
  [2, readInBody],
  [1, tally],
  [2, registry],
  [1, lazy],
  [1, lazyValue],
  [4, plainAccessors],
  [2, hook],
  [1, moduleFunction],
  [4, collision],
  [1, reflection],
  [1, anonymousSubclass],
];
