/* Signs that a nil or false value is meant to be computed again. */
import { remember } from "../../collections/maps.js";
import type { Bytes } from "../../files/source-file.js";
import { describePlace, isInBody, isInInitialize } from "../../project/assignments.js";
import { calleesOf } from "../../project/calls.js";
import type { Method } from "../../project/facts.js";
import { frameOf, placeOf } from "../../project/frames.js";
import type { Mod } from "../../project/mod.js";
import type { Project } from "../../project/project.js";
import { AMBIENT, ATTEMPT, CONSUME, FILE_TESTS } from "../../ruby/core-results.js";
import { enclosingInScope, nodesInScope, scopeOf, textOf, type Node } from "../../ruby/node.js";
import { isCondition, isOnSelf, isValueUnused } from "../../ruby/syntax.js";
import { unsafe, type Objection } from "../transform.js";
import { inputsOf } from "./arguments.js";
import { labelOf, type Cache } from "./caches.js";
import { holderOf, isAssignment, mutationOf, ofInstanceVariable, operationOn, type Holder } from "./holders.js";

const MAX_CALL_DEPTH = 4;

interface Cause {
  readonly reason: "retry-state" | "retry-effect";
  readonly text: Bytes;
}

export class Retries {
  private readonly causes = new Map<Node, Cause | undefined>();

  private readonly records = new Map<Mod, boolean>();

  constructor(private readonly project: Project) {}

  objectionTo(cache: Cache): Objection | undefined {
    const label = labelOf(cache);
    const advice = "so nil or false may be meant to be retried; if not, use --unsafe";
    const { code, parameters } = inputsOf(cache.node.value);
    const inKey = cache.kind === "hash" ? inputsOf(cache.key).parameters : new Set();
    const argument = [...parameters].find((name) => !inKey.has(name));
    if (argument)
      return unsafe("retry-argument", `${label} depends on ${argument}, which is not in its key, ${advice}`);

    const isPolled = cache.kind === "variable" && enclosingInScope(cache.node).some(isLoop);
    if (isPolled) return unsafe("retry-loop", `${label} is assigned in a loop, ${advice}`);

    const cause = this.causeIn(code);
    if (cause?.reason === "retry-effect") return unsafe("retry-effect", `${label} depends on ${cause.text}, ${advice}`);
    return cause && unsafe("retry-state", `${label} depends on ${cause.text}, ${advice}`);
  }

  /** Looks through the code and the project's methods that it calls, nearest first. */
  private causeIn(start: readonly Node[]): Cause | undefined {
    const seen = new Set<Method>();
    let code = start;
    for (let depth = 0; depth <= MAX_CALL_DEPTH && code.length > 0; depth++) {
      const next: Node[] = [];
      for (const node of code) {
        const callees = calleesOf(this.project, node);
        const cause = remember(this.causes, node, () => this.causeAt(node, callees));
        if (cause) return cause;
        for (const method of callees) {
          if (method.kind === "def" && !seen.has(method))
            for (const each of nodesInScope(this.project.nodeAt(method, "Def"))) next.push(each);
          seen.add(method);
        }
      }
      code = next;
    }
    return undefined;
  }

  private causeAt(node: Node, callees: readonly Method[]): Cause | undefined {
    const { project } = this;
    switch (node.type) {
      case "Call":
        return callees.length > 0
          ? this.ofReader(node, callees)
          : (effectOf(project, node) ?? this.ofForeignCall(node));
      case "CallOrWrite":
        return isOnSelf(node) ? this.ofRecord(node, node.readName) : undefined;
      case "InstanceVariableRead":
      case "ClassVariableRead":
      case "ConstantRead":
      case "ConstantPath":
        return isOnlyStored(node) ? undefined : this.changeOf(this.holderIfMutable(node));
      case "InstanceVariableOperatorWrite":
      case "ClassVariableOperatorWrite":
        return isValueUnused(node)
          ? undefined
          : state(`${node.name}, which changes at ${project.locate(placeOf(node))}`);
      case "InstanceVariableOrWrite":
      case "ClassVariableOrWrite":
        return isOnlyStored(node) ? undefined : this.changeOf(holderOf(project, node));
      case "GlobalVariableRead":
        return state(`the global ${node.name}`);
      case "Defined":
        return node.value.type.includes("Constant") ? state(`whether ${textOf(node.value)} is loaded yet`) : undefined;
      default:
        return undefined;
    }
  }

  /** Searching the project for a constant's uses is worth it only where it holds a container. */
  private holderIfMutable(node: Node): Holder | undefined {
    if (
      node.type.startsWith("Constant") &&
      (node.parent?.type === "ConstantPath" || /[a-z]\w*$/.test(textOf(node).replace(/.*::/s, "")))
    )
      return undefined;
    return holderOf(this.project, node);
  }

  private ofReader(call: Node<"Call">, callees: readonly Method[]): Cause | undefined {
    const { project } = this;
    for (const method of callees) {
      const self = { of: project.selves.ownerOf(method), exact: false, certain: true };
      const cause =
        method.kind === "reader" ? this.changeOf(ofInstanceVariable(project, `@${method.name}`, self)) : undefined;
      if (cause) return cause;
    }
    const isMacro = callees.some(({ kind }) => kind === "other");
    return isMacro ? this.ofForeignCall(call) : this.changedThroughCall(call);
  }

  /** A method that the project does not spell out: a column, a struct's member, a delegation. */
  private ofForeignCall(call: Node<"Call">): Cause | undefined {
    if (!isOnSelf(call) || call.arguments || call.block || call.name === "class") return undefined;
    const represented = this.project.selfAt(call).of.represents;
    if (call.name === "name" && represented)
      return state("name, which is nil until the class is assigned to a constant");
    return this.ofRecord(call, call.name) ?? this.changedThroughCall(call);
  }

  private ofRecord(call: Node, attribute: Bytes): Cause | undefined {
    const { of } = this.project.selfAt(call);
    const isRecord = remember(this.records, of, () =>
      [...this.project.ancestry.familyOf(of)].some(
        (mod) => mod.name === "ApplicationRecord" || (mod.name === "Base" && mod.namespace?.name === "ActiveRecord"),
      ),
    );
    return isRecord ? state(`${attribute}, an attribute of a record, which callers can assign`) : undefined;
  }

  /** `self.name = ...` or `name << ...` in the files of the class. */
  private changedThroughCall(call: Node<"Call">): Cause | undefined {
    if (!isOnSelf(call) || call.arguments || isOnlyStored(call)) return undefined;
    const { project } = this;
    const { of } = project.selfAt(call);
    const files = new Set([call.tree.file, ...(of.attached ?? of).definitions.slice(0, 20).map(({ file }) => file)]);
    const change = project.nodesSpelling(call.name, files).find((node) => {
      if (!node.type.startsWith("Call") || !isOnSelf(node) || project.selfAt(node).of !== of || !this.isLater(node))
        return false;
      return node.type !== "Call" || node.name === `${call.name}=` || (node.name === call.name && !!mutationOf(node));
    });
    return change && state(`${call.name}, which changes ${describePlace(project, placeOf(change), frameOf(change))}`);
  }

  private changeOf(holder: Holder | undefined): Cause | undefined {
    if (!holder) return undefined;
    const { project } = this;
    const node = holder.nodes.find(
      (each) =>
        this.isLater(each) &&
        ((isAssignment(each) && !isMemo(each)) || (mutationOf(each) && !isOnlyMemo(each, holder))),
    );
    const change = node
      ? { place: placeOf(node), frame: frameOf(node) }
      : holder.hidden.find(({ frame }) => !isInInitialize(project, frame));
    return change && state(`${holder.name}, which can change ${describePlace(project, change.place, change.frame)}`);
  }

  /** `initialize` comes first for an object's own state, but not for the class's. */
  private isLater(node: Node): boolean {
    const frame = frameOf(node);
    const isShared = node.type.startsWith("ClassVariable") || node.type.startsWith("Constant");
    if (isShared && !isAssignment(node)) return true;
    return !isInBody(this.project, frame) && (isShared || !isInInitialize(this.project, frame));
  }
}

function state(text: Bytes): Cause {
  return { reason: "retry-state", text };
}

function isLoop(node: Node): boolean {
  return (
    node.type === "While" ||
    node.type === "Until" ||
    node.type === "For" ||
    (node.type === "Call" && (node.name === "loop" || node.name === "times"))
  );
}

function effectOf(project: Project, call: Node<"Call">): Cause | undefined {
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
  return matters
    ? { reason: "retry-effect", text: `the call to ${name} at ${project.locate(placeOf(call))}` }
    : undefined;
}

/** `File.read(path) if File.exist?(path)` reads the file once it appears. As a value, the test is a plain predicate. */
function isWaitingForFile(call: Node<"Call">): boolean {
  return FILE_TESTS.has(call.name) && (isCondition(call) || (call.parent?.type === "And" && call.parent.left === call));
}

/** `@x ||= ...`, or `@x = ...` in a method that first asks `defined?(@x)`, fills a variable and never changes it. */
function isMemo(node: Node): boolean {
  if (node.type.endsWith("OrWrite")) return true;
  const { name } = node;
  return nodesInScope(scopeOf(node)).some(
    (each) => each.type === "Defined" && textOf(each.value).replace(/[()]/g, "") === name,
  );
}

/** Whether this use of a hash is part of a cache in it: `@h[k] ||= v`, or `@h[k] = v` and `@h[k]` behind `@h.key?(k)`. */
function isHashMemo(node: Node): boolean {
  const operation = operationOn(node);
  if (operation?.type !== "Call") return operation?.type === "IndexOrWrite";
  const calls = nodesInScope(scopeOf(node)).flatMap((each) =>
    each.type === "Call" && each.receiver && textOf(each.receiver) === textOf(node) ? each.name : [],
  );
  return calls.includes("key?") && calls.includes("[]=");
}

/** The value does not depend on a container that it only logs to or caches in. */
function isOnlyStored(node: Node): boolean {
  const mutation = mutationOf(node);
  return (
    isHashMemo(node) ||
    (!!mutation && isValueUnused(mutation) && mutation.type === "Call" && !CONSUME.has(mutation.name))
  );
}

function isOnlyMemo(node: Node, holder: Holder): boolean {
  return isHashMemo(node) && holder.nodes.every((each) => isAssignment(each) || isHashMemo(each));
}
