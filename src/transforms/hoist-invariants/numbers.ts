/* Which expressions surely give an Integer or a Float, if they give anything. */
import { constantName, siteOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { CORE_FLOATS } from "../../knowledge/core-constants.js";
import { MAKE_COLLECTION } from "../../knowledge/core-effects.js";
import { ARITHMETIC, PARTIAL_FUNCTIONS, ROUNDINGS, SIZES, TOTAL_FUNCTIONS } from "../../knowledge/core-numbers.js";
import type { Node } from "../../parser/index.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf } from "../../syntax/calls.js";
import { withoutParentheses } from "../../syntax/expressions.js";
import { localAt, writesTo, type Local } from "../../syntax/locals.js";
import { enclosingInScope, textOf } from "../../syntax/nodes.js";
import { statementHolding } from "../hoisting/hoist.js";

/** `real` is one or the other. */
export type NumberKind = "integer" | "float" | "real";

const OPERAND_CLASSES = /^(?:Integer|Float|Numeric|Math|NilClass|String|Array|Hash)$/;

export function numberKind(project: Project, expression: Node, seen: readonly Node[] = []): NumberKind | undefined {
  const node = withoutParentheses(expression);
  if (seen.includes(node) || seen.length > 20) return undefined;
  const kindOf = (inner: Node): NumberKind | undefined => numberKind(project, inner, [...seen, node]);
  switch (node.type) {
    case "Integer":
      return "integer";
    case "Float":
      return "float";
    case "LocalVariableRead":
      return kindOfLocal(project, node, kindOf);
    case "ConstantRead":
    case "ConstantPath":
      return kindOfConstant(project, node, kindOf);
    case "Call":
      return isPlainOperation(project, node) ? kindOfOperation(project, node, kindOf) : undefined;
    default:
      return undefined;
  }
}

type KindOf = (node: Node) => NumberKind | undefined;

/** A call with no block and no `&.`, whose name the project neither redefines for a core class nor refines. */
export function isPlainOperation(project: Project, call: Node<"Call">): boolean {
  if (call.block || call.isSafeNavigation) return false;
  const isCore = (owner: Namespace): boolean =>
    owner === project.selves.unknownClass || OPERAND_CLASSES.test(owner.label);
  return ![...project.methodsNamed(call.name).keys()].some((owner) =>
    [owner, ...project.ancestry.descendantsOf(owner)].some(isCore),
  );
}

/** `ARGV`, `ENV` or `Math`, where the project has no constant of its own by that name. */
export function isCoreConstant(project: Project, node: Node | null, name: Bytes): boolean {
  const spelled = node && constantName(node);
  return (
    spelled?.parts.join("::") === name && !!node && !project.constants.find(spelled, siteOf(node))?.definitions.length
  );
}

function kindOfOperation(project: Project, call: Node<"Call">, kindOf: KindOf): NumberKind | undefined {
  const { name, receiver } = call;
  const [argument, extra] = argumentsOf(call);
  if (isCoreConstant(project, receiver, "Math"))
    return TOTAL_FUNCTIONS.has(name) || PARTIAL_FUNCTIONS.has(name) ? "float" : undefined;
  if (extra) return undefined;
  if (!receiver) {
    if (!argument || !/^(?:Float|Integer)$/.test(name) || project.definitionsOf(name).length > 0) return undefined;
    return name === "Float" ? "float" : "integer";
  }

  const left = kindOf(receiver);
  if (argument) return left && ARITHMETIC.has(name) ? kindOfArithmetic(name, left, argument, kindOf) : undefined;
  if (name === "abs" || name === "-@") return left;
  if (SIZES.has(name))
    return isNewCollection(project, receiver) || isCoreConstant(project, receiver, "ARGV") ? "integer" : undefined;
  // Whatever answers to these gives what they say, unless the project has its own.
  const isConversion = !!left || isSetting(project, receiver) || project.definitionsOf(name).length === 0;
  if (name === "to_f") return isConversion ? "float" : undefined;
  return (name === "to_i" && isConversion) || (left && ROUNDINGS.has(name)) ? "integer" : undefined;
}

function kindOfArithmetic(operator: Bytes, left: NumberKind, argument: Node, kindOf: KindOf): NumberKind | undefined {
  // `2 ** -1` is a Rational, and `(-8) ** 0.5` a Complex.
  if (operator === "**") return /^\d$/.test(textOf(argument)) ? left : undefined;
  const right = kindOf(argument);
  return right && (left === "float" || right === "float" ? "float" : left === right ? left : "real");
}

/** `ARGV[0]`, `ARGV.first` or `ENV["LIMIT"]`: a string or nil. */
export function isSetting(project: Project, node: Node): node is Node<"Call"> {
  if (node.type !== "Call" || !isPlainOperation(project, node)) return false;
  const shape = [node.name, ...argumentsOf(node).map(({ type }) => type)].join(" ");
  if (shape === "[] String") return isCoreConstant(project, node.receiver, "ENV");
  return /^(?:\[\] Integer|first|last)$/.test(shape) && isCoreConstant(project, node.receiver, "ARGV");
}

function kindOfConstant(project: Project, node: Node, kindOf: KindOf): NumberKind | undefined {
  const name = constantName(node);
  const [definition, other] = (name && project.constants.find(name, siteOf(node))?.definitions) ?? [];
  if (!definition) return CORE_FLOATS.has(name?.parts.join("::") ?? "") ? "float" : undefined;
  const write = definition.kind === "value" && !other ? project.nodeAt(definition) : undefined;
  return write?.type === "ConstantWrite" ? kindOf(write.value) : undefined;
}

function kindOfLocal(project: Project, read: Node, kindOf: KindOf): NumberKind | undefined {
  const local = localAt(read);
  const isAssigned = !!local && isAssignedBefore(local, read);
  if (!local || !(isAssigned || isCounter(project, local, kindOf))) return undefined;
  const kinds = writesTo(local).map((write) => {
    if (write.type === "LocalVariableWrite") return kindOf(write.value);
    const isStep = write.type === "LocalVariableOperatorWrite" && /^[-+*/]$/.test(write.binaryOperator);
    return isStep ? kindOf(write.value) : undefined;
  });
  if (!isAssigned) kinds.push("integer");
  return kinds.includes(undefined) ? undefined : new Set(kinds).size === 1 ? kinds[0] : "real";
}

/** A local that only some branch assigns is nil after the others. */
function isAssignedBefore(local: Local, read: Node): boolean {
  const around = enclosingInScope(read);
  return writesTo(local).some(
    (write) =>
      write.type === "LocalVariableWrite" &&
      write.parent?.type === "Statements" &&
      (statementHolding(write.parent.body, read)?.start ?? 0) > write.start &&
      around.includes(write.parent),
  );
}

/** The `i` of `n.times { |i| }`, `(0...n).each { |i| }` and `each_with_index { |row, i| }`. */
function isCounter(project: Project, { scope, name }: Local, kindOf: KindOf): boolean {
  const call = scope.type === "Block" ? scope.parent : null;
  const list = scope.parameters?.type === "BlockParameters" ? scope.parameters.parameters : null;
  if (call?.type !== "Call" || !call.receiver || list?.type !== "Parameters") return false;
  const index = list.requireds.findIndex((each) => each.name === name);
  const receiver = withoutParentheses(call.receiver);
  if (call.name === "each_with_index" || (call.name === "with_index" && !call.arguments))
    return index === 1 && list.children().length === 2;
  const counts = (node: Node): boolean => {
    if (node.type === "Range") return !!node.left && kindOf(node.left) === "integer";
    if (node.type !== "Call" || !node.receiver) return false;
    // The `times` of a race is a list.
    if (node.name === "times" && project.definitionsOf("times").length === 0) return true;
    return /^(?:times|upto|downto)$/.test(node.name) && kindOf(node.receiver) === "integer";
  };
  const isOverNumbers =
    /^(?:each|map|flat_map|sum)$/.test(call.name) && counts(receiver) && !(receiver.type === "Call" && receiver.block);
  return index === 0 && (counts(call) || isOverNumbers);
}

/** A local that is only ever given an array, a hash or a string made for it. */
export function isNewCollection(project: Project, read: Node): boolean {
  const local = read.type === "LocalVariableRead" ? localAt(read) : undefined;
  const isNew = ({ value }: Node): boolean =>
    !!value &&
    (/^(?:Array|Hash|String)$/.test(value.type) ||
      (value.type === "Call" &&
        !value.isSafeNavigation &&
        (makesCollection(project, value) || (/^(?:Array|Hash)\.new\b/.test(textOf(value)) && value.name === "new"))));
  return (
    !!local &&
    isAssignedBefore(local, read) &&
    writesTo(local).every((write) => write.type === "LocalVariableWrite" && isNew(write))
  );
}

/** The project's own `lines` or `values` may give nil, or the same array every time. */
function makesCollection(project: Project, { name, block }: Node<"Call">): boolean {
  return MAKE_COLLECTION.has(name) && (!!block || project.definitionsOf(name).length === 0);
}
