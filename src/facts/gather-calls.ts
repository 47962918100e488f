/* Facts that a call gives: mixins, methods and modifiers. */
import type { Bytes } from "../files/source-file.js";
import { ITERATORS, PROC_MAKERS, words } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isOnSelf, isPlainCall, messageOf, METHOD_DEFINERS, SENDS } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { isScope } from "../syntax/nodes.js";
import { gatherBlockKeeper, gatherRenamedKeeper } from "./block-keepers.js";
import type { Facts } from "./facts.js";
import { classMaker, factAt, frameInside, referenceTo, siteOf } from "./frames.js";
import { gatherClassMaker } from "./gather-definitions.js";
import { DYNAMIC_CALLS, gatherDynamicCall } from "./gather-dynamic.js";
import { MACRO_GATHERERS } from "./gather-macros.js";
import { addMethods, literalNames, type CallGatherer } from "./gather-methods.js";
import { gatherMixins } from "./gather-mixins.js";
import { isComputedName } from "./name-arguments.js";

const gatherAttributes: CallGatherer = (call, name, args, facts) => {
  const receiver = referenceTo(call.receiver);
  if (name !== "attr_writer") addMethods(args, "reader", receiver, facts);
  if (name === "attr_writer" || name === "attr_accessor") addMethods(args, "writer", receiver, facts);
};

const gatherDefinedMethod: CallGatherer = (call, name, args, facts) => {
  const of = referenceTo(call.receiver);
  addMethods(args.slice(0, 1), "other", name === "define_method" ? of : { kind: "singleton", of }, facts);
  if (call.block?.type === "Block") gatherBlockKeeper(call.block, literalText(args[0]) ?? "", facts);
  gatherDynamicCall(call, name, args, facts);
};

const gatherAlias: CallGatherer = (call, _, args, facts) => {
  gatherRenamedKeeper(call, args[0], args[1], facts);
  addMethods(args.slice(0, 1), "other", referenceTo(call.receiver), facts, literalText(args[1]));
};

const gatherRemovedMethods: CallGatherer = (call, name, args, facts) => {
  addMethods(args, "other", referenceTo(call.receiver), facts);
  gatherDynamicCall(call, name, args, facts);
};

const gatherRerun: CallGatherer = (call, _, __, facts) => {
  if (isOnSelf(call)) facts.reruns.push(siteOf(call));
};

const GATHERERS: readonly (readonly [Iterable<Bytes>, CallGatherer])[] = [
  [words("include prepend extend"), gatherMixins],
  [words("attr attr_reader attr_writer attr_accessor"), gatherAttributes],
  [METHOD_DEFINERS, gatherDefinedMethod],
  [words("alias_method"), gatherAlias],
  [words("undef_method remove_method"), gatherRemovedMethods],
  [
    words(
      "public private protected public_class_method private_class_method private_constant module_function autoload deprecate_constant",
    ),
    gatherModifiers,
  ],
  [words("initialize"), gatherRerun],
  ...MACRO_GATHERERS,
];
const GATHERER_BY_NAME = new Map(GATHERERS.flatMap(([names, gatherer]) => [...names].map((name) => [name, gatherer])));

/** The calls that give a fact by their name, besides those that end in `_method`. */
export const TELLING_CALLS = [...GATHERER_BY_NAME.keys(), ...DYNAMIC_CALLS, ...SENDS];

export function gatherCall(call: Node<"Call">, facts: Facts): void {
  if (isPlainCall(call)) gatherRepeatedCall(call, facts);
  const maker = classMaker(call);
  if (maker === "Struct" || maker === "Data") gatherMembers(call, facts);
  if (maker) return gatherClassMaker(call, maker, facts);
  const { name, args } = messageOf(call);
  (GATHERER_BY_NAME.get(name) ?? gatherDynamicCall)(call, name, args, facts);
}

function gatherRepeatedCall(call: Node<"Call">, facts: Facts): void {
  let mayBeInProc = false;
  let mayBeInIterator = false;
  let outer = call.parent;
  for (; outer && !isScope(outer); outer = outer.parent) {
    const taker = outer.type === "Lambda" ? "lambda" : outer.type === "Block" ? outer.parent?.name : undefined;
    mayBeInProc ||= !!taker && PROC_MAKERS.has(taker);
    mayBeInIterator ||= !!taker && ITERATORS.has(taker);
  }
  const method = outer?.type === "Def" && (mayBeInProc || mayBeInIterator) ? frameInside(outer) : undefined;
  if (method?.kind === "method") facts.repeatedCalls.push({ name: call.name, start: call.start, method, mayBeInProc });
}

/** `Struct.new(:low)` defines `low` and `low=` on the class that it makes. */
function gatherMembers(call: Node<"Call">, facts: Facts): void {
  const members = argumentsOf(call).filter(({ type }) => type === "Symbol" || type === "Splat");
  addMethods(members, "other", { kind: "anonymous", start: call.start }, facts);
}

function gatherModifiers(node: Node<"Call">, call: Bytes, args: readonly Node[], facts: Facts): void {
  if (args.length === 0 && call === "module_function") facts.modifiers.push(factAt(node, { call, name: "" }));
  for (const { name } of literalNames(args)) facts.modifiers.push(factAt(node, { call, name }));
  if (args.some(isComputedName)) facts.modifiers.push(factAt(node, { call, name: "*" }));
}
