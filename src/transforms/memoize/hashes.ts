/* `key?` stands in for `||=` only on a plain Hash of the class's own, which nothing else fills with nil. */
import { frameOf, placeOf } from "../../facts/frames.js";
import { words } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { describePlace } from "../../project/assignments.js";
import { derived } from "../../project/derived.js";
import { truthOf } from "../../project/falsiness.js";
import { isAssignment, operationOn, type Holder } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { callsOnSelf, isReaderBody, readersOf } from "../../project/readers.js";
import { handoversOn } from "../../project/uncertain-names.js";
import type { Edit } from "../../rewriter/edit.js";
import { argumentsOf } from "../../syntax/calls.js";
import { assignedValue, literalText, withoutParentheses } from "../../syntax/expressions.js";
import { enclosingInScope, textOf } from "../../syntax/nodes.js";
import { isCondition, isValueUnused } from "../../syntax/values.js";
import { refused, unsafe, type Objection } from "../transform.js";
import { labelOf, type HashCache } from "./caches.js";
import { replaceStatement } from "./forget.js";
import type { Interference } from "./resets.js";

const ADD_ENTRIES = words("store merge! update replace transform_values! transform_keys! reverse_merge! deep_merge!");
const SET_DEFAULT = words("default= default_proc=");
const GIVE_ITSELF = words("tap then itself to_h to_hash send public_send __send__");

type Origin = "plain" | "with-default" | "prefilled" | "foreign";

function originOf(project: Project, expression: Node): Origin {
  const value = withoutParentheses(expression);
  if (value.type === "Hash") {
    return value.elements.every((entry) => entry.type === "Assoc" && truthOf(project, entry.value) === "truthy")
      ? "plain"
      : "prefilled";
  }
  if (value.type !== "Call" || !value.receiver) return "foreign";
  if (value.name === "compare_by_identity") return originOf(project, value.receiver);
  if (value.name !== "new" || !/^(?:::)?Hash$/.test(textOf(value.receiver))) return "foreign";
  return value.arguments || value.block ? "with-default" : "plain";
}

function assignmentsOf(holder: Holder): Node[] {
  return holder.nodes.filter((node) => isAssignment(node) && assignedValue(node)?.type !== "Nil");
}

/** An array, or a hash that a caller hands in, is no cache of the class's. */
export function isOwnHash(project: Project, holder: Holder): boolean {
  const values = assignmentsOf(holder).map((node) =>
    /Operator|And/.test(node.type) ? undefined : assignedValue(node),
  );
  return values.length > 0 && values.every((value) => value && originOf(project, value) !== "foreign");
}

export function otherUses(project: Project, cache: HashCache, holder: Holder): Interference | undefined {
  const where = (node: Node): string => describePlace(project, placeOf(node), frameOf(node));
  const label = labelOf(cache);
  const hold = (objection: Objection): Interference => ({ objection, edits: [] });
  const withDefault = (node: Node) =>
    hold(
      refused(
        "hash-default",
        `${holder.name} gets a default ${where(node)}, which ||= sees and key? does not; convert it by hand`,
      ),
    );
  const filled = (place: string) =>
    hold(
      refused(
        "assigned-elsewhere",
        `${label} can also be set ${place}, and a nil from there would stay; convert the two together by hand`,
      ),
    );

  for (const node of assignmentsOf(holder)) {
    const origin = originOf(project, assignedValue(node) ?? node);
    if (origin !== "plain") return origin === "with-default" ? withDefault(node) : filled(where(node));
  }
  const [hidden] = holder.hidden;
  if (hidden) return filled(describePlace(project, hidden.place, hidden.frame));

  const delegation =
    holder.self && handoversOn(project, holder.name, holder.self).find((each) => mayStoreThrough(project.nodeAt(each)));
  if (delegation) return filled(`through the delegation at ${project.locate(delegation)}`);

  const edits: Edit[] = [];
  let doubt: Objection | undefined;
  for (const node of withReaders(project, holder)) {
    const operation = operationOn(node);
    if (operation === cache.node) continue;
    if (escapes(node, operation)) {
      doubt ??= unsafe(
        "hash-escapes",
        `${holder.name} is handed out ${where(node)}; if nothing stores nil in it there, use --unsafe`,
      );
    } else if (operation?.type === "Call" && operation.name !== "[]=") {
      if (SET_DEFAULT.has(operation.name)) return withDefault(node);
      if (ADD_ENTRIES.has(operation.name)) return filled(where(node));
    } else if (operation?.type === "Call" || isIndexing(operation)) {
      const [key, last] = argumentsOf(operation);
      if (isOtherKey(key, cache.key)) continue;
      const value = operation.type === "Call" ? last : assignedValue(operation);
      if (key && value?.type === "Nil" && operation.type === "Call") {
        edits.push(...replaceStatement(operation, `${textOf(operation.receiver ?? node)}.delete(${textOf(key)})`));
        doubt = unsafe("assigned-elsewhere", `${label} is set to nil ${where(node)}; --unsafe rewrites both`);
      } else if (!value || truthOf(project, value) !== "truthy") return filled(where(node));
      else
        doubt ??= unsafe(
          "assigned-elsewhere",
          `${label} is also assigned ${where(node)}; if that is meant to fill the cache, use --unsafe`,
        );
    }
  }
  return doubt && { objection: doubt, edits };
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
  return !(isAssignment(node) && node.parent?.type === "Statements");
}
