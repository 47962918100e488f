/* On a lazy enumerator, `map` and its like keep their block, and run it when the result is used. */
import { constantName, siteOf } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { derivedOnce } from "../../project/derived.js";
import type { Project } from "../../project/project.js";
import { statementsOf, withoutParentheses } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { isValueUnused, valueCarrier } from "../../syntax/values.js";

const KEEPS_BLOCK =
  /^(?:map|collect|flat_map|collect_concat|select|filter|find_all|filter_map|reject|grep|grep_v|take_while|drop_while|uniq|with_index|each_with_index)$/;
const STAYS_LAZY = /^(?:take|drop|zip|compact|chunk|chunk_while|slice_\w+|each_\w+|with_object|cycle|dup|freeze)$/;

function passesLazinessOn({ name }: Node<"Call">): boolean {
  return KEEPS_BLOCK.test(name) || STAYS_LAZY.test(name);
}

/** Whether the project shows that the call can be on a lazy enumerator, and so can keep its block. */
export function isLazyCall(project: Project, { name, receiver }: Node<"Call">): boolean {
  if (!receiver || !KEEPS_BLOCK.test(name) || !spellsLazy(project)) return false;
  return originsOf(receiver, (node) => valuesOf(project, node)).some(isChainFromLazy);
}

/** Any method that is not known to give an array may give another lazy enumerator. */
function isChainFromLazy(node: Node | null): boolean {
  if (node?.type !== "Call" || /^(?:first|force|to_a|eager)$/.test(node.name)) return false;
  return node.name === "lazy" || isChainFromLazy(node.receiver);
}

/** Whether the call would keep its block past its statement, were a caller to pass a lazy enumerator. */
export function isLazyOnRequest(call: Node<"Call">): boolean {
  if (!call.receiver || !KEEPS_BLOCK.test(call.name) || !isKept(call)) return false;
  return originsOf(call.receiver, assignedValues).some((node) => localAt(node)?.isParameter);
}

const spellsLazy = derivedOnce((project) => project.files.some(({ text }) => text.includes("lazy")));

function isKept(call: Node): boolean {
  const node = valueCarrier(call);
  const { parent } = node;
  if (parent?.type !== "Call" || parent.receiver !== node) return !isValueUnused(node);
  return passesLazinessOn(parent) && isKept(parent);
}

/** The expression, and all those that it would be lazy for. */
function originsOf(expression: Node, valuesAt: (node: Node) => readonly Node[]): Node[] {
  const found = new Set([withoutParentheses(expression)]);
  for (const node of found) {
    const sources = node.type === "Call" && node.receiver && passesLazinessOn(node) ? [node.receiver] : valuesAt(node);
    for (const source of sources) found.add(withoutParentheses(source));
  }
  return [...found];
}

function assignedValues(node: Node): Node[] {
  return node.type === "LocalVariableRead" ? (localAt(node)?.mentions.flatMap(({ value }) => value ?? []) ?? []) : [];
}

function valuesOf(project: Project, node: Node): readonly Node[] {
  const storedIn = (variable: string): Node[] =>
    project.search
      .nodesSpelling(variable, [node.tree.file])
      .flatMap(({ type, value }) => (type.startsWith("InstanceVariable") && value) || []);
  if (node.type === "InstanceVariableRead") return storedIn(node.name);
  if (node.type.endsWith("Write")) return node.value ? [node.value] : [];
  if (node.type === "Call")
    return calleesOf(project, node).flatMap((method) =>
      method.kind === "def" ? statementsOf(project.nodeAt(method, "Def").body).slice(-1) : storedIn(`@${method.name}`),
    );
  const name = constantName(node);
  if (!name) return assignedValues(node);
  const definitions = project.constants.find(name, siteOf(node))?.definitions ?? [];
  return definitions.filter(({ kind }) => kind === "value").map((each) => project.nodeAt(each));
}
