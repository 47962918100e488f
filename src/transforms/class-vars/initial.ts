/* An assignment at the top of `class << self` runs with the singleton class as `self`, so it moves out to the body. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { insert, type Edit } from "../../rewriter/edit.js";
import { indentOf, isAloneOnLines, linesOf, removeParagraph, startOfComments } from "../../rewriter/layout.js";
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { lineEnd, startsLine, withoutTrailingSpace } from "../../syntax/lines.js";
import { descendants, textOf } from "../../syntax/nodes.js";

const LITERALS = /^(?:Nil|True|False|Integer|Float|Symbol|String|Array|Hash|Assoc|Range|Arguments|RegularExpression)$/;

/** The `class << self` that the assignment can leave without changing its value or its turn. */
export function singletonToLeave(node: Node): Node<"SingletonClass"> | undefined {
  const singleton = node.parent?.parent;
  if (
    node.type !== "ClassVariableWrite" ||
    singleton?.type !== "SingletonClass" ||
    singleton.expression.type !== "Self"
  )
    return undefined;
  const { text } = node.tree;
  if (!isTopStatement(singleton) || !startsLine(text, singleton.start) || !isAloneOnLines(node)) return undefined;
  if (text.slice(startOfComments(node), node.start).includes("@rbs")) return undefined;
  if (lineEnd(text, node.start) < node.end || text.slice(node.start, node.end).includes("<<")) return undefined;

  const statements = statementsOf(singleton.body);
  const hasConstants = statements.some(
    ({ type }) => type.startsWith("Constant") || type === "Class" || type === "Module",
  );
  const needsSingleton = (each: Node): boolean =>
    /^(?:Self|\w+Variable|Def|Block|Lambda)/.test(each.type) ||
    (each.type === "Call" && !each.receiver && !/^[A-Z]/.test(each.name)) ||
    (each.type === "ConstantRead" && hasConstants);
  // Any subset of these may move, so only literals can overtake one another, or a method.
  const mayOvertake = (other: Node): boolean =>
    other.type === "Def"
      ? isLiteral(node.value)
      : other.type === "ClassVariableWrite" &&
        other.name !== node.name &&
        (isLiteral(other.value) || (isLiteral(node.value) && !descendants(other.value).some(needsSingleton)));
  const canLeave =
    !descendants(node.value).some(needsSingleton) &&
    statements.every((other) => other.start >= node.start || mayOvertake(other));
  return canLeave ? singleton : undefined;
}

function isLiteral(value: Node): boolean {
  return descendants(value).every(({ type }) => LITERALS.test(type));
}

/** What goes before and after a literal to freeze it. `1, 2` needs its brackets, and `"a" "b"` its parentheses. */
export function freezing(literal: Node): [Bytes, Bytes] {
  if (literal.type === "Array" && !literal.openingLoc) return ["[", "].freeze"];
  return literal.type === "InterpolatedString" && !literal.openingLoc ? ["(", ").freeze"] : ["", ".freeze"];
}

/** `then` is a further statement for the next line. `frozen` is a literal of the assignment to freeze. */
export function moveOut(
  node: Node<"ClassVariableWrite">,
  singleton: Node,
  name: Bytes,
  then?: Bytes,
  frozen?: Node,
): Edit[] {
  const { file, text } = node.tree;
  const lines = { start: startOfComments(node), end: linesOf(node).end };
  const indent = indentOf(singleton);
  const value = frozen ?? node.value;
  const [open, close] = frozen ? freezing(frozen) : ["", ""];
  const head = text.slice(lines.start, node.start) + name + text.slice(node.start + node.name.length, value.start);
  const old = head + open + textOf(value) + close + text.slice(value.end, lines.end);
  const moved = withoutTrailingSpace(old.replace(/(?<=^|\n)[ \t]*/g, indent)) + (then ? `\n${indent}${then}` : "");
  const paragraph = { rank: 0, open: "", separator: "\n", close: "\n\n" };
  return [removeParagraph(node), insert(file, startOfComments(singleton), moved, node.start, [paragraph])];
}
