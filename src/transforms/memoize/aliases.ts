/*
 * The other expressions that give an object, or a part of it, once it has been read. A change to any of them is a change
 * to the object.
 *
 *   authenticate(options)      def authenticate(given) = given[:token] = fetch_token
 */
import { ITERATORS, LOOKUPS, words } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { classOfReceiver, likelyCalleesOf } from "../../project/calls.js";
import { holderOf, operationOn } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { callsOnSelf, readersOf } from "../../project/readers.js";
import { argumentsOf, callGiven, callTaking } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { localAt, readsOf } from "../../syntax/locals.js";
import { descendants, nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { assertedValue } from "../../syntax/sorbet.js";
import { isMethodResult, valueCarrier } from "../../syntax/values.js";

/** How many times an object is followed into another method. */
const MAX_CROSSINGS = 2;
/** With more methods than this behind one call, the object is as good as lost. */
const MAX_CALLEES = 3;

const YIELD_RECEIVER = words("tap then yield_self");
const FIND_ELEMENT = words("at detect find max_by min_by sample");
/** These give a new collection of the same elements. */
const SELECT_ELEMENTS = words(
  "compact drop dup filter find_all grep reject reverse select sort sort_by take to_a uniq values",
);
/** Their block takes their argument: at this place among its parameters. */
const ACCUMULATORS = new Map([
  ["each_with_object", -1],
  ["with_object", -1],
  ["inject", 0],
  ["reduce", 0],
]);

export interface Alias {
  readonly node: Node;
  /** The expression that it leads back to. */
  readonly origin: Node;
  /** It has been through an instance variable, and so may be used at any later time. */
  readonly isKept: boolean;
  /** It gives something that the object holds. */
  readonly isPart: boolean;
}

interface Trail extends Alias {
  /** How many times it has passed into another method. */
  readonly crossings: number;
  /** The calls that it has gone into as an argument, innermost last. It comes back only to those. */
  readonly calls: readonly Node<"Call">[];
}

/** Nearest first, from the origins themselves on. */
export function aliasesOf(project: Project, origins: readonly Node[]): Alias[] {
  const seen = new Set(origins);
  const found = origins.map((node): Trail => ({
    node,
    origin: node,
    isKept: false,
    isPart: false,
    crossings: 0,
    calls: [],
  }));
  const add = (nodes: readonly Node[], trail: Trail): void => {
    for (const node of nodes) {
      if (!seen.has(node)) found.push({ ...trail, node });
      seen.add(node);
    }
  };
  for (const trail of found) {
    const { node, calls } = trail;
    add(inSameMethod(node), trail);
    const loop = node.parent?.type === "For" && node.parent.collection === node ? node.parent : undefined;
    add(loop ? descendants(loop.index).flatMap(readsAt) : partsFrom(operationOn(node)), { ...trail, isPart: true });
    const crossings = trail.crossings + 1;
    if (crossings > MAX_CROSSINGS) continue;
    const call = node.parent?.type === "Assoc" && node.parent.key === node ? undefined : callGiven(node);
    if (call) add(inCallees(project, node, call), { ...trail, crossings, calls: [...calls, call] });
    add(inCallers(project, node, calls.at(-1)), { ...trail, crossings, calls: calls.slice(0, -1) });
    add(inVariable(project, node), { ...trail, crossings, calls: [], isKept: true });
  }
  return found;
}

function inSameMethod(node: Node): readonly Node[] {
  const { parent } = node;
  if (!parent) return [];
  if (valueCarrier(node) !== node) return [valueCarrier(node)];
  if (parent.type === "Or" || (parent.type === "And" && parent.right === node)) return [parent];
  if (/^LocalVariable(?:Or)?Write$/.test(parent.type)) return [parent, ...readsAt(parent)];
  if (parent.type === "Array") {
    const assignment = parent.parent;
    if (assignment?.type === "MultiWrite") return readsAt(assignment.lefts[parent.elements.indexOf(node)]);
    return elementsIn(operationOn(parent));
  }
  const operation = operationOn(node);
  if (operation?.type === "Call" && YIELD_RECEIVER.has(operation.name))
    return [...(operation.name === "tap" ? [operation] : []), ...blockParameters(operation).flat()];
  const taker = callTaking(node);
  if (!taker) return [];
  const place = ACCUMULATORS.get(taker.name);
  if (place !== undefined) return [taker, ...(blockParameters(taker).at(place) ?? [])];
  return assertedValue(taker) === node ? [taker] : [];
}

/** What an operation on the object gives of it, as its value or to its block. */
function partsFrom(operation: Node | undefined): readonly Node[] {
  if (operation?.type !== "Call") return operation?.type === "IndexOrWrite" ? [operation] : [];
  const isLookup = LOOKUPS.has(operation.name) || FIND_ELEMENT.has(operation.name);
  return [...(isLookup ? [operation] : []), ...elementsIn(operation)];
}

function elementsIn(call: Node | undefined): Node[] {
  if (call?.type !== "Call") return [];
  const inSelection = SELECT_ELEMENTS.has(call.name) ? elementsIn(operationOn(call)) : [];
  if (!ITERATORS.has(call.name)) return inSelection;
  const [parameters, place] = [blockParameters(call), ACCUMULATORS.get(call.name)];
  return [...(place === undefined ? parameters : parameters.toSpliced(place, 1)).flat(), ...inSelection];
}

/** The reads of each parameter of the call's block. */
function blockParameters({ block }: Node<"Call">): Node[][] {
  if (block?.type !== "Block" || !block.parameters) return [];
  const list = block.parameters.parameters;
  if (list?.type === "Parameters") return list.requireds.map((each) => descendants(each).flatMap(readsAt));
  return [nodesInScope(block.body).filter(({ type, name }) => type === "ItLocalVariableRead" || name === "_1")];
}

function readsAt(declaration: Node | undefined): Node[] {
  const local = declaration && localAt(declaration);
  return local ? readsOf(local) : [];
}

/** The reads of the parameter that an argument becomes. */
function inCallees(project: Project, node: Node, call: Node<"Call">): Node[] {
  const pair = node.parent?.type === "Assoc" ? node.parent : undefined;
  const made = call.name === "new" ? classOfReceiver(project, call)?.attached : undefined;
  const callees = made ? project.methodsCalled(made, "initialize") : likelyCalleesOf(project, call);
  return (callees.length > MAX_CALLEES ? [] : callees).flatMap((method) => {
    const list = method.kind === "def" ? project.nodeAt(method, "Def").parameters : undefined;
    if (list?.type !== "Parameters") return [];
    if (pair) return readsAt(list.keywords.find(({ name }) => name === literalText(pair.key)));
    return readsAt([...list.requireds, ...list.optionals][argumentsOf(call).indexOf(node)]);
  });
}

/** The calls to a method that gives the object, or the parameters of their blocks where it yields that. */
function inCallers(project: Project, node: Node, entry: Node | undefined): Node[] {
  const jump = node.parent?.type === "Arguments" ? node.parent.parent : undefined;
  const isGiven = node.parent?.type === "Def" ? isMethodResult(node) : jump?.type === "Return";
  const method = isGiven || jump?.type === "Yield" ? scopeOf(node) : undefined;
  if (method?.type !== "Def") return [];
  return (entry ? [entry] : callsNear(project, method)).flatMap((call) => {
    if (call.type !== "Call") return [];
    return jump?.type === "Yield" ? (blockParameters(call)[argumentsOf(jump).indexOf(node)] ?? []) : call;
  });
}

/** Those in its own file; and, where no other method has its name, any whose value is operated on. */
function callsNear(project: Project, { name, tree }: Node<"Def">): Node[] {
  const others = project.definitionsOf(name).length === 1 ? project.search.operandsNamed(name) : [];
  return [...project.search.nodesNamed(name, [tree.file]), ...others];
}

/** The reads of an instance variable that the object is put in. */
function inVariable(project: Project, { parent }: Node): Node[] {
  const holder = parent && /^InstanceVariable(?:Or)?Write$/.test(parent.type) ? holderOf(project, parent) : undefined;
  if (!holder) return [];
  return [
    ...holder.nodes.filter(({ type }) => type === "InstanceVariableRead" || type === "InstanceVariableOrWrite"),
    ...readersOf(project, holder).flatMap((reader) => callsOnSelf(project, reader)),
  ];
}
