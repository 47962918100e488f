/* `key?` stands in for `||=` only on a plain Hash of the class's own, which nothing else fills with nil. */
import { remember } from "../../collections/maps.js";
import { constantName } from "../../facts/frames.js";
import { words } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { derived } from "../../project/derived.js";
import { describeNode, describePlace } from "../../project/descriptions.js";
import { truthOf } from "../../project/falsiness.js";
import { isAssignment, operationOn, type Holder } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { callsOnSelf, isReaderBody, readersOf } from "../../project/readers.js";
import { delegationsTo } from "../../project/uncertain-names.js";
import type { Edit } from "../../rewriter/edit.js";
import { argumentsOf } from "../../syntax/calls.js";
import { assignedValue, literalText, statementsOf } from "../../syntax/expressions.js";
import { enclosingInScope, textOf } from "../../syntax/nodes.js";
import { dependsOnValueOf } from "../../syntax/presence.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { isCondition, isMethodResult, isValueUnused } from "../../syntax/values.js";
import { refused, unsafe, type Objection } from "../transform.js";
import { labelOf, type HashCache } from "./caches.js";
import { replaceStatement } from "./forget.js";
import { keepsNil, type Interference } from "./resets.js";

const ADD_ENTRIES = words(
  "store merge! update replace transform_values! transform_keys! reverse_merge! deep_merge! put put_if_absent compute compute_if_absent fetch_or_store",
);
const KEEP_VALUES = words("clear delete each_key empty? has_key? include? key? keys length size");
const SET_DEFAULT = words("default= default_proc=");
const GIVE_ITSELF = words("tap then yield_self itself presence to_h to_hash try try! send public_send __send__");

type Origin = "plain" | "with-default" | "prefilled" | "foreign";

function originOf(project: Project, expression: Node): Origin {
  const value = unwrapped(expression);
  if (value.type === "Hash") {
    return value.elements.every((entry) => entry.type === "Assoc" && truthOf(project, entry.value) === "truthy")
      ? "plain"
      : "prefilled";
  }
  if (value.type !== "Call" || !value.receiver) return "foreign";
  if (value.name === "compare_by_identity") return originOf(project, value.receiver);
  if (value.name !== "new" || !/^(?:::)?(?:Hash|Concurrent::(?:Hash|Map))$/.test(textOf(value.receiver)))
    return "foreign";
  const isDefault = (arg: Node): boolean => !/^(?:initial_)?capacity:/.test(textOf(arg));
  return argumentsOf(value).some(isDefault) || value.block ? "with-default" : "plain";
}

/** A hash, or all the hashes that are the values of another. */
interface Table {
  /** The expressions that make it. */
  readonly origins: readonly Node[];
  /** The expressions that give it. */
  readonly uses: readonly Node[];
  /** Where code can get at it through the hash around it. */
  readonly leaks: readonly Node[];
}

function originsOf({ name, nodes }: Holder): Node[] {
  const values = nodes
    .filter(isAssignment)
    .map((node) => (/Operator|And/.test(node.type) ? node : (assignedValue(node) ?? node)));
  const isCopy = (value: Node): boolean => /^(?:dup|clone)$/.test(value.name ?? "") && value.receiver?.name === name;
  return values.filter((value) => unwrapped(value).type !== "Nil" && !isCopy(value));
}

/** What `Hash.new { |hash, key| hash[key] = {} }` stores. */
function storedByDefault(origin: Node): Node | undefined {
  const call = unwrapped(origin);
  const [only, more] = call.type === "Call" && call.block?.type === "Block" ? statementsOf(call.block.body) : [];
  return only?.type === "Call" && only.name === "[]=" && !more
    ? argumentsOf(only)[1]
    : (only && !more && assignedValue(only)) || undefined;
}

function innerTable(project: Project, outer: Table): Table {
  const origins = outer.origins.flatMap((origin) => {
    const hash = unwrapped(origin);
    if (hash.type === "Hash") return hash.elements.map((entry) => (entry.type === "Assoc" ? entry.value : entry));
    // Anything else is listed as it is, and so counts as foreign or as having a default.
    return originOf(project, origin) === "plain" ? [] : (storedByDefault(origin) ?? origin);
  });
  const uses: Node[] = [];
  const leaks = [...outer.leaks];
  for (const node of outer.uses) {
    const operation = operationOn(node);
    const stored =
      operation?.type === "Call"
        ? operation.name === "[]=" && argumentsOf(operation)[1]
        : operation && (assignedValue(operation) ?? operation);
    if (stored) origins.push(stored);
    if (operation && (stored || operation.name === "[]")) uses.push(operation);
    else if (operation ? !KEEP_VALUES.has(operation.name ?? "") : escapes(node, operation)) leaks.push(node);
  }
  return { origins: origins.filter(({ type }) => type !== "Nil"), uses, leaks };
}

function tableOf(project: Project, { keys }: HashCache, holder: Holder): Table {
  const outermost: Table = { origins: originsOf(holder), uses: withReaders(project, holder), leaks: [] };
  return keys.slice(1).reduce((outer) => innerTable(project, outer), outermost);
}

/** An array, or a hash that a caller hands in, is no cache of the class's. */
export function isOwnHash(project: Project, cache: HashCache, holder: Holder): boolean {
  const isMadeHere = (origins: readonly Node[]): boolean =>
    origins.some((origin) => originOf(project, origin) !== "foreign");
  // A subclass may have another under the name in `self.class::CACHE`.
  if (cache.root.type === "ConstantPath" && !constantName(cache.root)) return false;
  return (
    isMadeHere(originsOf(holder)) && (cache.keys.length === 1 || isMadeHere(tableOf(project, cache, holder).origins))
  );
}

/** A method that gives `store[key] ||= value` caches. `@options[:host] ||= value` supplies a default, and an array has no `key?`. */
export function isCacheInUnknownStore({ node, key, root }: HashCache, holder: Holder | undefined): boolean {
  const origins = holder ? originsOf(holder).map(unwrapped) : [];
  const isArray = origins.some((origin) => origin.type === "Array" || origin.receiver?.name === "Array");
  const isGiven = root.type === "LocalVariableRead" || origins.some(({ type }) => type === "LocalVariableRead");
  return isMethodResult(node) && !isArray && !(isGiven && literalText(key) !== undefined) && root.name !== "ENV";
}

export function otherUses(project: Project, cache: HashCache, holder: Holder): Interference {
  const where = (node: Node): string => describeNode(project, node);
  const label = labelOf(cache);
  const found = new Map<string, Objection>();
  const note = (kind: string, objection: Objection): void => void remember(found, kind, () => objection);
  const hasDefault = (node: Node): void =>
    note(
      "default",
      refused(
        "hash-default",
        `${holder.name} gets a default ${where(node)}, which ||= sees and key? does not; convert it by hand`,
      ),
    );
  const isFilled = (place: string): void =>
    note(
      "filled",
      refused(
        "assigned-elsewhere",
        `${label} can also be set ${place}, and a nil from there would stay; convert the two together by hand`,
      ),
    );
  const isHandedOut = (node: Node): void =>
    note(
      "escapes",
      unsafe(
        "hash-escapes",
        `${holder.name} is handed out ${where(node)}; if nothing stores nil in it there, use --unsafe`,
      ),
    );

  const { origins, uses, leaks } = tableOf(project, cache, holder);
  for (const node of origins) {
    const origin = originOf(project, node);
    if (origin === "with-default") hasDefault(node);
    else if (origin !== "plain") isFilled(where(node));
  }
  for (const { place, frame } of holder.hidden) isFilled(describePlace(project, place, frame));
  for (const handover of holder.self ? delegationsTo(project, holder.name, holder.self) : [])
    if (mayStoreThrough(project.nodeAt(handover))) isFilled(`through the delegation at ${project.locate(handover)}`);
  for (const node of leaks) isHandedOut(node);

  const edits: Edit[] = [];
  for (const node of uses) {
    const operation = operationOn(node);
    if (operation === cache.node) continue;
    if (escapes(node, operation)) {
      isHandedOut(node);
    } else if (operation?.type === "Call" && operation.name !== "[]=") {
      if (SET_DEFAULT.has(operation.name)) hasDefault(node);
      if (ADD_ENTRIES.has(operation.name)) isFilled(where(node));
      if (deletesOnlyValues(node, operation)) note("removal", keepsNil(project, label, operation));
    } else if (operation?.type === "Call" || isIndexing(operation)) {
      const [key, last] = argumentsOf(operation);
      if (isOtherKey(key, cache.key)) continue;
      const value = operation.type === "Call" ? last : assignedValue(operation);
      if (key && value?.type === "Nil" && operation.type === "Call") {
        edits.push(...replaceStatement(operation, `${textOf(operation.receiver ?? node)}.delete(${textOf(key)})`));
        note("reset", unsafe("assigned-elsewhere", `${label} is set to nil ${where(node)}; --unsafe rewrites both`));
      } else if (!value || truthOf(project, value) !== "truthy") isFilled(where(node));
      else
        note(
          "fills",
          unsafe(
            "assigned-elsewhere",
            `${label} is also assigned ${where(node)}; if that is meant to fill the cache, use --unsafe`,
          ),
        );
    }
  }
  return { objections: [...found.values()], edits };
}

function deletesOnlyValues(hash: Node, call: Node<"Call">): boolean {
  const [key] = call.name === "delete" ? argumentsOf(call) : [];
  return !!key && dependsOnValueOf(call, `${textOf(hash)}[${textOf(key)}]`);
}

/** `def_delegators :@cache, :[]=` */
function mayStoreThrough(name: Node): boolean {
  const call = enclosingInScope(name).find((each): each is Node<"Call"> => each.type === "Call");
  const isStore = (each: Node): boolean =>
    each.type === "Splat" || literalText(each) === "[]=" || ADD_ENTRIES.has(literalText(each) ?? "");
  return !call || call.name === "delegate_missing_to" || argumentsOf(call).some(isStore);
}

function isIndexing(
  node: Node | undefined,
): node is Node<`Index${"OrWrite" | "AndWrite" | "OperatorWrite" | "Target"}`> {
  return !!node?.type.startsWith("Index");
}

/** `:a` is never `:b`, and `[:a, id]` never `[:b, id]`. */
function isOtherKey(a: Node | undefined, b: Node | undefined): boolean {
  if (a?.type === "Array" && b?.type === "Array") return isOtherKey(a.elements[0], b.elements[0]);
  const [one, other] = [literalText(a), literalText(b)];
  return one !== undefined && other !== undefined && (one !== other || a?.type !== b?.type);
}

/** The holder's nodes, with each reader of it replaced by the calls to that reader. */
const withReaders = derived((project, holder: Holder): Node[] => {
  // Code outside the project can call a public reader, so its definition stays in the list as a use.
  const calls = readersOf(project, holder).flatMap((reader) =>
    reader.isPublic ? reader.definition : callsOnSelf(project, reader),
  );
  return [...holder.nodes.filter((node) => !isReaderBody(node)), ...new Set(calls)];
});

function escapes(node: Node, operation: Node | undefined): boolean {
  if (node.type === "Def" || literalText(node) !== undefined) return true;
  if (operation) return operation.type === "Call" && GIVE_ITSELF.has(operation.name);
  if (isCondition(node) || isValueUnused(node) || node.parent?.type === "Defined") return false;
  // `def reset = @cache = {}` gives the hash away only by accident.
  return !((isAssignment(node) || node.name === "[]=") && node.parent?.type === "Statements");
}
