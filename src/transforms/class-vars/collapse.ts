/* A reader or writer that is left with a plain instance variable becomes an attribute. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { replaceNode, type Edit } from "../../rewriter/edit.js";
import {
  hasComment,
  hasCommentAbove,
  isAloneOnLines,
  removeParagraph,
  startOfComments,
} from "../../rewriter/layout.js";
import { statementsOf } from "../../syntax/expressions.js";
import { lineStart } from "../../syntax/lines.js";
import { attribute, type Member } from "../accessors/singleton-block.js";
import type { Accessor } from "./existing.js";
import { isDecorator } from "./statements.js";

/** Whether the method can go without losing a comment or stranding a `sig`. */
export function canCollapse({ method, lazy }: Accessor): boolean {
  const siblings = statementsOf(method.parent);
  const previous = siblings[siblings.indexOf(method) - 1];
  const isDecorated = !!previous && isDecorator(previous) && /^(?:sig|desc)$/.test(previous.name ?? "");
  const isNext =
    !!previous && isDecorator(previous) && !/\n\s*\n/.test(method.tree.text.slice(previous.end, method.start));
  return (
    !lazy &&
    !/^=begin|@rbs/m.test(commentsAbove(method)) &&
    !hasComment(method) &&
    isAloneOnLines(method) &&
    !isDecorated &&
    !isNext
  );
}

/** Removes the methods, and gives the members that replace them. A documented one in `class << self` keeps its place. */
export function collapse(accessors: readonly Accessor[], name: Bytes): { edits: Edit[]; members: Member[] } {
  const methods = accessors.map(({ method }) => method).sort((a, b) => a.start - b.start);
  const isPair = methods[1] && !hasCommentAbove(methods[1]);
  const edits: Edit[] = [];
  const members: Member[] = [];
  for (const [first, second] of isPair ? [methods] : methods.map((method) => [method])) {
    if (!first) continue;
    const isWriter = first.name.endsWith("=");
    const [member] = attribute(name, !isWriter || !!second, isWriter || !!second);
    if (!member) continue;
    const stays = !first.receiver && hasCommentAbove(first);
    edits.push(stays ? replaceNode(first, `${member.macro} :${name}`) : removeParagraph(first));
    if (second) edits.push(removeParagraph(second));
    if (!stays) members.push({ ...member, comments: commentsAbove(first) });
  }
  return { edits, members };
}

function commentsAbove(method: Node): Bytes {
  const { text } = method.tree;
  return text.slice(startOfComments(method), lineStart(text, method.start)).replace(/^[ \t]+/gm, "");
}
