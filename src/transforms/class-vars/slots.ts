/* Where in a body new accessors go, so that they exist before any code can call them. */
import { remember } from "../../collections/maps.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { DECLARATIONS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { usesAtLoad } from "../../project/class-variables.js";
import { derivedOnceFor } from "../../project/derived.js";
import type { Namespace } from "../../project/namespace.js";
import {
  hasComment,
  hasCommentAbove,
  indentOf,
  indentUnit,
  isAloneOnLines,
  lineAfter,
  startOfComments,
} from "../../rewriter/layout.js";
import { isOnSelf } from "../../syntax/calls.js";
import { statementsOf } from "../../syntax/expressions.js";
import { endsLine, isBlankLine, lineStart, nextLineStart, startsLine } from "../../syntax/lines.js";
import { descendants, nodesInScope, textOf } from "../../syntax/nodes.js";
import { separatesAttributes, type Slot } from "../accessors/singleton-block.js";
import type { Body } from "./home.js";
import { singletonToLeave } from "./initial.js";
import { isDecorator, isHook, loadsFile, runsCode } from "./statements.js";

/** Whether another body, its own or a descendant's, may use the owner's variables while this one is still loading. */
export const hasOtherBodies = derivedOnceFor((project, owner: Namespace): boolean => {
  const [first, second] = owner.definitions;
  if (second) return true;
  const uses =
    owner.directDescendants.length > 0 ? usesAtLoad(project).within(project.ancestry.descendantsOf(owner)) : [];
  return uses.some(({ file }) => file !== first?.file);
});

const slots = new WeakMap<Body, Slot[]>();

/** After the statements that open the body: inside its `class << self` if that comes next, else in a new one. */
export function slotIn(body: Body, hidden: boolean, isUsedElsewhere: boolean): Slot {
  const known = slots.get(body) ?? [];
  slots.set(body, known);
  return (known[Number(hidden)] ??= findSlot(body, hidden, isUsedElsewhere));
}

function findSlot(body: Body, hidden: boolean, isUsedElsewhere: boolean): Slot {
  const statements = statementsOf(body.body);
  const firstBusy = statements.findIndex(
    (statement) => !isPreamble(statement) || loadsFile(statement) || (isUsedElsewhere && runsCode(statement)),
  );
  const opening = firstBusy < 0 ? statements : statements.slice(0, firstBusy);
  const rest = statements.slice(opening.length);
  const singleton = rest.find(
    (statement) => statement.type === "SingletonClass" && statement.expression.type === "Self",
  );
  const isReachable =
    singleton &&
    !mayRunUse(
      rest.filter(({ start }) => start < singleton.start),
      isUsedElsewhere,
    );
  const existing =
    isReachable && singleton.type === "SingletonClass"
      ? (hidden && slotAtEnd(singleton)) || slotInSingleton(singleton)
      : undefined;
  return (
    existing ??
    newBlock(
      body,
      opening.findLast((statement) => !isDecorator(statement)),
      statements,
    )
  );
}

/** Whether these statements could run a use of a class variable: one among them, or in another body of the class. */
function mayRunUse(statements: readonly Node[], isUsedElsewhere: boolean): boolean {
  const first = statements.findIndex(
    (statement) => isUsedElsewhere || /@@|<</.test(textOf(statement)) || loadsFile(statement),
  );
  return first >= 0 && statements.slice(first).some((statement) => runsCode(statement) || isHook(statement));
}

/** Declarations that use a class variable only with the class itself as `self`. */
function isPreamble(statement: Node): boolean {
  if (statement.type === "Call" && isOnSelf(statement) && !statement.arguments && DECLARATIONS.has(statement.name))
    return false;
  if (!/Write$|^Call$/.test(statement.type)) return false;
  const nodes = nodesInScope(statement);
  if (nodes.some(({ type }) => type === "Def" || type === "SingletonClass")) return false;
  const blocks = nodes.filter(({ type }) => type === "Block" || type === "Lambda");
  return !blocks.some((block) => descendants(block).some(({ type }) => type.startsWith("ClassVariable")));
}

export function slotInSingleton(singleton: Node<"SingletonClass">): Slot | undefined {
  const { file, text } = singleton.tree;
  const statements = statementsOf(singleton.body);
  const first = statements.find((statement) => !singletonToLeave(statement));
  if (!first || !isAloneOnLines(singleton) || !startsLine(text, first.start)) return undefined;
  const at = startOfComments(first);
  const lists = listsAtTop(statements);
  const [indent, unit] = [indentOf(first), indentUnit(first)];
  return {
    file,
    at,
    before: "",
    after: "\n\n",
    indent,
    unit,
    isShared: true,
    lists,
    separates: separatesAttributes(textOf(singleton), ""),
  };
}

/** The undocumented lists of attributes that come before any code runs, and before any change of visibility. */
function listsAtTop(statements: readonly Node[]): Map<Bytes, number> {
  const lists = new Map<Bytes, number>();
  for (const statement of statements) {
    const [, macro] = /^(attr_\w+) :\w+(?:,\s*:\w+)*$/.exec(textOf(statement)) ?? [];
    if (!macro && (statement.type !== "Def" || isHook(statement))) break;
    if (macro && !hasCommentAbove(statement) && !hasComment(statement)) lists.set(macro, statement.end);
  }
  return lists;
}

/** A `protected` section reads best at the bottom, where nothing above can need it while the body loads. */
function slotAtEnd(singleton: Node<"SingletonClass">): Slot | undefined {
  const { file, text } = singleton.tree;
  const statements = statementsOf(singleton.body);
  const last = statements.at(-1);
  const isIdle = (statement: Node): boolean =>
    statement.type === "Def"
      ? !isHook(statement)
      : !!singletonToLeave(statement) ||
        (statement.type === "Call" && !runsCode(statement) && !textOf(statement).includes("@@"));
  if (
    !last ||
    singletonToLeave(last) ||
    !statements.every(isIdle) ||
    !isAloneOnLines(last) ||
    !startsLine(text, singleton.endKeywordLoc.start)
  )
    return undefined;
  const at = lineStart(text, singleton.endKeywordLoc.start);
  const before = isBlankLine(text, at - 1) ? "" : "\n";
  return { file, at, before, after: "\n", indent: indentOf(last), unit: indentUnit(last), isShared: false };
}

function newBlock(body: Body, previous: Node | undefined, statements: readonly Node[]): Slot {
  const { tree } = body;
  const { file, text } = tree;
  const next = statements[previous ? statements.indexOf(previous) + 1 : 0];
  const after = previous?.end ?? ((body.type === "Class" && body.superclass) || body.constantPath).end;
  const sample = next ?? previous ?? body;
  const unit = indentUnit(sample);
  if (!endsLine(text, after)) {
    return { file, at: after, before: "; class << self; ", after: "; end", indent: null, unit, isShared: false };
  }

  const indent = sample !== body && startsLine(text, sample.start) ? indentOf(sample) : indentOf(body) + unit;
  let at = lineAfter(tree, after);
  const isLast = at === lineStart(text, body.endKeywordLoc.start);
  // A blank line below the previous statement serves as the one above the block.
  const hasBlank = isBlankLine(text, at);
  if (hasBlank) at = nextLineStart(text, at);
  const before = `${previous && !hasBlank ? "\n" : ""}${indent}class << self\n`;
  const last = isLast ? "" : "\n";
  const slot = { file, at, unit, isShared: false };
  const style = bareStyleOf(file);
  const bare = {
    ...slot,
    before: previous && !hasBlank ? "\n" : "",
    after: `\n${last}`,
    indent,
    rank: 0.5,
    separates: style.separates,
  };
  return {
    ...slot,
    before,
    after: `\n${indent}end\n${last}`,
    indent: indent + unit,
    bare: style.isUsed ? bare : undefined,
  };
}

const bareStyles = new WeakMap<SourceFile, { isUsed: boolean; separates: boolean }>();

/** Whether and how the file writes `singleton_class.attr_reader :name`. */
function bareStyleOf(file: SourceFile): { isUsed: boolean; separates: boolean } {
  return remember(bareStyles, file, () => ({
    isUsed: /^[ \t]*singleton_class\.attr_/m.test(file.text),
    separates: separatesAttributes(file.text, "singleton_class."),
  }));
}
