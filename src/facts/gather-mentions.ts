/* Facts about the variables that strings and symbols spell. */
import type { Bytes } from "../files/source-file.js";
import { DELEGATIONS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking, isOnSelf, messageOf, nameSentBy } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { contains, textOf } from "../syntax/nodes.js";
import type { Facts } from "./facts.js";
import { factAt, frameOf, methodAround } from "./frames.js";
import { evaluationBy, isReflection } from "./gather-dynamic.js";

const MENTION = /(?<![\w@$])(@@?|\$)((?:[A-Za-z_\x80-\xff][\w\x80-\xff]*)?)(?=(\s*(?:[-+*]|\|\||&&)?=(?![=~>]))?)/g;

export function gatherMentions(node: Node, content: Bytes, facts: Facts): void {
  if (!content.includes("@") && !content.includes("$")) return;

  const whole = wholeString(node);
  const call = callTaking(whole);
  const { name, args } = call ? messageOf(call) : { name: "", args: [] };
  if (isReflection(name) && args[0] === whole) return;
  const evaluation = (call && args[0] === whole && evaluationBy(call, name, args)) || null;
  const isCutShort = partsAround(node).length > 0 && partsAround(node).at(-1) !== node;
  const anchor = contains(whole, node) ? whole : node;

  for (const { 0: prefix, 1: sigil, 2: word, 3: assignment, index } of content.matchAll(MENTION)) {
    const after = content[index + prefix.length];
    // Also `"@@" + name` and `format("@@%s", name)`.
    const computed =
      (isCutShort && after === undefined) ||
      (sigil === "@@" && (after === "%" || (after === undefined && node.parent?.name === "+")));
    if (!computed && !word) continue;
    // Instance variables matter where they are assigned; "@name" alone is more often a handle than code.
    if (sigil === "@" && !assignment && !evaluation) continue;
    const rest = computed ? restOfName(node) : { suffix: null, assigns: assignment !== undefined };
    facts.mentions.push(
      factAt(anchor, {
        name: { prefix, suffix: rest.suffix },
        assigns: rest.assigns,
        isTemplate: content.includes("<%"),
        evaluation,
      }),
    );
  }
}

function partsAround({ parent }: Node): readonly Node[] {
  return parent?.type === "InterpolatedString" || parent?.type === "InterpolatedSymbol" ? parent.parts : [];
}

function wholeString(part: Node): Node {
  const { parent } = part;
  const isPart =
    parent?.type === "InterpolatedString" ||
    parent?.type === "InterpolatedSymbol" ||
    (parent?.type === "Call" && parent.receiver === part);
  return isPart ? wholeString(parent) : part;
}

/** What follows `part` and the interpolation after it: `_id` and an assignment, in `"@#{name}_id = 1"`. */
function restOfName(part: Node): { suffix: Bytes; assigns: boolean } {
  const parts = partsAround(part);
  const text = literalText(parts[parts.indexOf(part) + 2]) ?? "";
  const suffix = /^\w*(?=\W)/.exec(text)?.[0] ?? "";
  return { suffix, assigns: /^\w*\s*(?:[-+*]|&&)?=(?![=~>])/.test(text) };
}

/** A string counts only as a macro's argument: elsewhere "@name" is more often a handle, and "$HOME" is for a shell. */
export function gatherHandover(node: Node, name: Bytes, facts: Facts): void {
  if (!/^(?:@@?|\$)[A-Za-z_\x80-\xff][\w\x80-\xff]*$/.test(name) || partsAround(node).length > 0) return;
  const pair = node.parent?.type === "Assoc" ? node.parent : undefined;
  const taker = callTaking(pair?.parent?.type === "KeywordHash" ? pair.parent : wholeString(node));
  const call = taker ? nameSentBy(taker) : "";
  const isMacroArgument = !!taker && isOnSelf(taker) && (DELEGATIONS.has(call) || !methodAround(frameOf(node)));
  if (!isReflection(call) && (node.type === "Symbol" || isMacroArgument || isInWordList(node)))
    facts.handovers.push(factAt(node, { name, call }));
}

/** `%w[@rows @total]` */
function isInWordList({ parent, tree }: Node): boolean {
  return (
    parent?.type === "Array" &&
    tree.text.startsWith("%w", parent.start) &&
    parent.elements.every((each) => textOf(each).startsWith("@"))
  );
}
