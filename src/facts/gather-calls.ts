/* Facts that a call gives: mixins, methods made by macros, and modifiers. */
import type { Bytes } from "../files/source-file.js";
import { ITERATORS, METHOD_MACROS, PROC_MAKERS, words } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isOnSelf, isPlainCall, messageOf, METHOD_DEFINERS, optionOf, SENDS } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { isScope, textOf } from "../syntax/nodes.js";
import { gatherBlockKeeper, gatherRenamedKeeper } from "./block-keepers.js";
import type { Facts, Method } from "./facts.js";
import { classMaker, factAt, frameInside, frameOf, referenceTo, siteOf, type Reference } from "./frames.js";
import { gatherClassMaker } from "./gather-definitions.js";
import { DYNAMIC_CALLS, gatherDynamicCall, namePattern } from "./gather-dynamic.js";
import { gatherMixins } from "./gather-mixins.js";
import { isComputedName } from "./name-arguments.js";

type CallGatherer = (call: Node<"Call">, name: Bytes, args: readonly Node[], facts: Facts) => void;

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

const gatherMacroMethods: CallGatherer = (call, name, args, facts) => {
  const receiver = referenceTo(call.receiver);
  if (call.receiver && receiver.kind !== "singleton") return;
  const names = args.filter(({ type }) => type !== "KeywordHash");
  const prefix = name === "delegate" ? prefixOf(call) : "";
  if (prefix !== "") return addPrefixedMethods(call, names, prefix, facts);
  // Forwardable takes the target first, and `def_delegator` a new name last.
  const defined = name.endsWith("_delegators") ? names.slice(1) : name.endsWith("_delegator") ? names.slice(-1) : names;
  addMethods(defined, "other", receiver, facts);
  if (name.endsWith("_delegator")) gatherRenamedKeeper(call, names[2], names[1], facts);
  if (name !== "class_attribute") return;
  addMethods(names, "other", { kind: "singleton", of: receiver }, facts);
  if (!/instance_(?:writer|accessor)\W+false/.test(textOf(call))) addHiddenWriters(names, "@", name, facts);
};

/** `delegate :email, to: :user, prefix: true` defines `user_email`. Nothing where the prefix is computed. */
function prefixOf(delegation: Node<"Call">): Bytes | undefined {
  const prefix = optionOf(delegation, "prefix");
  if (!prefix || prefix.type === "False" || prefix.type === "Nil") return "";
  const word = literalText(prefix.type === "True" ? optionOf(delegation, "to") : prefix);
  return word === undefined ? undefined : `${word}_`;
}

function addPrefixedMethods(call: Node<"Call">, args: readonly Node[], prefix: Bytes | undefined, facts: Facts): void {
  const receiver = referenceTo(call.receiver);
  for (const arg of args) {
    const names = prefix === undefined ? [] : literalNames([arg]);
    for (const { node, name } of names) addMethod(node, `${prefix ?? ""}${name}`, "other", receiver, facts);
    if (names.length > 0) continue;
    const { start, end } = prefix === undefined ? call : arg;
    const name = { prefix: prefix ?? "", suffix: prefix === undefined ? (literalText(arg) ?? "") : "" };
    facts.definers.push(factAt(arg, { kind: "other", receiver, name, source: { start, end } }));
  }
}

/** `has_secure_password` declares `password` and `password_confirmation`, or the same for the name that it is given. */
const gatherSecurePassword: CallGatherer = (call, _, args, facts) => {
  const attribute = literalText(args[0]) ?? "password";
  const receiver = referenceTo(call.receiver);
  for (const name of [attribute, `${attribute}_confirmation`]) {
    addMethod(call, name, "reader", receiver, facts);
    addMethod(call, `${name}=`, "writer", receiver, facts);
  }
};

const gatherInternalAttributes: CallGatherer = (call, name, args, facts) => {
  addMethods(args, "other", referenceTo(call.receiver), facts);
  if (name !== "attr_internal_reader") addHiddenWriters(args, "@_", name, facts);
};

const gatherMissingDelegation: CallGatherer = (call, _, __, facts) => {
  const receiver = referenceTo(call.receiver);
  facts.methods.push(
    factAt(call, { name: "method_missing", original: undefined, kind: "other", inside: null, receiver }),
  );
};

/** The instance variables that the writers of one of Rails' macros assign. */
function addHiddenWriters(args: readonly Node[], prefix: Bytes, call: Bytes, facts: Facts): void {
  for (const { node, name } of literalNames(args)) facts.handovers.push(factAt(node, { name: prefix + name, call }));
}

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
    words("private protected private_class_method private_constant module_function autoload deprecate_constant"),
    gatherModifiers,
  ],
  [words("initialize"), gatherRerun],
  [words("attr_internal attr_internal_accessor attr_internal_reader attr_internal_writer"), gatherInternalAttributes],
  [words("delegate_missing_to"), gatherMissingDelegation],
  [words("has_secure_password"), gatherSecurePassword],
  [METHOD_MACROS, gatherMacroMethods],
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

/** The literal names among `args`, seeing into `*%i[a b]`. */
function literalNames(args: readonly Node[]): { node: Node; name: Bytes }[] {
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
  kind: Method["kind"],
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

function addMethod(
  node: Node,
  name: Bytes,
  kind: Method["kind"],
  receiver: Reference,
  facts: Facts,
  original?: Bytes,
): void {
  const { start, end } = node;
  const { file } = node.tree;
  facts.methods.push({ file, start, end, frame: frameOf(node), name, original, kind, inside: null, receiver });
}

function gatherDefiner(arg: Node, kind: Method["kind"], receiver: Reference, facts: Facts): void {
  const { prefix, suffix } = namePattern(arg);
  const [computed, second] = arg.type.startsWith("Interpolated")
    ? arg.children().filter(({ type }) => type !== "String")
    : [arg];
  const { start, end } = computed && !second ? computed : arg;
  const name = { prefix, suffix: suffix ?? "" };
  if (kind !== "def") facts.definers.push(factAt(arg, { kind, receiver, name, source: { start, end } }));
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
