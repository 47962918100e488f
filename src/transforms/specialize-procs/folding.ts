/*
 * A proc's text once the answers to its tests are known. Code is only dropped, and never turned round: with NaN,
 * `!(a < b)` is not `a >= b`.
 */
import type { Bytes } from "../../files/source-file.js";
import { COMPARISONS } from "../../knowledge/core-numbers.js";
import type { Node } from "../../parser/index.js";
import { indentOf, isAloneOnLines, startOfComments } from "../../rewriter/layout.js";
import { argumentsOf } from "../../syntax/calls.js";
import { isInSequence, statementsOf } from "../../syntax/expressions.js";
import { indentAt, lineEnd, lineStart, nextLineStart, startsLine } from "../../syntax/lines.js";
import { enclosingInScope, isScope, textOf } from "../../syntax/nodes.js";
import { isCondition, isValueUnused } from "../../syntax/values.js";
import { Draft } from "./draft.js";
import { operandsOf } from "./tests.js";

export class Folding {
  readonly draft: Draft;
  /** Some part could not be written tidily. */
  isAwkward = false;

  /** `isBoolean` tells the calls that give exactly true or false. */
  constructor(
    proc: Node,
    private readonly block: Node<"Block" | "Lambda">,
    private readonly answers: ReadonlyMap<Node, boolean>,
    private readonly isBoolean: (node: Node) => boolean,
  ) {
    this.draft = new Draft(proc);
    if (block.body) this.fold(block.body);
  }

  /** Whether an expression is truthy, where the answers settle that and it runs nothing else. */
  private truthOf(node: Node): boolean | undefined {
    const answer = this.answers.get(node);
    const [first, second] = operandsOf(node) ?? [];
    if (answer !== undefined || !first) return answer;
    const truth = this.truthOf(first);
    if (truth === undefined || node.type === "Parentheses") return truth;
    if (!second) return !truth;
    return truth === (node.type === "And") ? this.truthOf(second) : truth;
  }

  private fold(node: Node): void {
    if (this.truthOf(node) !== undefined) return this.draft.replace(node, this.valueOf(node));
    if (node.type === "Statements") return this.foldStatements(node);
    if (node.type === "And" || node.type === "Or") return this.foldLogic(node);
    const branch = this.branchOf(node);
    if (branch !== undefined) return this.foldConditional(node, branch);
    if (node.type === "Parentheses") this.dropParentheses(node);
    if (!isScope(node)) for (const child of node.children()) this.fold(child);
  }

  /** A missing local is nil or false, and only the local itself knows which. */
  private valueOf(node: Node): Bytes {
    const [first, second] = operandsOf(node) ?? [];
    if (node.type === "LocalVariableRead") return node.name;
    if (!first || node.type === "Call") return String(this.truthOf(node));
    return this.valueOf(second && this.truthOf(first) === (node.type === "And") ? second : first);
  }

  private foldLogic(node: Node<"And" | "Or">): void {
    const survivor = this.survivorOf(node);
    if (!survivor) return node.children().forEach((child) => this.fold(child));
    // `x = low || return` cannot become `x = return`.
    if (isJump(survivor) && node.parent?.type !== "Statements") this.isAwkward = true;
    this.keepOnly(node, survivor);
  }

  private survivorOf(node: Node): Node | undefined {
    if (node.type !== "And" && node.type !== "Or") return undefined;
    const neutral = node.type === "And";
    if (this.truthOf(node.left) === neutral) return node.right;
    if (this.truthOf(node.right) !== neutral) return undefined;
    const isSame = isCondition(node) || (this.givesBoolean(node.left) && this.valueOf(node.right) === String(neutral));
    return isSame ? node.left : undefined;
  }

  private givesBoolean(node: Node): boolean {
    if (this.truthOf(node) !== undefined) return this.valueOf(node) === String(this.truthOf(node));
    const survivor = this.survivorOf(node);
    const parts = survivor ? [survivor] : node.type === "Call" ? undefined : operandsOf(node);
    return parts ? parts.every((part) => this.givesBoolean(part)) : this.isBoolean(node);
  }

  /** `(low.nil? || value >= low)` needed its parentheses for the `||`. */
  private dropParentheses(node: Node<"Parentheses">): void {
    const [inner] = operandsOf(node) ?? [];
    const survivor = inner && this.survivorOf(inner);
    const isLoose = /^(?:And|Or)$/.test(node.parent?.type ?? "") && /\s/.test(node.tree.text[node.start - 1] ?? "");
    const isTight =
      survivor?.type === "Call" &&
      (survivor.closingLoc?.end === survivor.end || !survivor.arguments || COMPARISONS.has(survivor.name));
    // A line cannot begin with `&&` before Ruby 4.0.
    if (textOf(node).includes("\n")) return;
    if (!isLoose || !isTight || textOf(survivor).startsWith("not") || /\w/.test(node.tree.text[node.end] ?? "")) return;
    this.draft.remove(node.start, node.openingLoc.end);
    this.draft.remove(node.closingLoc.start, node.end);
  }

  /** The branch that a conditional takes: null for a missing one, and undefined when that is not known. */
  private branchOf(node: Node): Node | null | undefined {
    if (node.type !== "If" && node.type !== "Unless") return undefined;
    const truth = this.truthOf(node.predicate);
    if (truth === undefined) return undefined;
    const other = node.type === "If" ? node.subsequent : node.elseClause;
    if (truth === (node.type === "If")) return node.statements;
    if (other?.type === "Else") return other.statements;
    const further = other && this.branchOf(other);
    return further === undefined ? other : further;
  }

  private foldConditional(node: Node, branch: Node | null): void {
    const { text } = node.tree;
    if (text.startsWith("elsif", node.start)) return this.foldElsif(node, branch);
    if (!branch) return this.draft.replace(node, "nil");

    const isTernary = node.type === "If" && !node.ifKeywordLoc;
    const isStatement = node.parent?.type === "Statements" && (isInSequence(node) || statementsOf(branch).length === 1);
    const isAssigned =
      node.parent?.value === node && statementsOf(branch).every((only, index) => index === 0 && isSimple(only));
    if (!isStatement && !isAssigned && (!isTernary || isJump(statementsOf(branch)[0] ?? branch))) this.isAwkward = true;
    if (branch.type === "If") this.draft.remove(branch.start, branch.start + "els".length);
    else this.dedent(branch, indentOf(branch).length - indentOf(node).length);
    this.keepOnly(node, branch);
  }

  /** The range of an `elsif` runs to the `end` that it shares with its `if`. */
  private foldElsif(node: Node, branch: Node | null): void {
    const { text } = node.tree;
    const last = node.end - "end".length;
    if (!startsLine(text, last) || (branch && !startsLine(text, branch.start))) this.isAwkward = true;
    if (!branch) return this.draft.remove(node.start, last);
    if (branch.type === "If") return this.keepOnly(node, branch);
    this.draft.replace({ start: node.start, end: lineStart(text, branch.start) }, "else\n");
    this.draft.remove(nextLineStart(text, branch.end), lineStart(text, last));
    this.fold(branch);
  }

  private keepOnly(node: Node, part: Node): void {
    // `push {}` passes a block, and `push -1` draws a warning.
    if (/^(?:[-+/%{]|::)/.test(textOf(part)) && opensBareArguments(node)) this.isAwkward = true;
    this.draft.remove(node.start, part.start);
    this.draft.remove(part.end, node.end);
    this.fold(part);
  }

  private dedent({ tree: { text }, start, end }: Node, width: number): void {
    for (let at = nextLineStart(text, start); at < end; at = nextLineStart(text, at))
      this.draft.remove(at, at + Math.min(width, indentAt(text, at).length));
  }

  private foldStatements(node: Node<"Statements">): void {
    const exit = node.body.findIndex((statement) => this.leaves(statement));
    const reached = exit < 0 ? node.body : node.body.slice(0, exit + 1);
    const isNeeded = (statement: Node): boolean =>
      !this.isIdle(statement) ||
      (statement === node.body.at(-1) && (!isValueUnused(statement) || node.body.every((each) => this.isIdle(each))));
    const kept = reached.filter(isNeeded);
    for (const [index, statement] of node.body.entries()) {
      if (kept.includes(statement)) this.fold(statement);
      else
        this.drop(
          statement,
          kept.some(({ start }) => start < statement.start) ? node.body[index - 1] : undefined,
          node.body[index + 1],
        );
    }
    const last = kept.at(-1);
    if (node === this.block.body && exit >= 0 && last) this.dropNext(last);
  }

  private drop(statement: Node, previous: Node | undefined, next: Node | undefined): void {
    const { text } = statement.tree;
    if (!previous)
      return this.draft.remove(
        statement.start,
        (next && (isAloneOnLines(statement) ? this.startOfText(startOfComments(next)) : next.start)) || statement.end,
      );
    if (!isAloneOnLines(statement)) return this.draft.remove(previous.end, statement.end);
    this.draft.remove(lineEnd(text, previous.end), lineEnd(text, statement.end));
  }

  private startOfText(line: number): number {
    return line + indentAt(this.block.tree.text, line).length;
  }

  private isIdle(statement: Node): boolean {
    const branch = this.branchOf(statement);
    if (branch?.type === "Statements") return branch.body.every((each) => this.isIdle(each));
    return this.truthOf(statement) !== undefined || branch === null;
  }

  /** The statement that this one comes down to, at its end. */
  private outcomeOf(statement: Node): Node {
    const branch = this.branchOf(statement);
    const inner =
      this.survivorOf(statement) ??
      (branch?.type === "Statements" ? branch.body.find((each) => this.leaves(each)) : undefined);
    return inner ? this.outcomeOf(inner) : statement;
  }

  private leaves(statement: Node): boolean {
    return isJump(this.outcomeOf(statement));
  }

  /** A block's last `next true` is just `true`. */
  private dropNext(statement: Node): void {
    const jump = this.outcomeOf(statement);
    if (jump.type !== "Next") return;
    const [value, other] = argumentsOf(jump);
    if (!value) this.draft.replace(jump, "nil");
    else if (!other && isSimple(value)) this.draft.remove(jump.start, value.start);
  }
}

function opensBareArguments(node: Node): boolean {
  const list = enclosingInScope(node).find(({ type }) => type === "Arguments");
  const before = node.tree.text.slice(lineStart(node.tree.text, node.start), list?.start);
  return !!list && /[\w?!] +$/.test(before) && list.children()[0]?.end === node.end;
}

function isJump(node: Node): boolean {
  return (
    /^(?:Next|Return|Break|Redo|Retry)$/.test(node.type) ||
    (node.type === "Call" && !node.receiver && node.name === "raise")
  );
}

/** It means the same as a statement, as an argument and as an assigned value. */
function isSimple(node: Node): boolean {
  return (
    /Read$|^(?:Call|True|False|Nil|Integer|Float|Symbol|String|InterpolatedString|Array|Parentheses)$/.test(
      node.type,
    ) && !textOf(node).startsWith("not")
  );
}
