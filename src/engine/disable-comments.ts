/* Comments that keep a transform away from some code. */
import type { Bytes } from "../files/source-file.js";
import type { Range, Tree } from "../parser/index.js";
import { lineEnd, lineStart, startsLine } from "../syntax/lines.js";
import { enclosing } from "../syntax/nodes.js";
import { TRANSFORM_NAMES } from "../transforms/settings.js";

const OWN_DIRECTIVE = /#\s*lapidary\s*:\s*(disable-file|disable|todo)(?![\w-])((?:(?!\s--\s)[^#])*)/g;
/** Standard is RuboCop under another name. */
const RUBOCOP_DIRECTIVE =
  /#\s*(?:rubocop|standard)\s*:\s*(disable-next|todo-next|disable-file|disable|todo|enable|push|pop)\b((?:(?!\s--\s)[^#])*)/g;

export function mayHaveDirectives(text: string): boolean {
  return /(?:lapidary|rubocop|standard)\s*:/.test(text);
}

/** The parts of the file in which `transform`, or the RuboCop cop that stands for it, is disabled. */
export function disabledRanges(
  tree: Tree,
  transform: string,
  cop: string | undefined,
  onUnknownName: (name: Bytes, comment: Range) => void,
): Range[] {
  const { text } = tree;
  const ranges = rubocopRanges(tree, cop);
  for (const comment of tree.comments) {
    for (const [, verb, list = ""] of text.slice(comment.start, comment.end).matchAll(OWN_DIRECTIVE)) {
      const names = list.split(/[\s,]+/).map((name) => name.replace(/[.;:!)]+$/, ""));
      // Without a name that lapidary knows, the comment covers every transform: a typo must not let a rewrite through.
      const isKnown = TRANSFORM_NAMES.some((name) => names.includes(name));
      const [first] = names.filter((name) => name && name !== "all");
      if (!isKnown && first) onUnknownName(first, comment);
      if (isKnown && !names.includes(transform)) continue;
      ranges.push(verb === "disable-file" ? { start: 0, end: text.length } : statementOf(tree, comment));
    }
  }
  return ranges;
}

function rubocopRanges(tree: Tree, cop: string | undefined): Range[] {
  const { text } = tree;
  const ranges: Range[] = [];
  const pushed: boolean[] = [];
  let open: { start: number; end: number } | undefined;
  const turn = (isOff: boolean, at: number): void => {
    if (isOff && !open) ranges.push((open = { start: at, end: text.length }));
    if (isOff || !open) return;
    open.end = at;
    open = undefined;
  };

  for (const comment of tree.comments) {
    const words = text.slice(comment.start, comment.end);
    for (const { 1: verb = "", 2: list = "", index } of words.matchAll(RUBOCOP_DIRECTIVE)) {
      // `# # rubocop:disable` is a directive that was commented out.
      if (/^#\s*$/.test(words.slice(0, index))) continue;
      const ownLine = startsLine(text, comment.start);
      if (verb === "push") {
        pushed.push(open !== undefined);
        for (const [, sign, name = ""] of list.matchAll(/\s([+-])([\w/]+)/g))
          if (standsFor(name, cop)) turn(sign === "-", comment.start);
      } else if (verb === "pop") turn(pushed.pop() ?? open !== undefined, comment.start);
      else if (!lists(list, cop)) continue;
      else if (ownLine && index === 0 && !verb.endsWith("-next")) turn(verb !== "enable", comment.start);
      else if (verb !== "enable" && (!ownLine || index === 0)) ranges.push(statementOf(tree, comment));
    }
  }
  return ranges;
}

/** The names end where the commas do, so that an `all` in the words after them is none. A cop's full name always is. */
function lists(list: string, cop: string | undefined): boolean {
  const names = /^\s+[\w/]+(?:\s*,\s*[\w/]+)*/.exec(list)?.[0].split(",") ?? [];
  return names.some((name) => standsFor(name.trim(), cop)) || list.split(/[\s,]+/).some((word) => word === cop);
}

/** `Style/ClassVars` goes by `Style` and by `ClassVars` too. */
function standsFor(name: string, cop: string | undefined): boolean {
  return name === "all" || name === cop || cop?.split("/").includes(name) === true;
}

/** The statement on the comment's line, or below a comment that has the line to itself. */
function statementOf(tree: Tree, comment: Range): Range {
  return statementOnLine(tree, startsLine(tree.text, comment.start) ? nextCode(tree, comment.end) : comment.start);
}

function nextCode(tree: Tree, from: number): number {
  let at = from;
  for (let comment; ; at = comment.end) {
    while (/\s/.test(tree.text[at] ?? "")) at++;
    comment = tree.commentAt(at);
    if (!comment) return at;
  }
}

/** The line at `offset`, with the whole of a statement, method or class that begins it. */
function statementOnLine(tree: Tree, offset: number): { start: number; end: number } {
  const start = lineStart(tree.text, offset);
  const first = nextCode(tree, start);
  const inner = tree.nodeAt(first);
  const begun = [inner, ...enclosing(inner)].filter((node) => node.start === first);
  const statement = begun.find(({ parent }) => parent?.type === "Statements") ?? begun.at(-1);
  const end = statement && statement.type !== "Statements" && statement.type !== "Program" ? statement.end : 0;
  return { start, end: Math.max(end, lineEnd(tree.text, offset)) };
}
