/* Where a class's new accessors go, so that they exist before any code can call them. */
import { placeOf, type Place } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { DECLARATIONS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { loadingOf } from "../../project/loading.js";
import type { Project } from "../../project/project.js";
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
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { endsLine, isBlankLine, lineStart, nextLineStart, startsLine } from "../../syntax/lines.js";
import { descendants, nodesInScope, textOf } from "../../syntax/nodes.js";
import { separatesAttributes, type Slot } from "../accessors/singleton-block.js";
import { singletonToLeave } from "./initial.js";
import { bodyAround, creates, isInSureBody, isNamedAfter, type OwnedVariable, type Use } from "./variables.js";

export type Body = Node<"Class" | "Module">;

const slots = new WeakMap<Body, Slot[]>();

/**
 * The owner's body that is loaded before any of `callers` runs; nothing when that depends on the order of files.
 * A read cannot have run before an assignment, so the one file that assigns will do for all.
 */
export function homeOf(project: Project, variable: OwnedVariable, callers: readonly Use[]): Body | undefined {
  const home = likelyHomeOf(project, variable, callers);
  return home && (requiredAbove(project, home, variable, callers) ?? home);
}

/** A part of the class that the file requires above its own body loads first, and matters if it runs a caller then. */
function requiredAbove(
  project: Project,
  home: Body,
  variable: OwnedVariable,
  callers: readonly Use[],
): Body | undefined {
  const creators = variable.uses.filter(
    (use) => use.node.tree !== home.tree && use.scope === variable.owner && creates(use) && isInSureBody(use, variable),
  );
  const runsCaller = (body: Body): boolean =>
    callers.some(({ node }) => node.tree === body.tree) &&
    [
      ...statementsOf(body.body),
      ...statementsOf(body.tree.root.statements).filter(({ start }) => start > body.end),
    ].some(runsCode);
  return creators
    .flatMap(({ node }) => bodyAround(node) ?? [])
    .find((body) => loadingOf(project).hasRun(placeOf(body), placeOf(home)) && runsCaller(body));
}

function likelyHomeOf(project: Project, variable: OwnedVariable, callers: readonly Use[]): Body | undefined {
  const { owner, uses, initial } = variable;
  const own = uses.filter(({ scope }) => scope === owner);
  const filesOf = (some: readonly { site: Place }[]): SourceFile[] => [...new Set(some.map(({ site }) => site.file))];
  const primary = owner.definitions.filter(({ file }) => isNamedAfter(file, owner));
  const choices = [
    callers.every(({ scope }) => scope === owner) ? filesOf(callers) : [],
    filesOf(own.filter(creates)),
    filesOf(primary.map((site) => ({ site }))),
    filesOf(initial ? own.filter((use) => creates(use) && !use.inMethod) : []),
  ];
  const [only] = choices.find((files) => files.length === 1) ?? [];
  const use = own.find((each) => each.site.file === only && isInSureBody(each, variable));
  if (use) return bodyAround(use.node);
  const definition = primary.find(({ file }) => file === only);
  const node = definition && project.nodeAt(definition);
  return (node?.type === "Class" || node?.type === "Module") && isTopStatement(node) ? node : undefined;
}

/** Whether the statement could call a method of the class while the body loads. */
export function runsCode(statement: Node): boolean {
  if (statement.type === "Def") return false;
  if (statement.type === "Class" || statement.type === "Module") return true;
  const nodes = descendants(statement, (node) => node.type !== "Def" && node.type !== "Lambda");
  return nodes.some((node) => node.type === "Call" && !DECLARATIONS.has(node.name) && !isOnLiteral(node));
}

function isOnLiteral({ receiver }: Node<"Call">): boolean {
  if (receiver?.type === "ConstantRead")
    return /^(?:Hash|Array|Set|Mutex|Monitor|String|ENV|File)$/.test(receiver.name);
  return !!receiver && /^(?:Array|Hash|String|Integer|Float|Symbol)$/.test(receiver.type);
}

/** After the statements that open the body: inside its `class << self` if that comes next, else in a new one. */
export function slotIn(body: Body, hidden: boolean, isReopened: boolean): Slot {
  const known = slots.get(body) ?? [];
  slots.set(body, known);
  return (known[Number(hidden)] ??= findSlot(body, hidden, isReopened));
}

function findSlot(body: Body, hidden: boolean, isReopened: boolean): Slot {
  const statements = statementsOf(body.body);
  const firstBusy = statements.findIndex(
    (statement) => !isPreamble(statement) || loadsFile(statement) || (isReopened && runsCode(statement)),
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
      isReopened,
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

export function loadsFile(statement: Node): boolean {
  return (
    statement.type !== "Def" &&
    nodesInScope(statement).some(({ type, name }) => type === "Call" && /^(?:require|load$)/.test(name))
  );
}

/** Whether these statements could run a use of a class variable: one among them, or in another body of the class. */
function mayRunUse(statements: readonly Node[], isReopened: boolean): boolean {
  const first = statements.findIndex(
    (statement) => isReopened || /@@|<</.test(textOf(statement)) || loadsFile(statement),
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

/** `sig { ... }` and `desc "..."` belong to the method after them. */
export function isDecorator(statement: Node): boolean {
  return (
    statement.type === "Call" &&
    !statement.receiver &&
    !DECLARATIONS.has(statement.name) &&
    !/^(?:include|extend|prepend|require|require_relative)$/.test(statement.name)
  );
}

export function isHook(statement: Node): boolean {
  return descendants(statement).some(
    (node) => node.type === "Def" && /^(?:singleton_)?method_added$|^const_added$/.test(node.name),
  );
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
    const [, macro] = /^(attr_\w+) :[\w\s,:]+$/.exec(textOf(statement)) ?? [];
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
  const bare = {
    ...slot,
    before: previous && !hasBlank ? "\n" : "",
    after: `\n${last}`,
    indent,
    rank: 0.5,
    separates: separatesAttributes(text, "singleton_class."),
  };
  return {
    ...slot,
    before,
    after: `\n${indent}end\n${last}`,
    indent: indent + unit,
    bare: /^[ \t]*singleton_class\.attr_/m.test(text) ? bare : undefined,
  };
}
