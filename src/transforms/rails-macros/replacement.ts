/* Puts a declaration, its default and its methods in the place of one name of a macro call. */
import type { Bytes } from "../../files/source-file.js";
import { CLASS_VARIABLE_MACROS } from "../../knowledge/core-methods.js";
import type { Node, Range } from "../../parser/index.js";
import { sectionAbove } from "../../project/visibility.js";
import { insert, replace, type Edit, type Fix } from "../../rewriter/edit.js";
import {
  hasCommentInside,
  indented,
  indentOf,
  indentUnit,
  isAloneOnLines,
  lineAfter,
  linesOf,
  outdentRest,
  realign,
} from "../../rewriter/layout.js";
import { isInSequence, statementsOf } from "../../syntax/expressions.js";
import { isBlankLine, lineEnd, lineStart, nextLineStart, withoutTrailingSpace } from "../../syntax/lines.js";
import { descendants, textOf } from "../../syntax/nodes.js";
import { runsCode } from "../class-vars/statements.js";
import { isImmutable } from "../class-vars/unchanging.js";
import { defaultOf, hasDefault, type Macro } from "./macro.js";

export interface Replacement {
  readonly name: Bytes;
  /** Takes the name and the options. Several names with the same ones can share a call. */
  readonly declarer: Bytes | undefined;
  readonly options: readonly Bytes[];
  /** Whether the declarer takes `default:`. */
  readonly takesDefault: boolean;
  /** What is assigned to give it a value, and read to get that. */
  readonly target: Bytes;
  /** Statements to follow. */
  readonly statements: readonly Bytes[];
  /** A tab stands for one level of indentation. */
  readonly methods: readonly Bytes[];
  /** The instance methods among them, which a macro makes public wherever it stands. */
  readonly publics: readonly Bytes[];
}

/** Nothing where a comment or a heredoc would be lost. `above` is an earlier statement that needs the declaration. */
export function replaceMacro(macro: Macro, replacement: Replacement, width: number, above?: Node): Fix | undefined {
  const fix =
    macro.names.length > 1 || above ? peel(macro, replacement, above) : replaceCall(macro, replacement, width);
  const { tree } = macro.call;
  const isWritten = ({ start, end }: Range): boolean =>
    !!fix?.edits.some(({ text }) => text.includes(withoutTrailingSpace(tree.text.slice(start, end))));
  const losesComment = ({ start, end }: Edit): boolean =>
    tree.comments.some((comment) => start <= comment.start && comment.start < end && !isWritten(comment));
  const losesHeredoc = ({ start, end }: Edit): boolean => {
    for (let at = nextLineStart(tree.text, start); at < end; at = nextLineStart(tree.text, at))
      if (tree.heredocAt(at)) return true;
    return false;
  };
  if (!fix || fix.edits.some((edit) => losesComment(edit) || losesHeredoc(edit))) return undefined;
  return { ...fix, edits: [...fix.edits, ...addBelow(macro, replacement)] };
}

/** The `private`, `protected` or `module_function` that a `def` in the macro's place would be under. */
export function sectionOf(call: Node): Bytes | undefined {
  let statement = call;
  while (statement.parent && !/^(?:Class|Module|Block|Def)$/.test(statement.parent.parent?.type ?? "Class"))
    statement = statement.parent;
  const section = sectionAbove(statement);
  return section === "public" ? undefined : section;
}

function declaration({ name, declarer, options }: Replacement, receiver: Node | null): Bytes {
  return declarer ? [`${receiver ? `${textOf(receiver)}.` : ""}${declarer} :${name}`, ...options].join(", ") : "";
}

/** After `default:`, a modifier or a call without parentheses would bind to the wrong thing. */
function isOperand(value: Node): boolean {
  if (value.type === "Range") return value.right !== null;
  if (value.type !== "Call")
    return !/^(?:If|Unless|While|Until|And|Or|RescueModifier|MultiWrite|Match\w+)$/.test(value.type);
  const isCommand = /^[\w\x80-\xff]+[?!]?$/.test(value.name) && !!value.arguments && !value.openingLoc;
  return !isCommand && !/^not\b|\bend$/.test(textOf(value));
}

function isOneLine(node: Node): boolean {
  return !textOf(node).includes("\n") && !descendants(node).some((each) => textOf(each).startsWith("<<"));
}

/** The value stays where it is, with whatever other fixes do inside it, and the text around it changes. */
function replaceCall(macro: Macro, replacement: Replacement, width: number): Fix {
  const { call, block } = macro;
  const { file, text } = call.tree;
  const isAlone = isAloneOnLines(call) && isInSequence(call);
  const indent = indentOf(call);
  const newLine = isAlone ? `\n${indent}` : "; ";
  const head = declaration(replacement, call.receiver);
  const end = isAlone ? lineEnd(text, call.end) : call.end;
  const comment = withoutTrailingSpace(text.slice(call.end, end));
  const fitted = (line: Bytes, rest: number): Bytes =>
    isAlone && indent.length + line.length + rest > width ? wrapped(line, indent, width - rest) : line;

  if (!hasDefault(macro)) {
    if (head) return joinPrevious(macro, replacement, width) ?? { edits: [replace(file, call, fitted(head, 0))] };
    if (!isAlone) return { edits: [replace(file, call, "nil")] };
    const rest = comment ? `${indent}${comment.trimStart()}\n` : "";
    return { edits: [{ ...replace(file, linesOf(call), rest), isParagraph: true }] };
  }

  const only = defaultOf(macro);
  const hasComments = !!block && hasCommentInside(block);
  const value = block && !(only && isOneLine(only) && isOperand(only) && !hasComments) ? undefined : only;
  const assignment = `${head && head + newLine}${replacement.target} = `;
  if (!value) {
    const { openingLoc = call, closingLoc = call } = block ?? {};
    const opening = replace(file, { start: call.start, end: openingLoc.end }, `${assignment}begin`);
    const gap = /\s/.test(text[openingLoc.end] ?? "") ? [] : [insert(file, openingLoc.end, " ")];
    return {
      edits: [opening, ...gap, replace(file, closingLoc, /\s/.test(text[closingLoc.start - 1] ?? "") ? "end" : " end")],
    };
  }

  // Without the call's parentheses, `1024..` would take the next line, and `class_attribute` a `do` block.
  const isExposed =
    (value.type === "Range" && !value.right) || (replacement.takesDefault && /\bdo\b/.test(textOf(value)));
  const [open, close] = call.openingLoc && isExposed ? ["(", ")"] : ["", ""];
  const isShort = isOneLine(value);
  const movesComment = !!head && !replacement.takesDefault && !textOf(call).includes("\n");
  const before = replacement.takesDefault
    ? fitted(`${head}, default: `, isShort ? value.end - value.start : 1)
    : movesComment
      ? assignment.replace(newLine, () => comment + newLine)
      : assignment;
  const column = before.includes("\n") ? before.length - before.lastIndexOf("\n") - 1 : indent.length + before.length;
  const aligned = isAlone ? realign(value, column - (value.start - lineStart(text, value.start))) : [];
  const margin = /\n( *).*$/.exec(before)?.[1] ?? indent;
  const edits = [
    replace(file, { start: call.start, end: value.start }, before + open),
    replace(file, { start: value.end, end: movesComment ? end : call.end }, close),
    ...(aligned.length > 0 || !isAlone ? aligned : outdentRest(value, indentOf(value).length - margin.length)),
  ];
  return { edits: edits.filter((edit) => edit.text || edit.start < edit.end) };
}

/** Each option goes on a line of its own below the name, unless they fit on one. */
function wrapped(line: Bytes, indent: Bytes, width: number): Bytes {
  const [first = "", ...options] = line.split(", ");
  const margin = indent + " ".repeat(first.indexOf(" ") + 1);
  const together = options.join(", ");
  return [first, ...(margin.length + together.length <= width ? [together] : options)]
    .filter(Boolean)
    .join(`,\n${margin}`);
}

/** The last name of a list follows the others, which an earlier pass has put on the line above. */
function joinPrevious({ call }: Macro, replacement: Replacement, width: number): Fix | undefined {
  const siblings = statementsOf(call.parent);
  const previous = siblings[siblings.indexOf(call) - 1];
  const { file, text } = call.tree;
  const { name, declarer = "", options } = replacement;
  if (!previous || call.receiver || !/^\r?\n[ \t]*$/.test(text.slice(previous.end, call.start))) return undefined;
  const [, head, rest] = /^(\S+ :\w+(?:, :\w+)*)(.*)$/.exec(textOf(previous)) ?? [];
  const length = previous.end - lineStart(text, previous.start) + name.length + 3;
  if (!head?.startsWith(`${declarer} `) || rest !== ["", ...options].join(", ") || length > width) return undefined;
  const at = previous.start + head.length;
  return { edits: [replace(file, { start: at, end: call.end }, `, :${name}${rest}`)] };
}

/**
 * Takes one name out of the call, and declares it above. The last two names take overlapping text, so the last one waits
 * for a pass in which it is alone, and the call is never left empty.
 */
function peel(macro: Macro, replacement: Replacement, above: Node | undefined): Fix | undefined {
  const { call, names, argument } = macro;
  const { file, text } = call.tree;
  const anchor = above ?? call;
  const value = defaultOf(macro);
  if (hasDefault(macro) && !(value && isOneLine(value) && isOperand(value))) return undefined;

  const index = names.indexOf(argument);
  // A block runs for the names in their order.
  if (macro.block && index > 0 && descendants(value ?? null).some(({ type }) => type === "Call")) return undefined;
  const [previous, next] = [names[index - 1], names[index + 1]];
  const removal = next
    ? replace(file, { start: argument.start, end: next.start }, "")
    : previous
      ? replace(file, { start: previous.end, end: argument.end }, "")
      : { ...replace(file, linesOf(call), ""), isParagraph: true };
  const isAlone = isAloneOnLines(anchor);
  const [at, indent, close] = isAlone
    ? [lineStart(text, anchor.start), indentOf(anchor), "\n"]
    : [anchor.start, "", "; "];
  const add = (line: Bytes): Edit => insert(file, at, indent + line + close, argument.start);
  const head = declaration(replacement, call.receiver);
  const [open = "", options = ""] = head.split(`:${replacement.name}`);
  const list = { rank: 0, open: indent + open, separator: ", ", close: options + close };
  const declared = head ? [insert(file, at, `:${replacement.name}`, argument.start, [list])] : [];
  if (!value) return { edits: [removal, ...declared] };

  // All the names start with one object, so the rest take it from this one. A block runs again for each.
  const isShared = !macro.block && !isRepeatable(value);
  const rest = replace(file, value, isShared ? replacement.target : textOf(value));
  const edits = replacement.takesDefault
    ? [add(`${head}, default: ${textOf(value)}`)]
    : [...declared, add(`${replacement.target} = ${textOf(value)}`)];
  const isInTurn = !isImmutable(value) || value.type === "Call";
  return { edits: [removal, rest, ...edits], claims: isInTurn ? [{ name: `${file.path}:${call.start}` }] : [] };
}

/** `5 * 60` and `"utf-8".freeze` give an equal value each time; `SecureRandom.hex.freeze` and a lambda do not. */
function isRepeatable(value: Node): boolean {
  const makesAnother = ({ type, name }: Node): boolean =>
    type === "Lambda" || (type === "Call" && /^\w/.test(name) && name !== "freeze");
  return isImmutable(value) && !descendants(value).some(makesAnother);
}

/** Methods go below the declarations and plain assignments that follow the macro, which cannot call them. */
function addBelow({ call, argument }: Macro, { statements, methods, publics }: Replacement): Edit[] {
  const { tree } = call;
  const { file, text } = tree;
  const order = argument.start;
  const visibility =
    publics.length > 0 && sectionOf(call) ? [`public ${publics.map((each) => `:${each}`).join(", ")}`] : [];
  const paragraphs = [...methods, ...visibility];
  if (!isAloneOnLines(call)) {
    const code = [...paragraphs, ...statements].map((each) => `; ${each.replace(/\n\t*/g, "; ")}`).join("");
    return code ? [insert(file, call.end, code, order)] : [];
  }

  let last: Node = call;
  for (const each of statementsOf(call.parent).filter(({ start }) => start > call.start)) {
    if (!isIdle(each) || !isAloneOnLines(each) || linesOf(each).start !== lineAfter(tree, last.end)) break;
    last = each;
  }
  const lay = (lines: Bytes): Bytes => indented(lines, indentOf(call), indentUnit(call));
  const at = lineAfter(tree, last.end);
  const isClosed = isBlankLine(text, at) || /^[ \t]*(?:end\b|else\b|\})/.test(text.slice(at, lineEnd(text, at)));
  const block = { rank: -2, open: "\n", separator: "\n\n", close: isClosed ? "\n" : "\n\n" };
  return [
    ...statements.map((each) => insert(file, lineAfter(tree, call.end), `${lay(each)}\n`, -3)),
    ...paragraphs.map((each, index) => insert(file, at, lay(each), order + index / 10, [block])),
  ];
}

/** Another macro or a plain assignment, which calls no accessor. */
export function isIdle(statement: Node): boolean {
  if (statement.type === "Call" && CLASS_VARIABLE_MACROS.has(statement.name))
    return !statement.children().some(runsCode);
  return statement.type.endsWith("VariableWrite") && !runsCode(statement);
}
