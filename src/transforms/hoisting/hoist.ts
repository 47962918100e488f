/* What the three hoisting transforms share: which reads repay a local, its name, and where it is set. */
import { groupBy } from "../../collections/maps.js";
import type { Method } from "../../facts/facts.js";
import { placeOf } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { insert, type Edit } from "../../rewriter/edit.js";
import { substitute } from "../../rewriter/substitute.js";
import { isBareName } from "../../syntax/calls.js";
import { statementsOf } from "../../syntax/expressions.js";
import { enclosingInScope, textOf } from "../../syntax/nodes.js";
import { refused, unsafe, type Objection, type Proposal } from "../transform.js";
import { isDeferred, surroundingsOf } from "./blocks.js";
import { declare } from "./declare.js";
import { freeLocal, localsObserver } from "./locals.js";

/** The reads of one value in one method that are worth a local. */
export interface Hoist {
  readonly method: Node<"Def">;
  readonly reads: readonly [Node, ...Node[]];
  /** The statement of the method before which the local is set. */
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

export const MAY_HAVE_BLOCK = /\bdo\b|(?<!#)\{/;

/** The methods of these files that may hold a block, judged by their text alone. */
export function* methodsWithBlocks(
  project: Project,
  files: Iterable<SourceFile>,
): Generator<{ fact: Method; text: Bytes }> {
  for (const file of project.each(files)) {
    for (const fact of project.factsOf(file).methods) {
      const own = fact.kind === "def" ? file.text.slice(fact.start, fact.end) : "";
      // The body of an endless method's heredoc lies past its end.
      const hasHeredoc = !own.endsWith("end") && /<<[-~]?["'`]?\w/.test(own);
      const text = hasHeredoc ? file.text.slice(fact.start) : own;
      if (MAY_HAVE_BLOCK.test(text)) yield { fact, text };
    }
  }
}

export function chooseReads(
  project: Project,
  method: Node<"Def">,
  candidates: readonly Node[],
  rules: Rules,
): Hoist | undefined {
  const statements = statementsOf(method.body);
  const placed = candidates
    .filter((read) => !enclosingInScope(read).some(({ type }) => type === "Defined" || type === "PostExecution"))
    .map((read) => ({ read, around: surroundingsOf(project, read), statement: statementHolding(statements, read) }))
    .filter(
      ({ around, statement }) => around.loop && statement && !(rules.needsSelf && around.kinds.includes("foreign")),
    );

  // A local above `@x ||= ...` would be set on every call, for an iterator that runs in only one.
  const isLooped = ({ around, statement }: (typeof placed)[number]): boolean =>
    statement?.type !== "InstanceVariableOrWrite" &&
    statement?.predicate?.type !== "Defined" &&
    around.kinds.some((kind) => kind === "iterator" || kind === "lazy");
  const repays = (group: typeof placed): boolean =>
    group.some(({ around }) => rules.inProcs && around.kinds.some((kind) => kind === "proc" || kind === "escaping")) ||
    group.filter(isLooped).length >= rules.minReads;
  const statement = [...groupBy(placed, ({ around }) => around.loop).values()].find(repays)?.[0]?.statement;
  if (!statement) return undefined;

  const served = placed.filter((each) => each.statement && each.statement.start >= statement.start);
  // A proc of unknown fate keeps its own read, unless that leaves nothing to gain.
  const sure = served.filter(({ around }) => !rules.needsSelf || !around.kinds.includes("escaping"));
  const isEnough = sure.length < served.length && [...groupBy(sure, ({ around }) => around.loop).values()].some(repays);
  if (isEnough)
    return chooseReads(
      project,
      method,
      sure.map(({ read }) => read),
      rules,
    );

  const [first, ...rest] = served.map(({ read }) => read);
  const escaping = served.find((each) => !sure.includes(each))?.read;
  return (
    first && {
      method,
      reads: [first, ...rest],
      statement,
      deferred: served.some(({ around }) => isDeferred(around)),
      escaping,
    }
  );
}

function statementHolding(statements: readonly Node[], node: Node): Node | undefined {
  const outermost = [node, ...enclosingInScope(node)].findLast(({ parent }) => parent === statements[0]?.parent);
  return outermost && statements.includes(outermost) ? outermost : undefined;
}

export interface HoistedValue {
  /** `self.step`, `@step` or `Array` */
  readonly code: Bytes;
  /** For the local, best first. */
  readonly names: readonly Bytes[];
  /** Calls by the local's name that may be captured, because they give this same value. */
  readonly isHarmless?: (call: Node) => boolean;
}

export function propose(
  project: Project,
  hoist: Hoist,
  value: HoistedValue,
  objections: readonly (Objection | undefined)[],
): Proposal {
  const { method, reads, statement } = hoist;
  const isAbove = (call: Node): boolean => call.end <= statement.start && !call.tree.heredocAt(call.start);
  const local = freeLocal(method, value.names, (call) => isAbove(call) || (value.isHarmless?.(call) ?? false));
  const edits = [
    ...declare(method, statement, `${local} = ${value.code}`, reads[0].start),
    ...reads.flatMap((read) => useLocal(read, local)),
  ];
  const [first, ...rest] = reads;
  return {
    places: [placeOf(first), ...rest.map(placeOf)],
    message: `${value.code.replace(/^self\./, "")} is read once in ${method.name}, into the local ${local}`,
    objections: [localsAreSeen(project, method), ...objections, procEscapes(project, hoist)],
    fix: { edits, claims: [`${method.tree.file.path}:${method.start}:${local}`] },
  };
}

function localsAreSeen(project: Project, method: Node<"Def">): Objection | undefined {
  const call = localsObserver(method);
  return (
    call &&
    refused(
      "binding",
      `${call.name} at ${project.locate(placeOf(call))} would see a new local in ${method.name}; hoist it by hand if that is harmless`,
    )
  );
}

function procEscapes(project: Project, { escaping }: Hoist): Objection | undefined {
  return (
    escaping &&
    unsafe(
      "proc-escapes",
      `the proc that reads ${textOf(escaping).replace(/:$/, "")} at ${project.locate(placeOf(escaping))} is given to other code; if that never runs it with instance_exec, use --unsafe`,
    )
  );
}

function useLocal(read: Node, local: Bytes): Edit[] {
  const { file, text } = read.tree;
  // `{ step: }` takes its value from whatever has that name.
  if (read.parent?.type === "Implicit") {
    const pair = read.parent.parent ?? read;
    return text.slice(pair.start, pair.end) === `${local}:` ? [] : [insert(file, pair.end, ` ${local}`)];
  }
  return isBareName(read) && textOf(read) === local ? [] : substitute(read, textOf(read), local, "local");
}
