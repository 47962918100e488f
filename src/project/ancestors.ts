import type { Mod } from "./mod.js";
import { Relatives, type Mods } from "./relatives.js";

/** How the instances of two classes or modules overlap; `maybe` rests on a computed superclass or mixin. */
export type Overlap = "yes" | "maybe" | "no";

/** What has been worked out for one Mod. */
export class Kin {
  ancestors: ReadonlySet<Mod> | undefined = undefined;
  hosts: Relatives | undefined = undefined;
  family: Relatives | undefined = undefined;
  isLoose: boolean | undefined = undefined;
  hasComputedMixin: boolean | undefined = undefined;
}

const UNDER_WAY: ReadonlySet<Mod> = new Set();

/** Questions about a fully linked hierarchy. */
export class Ancestry {
  private readonly withAncestors: Kin[] = [];
  private cyclesCut = 0;

  /** Frees the answers that are many, and cheap to find again. */
  forget(): void {
    for (const kin of this.withAncestors.splice(0)) kin.ancestors = undefined;
  }

  /** In the order of method lookup, `mod` among them. */
  ancestorsOf(mod: Mod): ReadonlySet<Mod> {
    const kin = kinOf(mod);
    if (kin.ancestors === UNDER_WAY) this.cyclesCut++;
    if (kin.ancestors) return kin.ancestors;
    this.withAncestors.push(kin);
    kin.ancestors = UNDER_WAY;
    const cutBefore = this.cyclesCut;
    const found = this.linearize(mod);
    // Unrelated files that give one name to different classes can make a cycle. It has no order, but hides nobody.
    if (this.cyclesCut > cutBefore) for (const each of Relatives.above([mod])) found.add(each);
    return (kin.ancestors = found);
  }

  /** `mod`, and everything that inherits from it or mixes it in. */
  hostsOf(mod: Mod): Relatives {
    return (kinOf(mod).hosts ??= Relatives.below([mod]));
  }

  /** Everything whose methods can run on an instance of `mod`. */
  familyOf(mod: Mod): Mods {
    if (mod.heirs.length === 0) return this.ancestorsOf(mod);
    return (kinOf(mod).family ??= Relatives.above(this.hostsOf(mod).list));
  }

  /** The families of them all, together. */
  familyOfAny(mods: readonly Mod[]): Mods {
    return Relatives.above(Relatives.below(mods).list);
  }

  /**
   * Whether `module`, an ancestor of `mod` that `nearest` hides, is mixed in a second time below `nearest`. If the
   * subclass does so before its parent, Ruby keeps both, and the subclass's comes first.
   */
  isMixedInAgain(mod: Mod, module: Mod, nearest: Mod): boolean {
    if (module.kind !== "module") return false;
    const [ancestors, family, hidden] = [this.ancestorsOf(mod), this.familyOf(mod), this.ancestorsOf(nearest)];
    const repeats = (heir: Mod): boolean =>
      !ancestors.has(heir) ||
      (!hidden.has(heir) && heir.superclasses.some((each) => this.ancestorsOf(each).has(module)));
    const carriers = new Set([module]);
    for (const { heirs } of carriers) {
      if (heirs.some((heir) => family.has(heir) && repeats(heir))) return true;
      for (const heir of heirs) if (heir !== mod && heir.kind === "module" && ancestors.has(heir)) carriers.add(heir);
    }
    return false;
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

  /** Whether it may share an object with something outside its family, for a cause of its own. */
  isUnsettled(mod: Mod): boolean {
    return (
      mod.loose || this.isLoose(mod) || this.hasComputedSuperclass(mod) || (mod.kind === "module" && this.isOrphan(mod))
    );
  }

  /** Whether it is mixed, itself or through another module, into something that could be any object. */
  isLoose(mod: Mod): boolean {
    return mod.kind === "module" && (kinOf(mod).isLoose ??= this.hostsOf(mod).list.some(({ loose }) => loose));
  }

  private linearize(mod: Mod): Set<Mod> {
    const above = mod.superclasses.map((each) => this.ancestorsOf(each));
    const included = mod.includes.toReversed().map((each) => this.ancestorsOf(each));
    const found = new Set<Mod>();
    for (const module of mod.prepends.toReversed()) for (const each of this.ancestorsOf(module)) found.add(each);
    found.add(mod);
    // Including a module that a superclass already has changes nothing.
    for (const lineage of included)
      for (const each of lineage) if (!above.some((other) => other.has(each))) found.add(each);
    for (const lineage of above) for (const each of lineage) found.add(each);
    return found;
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
    const isOpen = (each: Mod): boolean => each.computedMixin && each.name !== "Object";
    return (kinOf(mod).hasComputedMixin ??= [...this.familyOf(mod)].some(isOpen));
  }
}

function kinOf(mod: Mod): Kin {
  return (mod.kin ??= new Kin());
}
