/* Whether a hoist leaves the lines around it as tidy as they were. */
import { groupBy } from "../../collections/maps.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node, Tree } from "../../parser/index.js";
import type { Edit } from "../../rewriter/edit.js";
import { indentOf, startOfComments } from "../../rewriter/layout.js";
import { statementsOf } from "../../syntax/expressions.js";
import { columnsIn, indentAt, isBlankLine, lineEnd, lineStart, nextLineStart } from "../../syntax/lines.js";
import { textOf } from "../../syntax/nodes.js";

/** No line grows past `limit`, and nothing that was lined up comes out of line. */
export function keepsLayout(statement: Node, assignment: Bytes, uses: readonly Edit[], limit: number): boolean {
  const { text } = statement.tree;
  if (indentOf(statement).length + assignment.length > limit || splitsGroup(statement)) return false;
  const inline = uses.filter((edit) => edit.end <= lineEnd(text, edit.start));
  return [...groupBy(inline, ({ start }) => lineStart(text, start))].every(([start, edits]) => {
    const growth = edits.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
    const width = columnsIn(text.slice(start, lineEnd(text, start)));
    if (growth > 0 && width <= limit && width + growth > limit) return false;
    return growth === 0 || !edits.some((edit) => isAlignedAfter(statement.tree, edit));
  });
}

/** Something further along the line is padded into a column, or has the next line lined up under it. */
function isAlignedAfter(tree: Tree, { start, end }: Edit): boolean {
  const { text } = tree;
  const rest = text.slice(end, lineEnd(text, end));
  const column = end - lineStart(text, start);
  const below = indentAt(text, nextLineStart(text, end)).length;
  return /\S {2,}\S|^ {2,}\S/.test(rest) || (below >= column && below < column + rest.length);
}

/** Assignments that are lined up, or guard clauses that stand together. */
function splitsGroup(statement: Node): boolean {
  const siblings = statementsOf(statement.parent);
  const previous = siblings[siblings.indexOf(statement) - 1];
  const isPadded = (node: Node | undefined): boolean => !!node && /^\S+ {2,}\S*=/.test(textOf(node));
  const isAdjacent = !isBlankLine(statement.tree.text, startOfComments(statement) - 1);
  const isGuard = (node: Node | undefined): boolean =>
    (node?.type === "If" || node?.type === "Unless") &&
    !!node.statements &&
    /^(?:return|next|break|raise)\b/.test(textOf(node.statements));
  return isPadded(statement) || (isAdjacent && (isPadded(previous) || (isGuard(previous) && isGuard(statement))));
}
