/* Comments that keep a transform away from some code. */
import type { Bytes } from "../files/source-file.js";
import type { Range, Tree } from "../parser/index.js";
import { lineEnd, lineStart, startsLine } from "../syntax/lines.js";
import { enclosing } from "../syntax/nodes.js";
import { TRANSFORM_NAMES } from "../transforms/settings.js";

const DIRECTIVE = /#\s*(lapidary|rubocop)\s*:\s*(disable-file|disable|todo|enable)(?![\w-])((?:(?!\s--\s)[^#])*)/g;

export function mayHaveDirectives(text: string): boolean {
  return text.includes("lapidary") || text.includes("rubocop");
}

/** The parts of the file in which `transform`, or the RuboCop cop that stands for it, is disabled. */
export function disabledRanges(
  tree: Tree,
  transform: string,
  cop: string | undefined,
  onUnknownName: (name: Bytes, comment: Range) => void,
): Range[] {
  const { text } = tree;
  const ranges: { start: number; end: number }[] = [];
  let open: { start: number; end: number } | undefined;
  for (const comment of tree.comments) {
    for (const [, tool, verb, list = ""] of text.slice(comment.start, comment.end).matchAll(DIRECTIVE)) {
      const names = list.split(/[\s,]+/);
      const ownLine = startsLine(text, comment.start);
      if (tool === "rubocop") {
        if (!cop || !names.some((name) => name === cop || name === "all" || name === cop.split("/")[0])) continue;
        if (verb === "enable") {
          if (open) open.end = comment.start;
          open = undefined;
        } else if (!ownLine) ranges.push(statementOnLine(tree, comment.start));
        else if (!open) ranges.push((open = { start: comment.start, end: text.length }));
      } else if (verb !== "enable") {
        // Without a name that lapidary knows, the comment covers every transform: a typo must not let a rewrite through.
        const isKnown = TRANSFORM_NAMES.some((name) => names.includes(name));
        const [first] = names.filter((name) => name && name !== "all");
        if (!isKnown && first) onUnknownName(first, comment);
        if (isKnown && !names.includes(transform)) continue;
        if (verb === "disable-file") ranges.push({ start: 0, end: text.length });
        else ranges.push(statementOnLine(tree, ownLine ? nextCode(tree, comment.end) : comment.start));
      }
    }
  }
  return ranges;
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
