// The code around a generated program, which lapidary does not see.

/** What a program calls in place of a database or another library. */
export const OUTSIDE = `
module Shelves
  ROWS = {}
  def self.find_by(key) = ROWS[key]
  def self.create(key) = ROWS[key] = :row
  def self.restock(key) = create(key)
end

module Outside
  class Other
    def low = :other_low
    def high = :other_high
  end

  class << self
    def tick = @tick = @tick.to_i + 1
    def note(value) = value.tap { puts "note #{show(value)}" }
    def other = Other.new
    def elsewhere(&block) = other.instance_exec(&block)

    # Silent when falsy: how often that happens is the one thing a rewrite may change.
    def ready?(input) = input.odd? && note(true)
    def rows(input) = ready?(input) ? [input] : []
    def owner(input) = rows(input).first

    def show(value) = value.inspect.gsub(/#<.*>/, "#<object>")

    def attempt(label)
      puts "#{label} => #{show(yield)}"
    rescue StandardError => error
      raise if error.message.match?(/class variable/)

      puts "#{label} raises #{error.class}"
    end
  end
end
`;

/** Calls everything the family offers, on every receiver, and reads everything again after each write. */
export function driverFor(family, { library, reversed }) {
  const setup = [];
  const calls = [];
  const receive = (name, value, offered) => {
    if (offered.length > 0) setup.push(`${name} = ${value}`);
    calls.push(...offered.map((call) => ({ ...call, text: `${name}.${call.text}` })));
  };

  for (const [index, type] of family.types.entries()) {
    const name = `${type.name.toLowerCase()}${index}`;
    receive(`${name}_itself`, type.path, type.singletonCalls());
    if (type.isClass) receive(name, `${type.path}.new`, type.instanceCalls());
    if (!library) continue;

    // Only a library has subclasses and includers outside the project.
    const unseen = type.isClass ? `Class.new(${type.path})` : `Class.new { include ${type.path} }`;
    if (type.isClass) receive(`${name}_subclass`, unseen, type.singletonCalls());
    receive(`${name}_unseen`, `${unseen}.new`, type.instanceCalls());
  }

  if (reversed) calls.reverse();
  const attempts = (writes) => calls.flatMap((call, index) => (!call.writes === !writes ? [attempt(call, index)] : []));
  return [
    ...setup,
    "held = {}",
    "read = lambda do",
    ...attempts(false).map((line) => `  ${line}`),
    "end",
    "2.times { read.call }",
    ...attempts(true).map((line) => `${line}; read.call`),
    "",
  ].join("\n");
}

function attempt({ text, returnsProc }, index) {
  const call = text.replace("$", 1000 + index);
  // A proc is kept across later writes, which a local that it captured would miss.
  const code = returnsProc ? `(held[${index}] ||= ${call}).then { _1.is_a?(Proc) ? _1.call : _1 }` : call;
  return `Outside.attempt("${call}") { ${code} }`;
}
