import fc from "fast-check";

const ROLLS = 10;

/** Choices drawn from numbers that fast-check shrinks towards zero, so every list starts with its plainest option. */
export class Dice {
  #rolls;
  #next = 0;

  constructor(rolls) {
    this.#rolls = rolls;
  }

  below(limit) {
    return this.#rolls[this.#next++ % ROLLS] % limit;
  }

  pick(options) {
    return options[this.below(options.length)];
  }

  oneIn(odds) {
    return this.below(odds) === odds - 1;
  }

  /** Picks from `[weight, option]` pairs. */
  weighted(pairs) {
    return this.pick(pairs.flatMap(([weight, option]) => Array(weight).fill(option)));
  }
}

export const rolls = fc.noBias(fc.tuple(...Array(ROLLS).fill(fc.nat(9999))));
