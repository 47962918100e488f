// Code that does by a computed name, or through a class from outside, what other snippets spell out.
import { indent, singletonClass } from "./method.js";

// The names that the other snippets give their class variables, caches and readers.
const NAMES = ["count", "limit", "ready", "top", "low", "high"];

/** A list of names, spelled in place, in a constant, or in a constant of another module. */
function list(member, name) {
  const literal = `%i[${name} other${member.serial}]`;
  const constant = `NAMES_${member.serial}`;
  const where = member.dice.pick(["place", "constant", "module"]);
  if (where === "place") return literal;
  if (where === "constant") member.statement(`${constant} = ${literal}.freeze`);
  else member.statement(`module Keys${member.serial}\n  ${constant} = ${literal}\nend`);
  return where === "constant" ? constant : `Keys${member.serial}::${constant}`;
}

function computedAttribute(member) {
  const name = member.dice.pick(NAMES);
  const side = member.side();
  const macro = member.dice.pick(["attr_accessor", "attr_writer"]);
  const names = list(member, name);
  const code = member.dice.pick([`${macro}(*${names})`, `${names}.each { |each| ${macro} each }`]);
  member.statement(side === "instance" ? code : singletonClass(code));
  if (macro === "attr_accessor") member.offer(side, name);
  member.offer(side, `${name} = ${member.dice.pick(["$", "nil"])}`, { writes: true });
}

function computedMethod(member) {
  const name = member.dice.pick(NAMES);
  const side = member.side();
  const definer = side === "instance" ? "define_method" : "define_singleton_method";
  if (member.dice.oneIn(2)) member.statement(`${list(member, name)}.each { |each| ${definer}(each) { Outside.tick } }`);
  else {
    member.statement(`def self.ticks${member.serial}(name) = ${definer}(name) { Outside.tick }`);
    member.statement(`ticks${member.serial} :${name}`);
  }
  member.offer(side, name);
}

function missingMethod(member) {
  const name = member.dice.pick(NAMES);
  member.statement(`def self.method_missing(name, *) = name == :${name} ? :missing : super`);
  member.offer("singleton", name);
}

function wrapper(member) {
  const name = member.dice.pick(NAMES);
  member.statement(`extend Outside::Wrapping\nnoted :${name}`);
}

function handedAway(member) {
  const name = member.dice.pick(NAMES);
  const blank = `blank${member.serial}`;
  member.statement(`extend Outside::Wrapping\nblanker :${blank}, :@${name}`);
  member.offer("instance", blank, { writes: true });
}

function keptBlock(member) {
  const name = member.dice.pick(["filter", "then", "select"]);
  const body = member.dice.pick(["@low = Outside.tick", "@top = nil"]);
  member.statement(`def ${name}(&block) = (@kept = block) && :kept`);
  member.statement(`def kept${member.serial}\n${indent("@kept&.call(1)")}\nend`);
  member.type.initialize.push(`self.${name} { |_| ${body} }`);
  member.offer("instance", `kept${member.serial}`, { writes: true });
}

/** Known outside modules, with methods that have the other snippets' names. */
function outsideModule(member) {
  member.statement("extend Enumerable\ndef self.each(&block) = [1, 2, 3].each(&block)");
  member.offer("singleton", "count");
}

/** Logger presets `@formatter` and `@progname`, and has a writer for each. */
function outsideSuperclass(member) {
  const { dice, serial } = member;
  const name = dice.pick(["formatter", "progname", "level", "own"]);
  const [body, use] = dice.pick([
    [`def value = @${name} ||= [1].first`, "log.value"],
    [
      `attr_reader :mine\ndef initialize(*)\n  super\n  @${name} = @mine = 1\nend\ndef value = -> { [@${name}, mine] }`,
      "held = log.value\nlog.formatter = log.progname = log.level = 2\nheld.call",
    ],
    [`@@${name} = 1\n@@error = 2\ndef value = [@@${name} += 1, @@error]`, `[log.value, log.class::ERROR]`],
  ]);
  member.statement(`require "logger"\nclass Log${serial} < ::Logger\n${indent(body)}\nend`);
  member.method(`log = Log${serial}.new(nil)\n${use}`);
}

export const DOUBTS = [
  [3, computedAttribute],
  [3, computedMethod],
  [1, missingMethod],
  [2, wrapper],
  [1, handedAway],
  [1, keptBlock],
  [1, outsideModule],
  [1, outsideSuperclass],
];

export const WRAPPING = `
module Outside::Wrapping
  def noted(name)
    [self, singleton_class].each do |owner|
      next unless owner.method_defined?(name, false)

      owner.prepend(Module.new { define_method(name) { |*all| Outside.note(super(*all)) } })
    end
  end

  def blanker(name, variable) = define_method(name) { instance_variable_set(variable, nil) }
end
`;
