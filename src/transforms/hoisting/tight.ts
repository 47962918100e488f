/* A read costs a few nanoseconds, which count only in a block that does little else. */
import type { Method } from "../../facts/facts.js";
import { constantName } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { CORE_CLASSES } from "../../knowledge/core-constants.js";
import {
  COMPUTING_FUNCTIONS,
  INPUT_OUTPUT,
  INPUT_OUTPUT_RECEIVERS,
  isValueMethod,
  PRINTS,
} from "../../knowledge/core-effects.js";
import type { Node } from "../../parser/index.js";
import { calleesOf, isRaise } from "../../project/calls.js";
import { derived } from "../../project/derived.js";
import type { Project } from "../../project/project.js";
import { isOnSelf, isSuper, nameSentBy, SENDS } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { descendants, enclosingInScope, isBlockOrLambda, nodesInScope, textOf } from "../../syntax/nodes.js";

/** Whether the code does I/O, or calls a method of the project other than a reader. */
export const doesRealWork = derived((project, code: Node): boolean =>
  nodesInScope(code).some((node) => isRealWork(project, node) && !isPartOfError(node)),
);

export function isRealWork(project: Project, node: Node): boolean {
  if (isSuper(node) || node.type.endsWith("XString")) return true;
  const passed = node.type === "BlockArgument" ? literalText(node.expression) : undefined;
  if (passed !== undefined) return isWorkByName(project, passed);
  if (node.type !== "Call") return false;

  const name = nameSentBy(node);
  if (node.receiver && INPUT_OUTPUT_RECEIVERS.test(textOf(node.receiver))) return true;
  // That a reader is overridden is an objection to hoisting it, which the user should hear.
  const callees = isOnSelf(node) ? project.methodsInFamily(project.selfAt(node).of, name) : calleesOf(project, node);
  if (callees.length > 0) return !callees.some(isAttribute);
  if (isOnSelf(node)) return !COMPUTING_FUNCTIONS.has(name) && name !== "class";
  const constant = node.receiver && constantName(node.receiver);
  if (constant && name === "new") return !CORE_CLASSES.has(constant.parts.join("::"));
  return SENDS.has(name) || isWorkByName(project, name);
}

/** On an unknown receiver, `size` is taken for core Ruby's, and `install` for the project's. */
function isWorkByName(project: Project, name: Bytes): boolean {
  if (PRINTS.has(name) || INPUT_OUTPUT.has(name)) return true;
  return !project.definitionsOf(name).every(isAttribute) && !isValueMethod(name);
}

function isAttribute({ kind }: Method): boolean {
  return kind === "reader" || kind === "writer";
}

/** An argument of `raise`, or a class that `rescue` lists, is evaluated only when something has gone wrong. */
export function isPartOfError(node: Node): boolean {
  let inner = node;
  for (const outer of enclosingInScope(node)) {
    if (isRaise(outer)) return true;
    if (outer.type === "Rescue" && outer.exceptions.includes(inner)) return true;
    inner = outer;
  }
  return false;
}

/** Whether running `code` to its end, or to a `next`, always evaluates one of `nodes`. */
export function alwaysEvaluates(code: Node | null, nodes: readonly Node[]): boolean {
  if (!code) return false;
  if (nodes.includes(code)) return true;
  const always = (part: Node | null): boolean => alwaysEvaluates(part, nodes);
  switch (code.type) {
    case "Statements": {
      const index = code.body.findIndex(always);
      return index >= 0 && !code.body.slice(0, index).some(maySkipRest);
    }
    case "If":
      return always(code.predicate) || (always(code.statements) && always(code.subsequent));
    case "Unless":
      return always(code.predicate) || (always(code.statements) && always(code.elseClause));
    case "Case":
    case "CaseMatch":
      return always(code.predicate) || always(code.conditions[0] ?? null);
    case "When":
      return always(code.conditions[0] ?? null);
    case "And":
    case "Or":
      return always(code.left);
    case "While":
    case "Until":
      return always(code.predicate);
    case "Begin":
      return always(code.statements);
    case "RescueModifier":
      return always(code.expression);
    case "Call":
      return code.isSafeNavigation ? always(code.receiver) : code.children().some(always);
    default:
      return !/^(?:Block|Lambda|Def|Defined|In)$|(?:Or|And)Write$/.test(code.type) && code.children().some(always);
  }
}

function maySkipRest(statement: Node): boolean {
  return descendants(statement, (node) => !isBlockOrLambda(node)).some(({ type }) => type === "Next");
}
