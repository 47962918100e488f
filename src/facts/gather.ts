import type { Bytes } from "../files/source-file.js";
import { ITERATORS, LOOKUPS, MUTATORS, PROC_MAKERS } from "../knowledge/core-methods.js";
import { nodeFilter, type Node, type Tree } from "../parser/index.js";
import { literalText } from "../syntax/expressions.js";
import { descendants, isScope } from "../syntax/nodes.js";
import { accessOf, isVariable, isVariableType } from "../syntax/variables.js";
import { gatherBlockKeeper, gatherRenamedKeeper } from "./block-keepers.js";
import type { Facts } from "./facts.js";
import { CLASS_MAKERS, frameInside, frameOf, SELF } from "./frames.js";
import { gatherCall, TELLING_CALLS } from "./gather-calls.js";
import { gatherBody, gatherConstant } from "./gather-definitions.js";
import { gatherGlobalAlias } from "./gather-dynamic.js";
import { gatherHandover, gatherMentions } from "./gather-mentions.js";
import { addMethods } from "./gather-methods.js";
import { isNameArgument } from "./name-arguments.js";

/** Every fact comes from a node that is one of these. */
export const FACT_NODES = nodeFilter({
  isWanted: (type) =>
    isVariableType(type) || /^(?:Def|Class|Module|Undef|Alias\w+|Constant\w*(?:Write|Target))$/.test(type),
  names: [...TELLING_CALLS, ...CLASS_MAKERS.keys(), "included"],
  ending: "_method",
  operations: [...MUTATORS, ...LOOKUPS],
  loops: [...ITERATORS, ...PROC_MAKERS],
});

/** `exhaustive` visits every node, marked or not, to check that the shortcut loses nothing. */
export function gatherFacts(tree: Tree, exhaustive: boolean): Facts {
  const facts: Facts = {
    definitions: [],
    mixins: [],
    methods: [],
    variables: [],
    reflections: [],
    evaluations: [],
    mentions: [],
    modifiers: [],
    listedNames: [],
    definers: [],
    handovers: [],
    blockKeepers: [],
    repeatedCalls: [],
    reruns: [],
  };
  if (exhaustive) for (const node of descendants(tree.root)) gather(node, facts);
  else tree.root.eachWanted((node) => gather(node, facts));
  const kept = { ...facts };
  const lists: Record<keyof Facts, { start: number }[]> = kept;
  for (const kind of Object.keys(kept) as (keyof Facts)[]) lists[kind] = finished(lists[kind]);
  return kept;
}

/** Most files have no facts of most kinds. */
const NONE = Object.freeze([]) as never[];

/** In order, and without the spare room that `push` leaves. */
function finished<Place extends { start: number }>(places: Place[]): Place[] {
  if (places.length === 0) return NONE;
  return isInOrder(places) ? places.slice() : places.toSorted((a, b) => a.start - b.start);
}

/** Nodes nearly always come in the order of the text: a heredoc or a modifier upsets it. */
function isInOrder(places: readonly { start: number }[]): boolean {
  for (let index = 1; index < places.length; index++)
    if ((places[index - 1]?.start ?? 0) > (places[index]?.start ?? 0)) return false;
  return true;
}

function gather(node: Node, facts: Facts): void {
  switch (node.type) {
    case "Call":
      return gatherCall(node, facts);
    case "String":
    case "Symbol": {
      const { content } = node;
      if (/^[\w\x80-\xff]+$/.test(content)) return gatherListedName(node, content, facts);
      gatherHandover(node, content, facts);
      return gatherMentions(node, content, facts);
    }
    case "Def": {
      const { start, end, name } = node;
      const inside = frameInside(node);
      const frame = inside.parent ?? inside;
      facts.methods.push({
        file: node.tree.file,
        start,
        end,
        frame,
        name,
        original: undefined,
        kind: "def",
        inside,
        receiver: SELF,
      });
      return gatherBlockKeeper(node, name, facts);
    }
    case "Class":
    case "Module":
      return gatherBody(node, facts);
    case "ConstantWrite":
    case "ConstantOrWrite":
    case "ConstantAndWrite":
    case "ConstantOperatorWrite":
    case "ConstantTarget":
    case "ConstantPathTarget":
    case "ConstantPathWrite":
    case "ConstantPathOrWrite":
    case "ConstantPathAndWrite":
    case "ConstantPathOperatorWrite":
      return gatherConstant(node, facts);
    case "AliasMethod":
      gatherRenamedKeeper(node, node.newName, node.oldName, facts);
      return addMethods([node.newName], "other", SELF, facts, literalText(node.oldName));
    case "Undef":
      return addMethods(node.names, "other", SELF, facts);
    case "AliasGlobalVariable":
      return gatherGlobalAlias(node, facts);
    default:
      if (!isVariable(node)) return;
      facts.variables.push({
        file: node.tree.file,
        start: node.start,
        end: node.end,
        frame: frameOf(node),
        name: node.name,
        access: accessOf(node),
      });
  }
}

function gatherListedName(node: Node, name: Bytes, facts: Facts): void {
  let outer = node.parent;
  while (outer && !isScope(outer) && (outer.type !== "Block" || outer.parent?.name === "included"))
    outer = outer.parent;
  if (!outer || outer.type === "Def" || outer.type === "Block" || outer.type === "Program") return;
  const { start, end } = node;
  const isInPair = node.parent?.type === "Assoc";
  if (isInPair || isNameArgument(node, name))
    facts.listedNames.push({ file: node.tree.file, start, end, frame: frameOf(node), name, isInPair });
}
