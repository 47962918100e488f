// Class variables that `mattr_accessor` and its kin declare, and the code around them.
import { singletonClass } from "./method.js";

const NAMES = ["size", "size", "mode"];
const OPTIONS = ["", "", "", ", instance_accessor: false", ", instance_writer: false", ", :instance_reader => false"];

/** Declares the variable in this type or an ancestor, and offers the accessors. */
function declared(member) {
  const { dice, serial } = member;
  const name = dice.pick(NAMES);
  member.need(`@@${name}`, (type) => {
    const kind = dice.pick(["accessor", "accessor", "reader", "writer"]);
    const options = dice.pick(OPTIONS.filter((each) => kind === "accessor" || !/reader|writer/.test(each)));
    const names = dice.oneIn(4) ? [name, `other${serial}`] : [name];
    const macro = `${type.isClass ? "cattr" : "mattr"}_${kind}`;
    const list = `${names.map((each) => `:${each}`).join(", ")}${options}`;
    type.body.unshift(
      dice.pick([
        `${macro} ${list}, default: ${serial}`,
        `${macro} ${list}\n@@${name} = ${serial}`,
        `${macro}(${list}) { Outside.tick }`,
        `${macro} ${list}, default: Outside.tick # a comment`,
        `@@${name} = ${serial}\n${macro} ${list}`,
        `${macro} ${list}`,
        `${macro} ${list} do\n  start = Outside.tick\n  start * 2\nend`,
      ]),
    );
    const hasInstances = (side) => !options.includes("accessor") && !options.includes(side);
    for (const each of names) {
      const offer = (side, text, writes) => type.calls.push({ side, text, writes });
      if (kind !== "writer") offer("singleton", each);
      if (kind !== "writer" && hasInstances("reader") && type.isClass) offer("instance", each);
      // A class is written only by the program's own code, which is all that lapidary can judge.
      if (kind !== "reader" && !type.isClass) offer("singleton", `${each} = $`, true);
    }
    type.provided.add(`${name} ${kind}`);
  });
  return name;
}

function has(member, name, side) {
  const kinds = [side, "accessor"];
  return (
    member.type
      .ancestors({ late: false })
      // A module's singleton accessors do not reach its includers.
      .filter((type) => type.isClass || type === member.type)
      .some((type) => kinds.some((kind) => type.provided.has(`${name} ${kind}`)))
  );
}

function read(member) {
  const name = declared(member);
  const calls = has(member, name, "reader") ? [name, `${member.self}.${name}`] : [];
  member.method(member.dice.pick([`@@${name}`, `Outside.elsewhere { @@${name} }`, ...calls]));
}

function write(member) {
  const name = declared(member);
  const receivers = has(member, name, "writer") ? ["self", member.self, member.descendant(), "itself"] : [];
  const target = member.dice.pick([`@@${name}`, ...receivers.map((receiver) => `${receiver}.${name}`)]);
  const operator = member.dice.pick(has(member, name, "reader") ? ["=", "=", "||=", "+="] : ["="]);
  member.method(`${target} ${operator} value`, { parameters: "value", args: ["$"], writes: true });
}

function writeInBody(member) {
  const name = declared(member);
  member.statement(`@@${name} = ${member.serial}00`);
}

function collision(member) {
  const name = declared(member);
  member.dice.pick([
    () => member.method(`@${name} = :own`, { writes: true }),
    () => member.method(`@${name}`),
    () => member.method(":override", { name }),
    () => member.method(":predicate", { name: `${name}?` }),
    () => member.statement(singletonClass(`def ${name} = [@@${name}]`)),
  ])();
}

export const MACROS = [
  [8, read],
  [5, write],
  [1, writeInBody],
  [2, collision],
];
