import type { Mod } from "./mod.js";

/** What is asked of a set of Mods. */
export interface Mods extends Iterable<Mod> {
  readonly size: number;
  has(mod: Mod): boolean;
}

let searches = 0;

/** The Mods that some links lead to, nearest first. One can hold thousands, and a Set takes far longer to fill. */
export class Relatives implements Mods {
  /** A hash table of their ids. */
  private slots: Int32Array | undefined;

  private constructor(readonly list: readonly Mod[]) {}

  /** `start`, and everything that inherits from one of them or mixes it in. */
  static below(start: readonly Mod[]): Relatives {
    const search = ++searches;
    const found: Mod[] = [];
    addUnseen(found, start, search);
    for (const { heirs } of found) addUnseen(found, heirs, search);
    return new Relatives(found);
  }

  /** `start`, and all their ancestors. */
  static above(start: readonly Mod[]): Relatives {
    const search = ++searches;
    const found: Mod[] = [];
    addUnseen(found, start, search);
    for (const { superclasses, includes, prepends } of found) {
      addUnseen(found, superclasses, search);
      addUnseen(found, includes, search);
      addUnseen(found, prepends, search);
    }
    return new Relatives(found);
  }

  get size(): number {
    return this.list.length;
  }

  has({ id }: Mod): boolean {
    const slots = (this.slots ??= tableOf(this.list));
    return slots[slotFor(slots, id)] === id;
  }

  [Symbol.iterator](): Iterator<Mod> {
    return this.list.values();
  }
}

function addUnseen(found: Mod[], mods: readonly Mod[], search: number): void {
  for (let index = 0; index < mods.length; index++) {
    const mod = mods[index];
    if (!mod || mod.lastSearch === search) continue;
    mod.lastSearch = search;
    found.push(mod);
  }
}

function tableOf(mods: readonly Mod[]): Int32Array {
  const slots = new Int32Array(2 ** (33 - Math.clz32(mods.length)));
  for (const { id } of mods) slots[slotFor(slots, id)] = id;
  return slots;
}

/** The slot that holds `id`, or the empty one where it belongs. */
function slotFor(slots: Int32Array, id: number): number {
  const mask = slots.length - 1;
  let slot = (Math.imul(id, 0x9e3779b1) >>> 8) & mask;
  while (slots[slot] !== 0 && slots[slot] !== id) slot = (slot + 1) & mask;
  return slot;
}
