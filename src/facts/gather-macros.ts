/* The methods that the macros of Rails and Forwardable define. */
import type { Bytes } from "../files/source-file.js";
import { METHOD_MACROS, words } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { optionOf } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { textOf } from "../syntax/nodes.js";
import { gatherRenamedKeeper } from "./block-keepers.js";
import type { Facts } from "./facts.js";
import { factAt, referenceTo } from "./frames.js";
import { addMethod, addMethods, literalNames, type CallGatherer } from "./gather-methods.js";

const gatherMacroMethods: CallGatherer = (call, name, args, facts) => {
  const receiver = referenceTo(call.receiver);
  if (receiver.kind === "unknown") return;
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

/** To validate `terms` for acceptance defines `terms=`, and `email` for confirmation `email_confirmation=`. */
const gatherValidation: CallGatherer = (call, macro, args, facts) => {
  for (const [kind, suffix] of [
    ["acceptance", ""],
    ["confirmation", "_confirmation"],
  ] as const) {
    if (macro !== `validates_${kind}_of` && !optionOf(call, kind)) continue;
    for (const { node, name } of literalNames(args))
      addMethod(node, `${name}${suffix}=`, "writer", referenceTo(call.receiver), facts);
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

export const MACRO_GATHERERS: readonly (readonly [Iterable<Bytes>, CallGatherer])[] = [
  [words("attr_internal attr_internal_accessor attr_internal_reader attr_internal_writer"), gatherInternalAttributes],
  [words("delegate_missing_to"), gatherMissingDelegation],
  [words("has_secure_password"), gatherSecurePassword],
  [words("validates validates! validates_acceptance_of validates_confirmation_of"), gatherValidation],
  [METHOD_MACROS, gatherMacroMethods],
];
