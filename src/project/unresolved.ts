/* Links from the ancestors that the project does not define back into the project. */
import { groupBy } from "../collections/maps.js";
import { outsideModule, type OutsideModule } from "../knowledge/outside.js";
import type { Namespace } from "./namespace.js";
import { Relatives } from "./relatives.js";

export function linkUnresolved(unresolved: ReadonlySet<Namespace>, defined: ReadonlySet<Namespace>): void {
  const names = new Set([...unresolved].map(({ name }) => name));
  const namesakes = groupBy(
    [...defined].filter(({ name }) => names.has(name)),
    ({ name }) => name,
  );
  for (const mod of unresolved) {
    const known = outsideModule(mod.label);
    if (known) linkKnownAncestors(mod, known);
    else linkNamesakes(mod, namesakes.get(mod.name) ?? []);
  }
}

/** What the project adds to Minitest::Test reaches an ActiveSupport::TestCase too. */
function linkKnownAncestors(mod: Namespace, { ancestors }: OutsideModule): void {
  let top = mod;
  while (top.outer) top = top.outer;
  for (const name of ancestors) {
    const ancestor = name
      .split("::")
      .reduce<Namespace | undefined>((outer, part) => outer?.constants.get(part)?.mod, top);
    const isPatched =
      ancestor && (ancestor.definitions.length > 0 || ancestor.includes.length > 0 || ancestor.prepends.length > 0);
    if (!isPatched || ancestor === mod) continue;
    const isModule = outsideModule(name)?.kind === "module";
    // The nearest class leads to the others, and a second superclass would make both doubtful.
    mod.inherit(isModule || mod.superclasses.length > 0 ? "includes" : "superclasses", ancestor);
  }
}

/** `Base` may be the project's `Lib::Base`, found by `const_missing` or through a mixin that the model cannot see. */
function linkNamesakes(mod: Namespace, namesakes: readonly Namespace[]): void {
  const below = Relatives.below([mod]);
  for (const namesake of namesakes) {
    if (!`::${namesake.label}`.endsWith(`::${mod.label}`) || below.has(namesake)) continue;
    const isSuperclass = mod.directDescendants.some(({ superclasses }) => superclasses.includes(mod));
    if (isSuperclass === (namesake.kind === "class"))
      mod.inherit(isSuperclass ? "superclasses" : "includes", namesake, []);
  }
}
