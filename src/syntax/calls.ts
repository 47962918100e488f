/* The parts of a call. */
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { literalText } from "./expressions.js";

/** Call the method that their first argument names. */
export const SENDS: ReadonlySet<Bytes> = new Set(["send", "__send__", "public_send"]);

/** Make a method of their block. */
export const METHOD_DEFINERS: ReadonlySet<Bytes> = new Set(["define_method", "define_singleton_method"]);

/** `name` alone, which a local variable of that name would capture. */
export function isBareName(node: Node): boolean {
  return node.type === "Call" && !node.receiver && !node.arguments && !node.block && !node.openingLoc;
}

/** `name` or `self.name`, as a reader is called. */
export function isPlainCall(node: Node): boolean {
  return node.type === "Call" && isOnSelf(node) && !node.arguments && !node.block && !node.isSafeNavigation;
}

export function isOnSelf(call: Node): boolean {
  const { receiver } = call;
  return !receiver || receiver.type === "Self";
}

/** `name=` or `[]=`, unlike `==` and `<=`. */
export function isWriterName(name: Bytes): boolean {
  return /[\w\x80-\xff\]]=$/.test(name);
}

export function isSuper({ type }: Node): boolean {
  return type === "Super" || type === "ForwardingSuper";
}

export function argumentsOf(call: { readonly arguments: Node | null }): readonly Node[] {
  const list = call.arguments;
  return list?.type === "Arguments" ? list.arguments : [];
}

/** The value of a keyword argument. */
export function optionOf(call: Node<"Call">, key: Bytes): Node | undefined {
  const options = argumentsOf(call).at(-1);
  const entries = options?.type === "KeywordHash" ? options.elements : [];
  return entries.find((each) => each.type === "Assoc" && literalText(each.key) === key)?.value ?? undefined;
}

/** The call that has `node` as an argument. */
export function callTaking(node: Node): Node<"Call"> | undefined {
  const call = node.parent?.type === "Arguments" ? node.parent.parent : null;
  return call?.type === "Call" ? call : undefined;
}

/** As `callTaking`, and also where `node` is part of a keyword argument. */
export function callGiven(node: Node): Node<"Call"> | undefined {
  return callTaking(node.parent?.type === "Assoc" ? (node.parent.parent ?? node) : node);
}

/** A call's name and arguments, seeing through `send(:name, ...)`. */
export function messageOf(call: Node<"Call">): { name: Bytes; args: readonly Node[] } {
  const { name } = call;
  const args = argumentsOf(call);
  const sent = SENDS.has(name) ? literalText(args[0]) : undefined;
  return sent === undefined ? { name, args } : { name: sent, args: args.slice(1) };
}

/** The name of `messageOf`, which seldom needs the arguments to be read. */
export function nameSentBy(call: Node<"Call">): Bytes {
  const { name } = call;
  return SENDS.has(name) ? messageOf(call).name : name;
}

/** The methods that a node calls by name. `a.b += 1` calls two. */
export function namesCalledBy(node: Node): Bytes[] {
  if (node.type === "CallOrWrite" || node.type === "CallAndWrite" || node.type === "CallOperatorWrite")
    return [node.readName, node.writeName];
  return node.type === "Call" || node.type === "CallTarget" ? [node.name] : [];
}

/** The `alive?` of `&:alive?`. */
export function symbolPassedBy(block: Node | null): Bytes | undefined {
  return block?.type === "BlockArgument" ? literalText(block.expression) : undefined;
}

/** The name of a `def`, or of the method that a `define_method` makes of this block. */
export function definedName(method: Node): Bytes | undefined {
  if (method.type === "Def") return method.name;
  const call = method.type === "Block" ? method.parent : undefined;
  return call?.type === "Call" && METHOD_DEFINERS.has(call.name) ? literalText(argumentsOf(call)[0]) : undefined;
}
