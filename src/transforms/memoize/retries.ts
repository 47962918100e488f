/* NodeFilter that a nil or false value is meant to be computed again. */
import type { Method } from "../../facts/facts.js";
import { placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { ITERATORS } from "../../knowledge/core-methods.js";
import { AMBIENT, ATTEMPT, CONSUME, FILE_TESTS, ONE_OR_NIL } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { initializersOf, stepsOf } from "../../project/initializers.js";
import type { Project } from "../../project/project.js";
import { anInstanceOf } from "../../project/selves.js";
import { isBareName, isOnSelf } from "../../syntax/calls.js";
import { descendants, enclosingInScope, nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { isCondition, isValueUnused } from "../../syntax/values.js";
import { unsafe, type Objection } from "../transform.js";
import { inputsOf } from "./arguments.js";
import { labelOf, type Cache } from "./caches.js";
import { Changes, isOnlyStored } from "./changes.js";
import { holderOf, isAssignment, mutationOf, ofInstanceVariable } from "../../project/holders.js";

const MAX_CALL_DEPTH = 4;
const ADVICE = "so nil or false may be meant to be retried; if not, use --unsafe";

export class Retries {
  private readonly changes: Changes;

  constructor(private readonly project: Project) {
    this.changes = new Changes(project);
  }

  objectionTo(cache: Cache): Objection | undefined {
    const label = labelOf(cache);
    const { code, parameters } = inputsOf(cache.node.value);
    const inKey = cache.kind === "hash" ? inputsOf(cache.key).parameters : new Set();
    const argument = [...parameters].find((name) => !inKey.has(name));
    if (argument)
      return unsafe("retry-argument", `${label} depends on ${argument}, which is not in its key, ${ADVICE}`);
    const isPolled = cache.kind === "variable" && enclosingInScope(cache.node).some(isLoop);
    if (isPolled) return unsafe("retry-loop", `${label} is assigned in a loop, ${ADVICE}`);

    const className = code.find(
      (node) =>
        isBareName(node) &&
        node.name === "name" &&
        this.project.selfAt(node).of.represents &&
        calleesOf(this.project, node).length === 0,
    );
    if (className)
      return unsafe(
        "retry-state",
        `${label} depends on name, which is nil until the class is assigned to a constant, ${ADVICE}`,
      );

    const variables = new Set<Bytes | null | undefined>();
    for (const { node, callees } of this.reach(code)) {
      const effect = node.type === "Call" && callees.length === 0 ? effectOf(this.project, node) : undefined;
      if (effect) return unsafe("retry-effect", `${label} depends on ${effect}, ${ADVICE}`);
      const state = this.stateAt(node, callees);
      if (state) return unsafe("retry-state", `${label} depends on ${state}, ${ADVICE}`);
      if (node.type === "InstanceVariableRead") variables.add(node.name);
      for (const { kind, name } of callees) if (kind === "reader") variables.add(`@${name}`);
    }
    const late = this.setAfterFirstCall(cache, variables);
    return (
      late &&
      unsafe(
        "retry-state",
        `${label} is asked for before ${late.name ?? ""} is set at ${this.project.locate(placeOf(late))}, ${ADVICE}`,
      )
    );
  }

  /** The code, and that of the project's methods which it calls, nearest first. */
  private *reach(start: readonly Node[]): Generator<{ node: Node; callees: readonly Method[] }> {
    const { project } = this;
    const seen = new Set<Method>();
    let code = start;
    for (let depth = 0; depth <= MAX_CALL_DEPTH && code.length > 0; depth++) {
      const next: Method[] = [];
      for (const node of code) {
        const callees = calleesOf(project, node);
        yield { node, callees };
        // Enumerable's methods all run `each`.
        const isEnumeration =
          node.type === "Call" && isOnSelf(node) && (ITERATORS.has(node.name) || ONE_OR_NIL.has(node.name));
        for (const method of callees.length === 0 && isEnumeration
          ? project.methodsCalled(project.selfAt(node).of, "each")
          : callees) {
          if (method.kind === "def" && !seen.has(method)) next.push(method);
          seen.add(method);
        }
      }
      code = next.flatMap((method) => nodesInScope(project.nodeAt(method, "Def")));
    }
  }

  private stateAt(node: Node, callees: readonly Method[]): Bytes | undefined {
    const { project, changes } = this;
    switch (node.type) {
      case "Call":
        return isOnlyStored(node) ? undefined : this.stateBehind(node, callees);
      case "CallOrWrite":
        return isOnSelf(node) ? changes.ofForeign(node, node.readName) : undefined;
      case "ConstantRead":
      case "ConstantPath":
        if (node.name === "ENV") return changes.ofEnvironment(node);
        // A class's state is found through the methods called on it.
        if (node.parent?.type === "ConstantPath" || /[a-z]/.test(node.name ?? "")) return undefined;
        return isOnlyStored(node) ? undefined : changes.of(holderOf(project, node), node);
      case "InstanceVariableRead":
      case "ClassVariableRead":
      case "InstanceVariableOrWrite":
      case "ClassVariableOrWrite":
        return isOnlyStored(node) ? undefined : changes.of(holderOf(project, node), node);
      case "InstanceVariableOperatorWrite":
      case "ClassVariableOperatorWrite":
        return isValueUnused(node) ? undefined : `${node.name}, which changes at ${project.locate(placeOf(node))}`;
      case "GlobalVariableRead":
        return `the global ${node.name}`;
      case "Defined":
        return node.value.type.includes("Constant") ? `whether ${textOf(node.value)} is loaded yet` : undefined;
      default:
        return undefined;
    }
  }

  private stateBehind(call: Node<"Call">, callees: readonly Method[]): Bytes | undefined {
    const { project, changes } = this;
    for (const method of callees.filter(({ kind }) => kind === "reader")) {
      const self = anInstanceOf(project.selves.ownerOf(method));
      const change = changes.of(ofInstanceVariable(project, `@${method.name}`, self), call);
      if (change) return change;
    }
    const isForeign = callees.length === 0 || callees.some(({ kind }) => kind === "other");
    const isAttribute =
      isOnSelf(call) && (!call.arguments || call.name === "[]") && !/^(?:class|raise|block_given\?)$/.test(call.name);
    return isForeign && isAttribute ? changes.ofForeign(call, call.name) : undefined;
  }

  /** `initialize` may ask for the value, and only then set what it is made from. */
  private setAfterFirstCall({ node, self }: Cache, variables: ReadonlySet<unknown>): Node | undefined {
    const { project } = this;
    const method = scopeOf(node);
    for (const fact of variables.size > 0 ? initializersOf(project, self.of) : []) {
      const call = stepsOf(project, fact).find(({ methods }) => methods.has(method))?.node;
      const isLate = (each: Node): boolean =>
        !!call && each.end >= call.end && variables.has(each.name) && (isAssignment(each) || !!mutationOf(each));
      const late = call && nodesInScope(scopeOf(call)).find(isLate);
      if (late) return late;
    }
    return undefined;
  }
}

function isLoop(node: Node): boolean {
  return (
    node.type === "While" ||
    node.type === "Until" ||
    node.type === "For" ||
    (node.type === "Begin" && descendants(node.rescueClause).some(({ type }) => type === "Retry")) ||
    (node.type === "Call" && (node.name === "loop" || node.name === "times"))
  );
}

function effectOf(project: Project, call: Node<"Call">): Bytes | undefined {
  const { name, receiver } = call;
  const isFresh =
    receiver?.type === "Array" ||
    (receiver?.type === "Call" && /^(?:split|dup|map|sort|to_a|chars|lines|scan)$/.test(receiver.name));
  const isClock = name === "new" && !call.arguments && !!receiver && textOf(receiver) === "Time";
  const matters =
    (CONSUME.has(name) && !isFresh) ||
    ATTEMPT.has(name) ||
    AMBIENT.has(name) ||
    isClock ||
    isWaitingForFile(call) ||
    (name === "[]" && !!receiver && textOf(receiver) === "Fiber");
  return matters ? `the call to ${name} at ${project.locate(placeOf(call))}` : undefined;
}

/** `File.read(path) if File.exist?(path)` reads the file once it appears. As a value, the test is a plain predicate. */
function isWaitingForFile(call: Node<"Call">): boolean {
  return FILE_TESTS.has(call.name) && (isCondition(call) || (call.parent?.type === "And" && call.parent.left === call));
}
