import fc from "fast-check";
import { Ancestry } from "../src/project/ancestors.js";
import { ByOwner } from "../src/project/by-owner.js";
import { Namespace } from "../src/project/namespace.js";

const COUNT = 40;
const rarely = fc.nat(14).map((number) => number === 0);
const plans = fc.record({
  mods: fc.array(
    fc.record({ isModule: fc.boolean(), mixedInAnywhere: rarely, computedSuperclass: rarely, computedMixin: rarely }),
    { minLength: COUNT, maxLength: COUNT },
  ),
  links: fc.array(fc.tuple(fc.nat(COUNT - 1), fc.nat(COUNT - 1)), { maxLength: COUNT, size: "max" }),
  owners: fc.array(fc.nat(COUNT - 1), { minLength: 60, maxLength: 80 }),
});

/** Links may form cycles. */
function build(plan) {
  const mods = plan.mods.map(({ isModule, ...marks }, index) =>
    Object.assign(new Namespace(isModule ? "module" : "class", `M${index}`), marks),
  );
  for (const [descendant, ancestor] of plan.links)
    mods[descendant].inherit(mods[ancestor].kind === "module" ? "includes" : "superclasses", mods[ancestor]);
  const ancestry = new Ancestry(() => false);
  const ownerOf = (item) => mods[plan.owners[item]];
  return { mods, ancestry, ownerOf, index: new ByOwner(ancestry, [...plan.owners.keys()], (item) => [ownerOf(item)]) };
}

test("within gives just the items of a family, in order", () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const { mods, ancestry, ownerOf, index } = build(plan);
      for (const family of mods.map((mod) => ancestry.familyOf(mod)))
        expect(index.within(family)).toEqual(index.items.filter((item) => family.has(ownerOf(item))));
    }),
  );
});

test("near leaves out no item that can share an object, and keeps the order", () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const { mods, ancestry, ownerOf, index } = build(plan);
      for (const mod of mods) {
        const overlaps = (item) => ancestry.overlap(mod, ownerOf(item)) !== "no";
        expect(index.near([mod]).filter(overlaps)).toEqual(index.items.filter(overlaps));
      }
    }),
  );
});

test("a Namespace has the same ancestors whichever is asked for first, in a cycle too", () => {
  const ancestorsIn = (plan, order) => {
    const { mods, ancestry } = build(plan);
    for (const mod of order(mods)) ancestry.ancestorsOf(mod);
    return mods.map((mod) => [...ancestry.ancestorsOf(mod)].map(({ name }) => name).sort());
  };
  fc.assert(
    fc.property(plans, (plan) => {
      expect(ancestorsIn(plan, (mods) => mods.toReversed())).toEqual(ancestorsIn(plan, (mods) => mods));
    }),
  );
});
