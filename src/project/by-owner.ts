import { appended } from "../collections/lists.js";
import type { Ancestry } from "./ancestors.js";
import type { Namespace, Namespaces } from "./namespace.js";

/** Up to this many items, looking at each is quicker than filing them. */
const FEW = 24;

/**
 * Items that each belong to some classes or modules. A name can be used by thousands of unrelated classes, and a question
 * about one must not cost a look at them all. Answers keep the order of the items.
 */
export class ByOwner<Item> {
  private positions: Map<Namespace, readonly number[]> | undefined = undefined;
  private unsettled: number[] | undefined = undefined;

  constructor(
    private readonly ancestry: Ancestry,
    readonly items: readonly Item[],
    private readonly ownersOf: (item: Item) => readonly Namespace[],
  ) {}

  /** The items with an owner among `mods`. */
  within(mods: Namespaces): Item[] {
    if (this.items.length > FEW) return this.itemsAt(this.positionsIn(mods));
    return this.items.filter((item) => this.ownersOf(item).some((owner) => mods.has(owner)));
  }

  /** Every item whose owner may share an object with one of `mods`, and perhaps others. */
  near(mods: readonly Namespace[]): readonly Item[] {
    const { ancestry, items } = this;
    if (items.length <= FEW || mods.some((mod) => ancestry.isUnsettled(mod))) return items;
    const families = mods.map((mod) => ancestry.familyOf(mod));
    if (families.some(({ size }) => size >= items.length)) return items;
    this.unsettled ??= [...this.filed()].flatMap(([owner, positions]) =>
      ancestry.isUnsettled(owner) ? positions : [],
    );
    return this.itemsAt(this.unsettled.concat(...families.map((family) => this.positionsIn(family))));
  }

  private positionsIn(mods: Namespaces): number[] {
    const filed = this.filed();
    const found: number[] = [];
    const owners = mods.size < filed.size ? mods : filed.keys();
    for (const mod of owners) {
      const positions = filed.get(mod);
      if (positions && mods.has(mod)) for (const position of positions) found.push(position);
    }
    return found;
  }

  private itemsAt(positions: readonly number[]): Item[] {
    return [...new Set(positions)].sort((a, b) => a - b).map((position) => this.items[position] as Item);
  }

  private filed(): Map<Namespace, readonly number[]> {
    if (this.positions) return this.positions;
    const filed = new Map<Namespace, readonly number[]>();
    this.items.forEach((item, position) => {
      for (const owner of this.ownersOf(item)) filed.set(owner, appended(filed.get(owner) ?? [], position));
    });
    return (this.positions = filed);
  }
}
