/* Follows a variable or constant to every expression that gives its object, and sees what is done with it. */
import { groupBy, remember } from "../collections/maps.js";
import { constantName, frameOf, siteOf } from "../facts/frames.js";
import { namePattern } from "../facts/gather-dynamic.js";
import type { Bytes } from "../files/source-file.js";
import { LOOKUPS, mutatesReceiver } from "../knowledge/core-methods.js";
import { isCoreMethod } from "../knowledge/core-names.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, callGiven, isOnSelf, nameSentBy, SENDS, symbolPassedBy } from "../syntax/calls.js";
import { assignedValue, literalText, statementsOf, withoutParentheses } from "../syntax/expressions.js";
import { localAt, type Local } from "../syntax/locals.js";
import { textOf } from "../syntax/nodes.js";
import { isValueUnused } from "../syntax/values.js";
import { isVariable } from "../syntax/variables.js";
import { assignmentsTo, type Assignment } from "./assignments.js";
import { calleesOf } from "./calls.js";
import { scopeAt, usesSharedWith } from "./class-variables.js";
import { derived } from "./derived.js";
import type { Constant, Value } from "./namespace.js";
import { usesOn } from "./overlap.js";
import type { Project } from "./project.js";

/** Where an object lives. */
export interface Holder {
  readonly name: Bytes;
  /** Its reads and assignments. */
  readonly nodes: readonly Node[];
  /** Assignments by a writer, by reflection or in a string. */
  readonly hidden: readonly Assignment[];
  /** For an instance variable, whose it is. */
  readonly self?: Value;
}

export function holderOf(project: Project, expression: Node): Holder | undefined {
  const node = withoutParentheses(expression);
  if (node.type === "Call") return behindReader(project, node);
  if (!isVariable(node)) return ofConstant(project, node);
  if (node.name.startsWith("$")) return undefined;
  if (!node.name.startsWith("@@")) return ofInstanceVariable(project, node.name, project.selfAt(node));

  const uses = usesSharedWith(project, node.name, scopeAt(project, frameOf(node)));
  const hidden = project.spelledReflections(node.name);
  return {
    name: node.name,
    nodes: uses.map((use) => project.nodeAt(use)),
    hidden: hidden.map((place) => ({ kind: "reflection", place, frame: place.frame, sure: true })),
  };
}

const holdersBy = derived<Bytes, Map<Value, Holder>>(() => new Map());

export function ofInstanceVariable(project: Project, name: Bytes, self: Value): Holder {
  return remember(holdersBy(project, name), self, () => findInstanceVariable(project, name, self));
}

function findInstanceVariable(project: Project, name: Bytes, self: Value): Holder {
  const uses = usesOn(project, name, self);
  return {
    name,
    nodes: uses.map((use) => project.nodeAt(use)),
    self,
    // Costly in a large family, and seldom needed once a plain assignment has been found.
    get hidden() {
      return assignmentsTo(project, name, self).filter(
        ({ kind }) => kind !== "direct" && kind !== "removal" && kind !== "preset",
      );
    },
  };
}

/** `cache`, where that is an `attr_reader` or `def cache = @cache ||= {}`. */
function behindReader(project: Project, call: Node<"Call">): Holder | undefined {
  const [method, other] = isOnSelf(call) && !call.arguments && !call.block ? calleesOf(project, call) : [];
  if (!method || other) return undefined;
  if (method.kind === "reader") return ofInstanceVariable(project, `@${method.name}`, project.selfAt(call));
  const [only, more] = method.kind === "def" ? statementsOf(project.nodeAt(method, "Def").body) : [];
  return only && !more && isVariable(only) && /Read$|OrWrite$/.test(only.type) ? holderOf(project, only) : undefined;
}

function constantAt(project: Project, node: Node): Constant | undefined {
  // `self.class::FORMATS` is mostly the one that a bare `FORMATS` would be.
  const isOnOwnClass = node.type === "ConstantPath" && /^self(?:\.class)?::\w+$/.test(textOf(node));
  const name = isOnOwnClass ? { parts: [node.name ?? ""], absolute: false } : constantName(node);
  return name && project.constants.find(name, siteOf(node));
}

const readsByConstant = derived((project, name: Bytes) =>
  groupBy(project.search.nodesNamed(name), (node) => constantAt(project, node)),
);

function ofConstant(project: Project, node: Node): Holder | undefined {
  const constant = constantAt(project, node);
  if (!constant?.definitions.length || constant.definitions.some(({ kind }) => kind !== "value")) return undefined;
  const writes = constant.definitions.map((definition) => project.nodeAt(definition));
  const reads = (readsByConstant(project, constant.name).get(constant) ?? []).filter(
    (each) => !writes.some((write) => write.target === each),
  );
  return { name: constant.name, nodes: [...writes, ...reads], hidden: [] };
}

/** The call or indexed assignment that has `node` as its receiver. */
export function operationOn(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.type === "Statements" && parent.parent?.type === "Parentheses" && parent.body.at(-1) === node)
    return operationOn(parent.parent);
  return parent && parent.type !== "Def" && parent.receiver === node ? parent : undefined;
}

/** The operation that changes the object, or something inside it, as in `@rows << row` and `@index[a][b] = row`. */
export function mutationOf(node: Node): Node | undefined {
  return mutationThrough(node, []);
}

/** `followed` are the locals that the object has been traced into: `row = row[0]` leads back to one. */
function mutationThrough(node: Node, followed: Local[]): Node | undefined {
  const operation = operationOn(node);
  if (!operation && node.parent?.type === "LocalVariableWrite" && node.type !== "LocalVariableRead") {
    const local = localAt(node.parent);
    if (!local || followed.includes(local)) return undefined;
    followed.push(local);
    return local.mentions
      .map((each) => (each.type === "LocalVariableRead" ? mutationThrough(each, followed) : undefined))
      .find(Boolean);
  }
  // `parser.parse!(into: options)`
  if (node.parent?.type === "Assoc" && literalText(node.parent.key) === "into") return callGiven(node);
  // `[@passed, @failed].each(&:clear)`
  if (node.parent?.type === "Array") return changeToElements(operationOn(node.parent));
  if (operation?.type !== "Call") return operation;
  // String#delete gives a changed copy.
  const isCopy =
    operation.name === "delete" &&
    !isValueUnused(operation) &&
    argumentsOf(operation)[0]?.type === "String" &&
    node.type === "Call";
  if (mutatesReceiver(nameSentBy(operation))) return isCopy ? undefined : operation;
  // `@config.send("#{key}=", value)`
  if (SENDS.has(operation.name) && namePattern(argumentsOf(operation)[0]).suffix === "=") return operation;
  return LOOKUPS.has(operation.name) ? mutationThrough(operation, followed) : changeToElements(operation);
}

/** `@folders.each_value(&:clear)` */
function changeToElements(call: Node | undefined): Node | undefined {
  const passed = call?.type === "Call" ? symbolPassedBy(call.block) : undefined;
  return passed && isCoreMethod(passed) && mutatesReceiver(passed) ? call : undefined;
}

export function isAssignment(node: Node): boolean {
  return assignedValue(node) !== undefined || node.type.endsWith("Target");
}
