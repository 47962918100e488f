import type { Bytes } from "../files/source-file.js";
import { DECLARATIONS, SENDS } from "./core-methods.js";
import { isScope, type Node } from "./node.js";
import { Mark } from "./layouts.js";

export function isSafeNavigation(call: Node<"Call">): boolean {
  return (call.flags & Mark.SafeNavigation) !== 0;
}

/** `name` alone, which a local variable of that name would capture. */
export function isBareName(node: Node): boolean {
  return node.type === "Call" && !node.receiver && !node.arguments && !node.block && !node.openingLoc;
}

/** `name` or `self.name`, as a reader is called. */
export function isPlainCall(node: Node): boolean {
  return node.type === "Call" && isOnSelf(node) && !node.arguments && !node.block && !isSafeNavigation(node);
}

export function isOnSelf(call: Node): boolean {
  const { receiver } = call;
  return !receiver || receiver.type === "Self";
}

export function isSuper({ type }: Node): boolean {
  return type === "Super" || type === "ForwardingSuper";
}

export function argumentsOf(call: { readonly arguments: Node | null }): readonly Node[] {
  const list = call.arguments;
  return list?.type === "Arguments" ? list.arguments : [];
}

/** The call that has `node` as an argument. */
export function callTaking(node: Node): Node<"Call"> | undefined {
  const call = node.parent?.type === "Arguments" ? node.parent.parent : null;
  return call?.type === "Call" ? call : undefined;
}

/** The text of a symbol or string without interpolation. */
export function literalText(node: Node | null | undefined): Bytes | undefined {
  return node?.type === "Symbol" || node?.type === "String" ? node.content : undefined;
}

/** Whether `node` is `name` as a symbol or string, other than a hash's key or a name in `attr_reader` and its kin. */
export function isNameArgument(node: Node, name: Bytes): boolean {
  return literalText(node) === name && node.parent?.type !== "Assoc" && !DECLARATIONS.has(callTaking(node)?.name ?? "");
}

/** A call's name and arguments, seeing through `send(:name, ...)`. */
export function messageOf(call: Node<"Call">): { name: Bytes; args: readonly Node[] } {
  const { name } = call;
  const args = argumentsOf(call);
  const sent = SENDS.has(name) ? literalText(args[0]) : undefined;
  return sent === undefined ? { name, args } : { name: sent, args: args.slice(1) };
}

/** The statements of a body, which Prism wraps in a Begin when it has a `rescue` or `ensure`. */
export function statementsOf(body: Node | null): readonly Node[] {
  if (!body) return [];
  if (body.type === "Statements") return body.body;
  return body.type === "Begin" && !body.beginKeywordLoc ? statementsOf(body.statements) : [body];
}

export function withoutParentheses(node: Node): Node {
  if (node.type !== "Parentheses") return node;
  const [only, more] = statementsOf(node.body);
  return only && !more ? withoutParentheses(only) : node;
}

/** Whether `node` is a statement of a file, class or method that runs whenever that body does. */
export function isTopStatement(node: Node): boolean {
  const owner = node.parent?.type === "Statements" ? node.parent.parent : null;
  return !!owner && isScope(owner);
}

/**
 * Whether other statements may be put beside `node`: not so in a ternary, under a modifier, or in an endless method.
 */
export function isInSequence(node: Node): boolean {
  const owner = node.parent?.type === "Statements" ? node.parent.parent : null;
  switch (owner?.type) {
    case undefined:
    case "EmbeddedStatements":
      return false;
    case "If":
    case "Unless":
      return owner.endKeywordLoc !== null;
    case "Else":
      return owner.parent?.type !== "If" || owner.parent.ifKeywordLoc !== null;
    case "While":
    case "Until":
      return owner.closingLoc !== null;
    case "Def":
      return owner.equalLoc === null;
    default:
      return true;
  }
}

/** The node whose value `node` provides, as the last statement provides a branch's and a branch its `if`'s. */
function valueTaker(node: Node): Node | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case "Statements":
      return parent.body.at(-1) === node ? parent : undefined;
    case "Parentheses":
    case "Else":
      return parent;
    case "If":
    case "Unless":
    case "Case":
    case "CaseMatch":
      return parent.predicate === node ? undefined : parent;
    case "When":
    case "In":
      return parent.statements === node ? parent : undefined;
    case "Rescue":
      return parent.statements === node || parent.subsequent === node ? parent : undefined;
    case "Begin":
      return node.type === "Ensure" || (parent.statements === node && parent.elseClause) ? undefined : parent;
    default:
      return undefined;
  }
}

/** The outermost expression that has the value of `node` for its own. */
export function valueCarrier(node: Node): Node {
  const taker = valueTaker(node);
  return taker ? valueCarrier(taker) : node;
}

/** Whether the method ends with `node`, and gives its value. */
export function isMethodResult(node: Node): boolean {
  const carrier = valueCarrier(node);
  return carrier.parent?.type === "Def" && carrier.parent.body === carrier;
}

export function isValueUnused(node: Node): boolean {
  const { parent } = valueCarrier(node);
  if (parent?.type === "Def") return /^initialize(?:_copy|_dup|_clone)?$|\w=$/.test(parent.name);
  return parent?.type === "Statements" || parent?.type === "Ensure" || parent?.type === "Program";
}

/** Whether only the truth of `node` matters, so that nil and false are alike, and so are all other values. */
export function isCondition(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "If":
    case "Unless":
    case "While":
    case "Until":
      return parent.predicate === node;
    case "Call":
      return parent.name === "!" && parent.receiver === node;
    case "And":
    case "Or":
    case "Parentheses":
      return isCondition(parent);
    case "Statements":
      return parent.body.at(-1) === node && parent.parent?.type === "Parentheses" && isCondition(parent);
    default:
      return false;
  }
}

/** The name of the local that `node` reads, assigns or declares as a parameter. */
export function localName(node: Node): Bytes | undefined {
  if (node.type === "ItLocalVariableRead") return "it";
  const named = node.type.startsWith("LocalVariable") || node.type.endsWith("Parameter");
  return named || node.type === "BlockLocalVariable" ? (node.name ?? undefined) : undefined;
}

/** The right side of an assignment to a variable, constant, attribute or index. */
export function assignedValue(node: Node): Node | undefined {
  return node.type.endsWith("Write") ? (node.value ?? undefined) : undefined;
}

/** The statement that an assignment is, or is a part of, as in `a, b = 1, 2` and `a = b = 0`. */
export function assignmentStatement(node: Node): Node {
  const { parent } = node;
  return parent && /^MultiWrite$|VariableWrite$/.test(parent.type) ? assignmentStatement(parent) : node;
}
