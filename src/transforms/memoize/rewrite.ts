/* Turns `slot ||= value` into a test for the slot's presence, in the form that its position allows. */
import type { Bytes } from "../../files/source-file.js";
import type { Node, Range } from "../../parser/index.js";
import { insert, replace, surround, type Edit } from "../../rewriter/edit.js";
import {
  indentOf,
  indentRest,
  indentUnit,
  insertBefore,
  isAloneOnLines,
  lineAfter,
  realign,
} from "../../rewriter/layout.js";
import { callTaking } from "../../syntax/calls.js";
import { assignedValue, isInSequence, withoutParentheses } from "../../syntax/expressions.js";
import { lineEnd, startsLine } from "../../syntax/lines.js";
import { descendants, textOf } from "../../syntax/nodes.js";
import { isMethodResult, isValueUnused } from "../../syntax/values.js";
import { freeLocal } from "../hoisting/locals.js";
import type { Cache, HashCache } from "./caches.js";

/** The parts of a guarded cache, as Ruby. */
export interface Guard {
  readonly test: Bytes;
  readonly slot: Bytes;
}

type OrWrite = Node<"InstanceVariableOrWrite" | "IndexOrWrite">;

export function rewrite(cache: Cache): Edit[] {
  if (cache.kind === "hash") return rewriteHash(cache);
  const { name } = cache.node;
  return guard(cache.node, { test: `defined?(${name})`, slot: name });
}

/**
 * Everything from the start of `node` through its operator is replaced, so `slot` may differ from what stood there.
 * `prelude` is statements to put first, and is only for a node that stands alone.
 */
export function guard(node: OrWrite, { test, slot }: Guard, prelude: readonly Bytes[] = []): Edit[] {
  const { file, text } = node.tree;
  const isSame = text.slice(node.start, node.operatorLoc.start).trimEnd() === slot;
  const head: Range = isSame ? node.operatorLoc : { start: node.start, end: node.operatorLoc.end };
  const assign = replace(file, head, isSame ? "=" : `${slot} =`);
  const isStatement = standsAlone(node);
  const ownLine = startsLine(text, node.start);
  const before = (statements: readonly Bytes[], gap = ""): Edit[] =>
    statements.length > 0
      ? [insertBefore(node, statements.join(ownLine ? `\n${indentOf(node)}` : "; ") + (ownLine ? gap : ""))]
      : [];

  if (isStatement && isMethodResult(node)) {
    const shift = assign.text.length - (head.end - head.start);
    return [...before([...prelude, `return ${slot} if ${test}`], "\n"), assign, ...realign(node.value, shift)];
  }
  if (isStatement && isValueUnused(node)) return [...before(prelude), assign, ...unless(node, test)];

  const [open, close] = !isStatement && needsParentheses(node) ? ["(", ")"] : ["", ""];
  return [...before(prelude), assign, ...surround(node, `${open}${test} ? ${slot} : (`, `)${close}`)];
}

function standsAlone(node: Node): boolean {
  return isInSequence(node) && node.parent?.parent?.type !== "Parentheses";
}

function unless(node: Node, test: Bytes): Edit[] {
  const { tree } = node;
  const unit = indentUnit(node);
  const rest = isAloneOnLines(node) && lineEnd(tree.text, node.start) < node.end ? indentRest(node, unit) : undefined;
  if (!rest) return surround(node, "", ` unless ${test}`);
  const indent = indentOf(node);
  return [
    ...surround(node, `unless ${test}\n${indent}${unit}`, ""),
    ...rest,
    insert(tree.file, lineAfter(tree, node.end), `${indent}end\n`, -1),
  ];
}

/** A ternary stands wherever an assignment does, but beside an operator it is clearer in parentheses. */
function needsParentheses(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "Statements")
    return parent.parent?.type === "Else" || (parent.parent?.type === "If" && !parent.parent.ifKeywordLoc);
  const call = callTaking(node);
  return !(
    call?.openingLoc ||
    parent?.type === "Array" ||
    (parent && assignedValue(parent) === node) ||
    parent?.parent?.type === "Return"
  );
}

function rewriteHash({ node, receiver, key }: HashCache): Edit[] {
  const inner = withoutParentheses(receiver);
  const creation = assignedValue(inner) ? inner.name : undefined;
  const hash = creation ?? textOf(receiver);
  const local = isRepeatable(key) ? undefined : freeLocal(node, ["key", "cache_key"]);
  const index = local ?? textOf(key);
  const slot = `${hash}[${index}]`;

  if (!standsAlone(node)) {
    const test = `${textOf(receiver)}.key?(${local ? `${local} = ${textOf(key)}` : index})`;
    return guard(node, { test, slot });
  }
  const prelude = [...(creation ? [textOf(inner)] : []), ...(local ? [`${local} = ${textOf(key)}`] : [])];
  return guard(node, { test: `${hash}.key?(${index})`, slot }, prelude);
}

/** Whether the key may be written three times: evaluating it does nothing, and gives an equal key each time. */
function isRepeatable(key: Node): boolean {
  const isPlain = /^(?:Symbol|Integer|True|False|Nil|Self|ConstantRead|(?:Instance|Local|ItLocal)VariableRead)$/.test(
    key.type,
  );
  return isPlain || (key.type === "String" && key.end - key.start < 30);
}

/** The text up to the operator is moved or copied, which a comment or a heredoc in it would not survive. */
export function isMovable({ node }: Cache): boolean {
  const head = node.tree.text.slice(node.start, node.operatorLoc.start);
  if (node.type !== "IndexOrWrite") return true;
  const hasHeredoc = descendants(node).some(
    (each) => each.start < node.operatorLoc.start && each.type.endsWith("String") && textOf(each).startsWith("<<"),
  );
  return !hasHeredoc && ![...head.matchAll(/#/g)].some(({ index }) => node.tree.commentAt(node.start + index));
}
