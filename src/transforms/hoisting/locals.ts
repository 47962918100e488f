/* Names for a new local variable that capture and shadow nothing. */
import type { Bytes } from "../../files/source-file.js";
import { KEYWORDS, SEE_LOCALS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { isOnSelf, messageOf } from "../../syntax/calls.js";
import { localName } from "../../syntax/expressions.js";
import { nodesSeeingLocalsOf } from "../../syntax/locals.js";
import { descendants, nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { firstFree } from "../accessors/names.js";

/**
 * The first of `names` that the method around `node` uses neither for a local nor for a call without a receiver: a
 * local would capture `step`, and turn `step -1` into a subtraction. `isHarmless` excuses the uses that may be captured.
 */
export function freeLocal(
  node: Node,
  names: readonly Bytes[],
  isHarmless: (use: Node) => boolean = () => false,
): Bytes {
  const taken = new Set<Bytes>();
  for (const each of nodesSeeingLocalsOf(node.type === "Def" ? node : scopeOf(node))) {
    const name = each.type === "Call" && !each.receiver ? each.name : localName(each);
    if (name !== undefined && !isHarmless(each)) taken.add(name);
  }
  return firstFree(
    names,
    (name) =>
      !taken.has(name) && !KEYWORDS.has(name) && /^[a-z_\x80-\xff][\w\x80-\xff]*$/.test(name) && !/^_\d$/.test(name),
  );
}

/** A call that can list the locals of a method or a file, or read them from a string. */
export function localsObserver(scope: Node): Node<"Call" | "ConstantRead"> | undefined {
  // A script's locals are in TOPLEVEL_BINDING, which is also where ERB runs a template by default.
  const global =
    scope.type === "Program" && /\b(?:TOPLEVEL_BINDING|ERB)\b/.test(scope.tree.text)
      ? descendants(scope).find((node) => node.type === "ConstantRead" && /^(?:TOPLEVEL_BINDING|ERB)$/.test(node.name))
      : undefined;
  if (global?.type === "ConstantRead") return global;
  return nodesInScope(scope).find((node): node is Node<"Call"> => {
    if (node.type !== "Call") return false;
    const { name, args } = messageOf(node);
    return SEE_LOCALS.has(name)
      ? isOnSelf(node) || name !== "eval" || node.receiver?.type === "ConstantRead"
      : /^(?:instance|class|module)_eval$/.test(name) && args.length > 0;
  });
}
