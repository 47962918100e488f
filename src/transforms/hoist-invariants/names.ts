/* A name that says what an expression computes: `double_radius`, `width_times_height`, `first_argument`. */
import { constantName } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { ARITHMETIC, SIZES } from "../../knowledge/core-numbers.js";
import type { Node } from "../../parser/index.js";
import { argumentsOf } from "../../syntax/calls.js";
import { literalText, withoutParentheses } from "../../syntax/expressions.js";
import { descendants, textOf } from "../../syntax/nodes.js";
import { snakeCase } from "../accessors/names.js";

const MAX_LENGTH = 32;
const NUMBERS = "zero one two three four five six seven eight nine ten".split(" ");
const ORDINALS = "first second third fourth fifth".split(" ");
const RESULTS: Readonly<Record<string, string>> = { "+": "sum", "-": "difference", "*": "product", "/": "ratio" };

/** Best first. */
export function namesFor(call: Node<"Call">): Bytes[] {
  const subject = descendants(call).find((node) => node.type === "LocalVariableRead" || constantName(node));
  const short = `${snakeCase(subject?.name ?? "")}_${RESULTS[call.name] ?? "value"}`;
  const full = phrase(call);
  return full !== undefined && full.length <= MAX_LENGTH ? [full, short] : [short];
}

function phrase(expression: Node): Bytes | undefined {
  const node = withoutParentheses(expression);
  if (node.type === "Integer") return NUMBERS[Number(textOf(node))];
  if (node.type !== "Call") return node.name ? snakeCase(node.name) : undefined;

  const { name, receiver } = node;
  const args = argumentsOf(node);
  const [argument] = args;
  if (receiver?.name === "ENV") return snakeCase((literalText(argument) ?? "").replace(/\W/g, "_"));
  if (receiver?.name === "ARGV") {
    if (SIZES.has(name)) return "argument_count";
    return joined(argument ? ORDINALS[Number(textOf(argument))] : name, "argument");
  }
  if (receiver?.name === "Math") return joined(name, "of", ...args.map(phrase));
  if (receiver && argument) return arithmeticPhrase(name, receiver, argument);

  const subject = receiver ?? argument;
  const inner = subject && phrase(subject);
  if (SIZES.has(name)) return joined(inner, name);
  if (name === "abs" || name === "-@") return joined(name === "abs" ? "absolute" : "negative", inner);
  const kind = /^(?:to_f|Float)$/.test(name) ? "float" : /^(?:to_i|Integer)$/.test(name) ? "integer" : undefined;
  if (!kind) return joined("rounded", inner);
  return /^(?:ARGV|ENV)$/.test(subject?.receiver?.name ?? "") ? inner : joined(inner, "as", kind);
}

function arithmeticPhrase(operator: Bytes, left: Node, right: Node): Bytes | undefined {
  const isTwo = (node: Node): boolean => /^2(?:\.0)?$/.test(textOf(node));
  if (operator === "*" && (isTwo(left) || isTwo(right))) return joined("double", phrase(isTwo(left) ? right : left));
  if (operator === "/" && isTwo(right)) return joined("half", phrase(left));
  if (operator === "**" ? isTwo(right) : operator === "*" && textOf(left) === textOf(right))
    return joined(phrase(left), "squared");
  const [first, second] = [phrase(left), phrase(right)];
  const isNumber = ({ type }: Node): boolean => type === "Integer" || type === "Float";
  if (operator === "*" && (isNumber(left) || isNumber(right))) return joined("scaled", isNumber(left) ? second : first);
  return joined(first, ARITHMETIC.get(operator), second);
}

function joined(...parts: readonly (Bytes | undefined)[]): Bytes | undefined {
  return parts.includes(undefined) ? undefined : parts.join("_");
}
