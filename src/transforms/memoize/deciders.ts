/* The code that decides whether a value is nil or false: its data and control dependences, through the project's methods. */
import { remember } from "../../collections/maps.js";
import type { Method } from "../../facts/facts.js";
import { LOOKUPS } from "../../knowledge/core-methods.js";
import { NIL_ANSWERS, RETURN_RECEIVER } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { isRaise, methodsPassedBy } from "../../project/calls.js";
import { Truths } from "../../project/falsiness.js";
import { operationOn } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, isOnSelf, isSuper } from "../../syntax/calls.js";
import { jumpsIn } from "../../syntax/control.js";
import { assignedValue } from "../../syntax/expressions.js";
import { isScope, scopeOf } from "../../syntax/nodes.js";
import { fillsCache } from "../../syntax/presence.js";
import { assertedValue } from "../../syntax/sorbet.js";
import { candidatesFor } from "./candidates.js";
import { codeOf, methodsBehind } from "./dispatch.js";
import { choiceAt, conditionsOf, rescuesAround, sourcesOf, contributionsTo, type Condition } from "./flow.js";
import { raisesIn, rescuedAt } from "./rescues.js";

/**
 * How much of an expression matters. `truth`: whether it is nil or false. `value`: all of it. `object`: all of it, and
 * it is not nil, since a method is called on it. `contents`: only what is in the object, which was chosen once.
 */
export type Need = "truth" | "value" | "object" | "contents";

interface Context {
  /** How many calls away from the cache. */
  readonly depth: number;
  /** The class of `self`, where the calls on the way have all been on it: other subclasses' overrides do not run. */
  readonly self: Namespace | undefined;
  /** `self` was made for this computation, so what happens to its variables is part of it. */
  readonly isFresh: boolean;
  /** The code decides only whether an error of the project's own is raised. */
  readonly onlyRaises: boolean;
  /** Any error that the code raises becomes the value. */
  readonly isRescued: boolean;
}

interface Dispatch {
  readonly callees: readonly Method[];
  /** The methods that it only may run. */
  readonly candidates: readonly Method[];
}

export interface Decider extends Context, Dispatch {
  readonly node: Node;
}

const NO_CALL: Dispatch = { callees: [], candidates: [] };
const NEEDS: readonly Need[] = ["truth", "value", "object", "contents"];

/** Nearest first, up to `maxDepth` calls away. */
export function decidersOf(project: Project, value: Node, maxDepth: number): Generator<Decider> {
  return new Search(project, maxDepth).from(value);
}

/** Whether a method that nil lacks is called on it. */
function isDereferenced(node: Node): boolean {
  const call = operationOn(node);
  return call?.type === "Call" && !call.isSafeNavigation && !NIL_ANSWERS.has(call.name);
}

class Search {
  private readonly truths: Truths;
  private readonly seen = new Map<Node, Set<number>>();
  private readonly levels: { node: Node; need: Need; context: Context }[][] = [];

  constructor(
    private readonly project: Project,
    private readonly maxDepth: number,
  ) {
    this.truths = new Truths(project);
  }

  *from(value: Node): Generator<Decider> {
    const start = {
      depth: 0,
      self: this.project.selfAt(value).of,
      isFresh: false,
      onlyRaises: false,
      isRescued: false,
    };
    this.addBody(value, value, "Return", "truth", start);
    for (const level of this.levels) {
      for (const { node, need, context } of level) {
        if (need === "truth" && this.truths.of(node) === "truthy") continue;
        const dispatch = this.follow(node, need, context);
        if (dispatch) yield { node, callees: dispatch.callees, candidates: dispatch.candidates, ...context };
      }
    }
  }

  private add(node: Node | null | undefined, wanted: Need, context: Context): void {
    if (!node || context.depth > this.maxDepth) return;
    const need = wanted === "value" && isDereferenced(node) ? "object" : wanted;
    const key =
      (context.self?.id ?? 0) * 32 +
      NEEDS.indexOf(need) * 8 +
      +context.isFresh * 4 +
      +context.onlyRaises * 2 +
      +context.isRescued;
    const keys = remember(this.seen, node, () => new Set<number>());
    if (keys.has(key)) return;
    keys.add(key);
    while (this.levels.length <= context.depth) this.levels.push([]);
    this.levels[context.depth]?.push({ node, need, context });
  }

  private addAll(nodes: readonly (Node | null | undefined)[], need: Need, context: Context): void {
    for (const node of nodes) this.add(node, need, context);
  }

  private addConditions(conditions: readonly Condition[], need: Need, context: Context): void {
    if (need === "contents") return;
    for (const { node, isTest } of conditions) this.add(node, isTest ? "truth" : "value", context);
  }

  /** The last statement, and the jumps that can leave before it. */
  private addBody(root: Node, body: Node | null, jump: "Return" | "Next", need: Need, context: Context): void {
    const jumps = [...jumpsIn(root, jump), ...(jump === "Next" ? jumpsIn(root, "Break") : [])];
    const isTruthy = (node: Node | null | undefined): boolean => need === "truth" && this.truths.of(node) === "truthy";
    // Past the last way to a falsy result, nothing is left to decide.
    const count = isTruthy(body) ? jumps.findLastIndex((each) => !isTruthy(argumentsOf(each)[0])) + 1 : jumps.length;
    for (const each of jumps.slice(0, count)) {
      this.addAll(argumentsOf(each), need, context);
      this.addConditions(conditionsOf(each, root), need, context);
      if (need !== "contents") for (const rescued of rescuesAround(each, root)) this.addRescued(rescued, context);
    }
    this.add(body, need, context);
  }

  /** Queues what `node` depends on. Gives its callees where the node itself decides, and nothing where it only passes a value on. */
  private follow(node: Node, need: Need, context: Context): Dispatch | undefined {
    const choice = choiceAt(node);
    if (choice) {
      this.addAll(choice.results, node.type === "Or" && need === "object" ? "value" : need, context);
      this.addConditions(choice.conditions, need, context);
      if (need !== "contents") this.addRescued(node, context);
      if (context.isRescued && node.type === "Statements") this.addAll(node.body.slice(0, -1), "value", context);
      return undefined;
    }
    if (node.type === "Call" || isSuper(node)) return this.followCall(node, need, context);
    if (node.type === "BlockArgument") {
      const callees = methodsPassedBy(this.project, node);
      this.addMethods(callees, "value", { ...context, depth: context.depth + 1, isFresh: false });
      if (callees.length > 0) return { callees, candidates: [] };
    }
    for (const step of contributionsTo(node)) {
      this.add(step, "value", context);
      this.addConditions(conditionsOf(step, node), "value", context);
    }
    const stored = node.type.startsWith("LocalVariable") ? undefined : assignedValue(node);
    if (stored && fillsCache(node)) {
      this.addCached(stored, need, context);
      this.addAll(node.type === "IndexOrWrite" ? [node.receiver, node.arguments] : [], "object", context);
    } else if (node.type.endsWith("VariableWrite")) {
      this.add(node.value, need, context);
    } else if (node.type === "Block" || node.type === "Lambda") {
      this.addBody(node, node.body, "Next", "value", context);
    } else if (node.type !== "Rescue" && node.type !== "Defined" && !isScope(node) && need !== "contents") {
      if (node.type !== "Return" && node.type !== "Next") this.addAll(node.children(), "value", context);
    }
    const { values, conditions } = sourcesOf(node);
    for (const source of values)
      this.add(source, source.parent?.type === "LocalVariableWrite" ? need : "value", context);
    this.addConditions(conditions, need, context);
    return NO_CALL;
  }

  /** Another cache changes only from nil or false to its final value, though that may be an object that changes. */
  private addCached(value: Node, need: Need, context: Context): void {
    if (need === "truth" || need === "value") this.addBody(value, value, "Return", "truth", context);
    if (need !== "truth") this.add(value, "contents", context);
  }

  /** Follows a call that only gives or stores another value, or gives none. False for any other. */
  private passesThrough(call: Node<"Call">, need: Need, context: Context): boolean {
    const asserted = assertedValue(call);
    const [key, stored] = argumentsOf(call);
    if (asserted) {
      this.add(asserted, need, context);
    } else if (call.receiver && need === "truth" && this.onlyTruthOfReceiverMatters(call)) {
      this.add(call.receiver, "truth", context);
    } else if (call.name === "[]=" && stored && fillsCache(call)) {
      this.addAll([call.receiver, key], "object", context);
      this.addCached(stored, need, context);
    } else {
      return isRaise(call);
    }
    return true;
  }

  private followCall(node: Node, need: Need, context: Context): Dispatch | undefined {
    const call = node.type === "Call" ? node : undefined;
    if (call && this.passesThrough(call, need, context)) return undefined;

    const callees = methodsBehind(this.project, node, context.self);
    const candidates = call ? candidatesFor(this.project, call, callees, context.depth) : [];
    const isFresh = isOnSelf(node) ? context.isFresh : node.receiver?.name === "new";
    const inner = { ...context, depth: context.depth + 1, isFresh, self: isOnSelf(node) ? context.self : undefined };
    this.addMethods([...callees, ...candidates], need, inner);
    if (need === "contents") {
      if (call && (LOOKUPS.has(call.name) || RETURN_RECEIVER.has(call.name))) this.add(call.receiver, need, context);
      return { callees, candidates };
    }
    // Any statement in the block of a `catch` may throw its value, as any under a `rescue` may raise.
    this.addAll(node.children(), "value", node.name === "catch" ? { ...context, isRescued: true } : context);
    return { callees, candidates };
  }

  private addMethods(methods: readonly Method[], need: Need, inner: Context): void {
    for (const method of inner.depth > this.maxDepth ? [] : methods) {
      const code = codeOf(this.project, method);
      // A delegation leads to another object.
      const isOwn = !!inner.self && this.project.ancestry.familyOf(inner.self).has(this.project.selves.ownerOf(method));
      if (code)
        this.addBody(
          code,
          code.body,
          code.type === "Def" ? "Return" : "Next",
          need,
          isOwn ? inner : { ...inner, self: undefined },
        );
    }
  }

  /** `!x`, `x.nil?`, `x.tap { }` and `x&.to_s`. */
  private onlyTruthOfReceiverMatters(call: Node<"Call">): boolean {
    if (call.name === "!" || call.name === "nil?" || RETURN_RECEIVER.has(call.name)) return true;
    return call.isSafeNavigation && this.truths.ofCall(call) === "truthy";
  }

  /** Where a `rescue` gives the value, whatever can raise decides it. */
  private addRescued(node: Node, context: Context): void {
    const rescued = context.onlyRaises ? undefined : rescuedAt(this.project, node);
    if (!rescued) return;
    this.addAll(rescued.clauses, "contents", context);
    if (!rescued.errors) return this.add(rescued.code, "value", { ...context, isRescued: true });
    for (const { raise, depth } of raisesIn(
      this.project,
      rescued.code,
      rescued.errors,
      this.maxDepth - context.depth,
    )) {
      const inner = {
        ...context,
        depth: context.depth + depth,
        self: depth > 0 ? undefined : context.self,
        onlyRaises: true,
      };
      this.addConditions(conditionsOf(raise, scopeOf(raise)), "truth", inner);
    }
  }
}
