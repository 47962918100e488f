/* Where code stands: the classes, methods and blocks around it, as plain data that outlives the tree. */
import type { Bytes, SourceFile } from "../files/source-file.js";
import { LOAD_HOOKS } from "../knowledge/core-constants.js";
import type { Node, Range } from "../parser/index.js";
import { argumentsOf, isOnSelf, nameSentBy } from "../syntax/calls.js";
import { literalText, withoutParentheses } from "../syntax/expressions.js";
import { enclosing, isScope } from "../syntax/nodes.js";

export interface Place extends Range {
  readonly file: SourceFile;
}

export interface Site extends Place {
  readonly frame: Frame;
}

/** `A::B`, or `::A::B` when absolute. */
export interface ConstantName {
  readonly parts: readonly Bytes[];
  readonly absolute: boolean;
}

/** An expression that may stand for a class, as far as one file can tell. */
export type Reference =
  | { readonly kind: "self" | "unknown" }
  | { readonly kind: "constant"; readonly name: ConstantName }
  /** `x.class` and `x.singleton_class` */
  | { readonly kind: "class" | "singleton"; readonly of: Reference }
  /** The parameter of `included`, `inherited` and the like. */
  | { readonly kind: "hooked"; readonly hook: Bytes }
  /** The `Class.new` or `Module.new` at this offset. */
  | { readonly kind: "anonymous"; readonly start: number }
  /** The result of a call on a constant, such as `DelegateClass(Array)` or `Migration[7.1]`. */
  | { readonly kind: "built"; readonly by: ConstantName };

/** `memo` is where the model keeps what `self` is in the frame, which a Map of them all would be slow to find. */
export type Frame = Place & { memo: unknown } & (
    | { readonly kind: "file"; readonly parent: null }
    | { readonly kind: "module"; readonly parent: Frame }
    | { readonly kind: "singleton"; readonly parent: Frame; readonly of: Reference }
    | { readonly kind: "method"; readonly parent: Frame; readonly name: Bytes; readonly receiver: Reference | null }
    | {
        readonly kind: "block";
        readonly parent: Frame;
        readonly call: Bytes;
        readonly receiver: Reference;
        readonly takesElement: boolean;
        readonly hasArguments: boolean;
      }
  );

export type BlockFrame = Extract<Frame, { kind: "block" }>;
export type MethodFrame = Extract<Frame, { kind: "method" }>;

export const SELF: Reference = { kind: "self" };
export const UNKNOWN: Reference = { kind: "unknown" };
/** As the receiver of a block's call: an array, a hash, a range, a string or a number. */
export const LITERAL: Reference = { kind: "unknown" };

const HOOKS = new Set(["included", "extended", "prepended", "inherited", "append_features", "prepend_features"]);
export const CLASS_MAKERS = new Map([
  ["Class", "new"],
  ["Module", "new"],
  ["Struct", "new"],
  ["Data", "define"],
]);

export function siteOf(node: Node): Site {
  return { file: node.tree.file, start: node.start, end: node.end, frame: frameOf(node) };
}

/** Spreading the site instead would give every fact a hidden class of its own, and slow all code that reads facts. */
export function factAt<const Details extends object>(node: Node, details: Details): Site & Details {
  return Object.assign(siteOf(node), details);
}

export function placeOf(node: Node): Place {
  return { file: node.tree.file, start: node.start, end: node.end };
}

/** The frame that `node` runs in. A superclass, like the receiver of a `def`, belongs to the frame outside. */
export function frameOf(node: Node): Frame {
  let inner = node;
  for (let outer = node.parent; outer; inner = outer, outer = outer.parent) {
    switch (outer.type) {
      case "Block":
      case "Lambda":
        return frameInside(outer);
      case "Def":
        if (inner.type === "Statements" || outer.receiver !== inner) return frameInside(outer);
        break;
      case "Class":
      case "Module":
      case "SingletonClass":
        if (inner.type === "Statements" || outer.body === inner) return frameInside(outer);
        break;
      default:
    }
  }
  return frameInside(inner);
}

/** The frame that a file, class, method or block opens. */
export function frameInside(node: Node): Frame {
  return (node.frame ??= openFrame(node)) as Frame;
}

function openFrame(node: Node): Frame {
  const { start, end } = node;
  const { file } = node.tree;
  const memo = undefined;
  if (!node.parent) return { kind: "file", file, start, end, memo, parent: null };

  const parent = frameOf(node);
  switch (node.type) {
    case "SingletonClass":
      return { kind: "singleton", file, start, end, memo, parent, of: referenceTo(node.expression) };
    case "Def": {
      const receiver = node.receiver && referenceTo(node.receiver);
      return { kind: "method", file, start, end, memo, parent, name: node.name, receiver };
    }
    case "Lambda":
    case "Block": {
      const { call, receiver } = takerOf(node);
      const isBlock = node.type === "Block";
      const takesElement = isBlock && node.parameters !== null;
      const hasArguments = isBlock && node.parent.type === "Call" && node.parent.arguments !== null;
      return { kind: "block", file, start, end, memo, parent, call, receiver, takesElement, hasArguments };
    }
    default:
      return { kind: "module", file, start, end, memo, parent };
  }
}

/** The method that is given the block, and its receiver. */
function takerOf(block: Node<"Block" | "Lambda">): { call: Bytes; receiver: Reference } {
  const call = block.parent;
  if (block.type === "Lambda") return { call: "lambda", receiver: SELF };
  if (call?.type !== "Call") return { call: "super", receiver: SELF };
  const hooked =
    call.name === "on_load" && !block.parameters ? LOAD_HOOKS.get(literalText(argumentsOf(call)[0]) ?? "") : undefined;
  if (hooked) return { call: "class_eval", receiver: { kind: "constant", name: { parts: hooked, absolute: true } } };
  const receiver = isLiteral(call.receiver) ? LITERAL : referenceTo(classMaker(call) ? call : call.receiver);
  return { call: nameSentBy(call), receiver };
}

function isLiteral(node: Node | null): boolean {
  const type = node && withoutParentheses(node).type;
  return type === "Array" || type === "Hash" || type === "Range" || type === "String" || type === "Integer";
}

/** The method whose body holds `frame`, blocks included. */
export function methodAround(frame: Frame): MethodFrame | undefined {
  if (frame.kind === "block") return methodAround(frame.parent);
  return frame.kind === "method" ? frame : undefined;
}

export function constantName(node: Node): ConstantName | undefined {
  if (node.type === "ConstantRead" || node.type === "ConstantTarget") return { parts: [node.name], absolute: false };
  if ((node.type !== "ConstantPath" && node.type !== "ConstantPathTarget") || !node.name) return undefined;
  const { name, namespace } = node;
  const outer = namespace ? constantName(namespace) : { parts: [], absolute: true };
  return outer && { parts: outer.parts.concat(name), absolute: outer.absolute };
}

/** `Class`, `Module`, `Struct` or `Data`, when `node` makes a new class or module with it. */
export function classMaker(node: Node): Bytes | undefined {
  const receiver = node.type === "Call" ? node.receiver : null;
  const isTopLevel = receiver?.type === "ConstantRead" || (receiver?.type === "ConstantPath" && !receiver.namespace);
  const maker = isTopLevel ? receiver.name : null;
  return maker && CLASS_MAKERS.has(maker) && CLASS_MAKERS.get(maker) === node.name ? maker : undefined;
}

/** No node, as for a call without a receiver, means `self`. */
export function referenceTo(expression: Node | null): Reference {
  if (!expression) return SELF;
  const node = withoutParentheses(expression);
  if (node.type === "Self") return SELF;
  if (node.type === "LocalVariableRead") return hookParameter(node);
  if (node.type === "SingletonClass") return { kind: "singleton", of: referenceTo(node.expression) };
  const name = constantName(node);
  if (name) return { kind: "constant", name };
  if (node.type !== "Call") return UNKNOWN;
  if (classMaker(node)) return { kind: "anonymous", start: node.start };
  if (node.name === "described_class" && !node.receiver) return describedClass(node);
  if (node.name === "class") return { kind: "class", of: referenceTo(node.receiver) };
  if (node.name === "singleton_class") return { kind: "singleton", of: referenceTo(node.receiver) };

  if (isOnSelf(node) && /^[A-Z]/.test(node.name) && argumentsOf(node).length > 0) {
    return { kind: "built", by: { parts: [node.name], absolute: false } };
  }
  const by = node.name === "[]" && node.receiver ? constantName(node.receiver) : undefined;
  return by && /[a-z]/.test(by.parts.at(-1) ?? "") ? { kind: "built", by } : UNKNOWN;
}

/** In RSpec, the constant given to the innermost example group that has one. */
function describedClass(call: Node): Reference {
  for (const outer of enclosing(call)) {
    if (outer.type !== "Call" || !outer.block) continue;
    if (outer.name.startsWith("shared_")) break;
    const [subject] = /^(?:describe|context)$/.test(outer.name) ? argumentsOf(outer) : [];
    if (subject && !/String$/.test(subject.type)) return referenceTo(subject);
  }
  return UNKNOWN;
}

function hookParameter(local: Node<"LocalVariableRead">): Reference {
  let blocks = 0;
  // The receiver of `def base.name` belongs to the method outside.
  let outer = local.parent?.type === "Def" && local.parent.receiver === local ? local.parent.parent : local.parent;
  for (; outer && !isScope(outer); outer = outer.parent)
    if (outer.type === "Block" || outer.type === "Lambda") blocks++;
  if (outer?.type !== "Def" || !HOOKS.has(outer.name) || blocks !== local.depth) return UNKNOWN;
  const [first] = outer.parameters?.type === "Parameters" ? outer.parameters.requireds : [];
  return first?.type === "RequiredParameter" && first.name === local.name
    ? { kind: "hooked", hook: outer.name }
    : UNKNOWN;
}
