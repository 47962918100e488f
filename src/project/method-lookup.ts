/* Ruby's method lookup, for an object whose class may be any descendant of the one that is known. */
import type { Method } from "../facts/facts.js";
import type { Ancestry } from "./ancestors.js";
import type { ByOwner } from "./by-owner.js";
import { mayLandAhead, mayLandBehind, passedAheadOf, passedMixinsOf, type Passing } from "./hooks.js";
import type { Namespace } from "./namespace.js";
import type { Selves } from "./selves.js";

/** The definitions of one name. */
export interface OwnedMethods {
  readonly methods: ReadonlyMap<Namespace, readonly Method[]>;
  readonly owners: ByOwner<Namespace>;
  /** The answers of `methodsCalled` so far. */
  readonly called: Map<Namespace, readonly Method[]>;
}

interface Model {
  readonly ancestry: Ancestry;
  readonly selves: Selves;
}

export function methodsCalled(
  model: Model,
  { methods: byOwner, owners: definers }: OwnedMethods,
  mod: Namespace,
): Method[] {
  if (byOwner.size === 0) return [];
  const { ancestry } = model;
  const methodsOf = (owner: Namespace): readonly Method[] => byOwner.get(owner) ?? [];
  const owners = definers.within(ancestry.familyOf(mod));
  const ancestors = ancestry.ancestorsOf(mod);
  if (owners.filter((owner) => ancestors.has(owner)).length < 2) return owners.flatMap(methodsOf);

  const inOrder = [...ancestors].filter((owner) => byOwner.has(owner));
  const hider = inOrder.slice(0, -1).findIndex((owner) => hides(model, mod, owner, methodsOf(owner)));
  const nearest = inOrder[hider];
  if (!nearest) return owners.flatMap(methodsOf);
  const hidden = new Set(inOrder.slice(hider + 1));
  const ahead = passedAheadOf(ancestry, mod, nearest);
  return owners.flatMap((owner) =>
    !hidden.has(owner) || ahead.has(owner) || ancestry.mayComeFirst(mod, owner, nearest)
      ? methodsOf(owner)
      : methodsOf(owner).filter((method) => mayBePassedAhead(model, method, mod, nearest)),
  );
}

/** Whether an instance of `mod` may find `method` before one that `mod` defines itself, or in its place. */
export function mayOverride(model: Model, method: Method, mod: Namespace): boolean {
  const owner = model.selves.ownerOf(method);
  return owner === mod || mayPrecede(model.ancestry, owner, mod) || mayBePassedAhead(model, method, mod, mod);
}

/** Whether a hook or a macro may define `method` on `mod` itself, where only the later of two definitions is kept. */
export function mayReplace(model: Model, method: Method, mod: Namespace): boolean {
  return model.ancestry.ancestorsOf(mod).has(model.selves.ownerOf(method)) && mayBePassedAhead(model, method, mod, mod);
}

/** Whether some instance of `mod` may have `other` before `mod` among its ancestors. */
export function mayPrecede(ancestry: Ancestry, other: Namespace, mod: Namespace): boolean {
  const lineage = [...ancestry.ancestorsOf(mod)];
  return (
    lineage.indexOf(other) < lineage.indexOf(mod) ||
    passedAheadOf(ancestry, mod, mod).has(other) ||
    ancestry.mayComeFirst(mod, other, mod)
  );
}

/** A definition that the class only may have, or may have further up, does not hide the next. */
function hides({ ancestry, selves }: Model, mod: Namespace, owner: Namespace, methods: readonly Method[]): boolean {
  const isInPlace = (passing: Passing | undefined): boolean => !passing || !mayLandBehind(ancestry, passing, mod);
  if (!methods.some((method) => isInPlace(passingOf(selves, method)))) return false;
  return (
    owner === mod ||
    (ancestry.surelyInherits(mod, owner) &&
      passedMixinsOf(ancestry, mod).every(
        (each) =>
          each.place === "ahead" ||
          !each.carrier.isMixin ||
          !ancestry.ancestorsOf(each.module).has(owner) ||
          isInPlace(each),
      ))
  );
}

function mayBePassedAhead({ ancestry, selves }: Model, method: Method, mod: Namespace, rival: Namespace): boolean {
  const passing = passingOf(selves, method);
  return !!passing && mayLandAhead(ancestry, passing, mod, rival);
}

function passingOf(selves: Selves, method: Method): Passing | undefined {
  return selves.isPassedOn(method) ? { carrier: selves.ownerOf(method), place: "on", frame: method.frame } : undefined;
}
