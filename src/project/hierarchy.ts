import type { SourceFile } from "../files/source-file.js";
import { Ancestry } from "./ancestors.js";
import { Constants } from "./constants.js";
import type { Definition, Evaluation, Mixin, Modifier } from "./facts.js";
import { methodAround, type Frame, type Reference, type Site } from "./frames.js";
import { groupBy, remember } from "../collections/maps.js";
import { Mod } from "./mod.js";
import { classSideOf, instanceSideOf, Selves, singletonOf } from "./selves.js";

/** Macros can define macros. Where a module extends one that includes it, following that would never end. */
const MAX_MACRO_DEPTH = 3;

export interface Structure {
  readonly definitions: readonly Definition[];
  readonly mixins: readonly Mixin[];
  readonly modifiers: readonly Modifier[];
  readonly evaluations: readonly Evaluation[];
}

/** Joins the files' definitions and mixins into one graph of classes and modules. */
export class Hierarchy {
  readonly constants: Constants = new Constants(this);
  readonly selves: Selves;
  readonly ancestry = new Ancestry();
  private readonly mixinsInBody = new Map<SourceFile, Map<number, Mixin[]>>();
  private readonly objectSingletons = new Map<string, Mod>();

  constructor({ definitions, mixins, modifiers, evaluations }: Structure) {
    this.selves = new Selves(this.constants, rebindersIn(evaluations));
    for (const [file, inFile] of groupBy(mixins.filter(isInBody), ({ file }) => file)) {
      this.mixinsInBody.set(
        file,
        groupBy(inFile, ({ frame }) => frame.start),
      );
    }
    const mods = this.constants.declare(definitions);
    for (const mod of mods) this.link(mod);
    for (const mixin of mixins) if (!isInBody(mixin)) this.mixIn(mixin);
    for (const { call, frame } of modifiers) {
      const module = call === "module_function" ? this.selves.at(frame).of.attached : null;
      if (module) singletonOf(module).inherit("includes", module);
    }
    this.linkInstanceSides(mods);
    this.linkImplicit(mods);
  }

  /**
   * Moves over to a new version of one file. False when that has other classes or mixins, and all must be built again.
   */
  update(before: Structure, after: Structure): boolean {
    return before.mixins.length === after.mixins.length && this.constants.update(before.definitions, after.definitions);
  }

  singletonAt(frame: Frame): Mod {
    const { of, exact } = this.selves.at(frame);
    if (exact && of.attached) return of.attached;
    return remember(this.objectSingletons, `${frame.start}:${frame.file.path}`, () => new Mod("singleton", ""));
  }

  /** Finding a superclass's name may need the ancestors of another class, so each is linked when first needed. */
  link(mod: Mod): void {
    while (mod.linked < mod.definitions.length) {
      const definition = mod.definitions[mod.linked++];
      if (!definition) return;
      if (definition.target) this.linkSuperclass(mod, definition.target, definition);
      for (const mixin of this.mixinsInBody.get(definition.file)?.get(definition.start) ?? []) this.mixIn(mixin);
    }
  }

  private linkSuperclass(mod: Mod, target: Reference, site: Site): void {
    const superclass = this.modFor(target, site);
    if (superclass) mod.inherit("superclasses", superclass);
    else mod.computedSuperclass = singletonOf(mod).computedSuperclass = true;
  }

  private modFor(reference: Reference, site: Site): Mod | undefined {
    const mod =
      reference.kind === "built"
        ? this.constants.resolve(reference.by, site)
        : (this.selves.valueOf(reference, site).of.attached ?? undefined);
    if (mod) this.link(mod);
    return mod;
  }

  private mixIn(mixin: Mixin): void {
    const { of, certain, exact } = this.selves.valueOf(mixin.receiver, mixin);
    const module = this.modFor(mixin.module, mixin);
    const isMacro =
      mixin.how !== "extend" && of.kind === "module" && of !== this.selves.anyone && mixin.receiver.kind === "self";
    const host =
      of === this.selves.main
        ? this.constants.object
        : mixin.how === "extend"
          ? of
          : isMacro
            ? instanceSideOf(of)
            : of.attached;
    const isKnown = host && host !== this.selves.anyone;
    // A block may run in any class, as `on_load(:active_record) { include Tagging }` does.
    const isSure = isKnown && (certain || of === of.attached?.classSide);
    if (module && !isSure) module.loose = true;
    if (!isKnown) return;

    // Extending one object puts the module ahead of that object's class.
    const goesFirst = mixin.how === "prepend" || (mixin.how === "extend" && !exact && !host.attached);
    if (module) host.inherit(goesFirst ? "prepends" : "includes", module);
    else host.computedMixin = true;
  }

  /**
   * A module that extends a class runs its macros on that class. Adds the modules that stand for their work to `mods`.
   */
  private linkInstanceSides(mods: Set<Mod>): void {
    for (const mod of mods) {
      const classMethods = mod.kind === "module" && isConcern(mod) ? mod.constants.get("ClassMethods")?.mod : undefined;
      if (classMethods) classSideOf(mod).inherit("includes", classMethods);
    }
    const linked = new Set<Mod>();
    const depths = new Map<Mod, number>();
    const link = (host: Mod, module: Mod): void => {
      const depth = depths.get(module) ?? 0;
      if (module.kind !== "module" || depth >= MAX_MACRO_DEPTH) return;
      depths.set(instanceSideOf(module), depth + 1);
      host.inherit("includes", instanceSideOf(module));
      if (linked.has(module)) return;
      linked.add(module);
      for (const inner of module.includes) link(instanceSideOf(module), inner);
    };
    for (const mod of mods) {
      if (!mod.singleton?.includes.length && !mod.classSide?.includes.length) continue;
      for (const module of [...(mod.singleton?.includes ?? []), ...(mod.classSide?.includes ?? [])])
        if (module !== mod) link(mod, module);
    }
    for (const { instanceSide, loose } of [...mods]) {
      if (!instanceSide) continue;
      instanceSide.loose = loose || instanceSide.heirs.length === 0;
      mods.add(instanceSide);
    }
  }

  /** What Ruby links by itself: Object above classes, and singleton classes in step with their classes. */
  private linkImplicit(mods: ReadonlySet<Mod>): void {
    const { object } = this.constants;
    const core = (name: string): Mod | undefined => object.constants.get(name)?.mod;
    const [kernel, moduleClass, classClass] = [core("Kernel"), core("Module"), core("Class")];
    if (kernel) object.inherit("includes", kernel);
    if (classClass && moduleClass) classClass.inherit("superclasses", moduleClass);
    singletonOf(object).inherit("superclasses", classClass ?? moduleClass ?? object);

    const classes = new Set([this.selves.main, this.selves.dsl, ...mods]);
    for (const mod of classes) {
      for (const superclass of mod.superclasses) classes.add(superclass);
      const isModule = mod.kind === "module";
      const isRoot = mod === object || (mod.name === "BasicObject" && mod.namespace === object);
      if (!isModule && !isRoot && mod.superclasses.length === 0) mod.inherit("superclasses", object);
      if (isModule) singletonOf(mod).inherit("superclasses", moduleClass ?? object);
      for (const superclass of mod.superclasses) singletonOf(mod).inherit("superclasses", singletonOf(superclass));

      for (const module of mod.prepends.length > 0 ? [...mod.includes, ...mod.prepends] : mod.includes) {
        singletonOf(mod).inherit("includes", classSideOf(module));
        if (isModule) classSideOf(mod).inherit("includes", classSideOf(module));
      }
    }
  }
}

function isInBody({ frame, receiver }: Mixin): boolean {
  return frame.kind === "module" && receiver.kind === "self";
}

/** ActiveSupport::Concern extends each including class with the module's `ClassMethods`. */
function isConcern({ singleton }: Mod): boolean {
  return !!singleton?.includes.some(({ name }) => name === "Concern");
}

function rebindersIn(evaluations: readonly Evaluation[]): Set<string> {
  const names = evaluations
    .filter(({ origins }) => origins.includes("&"))
    .map(({ frame }) => methodAround(frame)?.name);
  return new Set(names.flatMap((name) => (name === "initialize" ? "new" : (name ?? []))));
}
