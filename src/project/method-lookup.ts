/* Ruby's method lookup, for an object whose class may be any descendant of the one that is known. */
import type { Method } from "../facts/facts.js";
import type { Ancestry } from "./ancestors.js";
import type { ByOwner } from "./by-owner.js";
import type { Namespace } from "./namespace.js";

/** The definitions of one name. */
export interface OwnedMethods {
  readonly methods: ReadonlyMap<Namespace, readonly Method[]>;
  readonly owners: ByOwner<Namespace>;
  /** The answers of `methodsCalled` so far. */
  readonly called: Map<Namespace, readonly Method[]>;
}

export function methodsCalled(
  ancestry: Ancestry,
  { methods: byOwner, owners: definers }: OwnedMethods,
  mod: Namespace,
): Method[] {
  if (byOwner.size === 0) return [];
  const owners = definers.within(ancestry.familyOf(mod));
  const ancestors = ancestry.ancestorsOf(mod);
  const inherited = owners.filter((owner) => ancestors.has(owner));
  // A definition that the class only may have does not hide the next.
  const inOrder = inherited.length > 1 ? [...ancestors].filter((owner) => byOwner.has(owner)) : inherited;
  const hider = inOrder.findIndex(
    (owner, index) => index === inOrder.length - 1 || ancestry.surelyInherits(mod, owner),
  );
  const [reached, nearest] = [inOrder.slice(0, hider + 1), inOrder[hider]];
  const called = owners.filter(
    (owner) => reached.includes(owner) || !ancestors.has(owner) || ancestry.mayComeFirst(mod, owner, nearest ?? mod),
  );
  return called.flatMap((owner) => byOwner.get(owner) ?? []);
}
