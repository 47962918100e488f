import { AncestryMemo, type Namespace, type NamespaceList, type Namespaces } from "./namespace.js";
import { Relatives } from "./relatives.js";

/** How the instances of two classes or modules overlap; `maybe` rests on a computed superclass or mixin. */
export type Overlap = "yes" | "maybe" | "no";

const UNDER_WAY: ReadonlySet<Namespace> = new Set();

/** Questions about a fully linked hierarchy. */
export class Ancestry {
  private readonly withAncestors: AncestryMemo[] = [];
  private cyclesCut = 0;

  /** `callsMixinMacro` tells whether a macro that every class has gives this one a computed mixin. */
  constructor(private readonly callsMixinMacro: (mod: Namespace) => boolean) {}

  /** Frees the answers that are many, and cheap to find again. */
  forget(): void {
    for (const memo of this.withAncestors.splice(0)) memo.ancestors = undefined;
  }

  /** In the order of method lookup, `mod` among them, and also those that it only may have. */
  ancestorsOf(mod: Namespace): ReadonlySet<Namespace> {
    const memo = memoOf(mod);
    if (memo.ancestors === UNDER_WAY) this.cyclesCut++;
    if (memo.ancestors) return memo.ancestors;
    this.withAncestors.push(memo);
    memo.ancestors = UNDER_WAY;
    const cutBefore = this.cyclesCut;
    const found = this.linearize(mod);
    // Unrelated files that give one name to different classes can make a cycle. It has no order, but hides nobody.
    if (this.cyclesCut > cutBefore) for (const each of Relatives.above([mod])) found.add(each);
    return (memo.ancestors = found);
  }

  /** Whether it has the ancestor by links that are all sure. */
  surelyInherits(mod: Namespace, ancestor: Namespace): boolean {
    const found = new Set([mod]);
    for (const { superclasses, includes, prepends, doubts } of found) {
      if (found.has(ancestor)) return true;
      for (const each of [...superclasses, ...includes, ...prepends]) if (!doubts?.has(each)) found.add(each);
    }
    return false;
  }

  /** `mod`, and everything that inherits from it or mixes it in. */
  descendantsOf(mod: Namespace): NamespaceList {
    return (memoOf(mod).descendants ??= Relatives.below([mod]));
  }

  /** Everything whose methods can run on an instance of `mod`. */
  familyOf(mod: Namespace): Namespaces {
    const [first, second] = mod.directDescendants;
    if (!first) return this.ancestorsOf(mod);
    // A framework builds its base class of dozens of modules, and all have the one family, of thousands.
    const isPart = (): boolean => !second && first.directDescendants.length > 0 && !this.ancestorsOf(mod).has(first);
    return (memoOf(mod).family ??= isPart() ? this.familyOf(first) : Relatives.above(this.descendantsOf(mod).list));
  }

  /** The families of them all, together. */
  familyOfAny(mods: readonly Namespace[]): Namespaces {
    return Relatives.above(Relatives.below(mods).list);
  }

  /**
   * Whether `module`, an ancestor of `mod` that `nearest` hides, may come first after all. If a subclass mixes it in
   * before its parent does, Ruby keeps both, and the subclass's comes first. If two mixins of one class bring it, or
   * two files bring it and `nearest`, its place depends on which ran first.
   */
  mayComeFirst(mod: Namespace, module: Namespace, nearest: Namespace): boolean {
    if (module.kind !== "module") return false;
    const [ancestors, family, hidden] = [this.ancestorsOf(mod), this.familyOf(mod), this.ancestorsOf(nearest)];
    const bringing = (parents: readonly Namespace[], ancestor: Namespace): Namespace[] =>
      parents.filter((parent) => this.ancestorsOf(parent).has(ancestor));
    const isUnordered = (host: Namespace, mixins: readonly Namespace[]): boolean => {
      const [first, second] = bringing(mixins, module);
      const isApart = (rival: Namespace): boolean => !!first && pathOfMixin(host, rival) !== pathOfMixin(host, first);
      return !!second || bringing(mixins, nearest).some(isApart);
    };
    const repeats = (descendant: Namespace): boolean =>
      !ancestors.has(descendant) ||
      (!hidden.has(descendant) &&
        (bringing(descendant.superclasses, module).length > 0 ||
          isUnordered(descendant, descendant.includes) ||
          isUnordered(descendant, descendant.prepends)));
    const carriers = new Set([module]);
    for (const { directDescendants } of carriers) {
      if (directDescendants.some((descendant) => family.has(descendant) && repeats(descendant))) return true;
      for (const descendant of directDescendants)
        if (descendant !== mod && descendant.kind === "module" && ancestors.has(descendant)) carriers.add(descendant);
    }
    return false;
  }

  /** Whether one object can be an instance of both. */
  overlap(a: Namespace, b: Namespace): Overlap {
    if (this.familyOf(a).has(b)) return "yes";
    return this.mayJoin(a, b) || this.mayJoin(b, a) ? "maybe" : "no";
  }

  /**
   * Whether `guest` may be among the ancestors of an instance of `mod` in a way that the project does not spell out.
   */
  private mayJoin(guest: Namespace, mod: Namespace): boolean {
    if (this.isMixedInAnywhere(guest) || (mod.kind === "singleton" && this.mayExtendAnyClass(guest))) return true;
    if (this.hasComputedSuperclass(mod))
      return guest.kind === "module" || (guest.kind === "singleton") === (mod.kind === "singleton");
    return this.mayBeComputedMixin(guest, mod);
  }

  /** A module that no class is seen to mix in must arrive some other way, and its class methods with it. */
  mayBeComputedMixin(guest: Namespace, mod: Namespace): boolean {
    const fits = guest.kind === "module" || (guest.isIncluderSingleton && mod.kind === "singleton");
    return fits && this.isOrphan(guest) && this.hasComputedMixin(mod);
  }

  /** Whether it may share an object with something outside its family, for a cause of its own. */
  isUnsettled(mod: Namespace): boolean {
    return (
      mod.mixedInAnywhere ||
      this.isMixedInAnywhere(mod) ||
      this.mayExtendAnyClass(mod) ||
      this.hasComputedSuperclass(mod) ||
      (mod.isMixin && this.isOrphan(mod))
    );
  }

  /** Whether it is mixed, itself or through another module, into something that could be any object. */
  isMixedInAnywhere(mod: Namespace): boolean {
    return (
      mod.kind === "module" &&
      (memoOf(mod).isMixedInAnywhere ??= this.descendantsOf(mod).list.some(({ mixedInAnywhere }) => mixedInAnywhere))
    );
  }

  /** Whether it holds class methods that come with a module which is mixed in anywhere. */
  mayExtendAnyClass(mod: Namespace): boolean {
    const comesAnywhere = ({ isIncluderSingleton, attached }: Namespace): boolean =>
      isIncluderSingleton && !!attached?.mixedInAnywhere;
    return mod.isMixin && (memoOf(mod).mayExtendAnyClass ??= this.descendantsOf(mod).list.some(comesAnywhere));
  }

  private linearize(mod: Namespace): Set<Namespace> {
    const above = mod.superclasses.map((each) => this.ancestorsOf(each));
    const found = new Set(this.inOrder(mod.prepends, [])).add(mod);
    for (const each of this.inOrder(mod.includes, above)) found.add(each);
    for (const lineage of above) for (const each of lineage) found.add(each);
    return found;
  }

  /** What mixing in `modules` one by one adds. A module that is there already, or is `inherited`, keeps its place. */
  private inOrder(modules: readonly Namespace[], inherited: readonly Namespaces[]): Namespace[] {
    const added: Namespace[] = [];
    for (const module of modules) {
      let at = 0;
      for (const each of this.ancestorsOf(module)) {
        const place = added.indexOf(each);
        if (place >= 0) at = Math.max(at, place + 1);
        else if (!inherited.some((lineage) => lineage.has(each))) added.splice(at++, 0, each);
      }
    }
    return added;
  }

  /** A module's hooks and macros stand in for classes, and are none. */
  private isOrphan(module: Namespace): boolean {
    const isReal = (each: Namespace): boolean =>
      each.kind !== "module" && each.attached !== module && each.attached?.includerSingleton !== each;
    return (memoOf(module).isOrphan ??= !this.descendantsOf(module).list.some(isReal));
  }

  private hasComputedSuperclass(mod: Namespace): boolean {
    let above: Namespace | undefined = mod;
    // The count ends a cycle.
    for (let count = 0; above && !above.computedSuperclass && count < 100; count++) above = above.superclasses[0];
    return above?.computedSuperclass ?? false;
  }

  private hasComputedMixin(mod: Namespace): boolean {
    // What a class includes may extend it too, by a hook.
    const isOpen = (each: Namespace): boolean =>
      (each.computedMixin || !!each.attached?.computedMixin || this.callsMixinMacro(each.classOrModule)) &&
      each.classOrModule.name !== "Object";
    return (memoOf(mod).hasComputedMixin ??= [...this.familyOf(mod)].some(isOpen));
  }
}

/** Which of two files loads first is not known. What a module's hooks add to a class comes with the module itself. */
function pathOfMixin(host: Namespace, module: Namespace): string | undefined {
  const mixin = host.ownMixins?.get(module) ?? host.passedMixins?.get(module)?.[0];
  return (
    mixin?.file.path ?? (host.attached && module.attached ? pathOfMixin(host.attached, module.attached) : undefined)
  );
}

function memoOf(mod: Namespace): AncestryMemo {
  return (mod.memo ??= new AncestryMemo());
}
