/* Which reads of a value repay a local, and where it is set. */
import { groupBy } from "../../collections/maps.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { isInSequence, statementsOf } from "../../syntax/expressions.js";
import { startsLine } from "../../syntax/lines.js";
import { enclosingInScope, isBlockOrLambda } from "../../syntax/nodes.js";
import type { Task } from "../transform.js";
import { isDeferred, surroundingsOf, type Surroundings } from "./blocks.js";
import { alwaysEvaluates, doesRealWork, isPartOfError } from "./tight.js";

/** A method, or the top level of a file. */
export type LocalScope = Node<"Def" | "Program">;

/** The reads of one value in one scope that are worth a local. */
export interface Hoist {
  readonly scope: LocalScope;
  readonly reads: readonly [Node, ...Node[]];
  /** The statement before which the local is set. */
  readonly statement: Node;
  /** Some of the reads can run after the method has returned. */
  readonly deferred: boolean;
  /** A read in a proc that is given to unknown code. */
  readonly escaping: Node | undefined;
}

export interface Rules {
  /** Reads needed in an iterator's block. */
  readonly minReads: number;
  /** Whether one read in a proc or lambda is enough. */
  readonly inProcs: boolean;
  /** Whether the value depends on `self`. */
  readonly needsSelf: boolean;
}

interface PlacedRead {
  readonly read: Node;
  readonly around: Surroundings;
  /** The statement of the scope that holds it. */
  readonly statement: Node;
}

export const MAY_HAVE_BLOCK = /\bdo\b|(?<!#)\{/;

/** The top level of each file, and its methods, where the text may hold a block and matches `wanted`. */
export function* scopesWithBlocks(
  { project, targets }: Task,
  wanted: RegExp,
  loop = MAY_HAVE_BLOCK,
): Generator<LocalScope> {
  const isPromising = (text: Bytes): boolean => loop.test(text) && wanted.test(text);
  for (const file of project.each(targets)) {
    if (!isPromising(file.text)) continue;
    yield project.treeOf(file).root;
    for (const fact of project.factsOf(file).methods) {
      const own = fact.kind === "def" ? file.text.slice(fact.start, fact.end) : "";
      // The body of an endless method's heredoc lies past its end.
      const hasHeredoc = !own.endsWith("end") && /<<[-~]?["'`]?\w/.test(own);
      if (isPromising(hasHeredoc ? file.text.slice(fact.start) : own)) yield project.nodeAt(fact, "Def");
    }
  }
}

export function statementsIn(scope: LocalScope): readonly Node[] {
  return statementsOf(scope.type === "Def" ? scope.body : scope.statements);
}

/** `candidates` are all the scope's reads of the value, in blocks or not. */
export function chooseReads(
  task: Task,
  scope: LocalScope,
  candidates: readonly Node[],
  rules: Rules,
): Hoist | undefined {
  const firstRepaid = (reads: readonly PlacedRead[]): Node | undefined =>
    [...groupBy(reads, ({ around }) => around.loop).values()].find((group) => repays(task, group, rules))?.[0]
      ?.statement;
  const isSure = ({ around }: PlacedRead): boolean => !rules.needsSelf || !around.kinds.includes("escaping");

  const placed = candidates.flatMap((read) => place(task.project, scope, read, rules) ?? []);
  // A proc of unknown fate keeps its own read, unless that leaves nothing to gain.
  const sure = placed.filter(isSure);
  const usable = sure.length < placed.length && firstRepaid(sure) ? sure : placed;
  const statement = firstRepaid(usable);
  const served = statement ? usable.filter((each) => each.statement.start >= statement.start) : [];
  const [first, ...rest] = served.map(({ read }) => read);
  if (!statement || !first) return undefined;

  const below = innermostStatement(statement, [first, ...rest], candidates);
  // `@table.keys.select { table[_1] }` would spell one value in two ways.
  const beside = candidates.filter((read) => {
    const outer = enclosingInScope(read);
    return outer.includes(below) && !outer.some((each) => isBlockOrLambda(each) || isOutOfSequence(each));
  });
  return {
    scope,
    reads: [first, ...rest, ...beside],
    statement: below,
    deferred: served.some(({ around }) => isDeferred(around)),
    escaping: served.find((each) => !isSure(each))?.read,
  };
}

/** The code in `defined?` is only asked about, and that in `BEGIN` and `END` runs at another time. */
export function isOutOfSequence({ type }: Node): boolean {
  return type === "Defined" || type === "PreExecution" || type === "PostExecution";
}

function place(project: Project, scope: LocalScope, read: Node, rules: Rules): PlacedRead | undefined {
  if (enclosingInScope(read).some(isOutOfSequence)) return undefined;
  const around = surroundingsOf(project, read);
  const statement = statementHolding(statementsIn(scope), read);
  const mayChangeSelf = around.kinds.includes("foreign");
  // The blocks of a Rakefile or a spec run long after their file has loaded.
  const isLeft = scope.type === "Program" ? mayChangeSelf || isDeferred(around) : mayChangeSelf && rules.needsSelf;
  return around.loop && statement && !isLeft ? { read, around, statement } : undefined;
}

/** `group` has one outermost block. */
function repays({ project, settings }: Task, group: readonly PlacedRead[], rules: Rules): boolean {
  const isInProc = ({ around }: PlacedRead): boolean =>
    around.kinds.some((kind) => kind === "proc" || kind === "escaping");
  if (rules.inProcs && group.some(isInProc)) return true;
  const looped = group.filter(isLooped);
  if (looped.length < rules.minReads) return false;
  if (settings.everyBlock) return true;

  const reads = looped.flatMap(({ read, around }) =>
    isPartOfError(read) || around.kinds.includes("foreign") ? [] : read,
  );
  const isOnEveryPass = ({ read }: PlacedRead): boolean =>
    alwaysEvaluates(enclosingInScope(read).find((outer) => outer.type === "Block")?.body ?? null, reads);
  const loop = looped[0]?.around.loop;
  return !!loop && reads.length >= rules.minReads && looped.some(isOnEveryPass) && !doesRealWork(project, loop);
}

/** A local above `@x ||= ...` would be set on every call, for an iterator that runs in only one. */
function isLooped({ around, statement }: PlacedRead): boolean {
  return (
    statement.type !== "InstanceVariableOrWrite" &&
    statement.predicate?.type !== "Defined" &&
    around.kinds.some((kind) => kind === "iterator" || kind === "lazy")
  );
}

export function statementHolding(statements: readonly Node[], node: Node): Node | undefined {
  const outermost = [node, ...enclosingInScope(node)].findLast(({ parent }) => parent === statements[0]?.parent);
  return outermost && statements.includes(outermost) ? outermost : undefined;
}

/**
 * Goes into a branch that holds all the reads. A local that a branch sets is nil after the other branches, and captures
 * a bare call there too, so nothing of the name may follow the branch.
 */
function innermostStatement(statement: Node, reads: readonly [Node, ...Node[]], candidates: readonly Node[]): Node {
  const path = [reads[0], ...enclosingInScope(reads[0])].reverse();
  let found = statement;
  for (const node of path.slice(path.indexOf(statement))) {
    if (!/^(?:Statements|If|Unless|Else|Case|When|Begin)$/.test(node.type)) break;
    if (node.type !== "Statements") continue;
    const first = node.body.find((each) => reads.some((read) => statementHolding(node.body, read) === each));
    const isServed = (read: Node): boolean => (statementHolding(node.body, read)?.start ?? -1) >= (first?.start ?? 0);
    if (!first || !reads.every(isServed) || !candidates.every((each) => each.end <= first.start || isServed(each)))
      break;
    if (isInSequence(first) && startsLine(first.tree.text, first.start)) found = first;
  }
  return found;
}
