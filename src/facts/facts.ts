/* What one file says, before anything is resolved against the others. */
import type { Bytes } from "../files/source-file.js";
import type { Range } from "../parser/index.js";
import type { Access } from "../syntax/variables.js";
import type { ConstantName, Frame, MethodFrame, Reference, Site } from "./frames.js";

/** A `class`, a `module`, a `Class.new`, or an assignment to a constant. */
export interface Definition extends Site {
  readonly kind: "class" | "module" | "value";
  /** Null when anonymous, or named by something other than constants. */
  readonly name: ConstantName | null;
  /** A class's superclass, or what a value is an alias of. */
  readonly target: Reference | null;
}

export interface Mixin extends Site {
  readonly how: "include" | "prepend" | "extend";
  readonly receiver: Reference;
  readonly module: Reference;
  /** It stands under a condition, in a loop or in a block that may never run. */
  readonly isConditional: boolean;
}

export interface Method extends Site {
  readonly name: Bytes;
  /** For an alias, the name of its original. */
  readonly original: Bytes | undefined;
  /** `other` is an alias, a `define_method`, a delegation or an `undef`. */
  readonly kind: "def" | "reader" | "writer" | "other";
  /** For a `def`, the frame that it opens. */
  readonly inside: Frame | null;
  /** For the other kinds, the class that the macro is called on. */
  readonly receiver: Reference;
}

export interface VariableUse extends Site {
  /** With its sigil. */
  readonly name: Bytes;
  readonly access: Access;
}

/** A variable's name as far as it is spelled out: all of it in `prefix`, or with a computed part before `suffix`. */
export interface NamePattern {
  readonly prefix: Bytes;
  readonly suffix: Bytes | null;
}

/** `instance_variable_set`, `class_variable_get`, `cattr_accessor`, `const_set`, `alias $a $b` and the like. */
export interface Reflection extends Site {
  readonly call: Bytes;
  readonly receiver: Reference;
  readonly name: NamePattern;
  readonly setsNil: boolean;
}

/** Code that is run under another `self`, where the code itself is not a block at the call. */
export interface Evaluation extends Site {
  readonly call: Bytes;
  readonly receiver: Reference;
  /**
   * `string` is a literal at the call, `text` any other source text, `proc` a `&block` argument, and `name` the
   * computed name of a `define_method` or `undef_method`.
   */
  readonly code: "string" | "text" | "proc" | "name";
  /** For a proc: the methods and instance variables that it may have come from, and `&` for the method's block. */
  readonly origins: readonly Bytes[];
}

/** A string or symbol that reads like code using a variable. */
export interface Mention extends Site {
  readonly name: NamePattern;
  readonly assigns: boolean;
  /** The string holds ERB tags, and may be rendered with any binding. */
  readonly isTemplate: boolean;
  /** The evaluation that takes the string directly. */
  readonly evaluation: Evaluation | null;
}

/** `private :name`, `public :name`, `private_constant :Name`, `module_function`, `autoload :Name`. */
export interface Modifier extends Site {
  readonly call: Bytes;
  /** Empty when it applies to what follows, and `*` when it is computed. */
  readonly name: Bytes;
}

/** A name that a class body gives to a macro or lists, as in `option :size` and `FIELDS = %i[size]`. */
export interface ListedName extends Site {
  readonly name: Bytes;
  /** It is a key or a value of a hash. */
  readonly isInPair: boolean;
}

/** A call that defines methods whose names are computed: `attr_writer(*KEYS)`, `define_method("#{name}?")`. */
export interface Definer extends Site {
  readonly kind: "reader" | "writer" | "other";
  readonly receiver: Reference;
  /** What stands around the computed part. A writer's `=` is left out. */
  readonly name: { readonly prefix: Bytes; readonly suffix: Bytes };
  /** The expression that gives the computed part. */
  readonly source: Range;
}

/** A variable's name that is given to a call which is not reflection, as in `delegate :size, to: :@items`. */
export interface Handover extends Site {
  /** With its sigil. */
  readonly name: Bytes;
  /** Empty where the name stands in a list, or alone. */
  readonly call: Bytes;
}

/** A call on `self` with no argument or block, in a method's block that by its name is a proc or an iterator's. */
export interface RepeatedCall {
  readonly name: Bytes;
  readonly start: number;
  readonly method: MethodFrame;
  /** One of the blocks around it may be a proc or lambda. */
  readonly mayBeInProc: boolean;
}

/** A method that has the name of a core iterator, or of `then` and the like, and may keep its block. */
export interface BlockKeeper extends Site {
  readonly name: Bytes;
  readonly isSingleton: boolean;
  /** The method that it hands its block to, where it is a keeper only if that one changes `self`. */
  readonly via: Bytes | undefined;
}

export interface Facts {
  readonly definitions: Definition[];
  readonly mixins: Mixin[];
  readonly methods: Method[];
  readonly variables: VariableUse[];
  readonly reflections: Reflection[];
  readonly evaluations: Evaluation[];
  readonly mentions: Mention[];
  readonly modifiers: Modifier[];
  readonly listedNames: ListedName[];
  readonly definers: Definer[];
  readonly handovers: Handover[];
  readonly blockKeepers: BlockKeeper[];
  readonly repeatedCalls: RepeatedCall[];
  /** The calls to `initialize` on `self`. */
  readonly reruns: Site[];
}

export function matches({ prefix, suffix }: NamePattern, name: Bytes): boolean {
  return suffix === null ? name === prefix : name.startsWith(prefix) && name.endsWith(suffix);
}
