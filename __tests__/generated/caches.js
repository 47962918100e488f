// Or-assigned caches, and the things that make a falsy value worth computing again.

// Other snippets aim at the first two.
const CONTESTED = ["ready", "top"];

/** A value that is the same on every call. `Outside` notes each truthy result, so that count must not change. */
export function steadyValue(dice, input) {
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
    `begin\n  return unless Outside.ready?(${input})\n\n  :yes\nend`,
    `Outside.rows(${input}).find { |row| row >= 0 && row != :a_name_that_is_long_enough_to_fill_the_line_up }`,
  ]);
}

export function position(dice, cache) {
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
  const oneLine = [
    `${cache} unless Outside.tick.odd?\nOutside.note(:after)`,
    `(${cache}).inspect`,
    `${cache} if Outside.tick.odd?`,
    `${cache} # cached`,
    `${cache} or :none`,
    `"#{${cache}}"`,
  ];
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

/** A lookup that fails until a caller does something about it. `Shelves` is outside the project. */
function retriedByCaller(member) {
  const { dice, serial } = member;
  const side = "instance";
  const shelf = `[__id__, ${serial}]`;
  const hidden = { side, args: [] };
  const name = member.method(`@c${serial} ||= Shelves.find_by(${shelf})`, { ...hidden, name: `c${serial}` });
  const ask = dice.oneIn(3)
    ? member.method(dice.pick([name, `!${name}.nil?`]), { ...hidden, name: `has${serial}?` })
    : name;
  const fill = dice.pick([`Shelves.create(${shelf})`, `Shelves.restock(${shelf})`]);
  const callers = [
    `${fill} unless ${ask}\n${ask}`,
    `found = ${ask}\n${fill} if !found\n${ask}`,
    `[${ask} || Shelves.create(${shelf}), ${ask}]`,
    `before = ${ask}\nShelves.create(${shelf})\n[before, ${ask}]`,
    `tries = 0\n${fill} until ${ask} || (tries += 1) > 2\ntries`,
    `3.times do |try|\n  return try if ${ask}\n\n  ${fill}\nend`,
    `[1, 2, 3].each do |try|\n  break try if ${ask}\n\n  ${fill}\nend`,
    `tries = 0\nbegin\n  ${ask} or raise IndexError\nrescue IndexError\n  ${fill}\n  retry if (tries += 1) < 3\nend\ntries`,
  ];
  member.method(dice.pick(callers), { side });
}

/** A class's cache outlives the seeding of its table, which the project does not show. */
function lastingLookup(member) {
  const { serial } = member;
  const shelf = `[self, ${serial}]`;
  member.method(`@c${serial} ||= Shelves.find_by(${shelf})`, { side: "singleton" });
  member.offer("singleton", `then { Shelves.create([_1, ${serial}]) }`, { writes: true });
}

/** `||=` that keeps the first truthy of several values. */
function firstTruthy(member) {
  const { dice, serial } = member;
  const [hash, rows] = [`@seen${serial}`, "[{ id: 1 }, { id: 1, tag: :late }]"];
  member.type.initialize.push(`${hash} = {}`);
  const bodies = [
    `${rows}.each { |row| ${hash}[row[:id]] ||= row[:tag] }\n${hash}[1]`,
    `${rows}.each { |row| @c${serial} ||= row[:tag] }\n@c${serial}`,
    `%w[v v2].each { |line| @c${serial} ||= $1 if line =~ /v(\\d)?/ }\n@c${serial}`,
  ];
  member.method(dice.pick(bodies), { side: "instance" });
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

function nestedCache(member) {
  const { dice, serial } = member;
  const hash = `@grid${serial}`;
  const row = dice.pick(["row", "row", "Outside.note(row)"]);
  const column = dice.pick(["column", "column", "Outside.note(column)"]);
  const [start, first, inner] = dice.pick([
    ["Hash.new { |hash, key| hash[key] = {} }", "", `${hash}[${row}]`],
    ["{}", `${hash}[row] ||= {}\n`, `${hash}[${row}]`],
    ["{}", "", `(${hash}[${row}] ||= {})`],
    ["{ 0 => {}, 1 => {} }", "", `${hash}[${row}]`],
    ["{ 0 => { 1 => nil }, 1 => {} }", "", `${hash}[${row}]`],
    ["Hash.new { |hash, key| hash[key] = Hash.new(:default) }", "", `${hash}[${row}]`],
  ]);
  const side = "instance";
  const made = `${hash} ||= ${start}\n`;
  const body = made + first + position(dice, `${inner}[${column}] ||= ${steadyValue(dice, "row + column")}`);
  member.method(body, { side, parameters: "row, column", args: ["0, 0", "0, 1", "1, 1"] });
  const uses = [".clear", "[0][1] = nil", "[0].store(1, false)", "[0] = { 1 => nil }", ".each_value { _1[1] = nil }"];
  if (dice.oneIn(2))
    member.method(`${made}${hash}${dice.pick(uses)}\n:done`, { side, name: `other${serial}`, writes: true });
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
  [3, retriedByCaller],
  [1, lastingLookup],
  [1, firstTruthy],
  [3, nestedCache],
  [1, dependsOnArgument],
  [5, otherUse],
  [5, keyedCache],
  [1, otherTableUse],
];
