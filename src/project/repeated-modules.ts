/* Whether a module stands twice among an object's ancestors, so that `super` runs its method again. */
import type { Ancestry } from "./ancestors.js";
import { isHost, isInModuleHook, passedMixinsOf } from "./hooks.js";
import type { Namespace } from "./namespace.js";

/** `include` passes over a module that the class has by then. `prepend` looks only at the class's other prepends. */
export function mayStandTwice(ancestry: Ancestry, mod: Namespace, module: Namespace): boolean {
  if (module.kind !== "module") return false;
  const [family, having] = [ancestry.familyOf(mod), ancestry.descendantsOf(module)];
  const brings = (parents: readonly Namespace[]): boolean => parents.some((parent) => having.has(parent));
  /** A subclass may have been first to a module that its parent gets outside its one body. */
  const getsItLate = ({ includes, prepends, ownMixins, definitions }: Namespace): boolean =>
    [...includes, ...prepends].some(
      (each) => having.has(each) && (definitions.length > 1 || ownMixins?.get(each)?.frame.kind === "file"),
    );
  const repeats = (host: Namespace): boolean => {
    const { prepends, includes, superclasses } = host;
    if (brings(prepends) && (brings(includes) || brings(superclasses))) return true;
    if (!brings(superclasses) || !brings(includes)) return false;
    return superclasses.some((parent) => [...ancestry.ancestorsOf(parent)].some(getsItLate));
  };
  const related = having.list.filter((each) => family.has(each));
  return related.some(repeats) || related.some((carrier) => passesItOnAgain(ancestry, carrier, module, related));
}

/** A hook prepends to each class that it runs for, whether or not that class has the module from elsewhere. */
function passesItOnAgain(
  ancestry: Ancestry,
  carrier: Namespace,
  module: Namespace,
  related: readonly Namespace[],
): boolean {
  if (!carrier.passedMixins) return false;
  const has = (each: Namespace): boolean => ancestry.ancestorsOf(each).has(module);
  const hasItOtherwise = ({ superclasses, includes }: Namespace): boolean =>
    superclasses.some(has) || includes.some((each) => has(each) && !ancestry.ancestorsOf(each).has(carrier));
  return passedMixinsOf(ancestry, carrier).some((passing) => {
    if (passing.carrier !== carrier || passing.place !== "ahead" || !has(passing.module)) return false;
    if (isInModuleHook(passing.frame))
      return related.some((host) => isHost(ancestry, host, carrier) && hasItOtherwise(host));
    return related.some(({ superclasses }) => superclasses.some((parent) => parent !== carrier && has(parent)));
  });
}
