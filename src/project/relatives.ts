import type { Namespace, NamespaceList } from "./namespace.js";

let searches = 0;

/** The Namespaces that some links lead to, nearest first. One can hold thousands, and a Set takes far longer to fill. */
export class Relatives implements NamespaceList {
  /** A hash table of their ids. */
  private slots: Int32Array | undefined = undefined;

  private constructor(readonly list: readonly Namespace[]) {}

  /** `start`, and everything that inherits from one of them or mixes it in. */
  static below(start: readonly Namespace[]): Relatives {
    const search = ++searches;
    const found: Namespace[] = [];
    addUnseen(found, start, search);
    for (const { directDescendants } of found) addUnseen(found, directDescendants, search);
    return new Relatives(found);
  }

  /** `start`, and all their ancestors. */
  static above(start: readonly Namespace[]): Relatives {
    const search = ++searches;
    const found: Namespace[] = [];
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

  has({ id }: Namespace): boolean {
    const slots = (this.slots ??= tableOf(this.list));
    return slots[slotFor(slots, id)] === id;
  }

  [Symbol.iterator](): Iterator<Namespace> {
    return this.list.values();
  }
}

function addUnseen(found: Namespace[], mods: readonly Namespace[], search: number): void {
  for (let index = 0; index < mods.length; index++) {
    const mod = mods[index];
    if (!mod || mod.lastSearch === search) continue;
    mod.lastSearch = search;
    found.push(mod);
  }
}

function tableOf(mods: readonly Namespace[]): Int32Array {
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
