// The classes and modules of a generated program, and their layout in files.
import { HOOKED_WAYS } from "./hooks.js";
import { indent } from "./method.js";

const CLASS_NAMES = ["Base", "Item", "Cart", "Shop", "Node"];
const MODULE_NAMES = ["Mixin", "Audit", "Shop", "Store", "Extra"];
// Loaded in this order, which is not the order of their names.
const FILE_NAMES = ["lib/m.rb", "lib/z.rb", "lib/a.rb", "lib/k.rb"];

/** The ways to spell a mixin. Those that begin with `never` look like one, and do not happen. */
const WAYS = {
  plain: (how, name) => `${how} ${name}`,
  conditional: (how, name) => `${how} ${name} if Outside.other`,
  looped: (how, name) => `[${name}].each { |part| ${how} part }`,
  macro: (how, name, macro) => `def self.${macro} = ${how}(${name})\n${macro}`,
  ...HOOKED_WAYS,
  neverTrue: (how, name) => `${how} ${name} unless Outside.other`,
  neverCalled: (how, name, macro) => `def self.${macro} = ${how}(${name})`,
};

class Type {
  /** Statements of the first body, of a reopening that loads after every first body, and of `initialize`. */
  body = [];
  reopening = [];
  initialize = [];
  /** What a driver may call: `{ side, text, writes, returnsProc }`. */
  calls = [];
  provided = new Set();
  mixins = [];

  constructor(dice, earlier, ways) {
    const classes = earlier.filter((type) => type.isClass);
    this.isClass = !dice.oneIn(earlier.length === 0 ? 3 : 4);
    this.parent = this.isClass && !dice.oneIn(6) ? dice.pick(classes) : undefined;
    this.outer = dice.oneIn(3) ? dice.pick(earlier) : undefined;
    this.spelling = dice.pick(["nested", "nested", "nested", "compact", "Class.new"]);

    const taken = earlier.filter((type) => type.outer === this.outer).map((type) => type.name);
    this.name = dice.pick((this.isClass ? CLASS_NAMES : MODULE_NAMES).filter((name) => !taken.includes(name)));
    this.path = this.outer ? `${this.outer.path}::${this.name}` : this.name;

    for (const module of earlier.filter((type) => !type.isClass && !dice.oneIn(4))) {
      const how = dice.pick(["include", "include", "include", "prepend", "extend"]);
      this.mixins.push({
        module,
        how,
        late: dice.oneIn(8),
        way: ways ? dice.pick(ways) : "plain",
      });
    }
    this.superCall = dice.pick(["first", "first", "first", "last", "never"]);
    this.startsFile = dice.oneIn(2);
  }

  get actualMixins() {
    return this.mixins.filter(({ way }) => !way.startsWith("never"));
  }

  /** Itself first. Without `late`, only those it has while its first body runs. */
  ancestors({ late }) {
    const mixins = this.actualMixins.filter((mixin) => mixin.how !== "extend" && (late || !mixin.late));
    const above = [...mixins.map((mixin) => mixin.module), ...(this.parent ? [this.parent] : [])];
    return [...new Set([this, ...above.flatMap((type) => type.ancestors({ late }))])];
  }

  instanceCalls() {
    return this.ancestors({ late: true }).flatMap((type) => type.calls.filter((call) => call.side === "instance"));
  }

  singletonCalls() {
    return [
      ...this.calls.filter((call) => call.side === "singleton"),
      ...this.actualMixins.flatMap(({ module, how }) => (how === "extend" ? module.instanceCalls() : [])),
      ...(this.parent?.singletonCalls() ?? []),
    ];
  }
}

export class Family {
  types = [];

  constructor(dice, { doubtfulMixins, hookedMixins }) {
    const hooked = hookedMixins && ["plain", "plain", "plain", "plain", ...Object.keys(HOOKED_WAYS)];
    const ways = doubtfulMixins ? Object.keys(WAYS) : hooked;
    for (const each of dice) this.types.push(new Type(each, this.types, ways));
  }

  /** A spelling of `type` that finds it from any scope. */
  reference(type) {
    const [top] = type.path.split("::");
    return this.types.filter(({ name }) => name === top).length > 1 ? `::${type.path}` : type.path;
  }

  /** Ruby source by path, in load order. */
  files() {
    const chunks = [
      ...this.types.map((type) => [type, this.#definition(type)]),
      ...this.types.map((type) => [type, this.#reopening(type)]).filter(([, text]) => text),
    ];
    const groups = [];
    for (const [type, text] of chunks) {
      if (groups.length === 0 || (type.startsFile && groups.length < FILE_NAMES.length)) groups.push([]);
      groups.at(-1).push(text);
    }
    return Object.fromEntries(
      groups.map((texts, index) => {
        const requires = index > 0 ? [`require_relative "${FILE_NAMES[index - 1].slice(4, -3)}"`] : [];
        return [FILE_NAMES[index], `${[...requires, ...texts].join("\n\n")}\n`];
      }),
    );
  }

  #definition(type) {
    const statements = [...this.#mixins(type, false), ...type.body, ...initializer(type)];
    if (!type.parent) return opened(type, statements);
    if (type.spelling === "Class.new") {
      const creation = `${type.path} = Class.new(${type.parent.path})`;
      return statements.length > 0 ? `${creation}\n\n${opened(type, statements)}` : creation;
    }
    const sibling = type.spelling === "nested" && type.parent.outer === type.outer;
    return opened(type, statements, ` < ${sibling ? type.parent.name : this.reference(type.parent)}`);
  }

  #reopening(type) {
    const statements = [...this.#mixins(type, true), ...type.reopening];
    return statements.length > 0 ? opened(type, statements) : "";
  }

  #mixins(type, late) {
    return type.mixins.flatMap((mixin, index) =>
      mixin.late === late
        ? [
            WAYS[mixin.way](
              mixin.how,
              this.reference(mixin.module),
              `${mixin.way in HOOKED_WAYS ? "Hook" : "mix"}${this.types.indexOf(type)}${index}`,
            ),
          ]
        : [],
    );
  }
}

function initializer({ initialize, superCall }) {
  if (initialize.length === 0) return [];
  const lines = { first: ["super", ...initialize], last: [...initialize, "super"], never: initialize }[superCall];
  return [`def initialize\n${indent(lines.join("\n"))}\nend`];
}

function opened(type, statements, superclass = "") {
  const nested = type.outer && type.spelling !== "compact";
  const header = `${type.isClass ? "class" : "module"} ${nested ? type.name : type.path}${superclass}`;
  const text = statements.length > 0 ? `${header}\n${indent(statements.join("\n\n"))}\nend` : `${header}; end`;
  return nested ? opened(type.outer, [text]) : text;
}
