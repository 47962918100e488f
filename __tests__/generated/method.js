// The ways Ruby has to define a method.

export function indent(text) {
  return text.replace(/^(?=.)/gm, "  ");
}

function plain(head, body) {
  return `def ${head}\n${indent(body)}\nend`;
}

export function singletonClass(text) {
  return `class << self\n${indent(text)}\nend`;
}

/** Endless and one-line definitions hold only a single expression with no modifier or comment. */
function def(dice, head, body) {
  const short = !/\n|;| # | (if|unless|rescue|and|or) |^return|^[^(]*, .* = /.test(body) && !/^[\w.]+=/.test(head);
  if (!short) return plain(head, body);
  return dice.weighted([
    [4, plain(head, body)],
    [1, `def ${head} = ${body}`],
    [1, `def ${head}; ${body}; end`],
  ]);
}

/** Defines `name` on the given side, "instance" or "singleton". */
export function defineMethod(dice, side, name, parameters, body) {
  const list = parameters ? `(${parameters})` : "";
  const block = `do${parameters ? ` |${parameters}|` : ""}\n${indent(body)}\nend`;
  const definition = def(dice, name + list, body);
  const hidden = name.endsWith("=") ? undefined : def(dice, `${name}_inner${list}`, body);
  const wrapped = hidden ? `def ${name}(...) = ${name}_inner(...)\n\nprivate ${hidden}` : definition;

  if (side === "instance") {
    return dice.weighted([
      [10, definition],
      [1, wrapped],
      [1, `define_method(:${name}) ${block}`],
    ]);
  }
  return dice.weighted([
    [6, definition.replace("def ", "def self.")],
    [4, singletonClass(definition)],
    [1, singletonClass(wrapped)],
    [1, `define_singleton_method(:${name}) ${block}`],
  ]);
}
