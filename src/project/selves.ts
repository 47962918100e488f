import { runsBlockInPlace } from "../facts/block-keepers.js";
import type { BlockKeeper, Method } from "../facts/facts.js";
import {
  LITERAL,
  methodAround,
  type BlockFrame,
  type Frame,
  type MethodFrame,
  type Reference,
  type Site,
} from "../facts/frames.js";
import { isTestFile } from "../files/tests.js";
import { CLASS_EVALS, INSTANCE_EVALS, ITERATORS, REPEATERS, TEST_GROUPS } from "../knowledge/core-methods.js";
import { outsideModule } from "../knowledge/outside.js";
import type { Constants } from "./constants.js";
import { Namespace, type Value } from "./namespace.js";

interface Memo {
  readonly selves: Selves;
  readonly value: Value;
}

/** Works out what `self` is in each frame, and which class a `def` adds to. */
export class Selves {
  /** Stands for an object of which nothing is known. */
  readonly unknownClass = Object.assign(new Namespace("module", ""), { mixedInAnywhere: true });
  /** Stands for whatever runs the blocks at the top of a file: RSpec, Rake, a router. */
  readonly dsl = new Namespace("class", "");
  readonly main = new Namespace("class", "");
  private readonly answered: Frame[] = [];
  private readonly unknown: Value = { of: this.unknownClass, exact: false, certain: false };

  /** `rebinders` are the project's methods that run their block under another `self`. */
  constructor(
    private readonly constants: Constants,
    readonly rebinders: ReadonlySet<string>,
    private readonly blockKeepers: readonly BlockKeeper[],
  ) {}

  at(frame: Frame): Value {
    const memo = frame.memo as Memo | undefined;
    if (memo?.selves === this) return memo.value;
    const value = interned(this.compute(frame));
    frame.memo = { selves: this, value } satisfies Memo;
    this.answered.push(frame);
    return value;
  }

  /** Frames outlive a model, and would keep all of it from the collector. */
  release(): void {
    for (const frame of this.answered.splice(0)) frame.memo = undefined;
  }

  valueOf(reference: Reference, site: Site): Value {
    switch (reference.kind) {
      case "self":
        return this.at(site.frame);
      case "constant": {
        const mod = this.constants.resolve(reference.name, site);
        return mod ? exactly(mod) : this.unknown;
      }
      case "anonymous":
        return exactly(this.constants.namespaceAt(site.file, reference.start));
      case "singleton": {
        const inner = this.valueOf(reference.of, site);
        return inner.of === this.unknownClass ? inner : { ...inner, of: singletonOf(inner.of) };
      }
      case "class": {
        const { of, certain } = this.valueOf(reference.of, site);
        if (of === this.unknownClass || of.attached) return this.unknown;
        return { of: of.kind === "module" ? includerSingletonOf(of) : singletonOf(of), exact: false, certain };
      }
      case "hooked":
        return this.hooked(reference.hook, site);
      default:
        return this.unknown;
    }
  }

  /** The class or module whose instances get the method. */
  ownerOf(method: Method): Namespace {
    if (method.inside) return this.at(method.inside).of;
    return this.valueOf(method.receiver, method).of.represents ?? this.unknownClass;
  }

  /** Whether a hook or a macro defines the method, on the class that it runs for. `ownerOf` then gives a stand-in. */
  isPassedOn({ inside, receiver, frame, file, start, end }: Method): boolean {
    const explicit = inside?.kind === "method" ? inside.receiver : receiver;
    let body = frame;
    while (!explicit && body.kind === "block" && !opensClass(body) && !INSTANCE_EVALS.has(body.call))
      body = body.parent;
    // `class_methods` fills a module, and a `def` in a method adds to the class around that method.
    if (body.kind === "block" ? body.call === "class_methods" : !explicit && body.kind === "method") return false;
    return this.passesOn(explicit ? this.valueOf(explicit, { file, start, end, frame }) : this.at(body));
  }

  /** Whether the class is whichever one a hook or a macro runs for. */
  passesOn({ of, exact, certain }: Value): boolean {
    return !exact && of !== this.main && (certain || of.isIncluderSingleton || !!of.attached?.isIncluderSingleton);
  }

  /** Whether the block is a core method's, which runs it before it returns, with the `self` of the code around it. */
  keepsSelf(block: BlockFrame): boolean {
    const { call, receiver, takesElement } = block;
    if (!runsBlockInPlace(call)) return false;
    if (receiver === LITERAL) return true;
    if (this.isMacro(block)) return false;
    // Rack's `map("/health") { run app }` is not Enumerable's, which takes no argument.
    if (!takesElement && call === "map" && block.hasArguments) return false;
    // Sequel runs `select { price }` on an object of its own.
    if (!takesElement && ITERATORS.has(call) && !REPEATERS.has(call)) return false;
    // So may a gem's `Pdf.open { text title }`.
    const className = !takesElement && receiver.kind === "constant" ? receiver.name.parts.join("::") : "";
    if (/[a-z]\w*$/.test(className) && !outsideModule(className)) return false;
    return !this.rebinders.has(call) && !this.blockKeepers.some((method) => this.mayTake(method, block));
  }

  /** A class has no `step` or `filter` but as a macro, which may make a method of its block. */
  private isMacro({ call, receiver, parent }: BlockFrame): boolean {
    if (receiver.kind !== "self" || !ITERATORS.has(call) || call === "loop" || methodAround(parent)) return false;
    return !!this.at(parent).of.attached;
  }

  private mayTake(method: BlockKeeper, { call, receiver, file }: BlockFrame): boolean {
    if (method.name !== call) return false;
    if (receiver.kind === "unknown" && method.isSingleton) return false;
    if (call !== "each" || file.path === method.file.path) return true;
    // Nearly every `each` is a collection's, so it is taken for this one only where the class is named.
    const owner = this.constants.nesting(method.frame).find(({ name }) => name !== "");
    return !!owner && new RegExp(`\\b${owner.name}\\b`).test(file.text);
  }

  private compute(frame: Frame): Value {
    switch (frame.kind) {
      case "file":
        return { of: this.main, exact: false, certain: true };
      case "module":
        return exactly(this.constants.namespaceAt(frame.file, frame.start));
      case "singleton":
        return this.valueOf({ kind: "singleton", of: frame.of }, outside(frame));
      case "method":
        return this.inMethod(frame);
      case "block":
        return this.inBlock(frame);
    }
  }

  private inMethod(frame: MethodFrame): Value {
    const { of, exact, certain } = frame.receiver
      ? this.valueOf(frame.receiver, outside(frame))
      : this.definee(frame.parent);
    // A subclass inherits singleton methods; nothing inherits a module's.
    return { of, exact: exact && of.attached?.kind === "module", certain };
  }

  /** An instance of the class that a plain `def` in this frame adds to. */
  private definee(frame: Frame): Value {
    if (frame.kind === "file") return { of: this.constants.object, exact: false, certain: true };
    if (frame.kind === "method") return { ...this.definee(frame.parent), certain: false };
    if (frame.kind !== "block" || opensClass(frame)) return this.instanceOf(this.at(frame));
    if (this.keepsSelf(frame)) return this.definee(frame.parent);

    const self = this.at(frame);
    const isOwnContext = INSTANCE_EVALS.has(frame.call) || self.of === this.dsl || self.of === this.unknownClass;
    return isOwnContext ? self : { ...this.definee(frame.parent), certain: false };
  }

  private instanceOf({ of, exact, certain }: Value): Value {
    const mod = of.represents;
    return mod ? { of: mod, exact: exact && mod.kind === "singleton", certain } : this.unknown;
  }

  private inBlock(frame: BlockFrame): Value {
    const { call, receiver } = frame;
    const around = this.at(frame.parent);
    const target = (): Value => this.valueOf(receiver, outside(frame));
    if (receiver.kind === "anonymous" && (call === "new" || call === "define")) return target();
    if (INSTANCE_EVALS.has(call) || CLASS_EVALS.has(call) || call === "define_singleton_method") {
      const value = target();
      return call === "define_singleton_method" ? { ...value, exact: false } : value;
    }
    if (call === "define_method") return { ...this.instanceOf(target()), exact: false };
    if (this.keepsSelf(frame) || startsThread(frame)) return around;

    const module = receiver.kind === "self" && around.of.attached?.kind === "module" ? around.of.attached : undefined;
    if (module && (call === "included" || call === "prepended")) return inexactly(includerSingletonOf(module));
    if (module && call === "class_methods") return inexactly(singletonOf(includerSingletonOf(module)));
    if (around.exact && around.of.attached?.kind === "module" && opensTestGroup(frame)) return inexactly(this.dsl);
    if (call === "refine") return this.unknown;
    // Many methods share a name with a rebinder, so only a call on a constant is taken to be one.
    if (receiver.kind === "constant" && this.rebinders.has(call) && call !== "new") return this.unknown;
    return around.of === this.main ? inexactly(this.dsl) : inexactly(around.of);
  }

  private hooked(hook: string, site: Site): Value {
    const method = methodAround(site.frame);
    const self = method ? this.at(method) : this.unknown;
    if (hook === "inherited") return { ...self, exact: false };
    const module = self.of.attached;
    if (module?.kind !== "module") return this.unknown;
    return { of: hook === "extended" ? module : includerSingletonOf(module), exact: false, certain: true };
  }
}

/** A thread runs its block later, but with the `self` of the code around it. */
function startsThread({ call, receiver }: BlockFrame): boolean {
  return receiver.kind === "constant" && receiver.name.parts.join() === "Thread" && /^(?:new|start|fork)$/.test(call);
}

/** A spec may stand in a module for the sake of its constants. What the group defines is not that module's. */
function opensTestGroup({ call, receiver, file, parent }: BlockFrame): boolean {
  const isGlobal = receiver.kind === "constant" ? receiver.name.parts.join() === "RSpec" : receiver.kind === "self";
  return TEST_GROUPS.has(call) && isGlobal && isTestFile(file) && !methodAround(parent);
}

function opensClass({ call, receiver }: BlockFrame): boolean {
  if (receiver.kind === "anonymous") return call === "new" || call === "define" || CLASS_EVALS.has(call);
  return CLASS_EVALS.has(call) || call === "included" || call === "prepended" || call === "class_methods";
}

function outside(frame: Frame & { parent: Frame }): Site {
  return { file: frame.file, start: frame.start, end: frame.end, frame: frame.parent };
}

/** Equal Values are one object, which saves memory and lets them be keys. */
function interned(value: Value): Value {
  const values = (value.of.values ??= [undefined, undefined, undefined, undefined]);
  return (values[Number(value.exact) + 2 * Number(value.certain)] ??= value);
}

export function anInstanceOf(of: Namespace): Value {
  return interned({ of, exact: false, certain: true });
}

function exactly(mod: Namespace): Value {
  return { of: singletonOf(mod), exact: true, certain: true };
}

function inexactly(of: Namespace): Value {
  return { of, exact: false, certain: false };
}

export function singletonOf(mod: Namespace): Namespace {
  return (mod.singleton ??= new Namespace("singleton", "", null, mod));
}

export function includerSingletonOf(module: Namespace): Namespace {
  return (module.includerSingleton ??= new Namespace("singleton", "", null, module));
}

export function generatedMethodsOf(module: Namespace): Namespace {
  return (module.generatedMethods ??= new Namespace("module", ""));
}
