/* How often the blocks around some code run, and whether they keep `self`. */
import { remember } from "../../collections/maps.js";
import { frameInside } from "../../facts/frames.js";
import { CLASS_EVALS, INSTANCE_EVALS, ITERATORS, ONCE } from "../../knowledge/core-methods.js";
import type { Node, Tree } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { derived, derivedOnce } from "../../project/derived.js";
import type { Project } from "../../project/project.js";
import { callTaking, isPlainCall, METHOD_DEFINERS } from "../../syntax/calls.js";
import { localAt, readsOf } from "../../syntax/locals.js";
import { enclosingInScope, enclosingWithin, isBlockOrLambda, scopeOf, textOf } from "../../syntax/nodes.js";
import { isCondition, isMethodResult, isValueUnused, valueCarrier } from "../../syntax/values.js";
import { isLazyCall } from "./laziness.js";

/**
 * - `once`: runs at most once, before its call returns, as the block of `tap` does.
 * - `iterator`: runs many times, before its call returns.
 * - `lazy`: is kept by a lazy enumerator, and runs when the result is used.
 * - `proc`: a proc or lambda that is only called.
 * - `escaping`: a proc that is given to code which could run it under another `self`.
 * - `foreign`: is given to `instance_exec` or the like, or is the block of an unknown method.
 */
export type BlockKind = "once" | "iterator" | "lazy" | "proc" | "escaping" | "foreign";

export interface Surroundings {
  readonly kinds: readonly BlockKind[];
  /** The outermost block that runs many times. */
  readonly loop: Node | undefined;
}

export function surroundingsOf(project: Project, node: Node): Surroundings {
  const blocks = enclosingInScope(node).filter(isBlockOrLambda);
  const kinds = blocks.map((block) => kindOf(project, block));
  return { kinds, loop: blocks[kinds.findLastIndex((kind) => kind !== "once" && kind !== "foreign")] };
}

/** Whether the code can run after its method has returned. */
export function isDeferred({ kinds }: Surroundings): boolean {
  return kinds.some(isKeptForLater);
}

export function isKeptForLater(kind: BlockKind | undefined): boolean {
  return kind === "lazy" || kind === "proc" || kind === "escaping";
}

export function kindOf(project: Project, block: Node): BlockKind {
  const call = block.parent;
  if (block.type === "Lambda") return fateOf(project, block, new Set());
  if (call?.type !== "Call") return "foreign";
  if (makesProc(call)) return fateOf(project, call, new Set());
  return kindOfCall(project, call);
}

export function makesProc(call: Node<"Call">): boolean {
  const receiver = call.receiver ? textOf(call.receiver).replace(/^::/, "") : "";
  return call.name === "new"
    ? receiver === "Proc"
    : (call.name === "proc" || call.name === "lambda") && (receiver === "" || receiver === "Kernel");
}

function kindOfCall(project: Project, call: Node<"Call">): BlockKind {
  const frame = call.block?.type === "Block" ? frameInside(call.block) : undefined;
  if (frame?.kind === "block" ? !project.selves.keepsSelf(frame) : project.selves.rebinders.has(call.name))
    return "foreign";
  if (ITERATORS.has(call.name)) return isLazyCall(project, call) ? "lazy" : "iterator";
  return ONCE.has(call.name) ? "once" : "foreign";
}

/** The outermost block around `node`, inside `scope`, that may run at another time, or on another thread or fiber. */
export function closureAround(project: Project, node: Node, scope: Node): Node | undefined {
  return enclosingWithin(node, scope).findLast(
    (each) => isBlockOrLambda(each) && !/^(?:once|iterator)$/.test(kindOf(project, each)),
  );
}

/** Follows a proc to where it goes. */
function fateOf(project: Project, proc: Node, seen: Set<Node>): BlockKind {
  const node = valueCarrier(proc);
  const { parent } = node;
  if (seen.has(node) || !parent) return "proc";
  seen.add(node);

  const method = scopeOf(node);
  if (isMethodResult(node) || parent.parent?.type === "Return") {
    // With nothing else under way, the answer holds for every method of this name in the file.
    const follow = (): BlockKind => fateOfResult(project, method, seen);
    return seen.size === 1 && method.type === "Def"
      ? remember(resultFates(project, method.tree), method.name, follow)
      : follow();
  }
  if (isValueUnused(node) || isCondition(node)) return "proc";
  const container = parent.type === "Assoc" ? parent.parent : parent;
  if (container?.type === "Hash" || container?.type === "Array") return fateOf(project, container, seen);
  if (/^InstanceVariable(?:Or)?Write$/.test(parent.type) && parent.name) {
    const { name } = parent;
    if (isEvaluated(project, name) || isEvaluated(project, name.slice(1))) return "foreign";
    const reads = [name, name.slice(1)]
      .flatMap((word) => project.search.nodesSpelling(word, [node.tree.file]))
      .filter((each) => each.type === "InstanceVariableRead" || isPlainCall(each));
    const hasReader = project
      .definitionsOf(name.slice(1))
      .some(({ kind, file }) => kind === "reader" && file === node.tree.file);
    const uses = [parent, ...reads, ...(hasReader ? callsInto(project, node.tree, name.slice(1)) : [])];
    return worst(uses.map((each) => fateOf(project, each, seen)));
  }
  if (/^LocalVariable(?:Or)?Write$/.test(parent.type)) {
    const local = localAt(parent);
    return worst([parent, ...(local ? readsOf(local) : [])].map((each) => fateOf(project, each, seen)));
  }
  if (parent.type === "Call" && parent.receiver === node) {
    // `[]` calls a proc, and takes one out of a hash.
    if (parent.name === "[]") {
      const isHeld = [...seen].some(({ type }) => type === "Hash" || type === "Array");
      const fate = fateOf(project, parent, seen);
      return isHeld || fate === "foreign" ? fate : "proc";
    }
    if (/^(?:call|===|yield|arity)$/.test(parent.name)) return "proc";
    return /^(?:curry|to_proc|>>|<<|freeze|fetch)$/.test(parent.name) ? fateOf(project, parent, seen) : "escaping";
  }

  const taker = parent.type === "BlockArgument" ? parent.parent : callTaking(node);
  if (taker?.type !== "Call") return "escaping";
  const { name } = taker;
  if (
    INSTANCE_EVALS.has(name) ||
    CLASS_EVALS.has(name) ||
    METHOD_DEFINERS.has(name) ||
    project.selves.rebinders.has(name)
  )
    return "foreign";
  if (kindOfCall(project, taker) === "foreign") return "escaping";
  // `options.fetch(:rule, proc { })` gives it back.
  return parent.type === "BlockArgument" ? "proc" : fateOf(project, taker, seen);
}

/** Follows a returned proc to the calls that may be the method's. */
function fateOfResult(project: Project, method: Node, seen: Set<Node>): BlockKind {
  if (method.type !== "Def") return "proc";
  if (isEvaluated(project, method.name)) return "foreign";
  return worst(callsInto(project, method.tree, method.name).map((call) => fateOf(project, call, seen)));
}

/** The calls that may run the file's method of this name. */
function callsInto(project: Project, tree: Tree, name: string): Node[] {
  return callsTo(project, name).filter((call) => {
    const callees = call.tree === tree ? [] : calleesOf(project, call);
    return callees.length === 0 || callees.some(({ file }) => file === tree.file);
  });
}

const resultFates = derived<Tree, Map<string, BlockKind>>(() => new Map());

const callsTo = derived((project, name: string) =>
  project.search.nodesNamed(name).filter(({ type }) => type === "Call"),
);

function worst(fates: readonly BlockKind[]): BlockKind {
  return fates.includes("foreign") ? "foreign" : fates.includes("escaping") ? "escaping" : "proc";
}

/** Whether some `instance_exec(&origin)` in the project takes its proc from this method or variable. */
function isEvaluated(project: Project, origin: string): boolean {
  return evaluatedOrigins(project).has(origin);
}

const evaluatedOrigins = derivedOnce(
  (project) => new Set(project.all("evaluations").flatMap(({ origins }) => origins)),
);
