import type { Bytes } from "../files/source-file.js";
import type { Kin } from "./ancestors.js";
import type { Definition } from "./facts.js";
import type { Value } from "./selves.js";

/** `external` is a constant that the project names and does not define. */
export type ModKind = "class" | "module" | "singleton" | "external";

const NONE: readonly never[] = [];
const NO_CONSTANTS: ReadonlyMap<Bytes, Constant> = new Map();

let made = 0;

/** A Ruby class or module. Singleton classes are Mods too, so `self` is always an instance of some Mod. */
export class Mod {
  /** Never 0. */
  readonly id = (made = (made % 0x3fffffff) + 1);
  /** Most Mods leave most of their collections empty, and share these until they add to one. */
  constants = NO_CONSTANTS;
  /** Every `class` or `module` body, or the `Class.new`. */
  definitions: readonly Definition[] = NONE;
  /** More than one when unrelated files give one name to different classes. */
  superclasses: readonly Mod[] = NONE;
  includes: readonly Mod[] = NONE;
  prepends: readonly Mod[] = NONE;
  /** Those that have this one as a superclass or mixin. */
  heirs: readonly Mod[] = NONE;
  /** It has a superclass, or a mixin, that could be any of the project's. */
  computedSuperclass = false;
  computedMixin = false;
  /** It is mixed into something that could be any object. */
  loose = false;
  /** Its few Values, each made once. */
  values: (Value | undefined)[] | undefined = undefined;
  /** Where `Ancestry` keeps its answers. */
  kin: Kin | undefined = undefined;
  /** How many of its definitions `Hierarchy` has linked. */
  linked = 0;
  /** The last search of `Relatives` that met it. */
  lastSearch = 0;
  singleton: Mod | undefined = undefined;
  /** For a module: what its hooks add to the singleton class of each class that includes it. */
  classSide: Mod | undefined = undefined;
  /** For a module: what its macros, such as a call to `attr_writer`, add to each class that it extends. */
  instanceSide: Mod | undefined = undefined;

  constructor(
    public kind: ModKind,
    /** The last part of its name; empty when anonymous. */
    readonly name: Bytes,
    readonly namespace: Mod | null = null,
    /** For a singleton class or a class side, the class or module that it belongs to. */
    readonly attached: Mod | null = null,
  ) {}

  /** The constant of this name that it holds itself, made if there is none yet. */
  entry(name: Bytes): Constant {
    let constant = this.constants.get(name);
    if (constant) return constant;
    if (this.constants === NO_CONSTANTS) this.constants = new Map();
    constant = { owner: this, name, definitions: NONE, mod: undefined };
    (this.constants as Map<Bytes, Constant>).set(name, constant);
    return constant;
  }

  inherit(how: "superclasses" | "includes" | "prepends", ancestor: Mod): void {
    if (this === ancestor) return;
    // Indexing by `how` is several times slower.
    const list = how === "superclasses" ? this.superclasses : how === "includes" ? this.includes : this.prepends;
    if (list.includes(ancestor)) return;
    if (how === "superclasses") this.superclasses = appended(list, ancestor);
    else if (how === "includes") this.includes = appended(list, ancestor);
    else this.prepends = appended(list, ancestor);
    ancestor.heirs = appended(ancestor.heirs, this);
  }

  /** The parts of its full name, or nothing when no constant leads to it. */
  get path(): Bytes[] | undefined {
    if (!this.name) return undefined;
    if (!this.namespace?.namespace && (!this.namespace || this.namespace.name === "Object")) return [this.name];
    const outer = this.namespace.path;
    return outer && [...outer, this.name];
  }

  /** When an instance of this one is a class, what the instances of that class belong to. */
  get represents(): Mod | null {
    return this.attached ?? this.instanceSide ?? null;
  }

  get label(): Bytes {
    return this.attached?.label ?? this.path?.join("::") ?? (this.name || `an anonymous ${this.kind}`);
  }
}

/** `list` with one more. It changes a list that it has made itself, and leaves the shared empty one alone. */
export function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  // `push` makes room for 16 more, which few lists use.
  if (list.length < 4) return list.toSpliced(list.length, 0, item);
  (list as Item[]).push(item);
  return list;
}

export interface Constant {
  readonly owner: Mod;
  readonly name: Bytes;
  definitions: readonly Definition[];
  /** The class or module that it holds. */
  mod: Mod | undefined;
}
