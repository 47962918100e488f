// Or-assigned caches, and the things that make a falsy value worth computing again.

// Other snippets aim at the first two.
const CONTESTED = ["ready", "top"];

/** A value that is the same on every call. `Outside` notes each truthy result, so that count must not change. */
function steadyValue(dice, input) {
  return dice.pick([
    `Outside.ready?(${input})`,
    `Outside.rows(${input}).first`,
    `Outside.rows(${input}).find { |row| row >= 0 }`,
    `Outside.owner(${input})&.to_s`,
    `(:yes if Outside.ready?(${input}))`,
    `Outside.ready?(${input}) ? :yes : nil`,
    `Outside.ready?(${input}) && :yes`,
    `begin\n  Outside.rows(${input}).fetch(0)\nrescue IndexError\n  nil\nend`,
    `Outside.rows(${input}).find do |row|\n  row >= 0\nend`,
    `if Outside.ready?(${input})\n  :yes\nend`,
  ]);
}

function position(dice, cache) {
  const forms = [
    `Outside.note(:before)\n${cache}`,
    `${cache}\nOutside.note(:after)`,
    `value = ${cache}\n[value]`,
    `[(${cache}), :tail]`,
    `return ${cache}`,
    `(${cache}) || :fallback`,
    `return :early if Outside.tick.odd?\n\n${cache}`,
    `if Outside.tick.odd?\n  ${cache}\nelse\n  :other\nend`,
    `if (${cache})\n  :yes\nelse\n  :no\nend`,
    `[1, 2].map do\n  ${cache}\nend`,
    `-> { ${cache} }.call.inspect`,
    `Outside.elsewhere do\n  ${cache}\nend`,
    `begin\n  ${cache}\nensure\n  Outside.note(:ensure)\nend`,
    `begin\n  ${cache}\nrescue IndexError\n  :failed\nelse\n  :fine\nend`,
  ];
  const oneLine = [`${cache} if Outside.tick.odd?`, `${cache} # cached`, `${cache} or :none`, `"#{${cache}}"`];
  return dice.oneIn(2) ? dice.pick(cache.includes("\n") ? forms : [...forms, ...oneLine]) : cache;
}

function cacheName({ dice, serial }) {
  return dice.pick([...CONTESTED, `c${serial}`]);
}

function cache(member) {
  const { dice, serial } = member;
  const side = dice.pick(["instance", "instance", "instance", "singleton"]);
  member.method(position(dice, `@${cacheName(member)} ||= ${steadyValue(dice, serial)}`), { side });
}

function heredocCache(member) {
  member.method(`@${cacheName(member)} ||= <<~TEXT.index("1")\n  #{${member.serial} % 2}\nTEXT`);
}

function cacheThroughMethod(member) {
  const side = member.side();
  const name = member.dice.pick(["compute", `compute${member.serial}`]);
  member.method(steadyValue(member.dice, member.serial), { side, name, args: [] });
  member.method(`@${cacheName(member)} ||= ${name}`, { side });
}

/** A value that starts falsy and turns truthy later. */
function retried(member) {
  const { dice, serial } = member;
  const [state, start, value, change] = dice.pick([
    [`@mode${serial}`, "0", "% > 0", "% += 1"],
    [`@rows${serial}`, "[]", "%.first", "% << 1"],
    [`@rows${serial}`, "[]", "%.any?", "%.push(1)"],
    [`@seen${serial}`, "{}", "%.key?(:a)", "%[:a] = 1"],
    [`@queue${serial}`, "[nil, nil, 1]", "%.shift", ":nothing"],
    [`@user${serial}`, "nil", "%&.to_s", "% = :someone"],
    [`@@level${serial}`, "0", "% > 0", "% += 1"],
    [`LIST${serial}`, "[]", "%.first", "% << 1"],
  ]);
  if (/^@\w/.test(state)) member.type.initialize.push(`${state} = ${start}`);
  else member.statement(`${state} = ${start}`);

  const side = "instance";
  const direct = value.replace("%", state);
  const source = dice.oneIn(3) ? member.method(direct, { side, name: `now${serial}`, args: [] }) : direct;
  member.method(`@c${serial} ||= ${source}`, { side });
  member.method(change.replace("%", state), { side, name: `change${serial}`, writes: true });
}

function dependsOnArgument(member) {
  const { dice, serial } = member;
  const body = dice.pick([`@c${serial} ||= input.odd?`, `copy = input + 2\n@c${serial} ||= copy.odd?`]);
  member.method(body, { parameters: "input", args: ["0", "1"] });
}

function otherUse(member) {
  const { dice } = member;
  const name = dice.pick(CONTESTED);
  const side = dice.pick(["instance", "instance", "singleton"]);
  const writes = [
    `@${name} = nil`,
    `@${name} = false`,
    `@${name} = :forced`,
    `@${name} &&= nil`,
    `@${name}, @other = nil`,
    `instance_variable_set(:@${name}, nil)`,
    `instance_variable_set("@#{:${name}}", nil)`,
    `instance_variables.grep(/${name}/).each { |each| instance_variable_set(each, nil) }.size`,
    `remove_instance_variable(:@${name}) if defined?(@${name})`,
    `instance_eval { @${name} = nil }`,
  ];
  dice.weighted([
    [4, () => member.method(dice.pick(writes), { side, writes: true })],
    [2, () => member.type.initialize.push(`@${name} = nil`)],
    [1, () => member.statement(`@${name} = nil`)],
    [2, () => member.method(dice.pick([`@${name}`, `defined?(@${name}) ? :set : :unset`]), { side })],
    [1, () => member.method(`Outside.ready?(${member.serial})`, { side, name: "compute", args: [] })],
    [1, () => writer(member, name)],
  ])();
}

function writer(member, name) {
  member.statement(`${member.dice.pick(["attr_writer", "attr_accessor"])} :${name}`);
  member.offer("instance", `${name} = nil`, { writes: true });
}

function table(member) {
  const { dice } = member;
  const hash = dice.pick(["@table", "@table", "@@table", "TABLE", "(@lazy_table ||= {})"]);
  const start = dice.weighted([
    [8, "{}"],
    [1, "Hash.new"],
    [1, "Hash.new(:default)"],
    [1, "Hash.new { |_, key| key.odd? && :block }"],
    [1, "{ 1 => nil }"],
    [1, "[]"],
  ]);
  if (hash === "@table") member.need(hash, (type) => type.initialize.push(`${hash} = ${start}`));
  else if (!hash.startsWith("(")) member.need(hash, (type) => type.body.unshift(`${hash} = ${start}`));
  return hash;
}

function keyedCache(member) {
  const { dice } = member;
  const hash = table(member);
  const key = dice.weighted([
    [5, "key"],
    [1, "Outside.note(key)"],
    [1, "key + 1"],
  ]);
  const value = steadyValue(dice, dice.pick(["key", "key", "key", "key + 1"]));
  member.method(position(dice, `${hash}[${key}] ||= ${value}`), {
    side: "instance",
    parameters: "key",
    args: ["0", "1"],
  });
}

function otherTableUse(member) {
  const hash = table(member);
  const uses = [".clear", ".delete(1)", "[1] = nil", ".store(1, false)", ".size", ".transform_values! { nil }"];
  member.method(hash + member.dice.pick(uses), { side: "instance", writes: true });
}

export const CACHES = [
  [9, cache],
  [1, heredocCache],
  [2, cacheThroughMethod],
  [2, retried],
  [1, dependsOnArgument],
  [5, otherUse],
  [5, keyedCache],
  [1, otherTableUse],
];
