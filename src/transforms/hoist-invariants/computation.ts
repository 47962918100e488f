/* The expressions that can move: arithmetic on locals, constants and a script's settings. */
import { constantName } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import {
  ARITHMETIC,
  isNumberOperation,
  PARTIAL_FUNCTIONS,
  ROUNDINGS,
  SIZES,
  TOTAL_FUNCTIONS,
} from "../../knowledge/core-numbers.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, callTaking } from "../../syntax/calls.js";
import { withoutParentheses } from "../../syntax/expressions.js";
import { textOf } from "../../syntax/nodes.js";
import { isCoreConstant, isNewCollection, isPlainOperation, isSetting, numberKind } from "./numbers.js";

export interface Computation {
  /** The locals and constants that it reads. */
  readonly inputs: readonly Node[];
  /** The objects that it looks into, which can change while their variables stay the same. */
  readonly containers: readonly Node[];
  /** The locals that are not known to hold what it takes them for. */
  readonly unknown: readonly Node[];
  /** The operations that raise for some numbers or strings. */
  readonly partial: readonly Node[];
}

const LITERAL: Computation = { inputs: [], containers: [], unknown: [], partial: [] };

export function computationAt(project: Project, expression: Node): Computation | undefined {
  const node = withoutParentheses(expression);
  if (node.type === "Integer" || node.type === "Float") return LITERAL;
  if (node.type === "LocalVariableRead")
    return { ...LITERAL, inputs: [node], unknown: numberKind(project, node) ? [] : [node] };
  if (constantName(node)) return numberKind(project, node) && { ...LITERAL, inputs: [node] };
  if (node.type !== "Call" || !isNumberOperation(node.name) || !isPlainOperation(project, node)) return undefined;

  const lookup = lookupAt(project, node);
  if (lookup) return lookup;
  const operands = numbersTakenBy(project, node);
  const parts = operands?.map((operand) => computationAt(project, operand));
  if (!operands || !parts?.every((part) => !!part)) return undefined;
  return {
    inputs: parts.flatMap(({ inputs }) => inputs),
    containers: parts.flatMap(({ containers }) => containers),
    unknown: parts.flatMap(({ unknown }) => unknown),
    partial: [...parts.flatMap(({ partial }) => partial), ...(mayRaise(project, node, operands) ? [node] : [])],
  };
}

/** `ARGV[0].to_f`, `Integer(ENV["N"])`, `text.to_f` and `rows.size`. */
function lookupAt(project: Project, call: Node<"Call">): Computation | undefined {
  const [argument, extra] = argumentsOf(call);
  const isStrict = !call.receiver && !extra && !!numberKind(project, call);
  const subject = isStrict ? argument : argument ? undefined : call.receiver;
  const converts = isStrict || call.name === "to_f" || call.name === "to_i";
  if (!subject || !(converts || SIZES.has(call.name))) return undefined;

  const partial = isStrict ? [call] : [];
  if (converts && isSetting(project, subject))
    return { ...LITERAL, containers: subject.receiver ? [subject.receiver] : [], partial };
  if (!converts && isCoreConstant(project, subject, "ARGV")) return { ...LITERAL, containers: [subject] };
  if (subject.type !== "LocalVariableRead" || numberKind(project, subject)) return undefined;
  const isKnown = !converts && isNewCollection(project, subject);
  return { inputs: [subject], containers: [subject], unknown: isKnown ? [] : [subject], partial };
}

function numbersTakenBy(project: Project, call: Node<"Call">): readonly Node[] | undefined {
  const { name, receiver } = call;
  const args = argumentsOf(call);
  if (isCoreConstant(project, receiver, "Math"))
    return args.length === (PARTIAL_FUNCTIONS.has(name) ? 1 : TOTAL_FUNCTIONS.get(name)) ? args : undefined;
  if (!receiver || args.length !== Number(ARITHMETIC.has(name))) return undefined;
  const operands = [receiver, ...args];
  if (!ARITHMETIC.has(name)) return ROUNDINGS.has(name) || /^(?:to_f|abs|-@)$/.test(name) ? operands : undefined;
  // `a + b` and `a % b` are more often of strings or arrays.
  return /^[*/]/.test(name) || operands.some((operand) => looksNumeric(project, operand)) ? operands : undefined;
}

/** The name of the call that has `node` for its receiver or an argument; empty if there is none. */
export function operatorOn(node: Node): Bytes {
  return (node.parent?.receiver === node ? node.parent : callTaking(node))?.name ?? "";
}

/** Whether it can hardly be a new string or array, as `name * 2` and `format % 1` can. */
export function looksNumeric(project: Project, expression: Node): boolean {
  const node = withoutParentheses(expression);
  if (numberKind(project, node)) return true;
  if (node.type !== "Call" || !node.receiver) return false;
  const [argument] = argumentsOf(node);
  if (!argument) return node.name !== "-@" || looksNumeric(project, node.receiver);
  return looksNumeric(project, node.receiver) || (!/^[*%]$/.test(node.name) && looksNumeric(project, argument));
}

function mayRaise(project: Project, call: Node<"Call">, [left, right]: readonly Node[]): boolean {
  const [leftKind, rightKind] = [left, right].map((operand) => operand && numberKind(project, operand));
  if (PARTIAL_FUNCTIONS.has(call.name)) return true;
  if (ROUNDINGS.has(call.name)) return leftKind !== "integer";
  if (call.name === "**") return !right || !/^\d$/.test(textOf(right));
  if (call.name === "/" && (leftKind === "float" || rightKind === "float")) return false;
  return (call.name === "/" || call.name === "%") && !(right && /^-?(?:[1-9]|0\.\d*[1-9])[\d_.]*$/.test(textOf(right)));
}
