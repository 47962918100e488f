import { groupBy, remember } from "../collections/maps.js";
import type { BlockKeeper, Definition, Evaluation, Mixin, Modifier } from "../facts/facts.js";
import { methodAround, type Frame, type Reference, type Site } from "../facts/frames.js";
import type { SourceFile } from "../files/source-file.js";
import { Ancestry } from "./ancestors.js";
import { Constants } from "./constants.js";
import { isConcern } from "./hooks.js";
import { Namespace } from "./namespace.js";
import { Relatives } from "./relatives.js";
import { generatedMethodsOf, includerSingletonOf, Selves, singletonOf } from "./selves.js";
import { callersOfMacros, type CallSearch } from "./universal-macros.js";
import { linkUnresolved } from "./unresolved.js";

/** Macros can define macros. Where a module extends one that includes it, following that would never end. */
const MAX_MACRO_DEPTH = 3;

export interface Structure {
  readonly definitions: readonly Definition[];
  readonly mixins: readonly Mixin[];
  readonly modifiers: readonly Modifier[];
  readonly evaluations: readonly Evaluation[];
  readonly blockKeepers: readonly BlockKeeper[];
}

/** Joins the files' definitions and mixins into one graph of classes and modules. */
export class Hierarchy {
  readonly constants: Constants = new Constants(this);
  readonly selves: Selves;
  readonly ancestry = new Ancestry((mod) => this.callsMixinMacro(mod));
  private readonly mixinsInBody = new Map<SourceFile, Map<number, Mixin[]>>();
  /** The ancestors that the project names and does not define. */
  private readonly unresolved = new Set<Namespace>();
  /** The class or module that each mixin links a module to. */
  private readonly hosts = new Map<Mixin, Namespace>();
  private readonly objectSingletons = new Map<string, Namespace>();
  /** Where an instance method mixes a computed module into `self`. */
  private readonly computedInMacros: Frame[] = [];
  private macroCallers: ReadonlySet<Namespace> | undefined;

  constructor(
    { definitions, mixins, modifiers, evaluations, blockKeepers }: Structure,
    private readonly callsTo: CallSearch,
  ) {
    const rebinders = rebindersIn(evaluations);
    const keepers = blockKeepers.filter(({ via }) => via === undefined || rebinders.has(via));
    this.selves = new Selves(this.constants, rebinders, keepers);
    for (const [file, inFile] of groupBy(mixins.filter(isOwnMixin), ({ file }) => file)) {
      this.mixinsInBody.set(
        file,
        groupBy(inFile, ({ frame }) => frame.start),
      );
    }
    const mods = this.constants.declare(definitions);
    // A module included at the top level lends its constants to every file.
    for (const mixin of mixins) if (isAtTopLevel(mixin)) this.mixIn(mixin);
    for (const mod of mods) this.link(mod);
    const late = mixins.filter((mixin) => !isOwnMixin(mixin) && !isAtTopLevel(mixin));
    const lateModules = late.flatMap((mixin) => this.mixIn(mixin) ?? []);
    linkUnresolved(this.unresolved, mods);
    for (const { call, frame } of modifiers) {
      const module = call === "module_function" ? this.selves.at(frame).of.attached : null;
      if (module) singletonOf(module).inherit("includes", module);
    }
    this.linkGeneratedMethods(mods);
    this.linkSuperclassesAgain(definitions, lateModules);
    this.linkImplicit(mods);
  }

  /**
   * Moves over to a new version of one file. False when that has other classes or mixins, and all must be built again.
   */
  update(before: Structure, after: Structure): boolean {
    const added =
      before.mixins.length === after.mixins.length && this.constants.update(before.definitions, after.definitions);
    if (!added) return false;
    if (added.length > 0) this.linkImplicit(new Set(added));
    before.mixins.forEach((old, index) => this.renew(old, after.mixins[index] ?? old));
    return true;
  }

  /** Load order is judged by a mixin's place, which must be in the same version of the file as the code beside it. */
  private renew(old: Mixin, fresh: Mixin): void {
    const host = this.hosts.get(old);
    if (!host) return;
    this.hosts.set(fresh, host);
    for (const [module, mixin] of host.ownMixins ?? []) if (mixin === old) host.ownMixins?.set(module, fresh);
    for (const mixins of host.passedMixins?.values() ?? [])
      if (mixins.includes(old)) mixins[mixins.indexOf(old)] = fresh;
  }

  singletonAt(frame: Frame): Namespace {
    const { of, exact } = this.selves.at(frame);
    if (exact && of.attached) return of.attached;
    return remember(this.objectSingletons, `${frame.start}:${frame.file.path}`, () => new Namespace("singleton", ""));
  }

  /** Finding a superclass's name may need the ancestors of another class, so each is linked when first needed. */
  link(mod: Namespace): void {
    while (mod.linked < mod.definitions.length) {
      const definition = mod.definitions[mod.linked++];
      if (!definition) return;
      if (definition.target) this.linkSuperclass(mod, definition.target, definition);
      for (const mixin of this.mixinsInBody.get(definition.file)?.get(definition.start) ?? []) this.mixIn(mixin);
    }
  }

  private linkSuperclass(mod: Namespace, target: Reference, site: Site): void {
    const superclass = this.namespaceFor(target, site);
    if (superclass) mod.inherit("superclasses", superclass);
    else mod.computedSuperclass = singletonOf(mod).computedSuperclass = true;
    // Only one of them can be the superclass in any one program.
    if (mod.superclasses.length > 1) for (const each of mod.superclasses) (mod.doubts ??= new Map()).set(each, []);
  }

  /** What a macro or a hook mixes in was not yet linked as superclasses were looked up, and its constants may hide those. */
  private linkSuperclassesAgain(definitions: readonly Definition[], modules: readonly Namespace[]): void {
    const names = new Set(Relatives.above(modules).list.flatMap(({ constants }) => [...constants.keys()]));
    for (const definition of definitions) {
      const { kind, target, file, start } = definition;
      if (kind === "class" && target?.kind === "constant" && names.has(target.name.parts[0] ?? ""))
        this.linkSuperclass(this.constants.namespaceAt(file, start), target, definition);
    }
  }

  private namespaceFor(reference: Reference, site: Site): Namespace | undefined {
    const mod =
      reference.kind === "built"
        ? this.constants.resolve(reference.by, site)
        : (this.selves.valueOf(reference, site).of.attached ?? undefined);
    if (mod?.kind === "external") this.unresolved.add(mod);
    if (mod) this.link(mod);
    return mod;
  }

  /** Gives the module, if it is linked. */
  private mixIn(mixin: Mixin): Namespace | undefined {
    const receiver = this.selves.valueOf(mixin.receiver, mixin);
    const { of, certain, exact } = receiver;
    const module = this.namespaceFor(mixin.module, mixin);
    const isMacro =
      mixin.how !== "extend" &&
      of.kind === "module" &&
      of !== this.selves.unknownClass &&
      mixin.receiver.kind === "self";
    const target =
      of === this.selves.main
        ? this.constants.object
        : mixin.how === "extend"
          ? of
          : isMacro
            ? generatedMethodsOf(of)
            : of.attached;
    const isKnown = target && target !== this.selves.unknownClass;
    // A block may run in any class, as `on_load(:active_record) { include Tagging }` does.
    const isSure = isKnown && (certain || of.isIncluderSingleton);
    if (module && !isSure) module.mixedInAnywhere = true;
    if (!module && !of.attached && mixin.receiver.kind === "self") this.computedInMacros.push(mixin.frame);
    if (!isKnown) return undefined;

    // Extending one object puts the module ahead of that object's class.
    const goesFirst = mixin.how === "prepend" || (mixin.how === "extend" && !exact && !target.attached);
    const doubt = isSure && !mixin.isConditional && runsAsItLoads(mixin) ? undefined : [mixin];
    if (module) {
      target.inherit(goesFirst ? "prepends" : "includes", module, doubt);
      this.hosts.set(mixin, target);
      if (this.selves.passesOn(receiver))
        remember((target.passedMixins ??= new Map<Namespace, Mixin[]>()), module, () => []).push(mixin);
      else remember((target.ownMixins ??= new Map<Namespace, Mixin>()), module, () => mixin);
    } else target.computedMixin = true;
    return module;
  }

  private callsMixinMacro(mod: Namespace): boolean {
    const { selves, ancestry, constants, computedInMacros, callsTo } = this;
    this.macroCallers ??= callersOfMacros(
      selves,
      computedInMacros,
      ancestry.ancestorsOf(singletonOf(constants.object)),
      callsTo,
    );
    return this.macroCallers.has(mod);
  }

  /**
   * A module that extends a class runs its macros on that class. Adds the modules that stand for their work to `mods`.
   */
  private linkGeneratedMethods(mods: Set<Namespace>): void {
    for (const mod of mods) {
      // A concern extends each includer with its `ClassMethods`.
      const classMethods = mod.kind === "module" && isConcern(mod) ? mod.constants.get("ClassMethods")?.mod : undefined;
      if (classMethods) includerSingletonOf(mod).inherit("includes", classMethods);
    }
    const linked = new Set<Namespace>();
    const depths = new Map<Namespace, number>();
    const link = (target: Namespace, module: Namespace): void => {
      const depth = depths.get(module) ?? 0;
      if (module.kind !== "module" || depth >= MAX_MACRO_DEPTH) return;
      depths.set(generatedMethodsOf(module), depth + 1);
      target.inherit("includes", generatedMethodsOf(module));
      if (linked.has(module)) return;
      linked.add(module);
      for (const inner of module.includes) link(generatedMethodsOf(module), inner);
    };
    for (const mod of mods) {
      if (!mod.singleton?.includes.length && !mod.includerSingleton?.includes.length) continue;
      for (const module of [...(mod.singleton?.includes ?? []), ...(mod.includerSingleton?.includes ?? [])])
        if (module !== mod) link(mod, module);
    }
    for (const { generatedMethods, mixedInAnywhere } of [...mods]) {
      if (!generatedMethods) continue;
      generatedMethods.mixedInAnywhere = mixedInAnywhere || generatedMethods.directDescendants.length === 0;
      mods.add(generatedMethods);
    }
  }

  /** What Ruby links by itself: Object above classes, and singleton classes in step with their classes. */
  private linkImplicit(mods: ReadonlySet<Namespace>): void {
    const { object } = this.constants;
    const core = (name: string): Namespace | undefined => object.constants.get(name)?.mod;
    const [kernel, moduleClass, classClass] = [core("Kernel"), core("Module"), core("Class")];
    if (kernel) object.inherit("includes", kernel);
    if (classClass && moduleClass) classClass.inherit("superclasses", moduleClass);
    singletonOf(object).inherit("superclasses", classClass ?? moduleClass ?? object);

    const classes = new Set([this.selves.main, this.selves.dsl, ...mods]);
    for (const mod of classes) {
      for (const superclass of mod.superclasses) classes.add(superclass);
      const isModule = mod.kind === "module";
      const isRoot = mod === object || (mod.name === "BasicObject" && mod.outer === object);
      if (!isModule && !isRoot && mod.superclasses.length === 0) mod.inherit("superclasses", object);
      if (isModule) singletonOf(mod).inherit("superclasses", moduleClass ?? object);
      for (const superclass of mod.superclasses)
        singletonOf(mod).inherit("superclasses", singletonOf(superclass), mod.doubts?.get(superclass));

      for (const module of mod.prepends.length > 0 ? [...mod.includes, ...mod.prepends] : mod.includes) {
        const doubt = mod.doubts?.get(module);
        singletonOf(mod).inherit("includes", includerSingletonOf(module), doubt);
        if (isModule) includerSingletonOf(mod).inherit("includes", includerSingletonOf(module), doubt);
      }
    }
  }
}

function isOwnMixin({ frame, receiver }: Mixin): boolean {
  return frame.kind === "module" && receiver.kind === "self";
}

function isAtTopLevel({ frame, receiver }: Mixin): boolean {
  return frame.kind === "file" && receiver.kind === "self";
}

/** A method may never be called, but for a module's hook, and the body of a class that the method itself makes. */
function runsAsItLoads({ frame, receiver }: Mixin): boolean {
  const subject = frame.kind === "block" && receiver.kind === "self" ? frame.receiver : receiver;
  return (
    !methodAround(frame) || subject.kind === "anonymous" || (subject.kind === "hooked" && subject.hook !== "inherited")
  );
}

function rebindersIn(evaluations: readonly Evaluation[]): Set<string> {
  const names = evaluations
    .filter(({ origins }) => origins.includes("&"))
    .map(({ frame }) => methodAround(frame)?.name);
  return new Set(names.flatMap((name) => (name === "initialize" ? "new" : (name ?? []))));
}
