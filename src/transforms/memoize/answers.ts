/* Follows a cache's answer through the method that asked for it. */
import type { Bytes } from "../../files/source-file.js";
import { words } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { isRaise } from "../../project/calls.js";
import { argumentsOf } from "../../syntax/calls.js";
import { statementsOf } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { valueCarrier } from "../../syntax/values.js";

/** An expression whose truth follows the answer's. */
export interface Answer {
  readonly node: Node;
  /** It is truthy where the answer is falsy, as `answer.nil?` is. */
  readonly isNegated: boolean;
}

const NEGATIONS = words("! nil? blank?");
const SAME_TRUTH = words("present? presence");

/** `ask`, the expressions around it that pass its truth on, and the reads of a local that keeps it. */
export function carriersOf(ask: Answer): Answer[] {
  const found = [ask];
  const seen = new Set([ask.node]);
  const add = (node: Node, isNegated: boolean): void => {
    if (!seen.has(node)) found.push({ node, isNegated });
    seen.add(node);
  };
  for (const { node, isNegated } of found) {
    const { parent } = node;
    add(valueCarrier(node), isNegated);
    if (parent?.type === "And" || parent?.type === "Or" || parent?.type.endsWith("VariableOrWrite"))
      add(parent, isNegated);
    else if (parent?.type === "Call" && parent.receiver === node) {
      if (NEGATIONS.has(parent.name)) add(parent, !isNegated);
      else if (parent.isSafeNavigation || SAME_TRUTH.has(parent.name)) add(parent, isNegated);
      else if (/^[=!]=$/.test(parent.name)) {
        const isFalsy = /^(?:Nil|False)$/.test(argumentsOf(parent)[0]?.type ?? "");
        add(parent, isFalsy === (parent.name === "==") ? !isNegated : isNegated);
      }
    } else if (parent?.type === "LocalVariableWrite") {
      add(parent, isNegated);
      for (const read of localAt(parent)?.mentions ?? []) if (read.type === "LocalVariableRead") add(read, isNegated);
    }
  }
  return found;
}

/** The code that runs only where the answer is nil or false, or only where it is not. */
export function branchOf({ node, isNegated }: Answer, when: "falsy" | "truthy"): Node[] {
  const { parent } = node;
  const whenTrue = (when === "truthy") !== isNegated;
  if (parent?.type === "And" || parent?.type === "Or")
    return parent.left === node && (parent.type === "And") === whenTrue ? [parent.right] : [];
  if ((parent?.type !== "If" && parent?.type !== "Unless") || parent.predicate !== node) return [];

  const [ifTrue, ifFalse] =
    parent.type === "If" ? [parent.statements, parent.subsequent] : [parent.elseClause, parent.statements];
  const [taken, other] = whenTrue ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  const rest = leaves(other) ? statementsOf(parent.parent).filter(({ start }) => start >= parent.end) : [];
  return taken ? [taken, ...rest] : rest;
}

/** Whether the branch ends by jumping or raising. */
export function leaves(branch: Node | null | undefined): boolean {
  const last = branch?.type === "Else" ? statementsOf(branch.statements).at(-1) : statementsOf(branch ?? null).at(-1);
  return /^(?:Return|Next|Break)$/.test(last?.type ?? "") || isRaise(last);
}

/** A use of a cache that expects its answer to change. */
export interface RetryingUse {
  readonly reason: "retry-loop" | "retry-caller" | "retry-first";
  /** Follows the cache's name. */
  readonly how: Bytes;
}
