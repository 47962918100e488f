import { defineMethod } from "./method.js";

/** One addition to a class or module, which a snippet fills in. */
export class Member {
  #family;
  #statements;

  constructor(family, type, dice, serial) {
    this.#family = family;
    this.#statements = dice.oneIn(6) ? type.reopening : type.body;
    this.type = type;
    this.dice = dice;
    /** Differs between members, to keep their names and values apart. */
    this.serial = serial;
  }

  /** A spelling of this member's class or module. */
  get self() {
    return this.#family.reference(this.type);
  }

  /** A spelling of this type or of one that has it as an ancestor. */
  descendant() {
    const below = this.#family.types.filter((type) => type.ancestors({ late: false }).includes(this.type));
    return this.#family.reference(this.dice.pick(below));
  }

  statement(code) {
    this.#statements.push(code);
  }

  /** Lets the driver call `text`. `$` in it stands for a number that no other call passes. */
  offer(side, text, traits = {}) {
    this.type.calls.push({ side, text, ...traits });
  }

  /** Defines a method, and offers a call of it with each of `args`. */
  method(body, { side = this.side(), name = `m${this.serial}`, parameters = "", args = [""], ...traits } = {}) {
    this.statement(defineMethod(this.dice, side, name, parameters, body));
    for (const list of args) {
      this.offer(side, name.endsWith("=") ? `${name.slice(0, -1)} = ${list}` : `${name}(${list})`, traits);
    }
    return name;
  }

  side() {
    return this.dice.pick(["instance", "singleton"]);
  }

  /** Whether a type that is no ancestor of this one provides it. */
  isProvidedElsewhere(key) {
    const ancestors = this.type.ancestors({ late: false });
    return this.#family.types.some((type) => type.provided.has(key) && !ancestors.includes(type));
  }

  /** Has this type or an ancestor provide what a snippet builds on, unless one of them already does. */
  need(key, provide) {
    const ancestors = this.type.ancestors({ late: false });
    if (ancestors.some((type) => type.provided.has(key))) return;
    const provider = this.dice.pick(ancestors);
    provider.provided.add(key);
    provide(provider);
  }
}
