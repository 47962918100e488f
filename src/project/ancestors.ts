import { remember } from "../collections/maps.js";
import type { Mod } from "./mod.js";

/** How the instances of two classes or modules overlap; `maybe` rests on a computed superclass or mixin. */
export type Overlap = "yes" | "maybe" | "no";

/** Questions about a fully linked hierarchy. */
export class Ancestry {
  private readonly ancestors = new Map<Mod, ReadonlySet<Mod>>();
  private readonly hosts = new Map<Mod, ReadonlySet<Mod>>();
  private readonly families = new Map<Mod, ReadonlySet<Mod>>();
  private readonly open = new Map<Mod, boolean>();
  private readonly loose = new Map<Mod, boolean>();

  /** Frees the answers that are many, and cheap to find again. */
  forget(): void {
    this.ancestors.clear();
  }

  /** In the order of method lookup, `mod` among them. */
  ancestorsOf(mod: Mod): ReadonlySet<Mod> {
    return remember(this.ancestors, mod, () => {
      this.ancestors.set(mod, new Set()); // ends a cycle
      const expand = (mods: readonly Mod[]): Mod[] => mods.flatMap((each) => [...this.ancestorsOf(each)]);
      const above = new Set(expand(mod.superclasses));
      // Including a module that a superclass already has changes nothing.
      const included = expand(mod.includes.toReversed()).filter((each) => !above.has(each));
      return new Set([...expand(mod.prepends.toReversed()), mod, ...included, ...above]);
    });
  }

  /** `mod`, and everything that inherits from it or mixes it in. */
  hostsOf(mod: Mod): ReadonlySet<Mod> {
    return remember(this.hosts, mod, () => closure([mod], ["heirs"]));
  }

  /** Everything whose methods can run on an instance of `mod`. */
  familyOf(mod: Mod): ReadonlySet<Mod> {
    if (mod.heirs.length === 0) return this.ancestorsOf(mod);
    return remember(this.families, mod, () => closure(this.hostsOf(mod), ["superclasses", "includes", "prepends"]));
  }

  /** Whether one object can be an instance of both. */
  overlap(a: Mod, b: Mod): Overlap {
    if (this.familyOf(a).has(b)) return "yes";
    return this.mayJoin(a, b) || this.mayJoin(b, a) ? "maybe" : "no";
  }

  /**
   * Whether `guest` may be among the ancestors of an instance of `mod` in a way that the project does not spell out.
   */
  private mayJoin(guest: Mod, mod: Mod): boolean {
    if (this.isLoose(guest)) return true;
    if (this.hasComputedSuperclass(mod))
      return guest.kind === "module" || (guest.kind === "singleton") === (mod.kind === "singleton");
    // A module that no class is seen to mix in must arrive some other way.
    return guest.kind === "module" && this.isOrphan(guest) && this.hasComputedMixin(mod);
  }

  /** Whether it is mixed, itself or through another module, into something that could be any object. */
  isLoose(mod: Mod): boolean {
    return mod.kind === "module" && remember(this.loose, mod, () => [...this.hostsOf(mod)].some(({ loose }) => loose));
  }

  private isOrphan(module: Mod): boolean {
    return module.heirs.every((heir) => heir === module.singleton);
  }

  private hasComputedSuperclass(mod: Mod): boolean {
    let above: Mod | undefined = mod;
    // The count ends a cycle.
    for (let count = 0; above && !above.computedSuperclass && count < 100; count++) above = above.superclasses[0];
    return above?.computedSuperclass ?? false;
  }

  private hasComputedMixin(mod: Mod): boolean {
    return remember(this.open, mod, () =>
      [...this.familyOf(mod)].some((each) => each.computedMixin && each.name !== "Object"),
    );
  }
}

function closure(
  start: Iterable<Mod>,
  links: readonly ("heirs" | "superclasses" | "includes" | "prepends")[],
): Set<Mod> {
  const found = new Set(start);
  for (const mod of found) for (const link of links) for (const other of mod[link]) found.add(other);
  return found;
}
