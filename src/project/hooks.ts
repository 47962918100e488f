/*
 * What a hook or a macro does happens to the class that it runs for. The graph files that under the hook's own module or
 * class, which gives every family the right members. These questions put them in the right order.
 *
 *   def self.included(base) = base.prepend(Audit)    # Audit stands ahead of the includer
 */
import { methodAround, type Frame } from "../facts/frames.js";
import type { Ancestry, Overlap } from "./ancestors.js";
import type { Namespace } from "./namespace.js";

/** A mixin or a definition that `carrier` passes on to other classes, its hosts. */
export interface Passing {
  readonly carrier: Namespace;
  /** `behind` the host is where `include` puts a module; a definition goes `on` it, and `prepend` `ahead` of it. */
  readonly place: "behind" | "on" | "ahead";
  readonly frame: Frame;
}

/** ActiveSupport::Concern, in the module's own body. */
function concernOf({ singleton }: Namespace): Namespace | undefined {
  return singleton?.includes.find(({ name }) => name === "Concern");
}

export function isConcern(mod: Namespace): boolean {
  return concernOf(mod) !== undefined;
}

/** Whether a module has one of its direct mixins itself, or only passes it on to its includers. */
export function ownLink(mod: Namespace, module: Namespace): Overlap {
  const mixin = mod.ownMixins?.get(module);
  if (!mixin) return mod.passedMixins?.has(module) ? "no" : "yes";
  const concern = concernOf(mod);
  if (!concern || !isConcern(module)) return "yes";
  // It puts other concerns off from the moment that it is one.
  const extension = mod.singleton?.ownMixins?.get(concern);
  const isSure = !mod.singleton?.doubts?.has(concern) && !module.singleton?.doubts?.has(concern);
  if (!isSure || extension?.file.path !== mixin.file.path) return "maybe";
  return extension.start < mixin.start ? "no" : "yes";
}

/** The modules that are mixed into the module itself. Ruby calls `self.included` even for a concern that is put off. */
export function ownMixinsOf(mod: Namespace): Namespace[] {
  return [...mod.includes, ...mod.prepends].flatMap((module) => {
    if (ownLink(mod, module) !== "no") return module;
    const passed = mod.ownMixins?.has(module) ? [...(module.passedMixins ?? [])] : [];
    return passed.flatMap(([each, mixins]) => (mixins.some(({ frame }) => methodAround(frame)) ? each : []));
  });
}

/** A concern puts off its `included` block until a class includes it. Any other module runs the block itself. */
export function includersOf(module: Namespace): Namespace[] {
  const concerns = new Set([module]);
  const hosts = new Set<Namespace>();
  for (const { directDescendants } of concerns)
    for (const each of directDescendants) (isConcern(module) && isConcern(each) ? concerns : hosts).add(each);
  return [...hosts];
}

/** A module's hook runs for what mixes the module in. A macro, like `inherited`, may run for any descendant. */
export function isInModuleHook(frame: Frame): boolean {
  const method = methodAround(frame);
  return !method || /^(?:included|extended|prepended|(?:append|prepend)_features)$/.test(method.name);
}

/** Whether a class may owe `ancestor` to a hook that never runs for it, as `prepended` does not for an `include`. */
export function restsOnIdleHook(ancestry: Ancestry, mod: Namespace, ancestor: Namespace): boolean {
  const lineage = [...ancestry.ancestorsOf(mod)];
  const runs = ({ carrier, frame }: Passing): boolean => {
    const hook = methodAround(frame)?.name ?? hookBlockAround(frame);
    if (hook === "extended") return false;
    if (hook !== "included" && hook !== "prepended") return true;
    return lineage.some(({ includes, prepends }) => (hook === "included" ? includes : prepends).includes(carrier));
  };
  const bringing = passedMixinsOf(ancestry, mod).filter(
    ({ carrier, module }) => carrier.name !== "" && ancestry.ancestorsOf(module).has(ancestor),
  );
  return bringing.length > 0 && !bringing.some(runs);
}

function hookBlockAround(frame: Frame): string | undefined {
  if (frame.kind !== "block") return undefined;
  return frame.call === "included" || frame.call === "prepended" ? frame.call : hookBlockAround(frame.parent);
}

/** The mixins that the ancestors of `mod` pass on, each with its module. */
export function passedMixinsOf(ancestry: Ancestry, mod: Namespace): (Passing & { module: Namespace })[] {
  const found: (Passing & { module: Namespace })[] = [];
  for (const carrier of ancestry.ancestorsOf(mod)) {
    if (!carrier.passedMixins) continue;
    for (const [module, mixins] of carrier.passedMixins) {
      for (const { how, frame } of mixins) {
        // Extending one object puts the module ahead of that object's class.
        const isAhead = how === "prepend" || (carrier.prepends.includes(module) && !isInModuleHook(frame));
        found.push({ carrier, module, frame, place: isAhead ? "ahead" : "behind" });
      }
    }
  }
  return found;
}

/** The ancestors of `mod` that hooks and macros may put ahead of `rival`, wherever `ancestorsOf` has them. */
export function passedAheadOf(ancestry: Ancestry, mod: Namespace, rival: Namespace): Set<Namespace> {
  const modules = passedMixinsOf(ancestry, mod).flatMap((each) =>
    mayLandAhead(ancestry, each, mod, rival) ? each.module : [],
  );
  return new Set(
    [...modules, ...prependedClassMethods(ancestry, mod, rival)].flatMap((each) => [...ancestry.ancestorsOf(each)]),
  );
}

/** A concern that is prepended to a class prepends its class methods too. */
function prependedClassMethods(ancestry: Ancestry, mod: Namespace, rival: Namespace): Namespace[] {
  if (mod.kind !== "singleton") return [];
  return [...ancestry.ancestorsOf(mod)].flatMap((host) => {
    const concerns = host.attached?.prepends.filter(isConcern) ?? [];
    const isAhead = (concern: Namespace): boolean =>
      ancestry.ancestorsOf(host).has(rival) ||
      !!host.attached?.passedMixins
        ?.get(concern)
        ?.some(({ frame }) => mayLandAhead(ancestry, { carrier: host, place: "ahead", frame }, mod, rival));
    return concerns.filter(isAhead).flatMap(({ includerSingleton }) => includerSingleton ?? []);
  });
}

/** Whether, for some instance of `mod`, what is passed on may be found before the methods of `rival`, or replace them. */
export function mayLandAhead(ancestry: Ancestry, passing: Passing, mod: Namespace, rival: Namespace): boolean {
  const { carrier, place, frame } = passing;
  if (!isInModuleHook(frame)) return place !== "behind" || rival !== mod || mod.directDescendants.length > 0;
  if (place === "behind") return ancestry.ancestorsOf(carrier).has(rival);
  const isAbove = (host: Namespace): boolean =>
    isHost(ancestry, host, carrier) && ancestry.ancestorsOf(host).has(rival);
  return mod.isMixin || [...ancestry.ancestorsOf(mod)].some(isAbove) || ancestry.descendantsOf(mod).list.some(isAbove);
}

/** Whether it may be found later than its carrier's place says: `prepended { include Paging }` goes behind the class. */
export function mayLandBehind(ancestry: Ancestry, { carrier, place, frame }: Passing, mod: Namespace): boolean {
  if (!isInModuleHook(frame)) return true;
  const isPrependedTo = ({ prepends }: Namespace): boolean =>
    prepends.some((each) => ancestry.ancestorsOf(each).has(carrier));
  return place !== "ahead" && [...ancestry.ancestorsOf(mod)].some(isPrependedTo);
}

/** Whether the class itself mixes `carrier` in, or a module that has it. */
export function isHost(ancestry: Ancestry, mod: Namespace, carrier: Namespace): boolean {
  return !mod.isMixin && [...mod.includes, ...mod.prepends].some((each) => ancestry.ancestorsOf(each).has(carrier));
}
