import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { isScope } from "./nodes.js";

/** The text of a symbol or string without interpolation. */
export function literalText(node: Node | null | undefined): Bytes | undefined {
  return node?.type === "Symbol" || node?.type === "String" ? node.content : undefined;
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

/** The method, branch, block or the like that has `node` as one of its statements. */
export function ownerOfStatement({ parent }: Node): Node | null {
  return parent?.type === "Statements" ? parent.parent : null;
}

/** Whether `node` is a statement of a file, class or method that runs whenever that body does. */
export function isTopStatement(node: Node): boolean {
  const owner = ownerOfStatement(node);
  return !!owner && isScope(owner);
}

/**
 * Whether other statements may be put beside `node`: not so in a ternary, under a modifier, or in an endless method.
 */
export function isInSequence(node: Node): boolean {
  const owner = ownerOfStatement(node);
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
    // Before Ruby 3.3, the parentheses of `puts (list).size` hold one statement.
    case "Parentheses":
      return statementsOf(node.parent).length > 1 || !opensCommandArgument(owner);
    default:
      return true;
  }
}

function opensCommandArgument(node: Node): boolean {
  const { parent } = node;
  if (parent?.start !== node.start) return false;
  return parent.type === "Arguments"
    ? !(parent.parent?.type === "Call" && parent.parent.openingLoc)
    : opensCommandArgument(parent);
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

/** Whether a class or module is passed on by its constant, and not just opened, called or looked into. */
export function isConstantTakenAsValue(constant: Node): boolean {
  const { parent } = constant;
  if (!parent || parent.receiver === constant || parent.type === "Class" || parent.type === "Module") return false;
  return !(parent.type === "ConstantPath" && parent.namespace === constant);
}
