// Constants read in blocks that may never run, where the constant may be missing, shadowed or replaced.

function constant(member) {
  const { dice, serial } = member;
  const name = dice.pick(["LIMIT", "LIMIT", "SIZE"]);
  if (dice.oneIn(8)) return name;
  member.need(name, (type) => {
    const definition = dice.weighted([
      [8, `${name} = ${serial}`],
      [1, `${name} = ${serial} if Outside.tick.odd?`],
      [1, `${name} = ${serial}\nprivate_constant :${name}`],
      [1, `autoload :${name}, "missing"`],
      [1, `include(Module.new { const_set(:${name}, ${serial}) }) if Outside.tick.odd?`],
    ]);
    if (dice.oneIn(6)) type.reopening.push(definition);
    else type.body.unshift(definition);
  });
  return dice.oneIn(4) ? `${member.self}::${name}` : name;
}

function iterator(member) {
  const { dice } = member;
  const name = dice.oneIn(4) ? dice.pick(["Integer", "Comparable", "Float::INFINITY"]) : constant(member);
  const value = dice.pick([
    name,
    `[n, ${name}]`,
    `${name} === n`,
    `(n in ${name})`,
    `[defined?(${name}), ${name}]`,
    `n > 5 && ${name}`,
  ]);
  const code = `${dice.pick(["[1, 2]", "[1, 2]", "[]"])}.map { |n| ${value} }`;
  const forms = [code, code, `limit = :own\n[${code}, limit]`, `if Outside.tick.odd?\n  ${code}\nend`];
  // A missing autoload raises LoadError, which the driver does not rescue.
  member.method(`begin\n${dice.pick(forms)}\nrescue LoadError\n  :not_loaded\nend`);
}

function replacement(member) {
  const own = `OWN${member.serial}`;
  member.statement(`${own} = 0`);
  const swap = member.dice.pick([
    `Outside.stub_const(${member.self}, "${own}", n)`,
    `${member.self}.send(:remove_const, :${own}) && ${member.self}.const_set(:${own}, n)`,
  ]);
  member.method(`[1, 2].map { |n| [${swap}, ${own}] }`);
}

export default {
  snippets: [
    [8, iterator],
    [1, replacement],
  ],
  options: [
    [1, { only: ["hoist-constants"] }],
    [1, { only: ["hoist-constants"], "min-reads": 1 }],
  ],
  rewrites: ["hoist-constants"],
  support:
    "def Outside.stub_const(owner, name, value) = owner.send(:remove_const, name) && owner.const_set(name, value)\n",
};
