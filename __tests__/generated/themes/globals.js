// Globals that one class or several use, beside methods and variables of the same name.

function global(member) {
  const { dice, serial } = member;
  const name = dice.pick(["total", "total", "name", `own${serial}`]);
  member.need(name, (type) => {
    const initial = dice.pick([
      `$${name} = 0`,
      `$${name} ||= 0`,
      `$${name}, $spare = 0, 1`,
      `$${name} = 0 if Outside.tick.odd?`,
    ]);
    if (!dice.oneIn(6)) type.body.unshift(initial);
  });
  return name;
}

function read(member) {
  const name = global(member);
  const forms = [
    `$${name}`,
    `"#$${name}"`,
    `[defined?($${name}), $${name}]`,
    `$${name} ?1:2`,
    `(0 in ^$${name})`,
    `Outside.elsewhere { $${name} }`,
  ];
  member.method(member.dice.pick(forms));
}

function write(member) {
  const name = global(member);
  const forms = [
    `$${name} = Outside.tick`,
    `$${name} += 1`,
    `$${name} ||= Outside.tick`,
    `$${name}, other = Outside.tick, 1\nother`,
    `for $${name} in [1, 2] do end\n$${name}`,
    `Outside.run("$${name} = Outside.tick")`,
  ];
  member.method(member.dice.pick(forms), { writes: true });
}

function namesake(member) {
  const { dice } = member;
  dice.pick([
    () => member.method(":own", { side: "singleton", name: "total" }),
    () => member.method("@total = @total.to_i + 100", { side: "singleton", writes: true }),
    () => member.method("@total", { side: "singleton" }),
    () => member.statement("class << self\n  private\n\n  def hidden = :hidden\nend"),
  ])();
}

export default {
  snippets: [
    [5, read],
    [4, write],
    [2, namesake],
  ],
  options: [[1, { only: ["globals"] }]],
  rewrites: ["globals"],
  support: "def Outside.run(code) = eval(code)\n",
};
