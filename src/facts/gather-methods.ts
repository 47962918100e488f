/* Facts about the methods that a call names. */
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { literalText } from "../syntax/expressions.js";
import type { Definer, Facts } from "./facts.js";
import { factAt, frameOf, type Reference } from "./frames.js";
import { namePattern } from "./gather-dynamic.js";

/** `name` and `args` are those of the message, also where `send` delivers it. */
export type CallGatherer = (call: Node<"Call">, name: Bytes, args: readonly Node[], facts: Facts) => void;

/** The literal names among `args`, seeing into `*%i[a b]`. */
export function literalNames(args: readonly Node[]): { node: Node; name: Bytes }[] {
  const found: { node: Node; name: Bytes }[] = [];
  for (const node of args) {
    const name = node.type === "Def" ? node.name : literalText(node);
    if (name !== undefined) found.push({ node, name });
    else if (node.type === "Splat" && node.expression?.type === "Array")
      for (const each of literalNames(node.expression.elements)) found.push(each);
  }
  return found;
}

export function addMethods(
  args: readonly Node[],
  kind: Definer["kind"],
  receiver: Reference,
  facts: Facts,
  original?: Bytes,
): void {
  for (const arg of args) {
    const names = literalNames([arg]);
    if (names.length === 0) gatherDefiner(arg, kind, receiver, facts);
    for (const { node, name } of names)
      addMethod(node, kind === "writer" ? `${name}=` : name, kind, receiver, facts, original);
  }
}

export function addMethod(
  node: Node,
  name: Bytes,
  kind: Definer["kind"],
  receiver: Reference,
  facts: Facts,
  original?: Bytes,
): void {
  const { start, end } = node;
  const { file } = node.tree;
  facts.methods.push({ file, start, end, frame: frameOf(node), name, original, kind, inside: null, receiver });
}

function gatherDefiner(arg: Node, kind: Definer["kind"], receiver: Reference, facts: Facts): void {
  const { prefix, suffix } = namePattern(arg);
  const [computed, second] = arg.type.startsWith("Interpolated")
    ? arg.children().filter(({ type }) => type !== "String")
    : [arg];
  const { start, end } = computed && !second ? computed : arg;
  const name = { prefix, suffix: suffix ?? "" };
  facts.definers.push(factAt(arg, { kind, receiver, name, source: { start, end } }));
}
