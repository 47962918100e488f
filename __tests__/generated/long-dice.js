import { Dice } from "./dice.js";

/** For a grammar, which makes more choices than a member has rolls. They all follow from two of its rolls. */
export class LongDice extends Dice {
  #state;

  constructor(dice) {
    super([]);
    this.#state = 1 + dice.below(10_000) * 10_000 + dice.below(10_000);
  }

  below(limit) {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return (this.#state >> 8) % limit;
  }
}
