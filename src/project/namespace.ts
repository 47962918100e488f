import { appended } from "../collections/lists.js";
import type { Definition, Mixin } from "../facts/facts.js";
import type { Bytes } from "../files/source-file.js";

/** `external` is a constant that the project names and does not define. */
export type NamespaceKind = "class" | "module" | "singleton" | "external";

const NONE: readonly never[] = [];
const NO_CONSTANTS: ReadonlyMap<Bytes, Constant> = new Map();

let made = 0;

/** A Ruby class or module. Singleton classes are Namespaces too, so `self` is always an instance of some Namespace. */
export class Namespace {
  /** Never 0. */
  readonly id = (made = (made % 0x3fffffff) + 1);
  /** Most Namespaces leave most of their collections empty, and share these until they add to one. */
  constants = NO_CONSTANTS;
  /** Every `class` or `module` body, or the `Class.new`. */
  definitions: readonly Definition[] = NONE;
  /** More than one when unrelated files give one name to different classes. */
  superclasses: readonly Namespace[] = NONE;
  includes: readonly Namespace[] = NONE;
  prepends: readonly Namespace[] = NONE;
  /** Those of its direct ancestors that it only may have, each with the mixins that would bring it. */
  doubts: Map<Namespace, Mixin[]> | undefined = undefined;
  /** For each module that is mixed into this very class or module, the first mixin that does so. */
  ownMixins: Map<Namespace, Mixin> | undefined = undefined;
  /** Those of its links that its hooks and macros make on other classes, with the mixins that make them. */
  passedMixins: Map<Namespace, Mixin[]> | undefined = undefined;
  /** Those that have this one as a superclass or mixin. */
  directDescendants: readonly Namespace[] = NONE;
  /** It has a superclass, or a mixin, that could be any of the project's. */
  computedSuperclass = false;
  computedMixin = false;
  /** It is mixed into something that could be any object. */
  mixedInAnywhere = false;
  /** Its few Values, each made once. */
  values: (Value | undefined)[] | undefined = undefined;
  /** Where `Ancestry` keeps its answers. */
  memo: AncestryMemo | undefined = undefined;
  /** How many of its definitions `Hierarchy` has linked. */
  linked = 0;
  /** The last search of `Relatives` that met it. */
  lastSearch = 0;
  singleton: Namespace | undefined = undefined;
  /** For a module: what its hooks add to the singleton class of each class that includes it. */
  includerSingleton: Namespace | undefined = undefined;
  /** For a module: what its macros, such as a call to `attr_writer`, add to each class that it extends. */
  generatedMethods: Namespace | undefined = undefined;

  constructor(
    public kind: NamespaceKind,
    /** The last part of its name; empty when anonymous. */
    readonly name: Bytes,
    readonly outer: Namespace | null = null,
    /** For a singleton class or an `includerSingleton`, the class or module that it belongs to. */
    readonly attached: Namespace | null = null,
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

  /** `doubt` is given where the link only may exist. One sure link outweighs any number of those. */
  inherit(how: "superclasses" | "includes" | "prepends", ancestor: Namespace, doubt?: readonly Mixin[]): void {
    if (this === ancestor) return;
    // Indexing by `how` is several times slower.
    const list = how === "superclasses" ? this.superclasses : how === "includes" ? this.includes : this.prepends;
    const isLinked = list.includes(ancestor);
    if (!doubt) this.doubts?.delete(ancestor);
    else if (isLinked) this.doubts?.get(ancestor)?.push(...doubt);
    else (this.doubts ??= new Map()).set(ancestor, [...doubt]);
    if (isLinked) return;
    if (how === "superclasses") this.superclasses = appended(list, ancestor);
    else if (how === "includes") this.includes = appended(list, ancestor);
    else this.prepends = appended(list, ancestor);
    ancestor.directDescendants = appended(ancestor.directDescendants, this);
  }

  /** The parts of its full name, or nothing when no constant leads to it. */
  get path(): Bytes[] | undefined {
    if (!this.name) return undefined;
    if (!this.outer?.outer && (!this.outer || this.outer.name === "Object")) return [this.name];
    const outer = this.outer.path;
    return outer && [...outer, this.name];
  }

  /** When an instance of this one is a class, what the instances of that class belong to. */
  get represents(): Namespace | null {
    return this.attached ?? this.generatedMethods ?? null;
  }

  /** Itself, or for a singleton class the class or module that it belongs to. */
  get classOrModule(): Namespace {
    return this.attached ?? this;
  }

  get isIncluderSingleton(): boolean {
    return this.attached?.includerSingleton === this;
  }

  /** It has instances only through the classes that mix it in. */
  get isMixin(): boolean {
    return this.kind === "module" || this.isIncluderSingleton;
  }

  get label(): Bytes {
    return this.attached?.label ?? this.path?.join("::") ?? (this.name || `an anonymous ${this.kind}`);
  }
}

export interface Constant {
  readonly owner: Namespace;
  readonly name: Bytes;
  definitions: readonly Definition[];
  /** The class or module that it holds. */
  mod: Namespace | undefined;
}

/** What is known of an object. */
export interface Value {
  /** It is an instance of this. A class object is an instance of its singleton class. */
  readonly of: Namespace;
  /** It is the very class or module that `of` is attached to, and no subclass. */
  readonly exact: boolean;
  /** False where this is only the likeliest answer, as in a block that an unknown method may run on any `self`. */
  readonly certain: boolean;
}

/** What is asked of a set of Namespaces. */
export interface Namespaces extends Iterable<Namespace> {
  readonly size: number;
  has(mod: Namespace): boolean;
}

export interface NamespaceList extends Namespaces {
  readonly list: readonly Namespace[];
}

/** What has been worked out for one Namespace. */
export class AncestryMemo {
  ancestors: ReadonlySet<Namespace> | undefined = undefined;
  descendants: NamespaceList | undefined = undefined;
  family: Namespaces | undefined = undefined;
  isMixedInAnywhere: boolean | undefined = undefined;
  mayExtendAnyClass: boolean | undefined = undefined;
  isOrphan: boolean | undefined = undefined;
  hasComputedMixin: boolean | undefined = undefined;
}
