// Readers called in blocks, and the things that stop a local from standing in for them.

export function reader(member) {
  const name = member.dice.pick(["low", "low", "high"]);
  member.need(name, (type) => {
    const forms = [
      [8, `attr_reader :${name}`],
      [1, `attr_reader :${name}\nprivate :${name}`],
      [1, `attr_accessor :${name}`],
    ];
    type.body.unshift(member.dice.weighted(forms));
    type.initialize.push(`@${name} = Outside.tick`);
  });
  return name;
}

/** An expression that calls `name` twice, where a local would not always mean the same. */
function reads(dice, name) {
  const forms = [
    `[self.${name}, ${name}]`,
    `[${name}(), ${name}]`,
    `"#{${name}} #{${name}}"`,
    `[{ ${name}: }, ${name}]`,
    `[defined?(${name}), ${name}, ${name}]`,
    `[${name}, ${name}, (${name} -1)]`,
    `[${name}, ${name}, (${name} [0])]`,
    `[${name}, ${name}, @${name}]`,
    `[${name}, ${name}, [7].map { |${name}| ${name} }]`,
    `[self.${name}, self.${name}, (${name} = 5), ${name}]`,
    `[${name}, ${name}, Outside.elsewhere { ${name} }]`,
    `[${name}, ${name}, dup.instance_eval { ${name} }]`,
    `[${name}, ${name}, binding.local_variable_defined?(:${name})]`,
    `[${name}, ${name}, (/(?<${name}>a)/ =~ "a"), ${name}]`,
    `[${name}, ${name}, (7 in ${name}), ${name}]`,
  ];
  return dice.oneIn(3) ? dice.pick(forms) : `[${name}, ${name}]`;
}

function surround(dice, name, code) {
  const forms = [
    `return :early if Outside.tick.odd?\n\n${code}`,
    `if Outside.tick.odd?\n  ${code}\nend`,
    `if Outside.tick.odd?\n  Outside.note(${name})\nelse\n  ${code}\nend`,
    `if Outside.tick.odd?\n  ${code}\nend\n${name}`,
    `Outside.note([1, 2].map { [${name}, ${name}] })\n${code}`,
    `Outside.note(${name})\n${code}`,
    `result = ${code}\n${name} = :later\nOutside.note(${name})\nresult`,
    `${name} = :earlier\nOutside.note(${name})\n${code}`,
    `result = ${code}\n[1].each { ${name} = :inner; Outside.note(${name}) }\nresult`,
    `result = ${code}\nOutside.note(Outside.elsewhere { ${name} })\nresult`,
    `begin\n  raise "first"\nrescue RuntimeError\n  ${code}\nend`,
  ];
  return dice.oneIn(3) ? dice.pick(forms) : code;
}

function iterator(member) {
  const { dice } = member;
  const name = reader(member);
  const value = reads(dice, name);
  const forms = [
    `[1, 2].map { ${value} }`,
    `[1, 2].map do |row|\n  [row, ${value}]\nend`,
    `[[1], [2]].map { |row| row.map { ${value} } }`,
    `2.times { Outside.note(${value}) }`,
    `[1, 2].each_with_object([]) { |_, all| all << ${value} }`,
    `[].map { ${value} }`,
    `[1, 2].map { [_1, ${value}] }`,
    `[1, 2].lazy.map { ${value} }.to_a`,
    `Outside.elsewhere { ${value} }`,
    `Outside.elsewhere { [1, 2].map { ${value} } }`,
  ];
  member.method(surround(dice, name, dice.pick(forms)), { side: "instance" });
}

function closure(member) {
  const { dice } = member;
  const name = reader(member);
  const body = dice.oneIn(4) ? name : reads(dice, name);
  const code = dice.pick([
    `proc { ${body} }`,
    `-> { ${body} }`,
    `lambda do\n  ${body}\nend`,
    `Proc.new { ${body} }`,
    `proc do\n  ${name} = self.${name}\n\n  ${body}\nend`,
  ]);
  member.method(surround(dice, name, code), { side: "instance", returnsProc: true });
}

function closureWithOtherSelf(member) {
  const name = reader(member);
  const made = member.dice.oneIn(3)
    ? member.method(`proc { ${name} }`, { side: "instance", name: `make${member.serial}`, args: [] })
    : `proc { ${name} }`;
  const forms = [
    `Outside.other.instance_exec(&${made})`,
    `block = ${made}\nOutside.other.instance_eval(&block)`,
    `other = Outside.other\nother.define_singleton_method(:run, ${made})\nother.run`,
  ];
  member.method(member.dice.pick(forms), { side: "instance" });
}

function duringInitialize(member) {
  const { dice, serial, type } = member;
  const name = reader(member);
  const code = `proc { [${name}, ${name}] }`;
  const made = dice.oneIn(2) ? code : member.method(code, { side: "instance", name: `make${serial}`, args: [] });
  type.initialize[dice.pick(["unshift", "push"])](`@kept${serial} = ${made}`);
  member.method(`@kept${serial}&.call`, { side: "instance" });
}

export function change(member) {
  const { dice } = member;
  const name = reader(member);
  const options = { side: "instance", writes: true };
  const forms = [
    `@${name} = Outside.tick`,
    `@${name} += 1`,
    `@${name}, @other = Outside.tick`,
    `instance_variable_set(:@${name}, Outside.tick)`,
    `[1, 2].map { [${name}, @${name} += 1, ${name}] }`,
    `define_singleton_method(:${name}) { Outside.tick }`,
    `def self.${name} = Outside.tick\n:defined`,
    `initialize\n:again`,
    `method(:initialize).call\n:again`,
  ];
  dice.weighted([
    [4, () => member.method(dice.pick(forms), options)],
    [1, () => member.type.initialize.push(`@${name} = Outside.tick`)],
    [1, () => writer(member, name)],
    [1, () => aliasOfInitialize(member)],
  ])();
}

function writer(member, name) {
  member.statement(`attr_writer :${name}`);
  member.offer("instance", `${name} = $`, { writes: true });
}

function aliasOfInitialize(member) {
  member.type.reopening.push(`alias again${member.serial} initialize`);
  member.method(`again${member.serial}\n:again`, { side: "instance", writes: true });
}

function override(member) {
  const name = reader(member);
  const forms = [
    `def ${name}\n  Outside.tick\nend`,
    `define_method(:${name}) { Outside.tick }`,
    `def moving = Outside.tick\nalias ${name} moving`,
    `def moving = Outside.tick\nalias_method :${name}, :moving`,
    `%i[${name}].each { |each| define_method(each) { Outside.tick } }`,
    `class_eval "def ${name} = Outside.tick"`,
    `prepend(Module.new { def ${name} = Outside.tick })`,
    `attr_reader :${name}`,
  ];
  member.statement(member.dice.pick(forms));
}

export const READERS = [
  [8, iterator],
  [8, closure],
  [1, closureWithOtherSelf],
  [1, duringInitialize],
  [2, change],
  [2, override],
];
