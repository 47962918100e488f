/* A `return` inside the value leaves before the assignment, so what it gives is not stored. */
import { placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { isRaise } from "../../project/calls.js";
import { truthOf } from "../../project/falsiness.js";
import { operationOn, type Holder } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { truthOfType } from "../../project/sorbet-truth.js";
import type { Truth } from "../../project/truth.js";
import { replaceNode, type Edit } from "../../rewriter/edit.js";
import { argumentsOf } from "../../syntax/calls.js";
import { isInTernary, jumpsIn } from "../../syntax/control.js";
import { localName, withoutParentheses } from "../../syntax/expressions.js";
import { descendants, enclosingWithin, scopeOf, textOf } from "../../syntax/nodes.js";
import { returnTypeOf } from "../../syntax/sorbet.js";
import { isMethodResult } from "../../syntax/values.js";
import { refused, type Objection } from "../transform.js";
import { labelOf, type Cache } from "./caches.js";

/** Whether the method that holds the cache can give nil or false from it. */
export function truthOfCache(project: Project, { node }: Cache): Truth {
  const declared = truthOfType(declaredTypeOf(node));
  if (declared === "truthy" || raisesIfFalsy(node)) return "truthy";
  if (isMethodResult(node) && jumpsIn(node.value, "Return").some(givesFalsyLiteral)) return "falsy";
  const truth = truthOf(project, node.value);
  const isPredicate = isMethodResult(node) && !!scopeOf(node).name?.endsWith("?");
  return truth !== "unknown" ? truth : isPredicate ? "falsy" : declared;
}

/** `(@map ||= font.map) || raise(NoMap)` */
function raisesIfFalsy(cache: Node): boolean {
  const carrier =
    cache.parent?.parent?.type === "Parentheses" && withoutParentheses(cache.parent.parent) === cache
      ? cache.parent.parent
      : cache;
  const fallback = carrier.parent?.type === "Or" && carrier.parent.left === carrier ? carrier.parent.right : undefined;
  return isRaise(fallback);
}

function declaredTypeOf(cache: Node): Node | undefined {
  const method = scopeOf(cache);
  return method.type === "Def" && isMethodResult(cache) ? returnTypeOf(method) : undefined;
}

/**
 * Sorbet types a variable that `initialize` does not fill as nilable, and narrows it by `nil?` but not by `defined?`. So
 * a method that must give a Boolean tests for nil.
 */
export function testsForNil(cache: Node): boolean {
  const type = cache.type === "InstanceVariableOrWrite" ? declaredTypeOf(cache) : undefined;
  return !!type && /^(?:::)?T::Boolean$/.test(textOf(type));
}

function givesFalsyLiteral(jump: Node<"Return">): boolean {
  const [value, more] = argumentsOf(jump);
  return !value || (!more && (value.type === "Nil" || value.type === "False"));
}

/** `return if x` becomes `return @slot = nil if x`. A truthy value that is returned stays uncached, as it was. */
export function storeOnReturn(cache: Node<"InstanceVariableOrWrite" | "IndexOrWrite">, slot: Bytes): Edit[] {
  const jumps = isMethodResult(cache) ? jumpsIn(cache.value, "Return").filter(givesFalsyLiteral) : [];
  return jumps.map((jump) => {
    const [value] = argumentsOf(jump);
    const code = `return ${slot} = ${value ? textOf(value) : "nil"}`;
    // `x || return` takes no argument without parentheses.
    const isOperand = jump.parent?.type !== "Statements" || isInTernary(jump);
    return replaceNode(jump, isOperand && !/^(?:or|and)$/.test(operatorBefore(jump)) ? `(${code})` : code);
  });
}

function operatorBefore({ parent, tree }: Node): Bytes {
  return parent?.type === "Or" || parent?.type === "And"
    ? tree.text.slice(parent.operatorLoc.start, parent.operatorLoc.end)
    : "";
}

/** The key must still mean there what it did, and no `ensure` may yet raise and leave the value uncomputed. */
function canStoreAt(jump: Node, cache: Cache["node"]): boolean {
  const around = enclosingWithin(jump, cache);
  const inKey = cache.children().flatMap((child) => (child === cache.value ? [] : descendants(child)));
  const locals = new Set(inKey.flatMap((node) => localName(node) ?? []));
  const rebinds = (node: Node): boolean => node.type !== "LocalVariableRead" && locals.has(localName(node) ?? "");
  return (
    !descendants(cache.value).some(rebinds) && !around.some((outer) => outer.type === "Begin" && outer.ensureClause)
  );
}

/** Storing what the `return` gives would cache a truthy value that was not, or run the code that it skips. */
export function skippedByReturn(project: Project, cache: Cache, holder?: Holder): Objection | undefined {
  const { node } = cache;
  // The new entries for nil would show in `@table.size` and `@table.values`.
  const isListed = (): boolean =>
    !!holder?.nodes.some((each) => !/^(?:\[\]=?|key\?|clear|delete|)$/.test(operationOn(each)?.name ?? ""));
  const jump = jumpsIn(node.value, "Return").find((each) =>
    givesFalsyLiteral(each)
      ? !isMethodResult(node) || isListed() || !canStoreAt(each, node)
      : truthOf(project, argumentsOf(each)[0] ?? each) !== "truthy",
  );
  return (
    jump &&
    refused(
      "early-return",
      `the return at ${project.locate(placeOf(jump))} leaves before ${labelOf(cache)} is assigned; move the value into a method of its own`,
    )
  );
}
