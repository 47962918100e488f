import type { Bytes } from "../files/source-file.js";
import type { Definition } from "./facts.js";
import type { Value } from "./selves.js";

/** `external` is a constant that the project names and does not define. */
export type ModKind = "class" | "module" | "singleton" | "external";

/** A Ruby class or module. Singleton classes are Mods too, so `self` is always an instance of some Mod. */
export class Mod {
  readonly constants = new Map<Bytes, Constant>();
  /** Every `class` or `module` body, or the `Class.new`. */
  readonly definitions: Definition[] = [];
  /** More than one when unrelated files give one name to different classes. */
  readonly superclasses: Mod[] = [];
  readonly includes: Mod[] = [];
  readonly prepends: Mod[] = [];
  /** Those that have this one as a superclass or mixin. */
  readonly heirs: Mod[] = [];
  /** It has a superclass, or a mixin, that could be any of the project's. */
  computedSuperclass = false;
  computedMixin = false;
  /** It is mixed into something that could be any object. */
  loose = false;
  /** Its few Values, each made once. */
  values: Value[] | undefined;
  singleton: Mod | undefined;
  /** For a module: what its hooks add to the singleton class of each class that includes it. */
  classSide: Mod | undefined;
  /** For a module: what its macros, such as a call to `attr_writer`, add to each class that it extends. */
  instanceSide: Mod | undefined;

  constructor(
    public kind: ModKind,
    /** The last part of its name; empty when anonymous. */
    readonly name: Bytes,
    readonly namespace: Mod | null = null,
    /** For a singleton class or a class side, the class or module that it belongs to. */
    readonly attached: Mod | null = null,
  ) {}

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

export interface Constant {
  readonly owner: Mod;
  readonly name: Bytes;
  readonly definitions: Definition[];
  /** The class or module that it holds. */
  mod: Mod | undefined;
}
