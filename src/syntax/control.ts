/* What decides whether a piece of code runs. */
import type { Node } from "../parser/index.js";
import { METHOD_DEFINERS, nameSentBy } from "./calls.js";
import { ownerOfStatement } from "./expressions.js";
import { contains, descendants, enclosingInScope, isScope, textOf } from "./nodes.js";

/** The `return`s that leave the method around `root`, or the `next`s and `break`s that leave this very block or loop. */
export function jumpsIn<Jump extends "Return" | "Next" | "Break">(root: Node, jump: Jump): Node<Jump>[] {
  // A heredoc's body may lie outside the text of `root`.
  if (![jump.toLowerCase(), "<<"].some((word) => textOf(root).includes(word))) return [];
  const isOwn = (node: Node): boolean => !isScope(node) && !isLambda(node) && (jump === "Return" || !isRepeating(node));
  return descendants(root, isOwn).filter((node): node is Node<Jump> => node.type === jump);
}

/** Code that a `return` leaves without leaving the method around it. */
function isLambda({ type, parent }: Node): boolean {
  const taker = type === "Block" && parent?.type === "Call" ? nameSentBy(parent) : "";
  return type === "Lambda" || taker === "lambda" || METHOD_DEFINERS.has(taker);
}

/** A loop, or a block, which its method may call any number of times. */
export function isRepeating(node: Node): boolean {
  return node.type === "Block" || isLoopKeyword(node);
}

export function isLoopKeyword({ type }: Node): boolean {
  return type === "While" || type === "Until" || type === "For";
}

/** A `begin` whose `rescue` can start it again. */
export function isRetried(node: Node): boolean {
  return node.type === "Begin" && descendants(node.rescueClause).some(({ type }) => type === "Retry");
}

/** Whether `read` is reached only after the same variable passed a test: `x if x`, or `return unless x` above it. */
export function isTested(read: Node): boolean {
  const name = textOf(read);
  const tests = (node: Node): boolean =>
    textOf(node) === name || (node.type === "And" && (tests(node.left) || tests(node.right)));
  return enclosingInScope(read).some((outer) => {
    if (outer.type === "If") return tests(outer.predicate) && !!outer.statements && contains(outer.statements, read);
    if (outer.type !== "Statements") return false;
    return outer.body.some(
      (each) =>
        each.end <= read.start &&
        each.type === "Unless" &&
        tests(each.predicate) &&
        /^(?:return|raise|next)\b/.test(textOf(each.statements ?? each)),
    );
  });
}

export function isInBranchWithoutElse(write: Node): boolean {
  const branching = write.parent?.parent;
  return (branching?.type === "If" && !branching.subsequent) || (branching?.type === "Unless" && !branching.elseClause);
}

/** Whether `write` is a statement that has run whenever `read` is reached. */
export function alwaysPrecedes(write: Node, read: Node): boolean {
  return write.parent?.type === "Statements" && write.end <= read.start && contains(write.parent, read);
}

/** The `if`, `elsif` or ternary that has `node` as a statement of one of its branches. */
export function ifAround(node: Node): Node<"If"> | undefined {
  const owner = ownerOfStatement(node);
  const conditional = owner?.type === "Else" ? owner.parent : owner;
  return conditional?.type === "If" ? conditional : undefined;
}

/** Whether `node` is a branch of `a ? b : c`. */
export function isInTernary(node: Node): boolean {
  const conditional = ifAround(node);
  return !!conditional && !conditional.ifKeywordLoc;
}
