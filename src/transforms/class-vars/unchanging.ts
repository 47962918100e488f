/* Whether the object in a variable stays as it was made. */
import type { Method } from "../../facts/facts.js";
import { referenceTo } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { mutatesReceiver, words } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { derivedOnceFor } from "../../project/derived.js";
import { mutationOf, operationOn } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { callTaking, isOnSelf } from "../../syntax/calls.js";
import { assignedValue, withoutParentheses } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { descendants, nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { isCondition, valueCarrier } from "../../syntax/values.js";
import type { OwnedVariable, Use } from "./variables.js";

/** Methods of Array, Hash and String that neither change their receiver nor give it back. */
const QUERIES = words(`
  ! != % & * + - <=> == === =~ [] all? any? assoc at blank? bytes bytesize capitalize chars chomp collect compact count
  cycle detect dig downcase drop dup empty? end_with? entries except fetch fetch_values filter filter_map find find_all
  find_index first flat_map flatten grep grep_v group_by gsub has_key? has_value? include? index inject inspect invert join
  key key? keys last length lines map match match? max max_by member? merge min min_by nil? none? pack partition present?
  rassoc reduce reject reverse rindex sample scan select size slice sort sort_by split start_with? strip sub sum take to_f
  to_i to_set to_sym tr transform_keys transform_values uniq unpack upcase value? values values_at zip |
`);
/** These give their receiver back. */
const PASS_ON = /^(?:each(?:_key|_value|_pair|_with_index|_index|_char)?|reverse_each|to_a|to_h|to_s|freeze)$/;
const PASS_ON_WITH_BLOCK = words("bytes chars lines scan split");
/** Methods that only read their argument. */
const READS_ARGUMENT = words("!= + - == === =~ end_with? include? join match? puts start_with?");

export function isImmutable(value: Node): boolean {
  if (/^(?:Nil|True|False|Integer|Float|Rational|Imaginary|Range|Lambda)$|Symbol$|RegularExpression$/.test(value.type))
    return true;
  if (value.type === "String") return /^#.*frozen[_-]string[_-]literal: *true/im.test(headerOf(value));
  if (value.type !== "Call") return false;
  const isArithmetic = /^(?:[-+*/%|&]|\*\*|<<)$/.test(value.name) && isNumber(value.receiver);
  return isArithmetic || value.name === "freeze" || (!value.receiver && /^(?:lambda|proc)$/.test(value.name));
}

function isNumber(expression: Node | null): boolean {
  const node = expression && withoutParentheses(expression);
  return node?.type === "Integer" || node?.type === "Float" || (node?.type === "Call" && isImmutable(node));
}

function headerOf({ tree }: Node): string {
  return tree.text.slice(0, tree.root.start);
}

export function isMutableLiteral(value: Node): boolean {
  return /^(?:Array|Hash|String|InterpolatedString|XString)$/.test(value.type) && !isImmutable(value);
}

/** Whether no use changes the value in place, or hands it to code that could. */
export function isUnchanging(project: Project, expression: Node, uses: readonly Node[]): boolean {
  const value = unwrapped(expression);
  if (uses.some((node) => mutationOf(node) && !(value.type !== "Call" && isImmutable(value)))) return false;
  // Another constant's value is no more exposed under a second name.
  if (isImmutable(value) || value.type === "ConstantRead" || value.type === "ConstantPath") return true;
  // `Hash.new { |hash, key| hash[key] = [] }` fills itself.
  if (value.type === "Call" && value.receiver?.name === "Hash" && value.block) return false;
  return uses.every((node) => isOnlyRead(project, node, isMutableLiteral(value)));
}

/** What the methods of an object other than a literal do is unknown. They are taken at their names, as it is never frozen. */
function isOnlyRead(project: Project, node: Node, isLiteral: boolean): boolean {
  const operation = operationOn(node);
  if (operation?.type === "Call") {
    if (!isLiteral) return true;
    if (changesCoreObject(project, operation.name)) return false;
    const passesOn = PASS_ON.test(operation.name) || (!!operation.block && PASS_ON_WITH_BLOCK.has(operation.name));
    if (!passesOn) return QUERIES.has(operation.name);
    return valueCarrier(operation).parent?.type === "Statements" || isOnlyRead(project, operation, isLiteral);
  }
  const { parent } = node;
  if (!parent || operation) return false;
  if (/^(?:Embedded\w+|Splat|AssocSplat|When|PinnedVariable)$/.test(parent.type) || isCondition(node)) return true;
  if (parent.type === "Statements" && parent.parent?.type === "EmbeddedStatements") return true;
  const taker = callTaking(node);
  return !!taker && READS_ARGUMENT.has(taker.name) && !(isLiteral && mayChangeArgument(project, taker));
}

/** The project may give Hash a `take` of its own, which deletes. */
function changesCoreObject(project: Project, name: Bytes): boolean {
  return ["Array", "Hash", "String"].some((core) => {
    const mod = project.constants.object.constants.get(core)?.mod;
    const methods = mod ? (project.methodsNamed(name).get(mod) ?? []) : [];
    return methods.some(
      (method) => method.kind === "def" && nodesInScope(project.nodeAt(method, "Def")).some(changesSelf),
    );
  });
}

function changesSelf(node: Node): boolean {
  return node.type === "Call" && isOnSelf(node) && mutatesReceiver(node.name);
}

/** The project's own `join` or `puts` may do anything with its argument. An operator or a predicate keeps none. */
function mayChangeArgument(project: Project, call: Node<"Call">): boolean {
  const isOnAnyObject = referenceTo(call.receiver).kind === "unknown" && call.receiver?.type !== "Array";
  const methods = isOnAnyObject ? project.definitionsOf(call.name) : calleesOf(project, call);
  return /^[\w\x80-\xff]+$/.test(call.name)
    ? methods.length > 0
    : methods.some((method) => changesParameter(project, method));
}

const changesParameter = derivedOnceFor(
  (project, method: Method): boolean =>
    method.kind === "def" &&
    nodesInScope(project.nodeAt(method, "Def")).some(
      (node) => node.type === "LocalVariableRead" && !!mutationOf(node) && !!localAt(node)?.isParameter,
    ),
);

/** `@@table ||= { km: 1000 }.freeze`: computing it once more in a subclass gives an equal value, which nothing changes. */
export function isLazyValue(project: Project, { uses }: OwnedVariable): boolean {
  const [first, ...others] = uses;
  const value = assignedValue(first.node);
  const method = scopeOf(first.node);
  const isReadAfter = ({ node, access }: Use): boolean =>
    access === "read" && scopeOf(node) === method && first.node.parent?.parent === method;
  if (first.access !== "or-write" || !value || method.type !== "Def" || !others.every(isReadAfter)) return false;

  const isOwnOrFillable = (node: Node): boolean =>
    /^(?:Self|Yield|Super|ForwardingSuper|InstanceVariable|ClassVariable)/.test(node.type) ||
    (node.type === "LocalVariableRead" && !!method.parameters) ||
    (node.type === "Call" && (!node.receiver || /^(?:new|now|current|today|rand|hex|uuid)$/.test(node.name))) ||
    /^(?:\[\]|\{\})$/.test(textOf(node));
  const nodes = uses.map(({ node }) => node);
  return (
    isUnchanging(project, value, nodes) &&
    !descendants(value).some(isOwnOrFillable) &&
    !project.search.operandsNamed(method.name).some((call) => mutationOf(call))
  );
}
