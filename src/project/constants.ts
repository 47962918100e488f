import { appended } from "../collections/lists.js";
import { remember } from "../collections/maps.js";
import type { Definition } from "../facts/facts.js";
import type { ConstantName, Frame, Site } from "../facts/frames.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { contains } from "../syntax/nodes.js";
import { ownMixinsOf } from "./hooks.js";
import { Namespace, type Constant } from "./namespace.js";
import { namesOfSeparatePrograms } from "./scripts.js";

/** What the table needs from the rest of the model. */
export interface Scopes {
  /** The singleton class that a `class << x` frame opens. */
  singletonAt(frame: Frame): Namespace;
  /** Makes sure that the superclass and mixins of `mod` and of its ancestors are known. */
  link(mod: Namespace): void;
}

interface Body {
  readonly definition: Definition;
  isDeclared: boolean;
  mod: Namespace | undefined;
  constant: Constant | undefined;
}

/** Every constant of the project, and Ruby's rules for finding one. */
export class Constants {
  readonly object = new Namespace("class", "Object");
  /** For each file, what its `class`, `module` and `Class.new` open, by their offsets. */
  private readonly bodies = new Map<SourceFile, Map<number, Body>>();
  /** The constant that each assignment gives a value to. */
  private readonly values = new Map<Definition, Constant | undefined>();
  /** Names defined somewhere below the top level. For the others, there is no need to search scopes. */
  private readonly names = new Set<Bytes>();
  /** By the path of each script, the top-level classes and modules that are its own. */
  private readonly ofScripts = new Map<string, Map<Bytes, Constant>>();
  private readonly aliasing = new Set<Constant>();

  constructor(private readonly scopes: Scopes) {
    this.object.entry("Object").mod = this.object;
  }

  /**
   * Plain names come first, since `class A::B` has to find `A`, which any file may define. Gives the classes and
   * modules, in the order of their definitions.
   */
  declare(definitions: readonly Definition[]): Set<Namespace> {
    const bodies: Body[] = [];
    for (const definition of definitions) {
      if (definition.kind !== "value") bodies.push(this.addBody(definition));
      this.noteName(definition);
    }
    for (const { file, name } of namesOfSeparatePrograms(definitions)) {
      const own = remember(this.ofScripts, file.path, () => new Map<Bytes, Constant>());
      own.set(name, { owner: this.object, name, definitions: [], mod: undefined });
    }
    let waiting = definitions.filter((definition) => !this.declareIfFound(definition, true));
    for (let before = Infinity; waiting.length < before;) {
      before = waiting.length;
      waiting = waiting.filter((definition) => !this.declareIfFound(definition, false));
    }
    for (const definition of waiting) this.declareOne(definition);
    const mods = new Set<Namespace>();
    for (const { mod } of bodies) if (mod) mods.add(mod);
    return mods;
  }

  /**
   * Swaps one file's definitions for those of its new version, and gives the modules that it adds. Nothing if it lacks
   * a class or module that it had, or adds any but a plain module.
   */
  update(before: readonly Definition[], after: readonly Definition[]): Namespace[] | undefined {
    const isBody = ({ kind }: Definition): boolean => kind !== "value";
    const labelOf = ({ name }: Definition): string => name?.parts.join("::") ?? "";
    const olds = before.filter(isBody);
    const [news, added]: [Definition[], Definition[]] = [[], []];
    for (const fresh of after.filter(isBody)) {
      const old = olds[news.length];
      (old && labelOf(old) === labelOf(fresh) ? news : added).push(fresh);
    }
    const isPlain = (each: Definition): boolean =>
      each.kind === "module" &&
      each.name?.parts.length === 1 &&
      !news.some((other) => labelOf(other) === labelOf(each) || contains(each, other));
    if (olds.length !== news.length || !added.every(isPlain)) return undefined;
    olds.forEach((old, index) => {
      const fresh = news[index] ?? old;
      const { mod, constant } = this.bodyAt(old.file, old.start) ?? {};
      for (const holder of [mod, constant])
        if (holder) holder.definitions = holder.definitions.map((each) => (each === old ? fresh : each));
      Object.assign(this.addBody(fresh), { isDeclared: true, mod, constant });
    });
    for (const old of before.filter((each) => !isBody(each))) {
      const constant = this.values.get(old);
      if (constant) constant.definitions = constant.definitions.filter((each) => each !== old);
    }
    for (const fresh of added) this.addBody(fresh);
    for (const fresh of [...added, ...after.filter((each) => !isBody(each))]) {
      this.noteName(fresh);
      this.declareOne(fresh);
    }
    return added.map(({ file, start }) => this.namespaceAt(file, start));
  }

  private addBody(definition: Definition): Body {
    const body = { definition, isDeclared: false, mod: undefined, constant: undefined };
    remember(this.bodies, definition.file, () => new Map<number, Body>()).set(definition.start, body);
    return body;
  }

  private bodyAt(file: SourceFile, start: number): Body | undefined {
    return this.bodies.get(file)?.get(start);
  }

  private noteName({ name, frame }: Definition): void {
    const parts = name?.parts ?? [];
    for (let index = frame.kind === "file" ? 1 : 0; index < parts.length; index++) this.names.add(parts[index] ?? "");
  }

  /** The class or module that the `class`, `module` or `Class.new` at this offset opens. */
  namespaceAt(file: SourceFile, start: number): Namespace {
    const body = this.bodyAt(file, start);
    if (body && !body.isDeclared) this.declareOne(body.definition);
    return body?.mod ?? new Namespace("class", "");
  }

  /** Whether a file has a body of some class or module that passes the test. */
  opensAny(file: SourceFile, test: (mod: Namespace) => boolean): boolean {
    for (const { mod } of this.bodies.get(file)?.values() ?? []) if (mod && test(mod)) return true;
    return false;
  }

  /** `Module.nesting` */
  nesting(frame: Frame): Namespace[] {
    const found: Namespace[] = [];
    for (let outer: Frame | null = frame; outer; outer = outer.parent) {
      if (outer.kind === "module") found.push(this.namespaceAt(outer.file, outer.start));
      else if (outer.kind === "singleton") found.push(this.scopes.singletonAt(outer));
    }
    return found;
  }

  /** The constant that `name` means at `site`, when the project defines it. */
  find(name: ConstantName, site: Site): Constant | undefined {
    const [first = "", ...rest] = name.parts;
    let found = name.absolute ? this.object.constants.get(first) : this.findFirst(first, site);
    for (const part of rest) {
      const outer = found && this.namespaceIn(found);
      found = outer && this.member(outer, part);
    }
    return found;
  }

  /**
   * Like `find`, but a name from outside the project gives an `external` Namespace. Nothing for a constant of unknown value.
   */
  resolve(name: ConstantName, site: Site): Namespace | undefined {
    const { parts } = name;
    const first = parts[0] ?? "";
    const found = name.absolute ? undefined : this.findFirst(first, site);
    let mod = this.namespaceIn(found ?? this.external(this.object, first));
    for (let index = 1; mod && index < parts.length; index++) {
      const part = parts[index] ?? "";
      mod = this.namespaceIn(this.member(mod, part) ?? this.external(mod, part));
    }
    return mod;
  }

  /** Lexical scopes first, then the ancestors of the innermost one, then Object. */
  private findFirst(name: Bytes, site: Site): Constant | undefined {
    const ofScript = this.ofScripts.get(site.file.path)?.get(name);
    if (!this.names.has(name)) return ofScript ?? this.object.constants.get(name);
    const nesting = this.nesting(site.frame);
    const innermost = nesting[0] ?? this.object;
    for (const mod of nesting) {
      const found = mod.constants.get(name);
      if (found && existsBy(found, site)) return found;
    }
    const inherited = this.member(innermost.classOrModule, name);
    return inherited && existsBy(inherited, site) ? inherited : (ofScript ?? this.member(this.object, name));
  }

  private member(mod: Namespace, name: Bytes): Constant | undefined {
    const own = mod.constants.get(name);
    if (own || !this.names.has(name)) return own;
    this.scopes.link(mod);
    if (mod.constants.has(name) || mod.superclasses.length + mod.includes.length + mod.prepends.length === 0)
      return mod.constants.get(name);
    const seen = new Set(mod === this.object ? [] : [this.object]);
    // A module does not see the constants of what it only passes on to its includers.
    const pending = mod.kind === "module" ? ownMixinsOf(mod) : [mod];
    if (mod.kind === "module") seen.add(mod);
    for (let ancestor; (ancestor = pending.pop());) {
      if (seen.has(ancestor)) continue;
      const found = ancestor.constants.get(name);
      if (found) return found;
      seen.add(ancestor);
      pending.push(...ancestor.superclasses, ...ancestor.includes, ...ancestor.prepends);
    }
    return undefined;
  }

  /** Follows `Alias = Original`. */
  private namespaceIn(constant: Constant): Namespace | undefined {
    const definition = constant.definitions[0];
    if (constant.mod || definition?.target?.kind !== "constant" || this.aliasing.has(constant)) return constant.mod;
    this.aliasing.add(constant);
    constant.mod = this.resolve(definition.target.name, definition);
    return constant.mod;
  }

  private external(owner: Namespace, name: Bytes): Constant {
    const constant = owner.entry(name);
    if (constant.definitions.length === 0) constant.mod ??= new Namespace("external", name, owner);
    return constant;
  }

  private declareIfFound(definition: Definition, plainOnly: boolean): boolean {
    for (let outer: Frame | null = definition.frame; outer; outer = outer.parent) {
      if (outer.kind === "module" && !this.bodyAt(outer.file, outer.start)?.mod) return false;
      if (outer.kind === "singleton" && plainOnly) return false;
    }
    const { parts = [], absolute = false } = definition.name ?? {};
    if (parts.length > 1) {
      if (plainOnly) return false;
      const [first = "", ...middle] = parts.slice(0, -1);
      const scopes = [...(absolute ? [] : this.nesting(definition.frame)), this.object];
      let found = scopes.find((mod) => mod.constants.has(first))?.constants.get(first);
      for (const part of middle) found = found?.mod?.constants.get(part);
      if (!found?.mod) return false;
    }
    this.declareOne(definition);
    return true;
  }

  private declareOne(definition: Definition): void {
    const { kind, name, file, start } = definition;
    const body = kind === "value" ? undefined : this.bodyAt(file, start);
    if (body ? body.isDeclared : this.values.has(definition)) return;
    if (body) body.isDeclared = true;
    else this.values.set(definition, undefined);

    const owner = name && this.ownerOf(name, definition);
    const last = name?.parts.at(-1) ?? "";
    const constant =
      (owner === this.object ? this.ofScripts.get(file.path)?.get(last) : undefined) ?? owner?.entry(last);
    // `class Alias` reopens what the alias stands for.
    const existing = constant && body ? this.namespaceIn(constant) : undefined;
    if (constant) constant.definitions = appended(constant.definitions, definition);
    if (kind === "value" || !body) return void this.values.set(definition, constant);

    const mod = existing ?? new Namespace(kind, constant?.name ?? "", constant?.owner);
    if (mod.kind === "external") mod.kind = kind;
    mod.definitions = appended(mod.definitions, definition);
    if (constant) constant.mod = mod;
    body.mod = mod;
    body.constant = constant;
  }

  private ownerOf({ parts, absolute }: ConstantName, site: Site): Namespace | undefined {
    if (parts.length > 1) return this.resolve({ parts: parts.slice(0, -1), absolute }, site);
    return absolute ? this.object : (this.nesting(site.frame)[0] ?? this.object);
  }
}

/** In `module App; class Logger < Logger`, the superclass is looked up before `App::Logger` exists. */
function existsBy({ definitions }: Constant, site: Site): boolean {
  for (let outer: Frame | null = site.frame; outer; outer = outer.parent) {
    if (outer.kind === "method" || outer.kind === "block") return true;
  }
  const isLater = ({ file, start, end, kind }: Definition): boolean =>
    file === site.file && (start >= site.start || (kind === "value" && end > site.start));
  const isThisOne = ({ file, start }: Definition): boolean => file === site.file && start === site.start;
  return definitions.length === 0 || !(definitions.every(isLater) || definitions.some(isThisOne));
}
