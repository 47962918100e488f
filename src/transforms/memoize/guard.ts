/* Turns `slot ||= value` into a test for the slot's presence, in the form that its position and the line's length allow. */
import type { Bytes } from "../../files/source-file.js";
import type { Node, Range } from "../../parser/index.js";
import { insert, replace, replaceNode, surround, type Edit } from "../../rewriter/edit.js";
import { addEnd, gapBeforeBody } from "../../rewriter/endless.js";
import {
  hasCommentInside,
  indentOf,
  indentUnit,
  insertBefore,
  isAloneOnLines,
  lineAfter,
} from "../../rewriter/layout.js";
import { jumpsIn } from "../../syntax/control.js";
import { withoutParentheses } from "../../syntax/expressions.js";
import { columnsIn, lineEnd, lineStart, startsLine, withoutTrailingSpace } from "../../syntax/lines.js";
import { textOf } from "../../syntax/nodes.js";
import { isCondition, isMethodResult, isValueUnused } from "../../syntax/values.js";
import { canIndent, moveLaterLines } from "./alignment.js";
import { bindsTighterThanAnd } from "./forget.js";
import { modifierOf, needsParentheses, returnOf, standsAlone, statementOpenedBy } from "./positions.js";
import { storeOnReturn } from "./returns.js";

/** The parts of a guarded cache, as Ruby. */
export interface Guard {
  /** Whether the slot is filled. A leading `!` is dropped for the opposite keyword. */
  readonly test: Bytes;
  readonly slot: Bytes;
  readonly lineLength: number;
  /** Computing the value may make `slot` mean another entry, so it cannot be read back. */
  readonly mayMove?: boolean;
  /** Statements that `test` and `slot` need to have run, and the test that does their work too, for a ternary. */
  readonly prelude?: { readonly statements: readonly Bytes[]; readonly inlineTest: Bytes };
}

type OrWrite = Node<"InstanceVariableOrWrite" | "IndexOrWrite">;

/**
 * Everything from the start of `node` through its operator is replaced, so `slot` may differ from what stood there.
 */
export function guard(node: OrWrite, parts: Guard): Edit[] {
  const rewriting = new Rewriting(node, parts);
  return [...rewriting.rewrite(), ...storeOnReturn(node, parts.slot)];
}

class Rewriting {
  private readonly indent: Bytes;
  private readonly unit: Bytes;
  /** What stands before the value, and what takes its place. */
  private readonly head: Range;
  private readonly assignment: Edit;
  private readonly prelude: readonly Bytes[];

  constructor(
    private readonly node: OrWrite,
    private readonly parts: Guard,
  ) {
    const { file, text } = node.tree;
    const isSame = withoutTrailingSpace(text.slice(node.start, node.operatorLoc.start)) === parts.slot;
    this.head = isSame ? node.operatorLoc : { start: node.start, end: node.operatorLoc.end };
    this.assignment = replace(file, this.head, isSame ? "=" : `${parts.slot} =`);
    this.prelude = parts.prelude?.statements ?? [];
    this.indent = indentOf(node);
    this.unit = indentUnit(node);
  }

  rewrite(): Edit[] {
    const { node } = this;
    const jump = returnOf(node);
    if (jump) return this.withEarlyReturn(jump);
    if (standsAlone(node) && isMethodResult(node)) return this.withEarlyReturn(node);
    if (standsAlone(node) && isValueUnused(node)) return this.withUnless("");
    const modifier = modifierOf(node, "result");
    if (modifier) return this.afterCondition(modifier);
    return this.withWiderCondition() ?? this.asStatements() ?? this.asTernary();
  }

  /** By how many columns the value moves. */
  private get shift(): number {
    return this.assignment.text.length - (this.head.end - this.head.start);
  }

  /** `if test` where the slot is filled, or `unless test` where it is not. */
  private condition(isFilled: boolean): Bytes {
    const { test } = this.parts;
    return test.startsWith("!")
      ? `${isFilled ? "unless" : "if"} ${test.slice(1)}`
      : `${isFilled ? "if" : "unless"} ${test}`;
  }

  /** Whether the cache is on one line, which has room for so many more columns. */
  private fits(more: number): boolean {
    const { text } = this.node.tree;
    const end = lineEnd(text, this.node.start);
    return (
      end >= this.node.end &&
      columnsIn(text.slice(lineStart(text, this.node.start), end)) + this.shift + more <= this.parts.lineLength
    );
  }

  private conditional(statement: Bytes, condition: Bytes, indent: Bytes): Bytes {
    const line = `${statement} ${condition}`;
    if (columnsIn(indent + line) <= this.parts.lineLength) return line;
    return `${condition}\n${indent}${this.unit}${statement}\n${indent}end`;
  }

  private before(statement: Node, code: readonly Bytes[], gap = ""): Edit[] {
    const ownLine = startsLine(statement.tree.text, statement.start);
    return code.length > 0
      ? [insertBefore(statement, code.join(ownLine ? `\n${this.indent}` : "; ") + (ownLine ? gap : ""))]
      : [];
  }

  private withEarlyReturn(statement: Node, first: readonly Bytes[] = []): Edit[] {
    const exit = startsLine(statement.tree.text, statement.start)
      ? this.conditional(`return ${this.parts.slot}`, this.condition(true), this.indent)
      : `return ${this.parts.slot} ${this.condition(true)}`;
    return [
      ...this.before(statement, [...first, ...this.prelude, exit], "\n"),
      this.assignment,
      ...moveLaterLines(this.node.value, this.shift, ""),
    ];
  }

  /** `return unless condition` comes first, since the guard must not answer where the condition fails. */
  private afterCondition(modifier: Node<"If" | "Unless">): Edit[] {
    const { node } = this;
    const exit = this.conditional(
      "return",
      `${modifier.type === "If" ? "unless" : "if"} ${textOf(modifier.predicate)}`,
      this.indent,
    );
    const edits = this.withEarlyReturn(modifier, [this.prelude.length > 0 ? `${exit}\n` : exit]);
    return [...edits, replace(node.tree.file, { start: node.end, end: modifier.end }, "")];
  }

  /** `after` is a last statement to put below. */
  private withUnless(after: Bytes): Edit[] {
    const { node } = this;
    const condition = this.condition(false);
    if (!this.fits(condition.length + 1) && isAloneOnLines(node) && canIndent(node))
      return this.inUnlessBlock(node, after);
    return [
      ...this.before(node, this.prelude),
      this.assignment,
      ...surround(node, "", ` ${condition}`),
      ...moveLaterLines(node.value, this.shift, ""),
      ...(after ? [this.below(`${this.indent}${after}\n`)] : []),
    ];
  }

  /** The cache stays where it is, and the rest of `statement` goes. */
  private inUnlessBlock(statement: Node, after: Bytes): Edit[] {
    const { node, indent, unit } = this;
    const rest = [
      { start: statement.start, end: node.start },
      { start: node.end, end: statement.end },
    ];
    return [
      ...this.before(statement, this.prelude),
      ...rest.filter(({ start, end }) => start < end).map((range) => replace(node.tree.file, range, "")),
      this.assignment,
      ...surround(node, `${this.condition(false)}\n${indent}${unit}`, ""),
      ...moveLaterLines(node.value, this.shift - (node.start - statement.start), unit, node.start),
      this.below(`${indent}end\n${after && `${indent}${after}\n`}`),
    ];
  }

  private below(lines: Bytes): Edit {
    const { tree, end } = this.node;
    return insert(tree.file, lineAfter(tree, end), lines, -1);
  }

  /** `slot = value if condition && !test` */
  private withWiderCondition(): Edit[] | undefined {
    const modifier = modifierOf(this.node, "unused");
    const { test } = this.parts;
    const more = modifier?.type === "If" ? ` && !${test}` : ` || ${test}`;
    if (!modifier || !bindsTighterThanAnd(modifier.predicate) || this.prelude.length > 0 || !this.fits(more.length))
      return undefined;
    return [this.assignment, insert(this.node.tree.file, modifier.end, more)];
  }

  private get ternary(): [open: Bytes, close: Bytes] {
    const { slot, prelude } = this.parts;
    const test = prelude && !standsAlone(this.node) ? prelude.inlineTest : this.parts.test;
    const [open, close] = !standsAlone(this.node) && needsParentheses(this.node) ? ["(", ")"] : ["", ""];
    return [`${open}${test} ? ${slot} : (`, `)${close}`];
  }

  private asTernary(): Edit[] {
    const [open, close] = this.ternary;
    const { node } = this;
    const prelude = standsAlone(node) ? this.before(node, this.prelude) : [];
    return [
      ...prelude,
      this.assignment,
      ...surround(node, open, close),
      ...moveLaterLines(node.value, this.shift + open.length, ""),
    ];
  }

  /** Statements, in place of a ternary that would not fit on one line, or would stand in a condition. */
  private asStatements(): Edit[] | undefined {
    const { node } = this;
    const method = node.parent?.parent;
    if (!isCondition(node) && this.fits(this.ternary.join("").length)) return undefined;
    if (method?.type === "Def" && method.equalLoc) return this.inFullMethod(method);
    if (this.parts.mayMove) return undefined;
    if (standsAlone(node)) return isAloneOnLines(node) ? this.withUnless(this.parts.slot) : undefined;
    return this.aboveItsStatement();
  }

  private inFullMethod(method: Node<"Def">): Edit[] | undefined {
    const { node, unit } = this;
    const { file, text } = node.tree;
    const gap = gapBeforeBody(method, node);
    if (!gap) return undefined;
    const indent = indentOf(method);
    const exit = this.conditional(`return ${this.parts.slot}`, this.condition(true), indent + unit);
    const isBelow = startsLine(text, node.start);
    const moved = isBelow ? 0 : (indent + unit).length - (node.start - lineStart(text, node.start));
    return [
      replace(file, gap, [...this.prelude, `${exit}\n`, ""].map((line) => `\n${indent}${unit}${line}`).join("")),
      this.assignment,
      ...moveLaterLines(node.value, this.shift + moved - (isBelow ? 0 : unit.length), isBelow ? "" : unit),
      addEnd(method),
    ];
  }

  /** `(slot ||= value).size`, where the cache is the first thing that its statement evaluates. */
  private aboveItsStatement(): Edit[] | undefined {
    const { node } = this;
    const { slot } = this.parts;
    const { text } = node.tree;
    const statement = statementOpenedBy(node);
    if (!statement || !startsLine(text, statement.start)) return undefined;
    const inner = node.parent?.parent;
    const isWrapped = inner?.type === "Parentheses" && withoutParentheses(inner) === node && !hasCommentInside(inner);
    const old = isWrapped && !/[\w\x80-\xff]/.test(text[inner.start - 1] ?? "") ? inner : node;
    if (/\n|<<[~-]?["'`\w]/.test(textOf(node)) || jumpsIn(node, "Return").length > 0) {
      const rest = text.slice(statement.start, old.start) + slot + text.slice(old.end, statement.end);
      const isMovable = isAloneOnLines(statement) && !/\n|<<|#/.test(rest) && canIndent(node);
      const hugs = old === node || (old.start + 1 === node.start && old.end - 1 === node.end);
      return isMovable && hugs ? this.inUnlessBlock(statement, rest) : undefined;
    }
    const assignment = `${slot} = ${textOf(node.value)}`;
    const code = this.conditional(assignment, this.condition(false), indentOf(statement));
    return [insertBefore(statement, [...this.prelude, code].join(`\n${indentOf(statement)}`)), replaceNode(old, slot)];
  }
}
