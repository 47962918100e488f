/*
 * A proc that tests one or two unchanging locals for nil on every call becomes one proc a case, chosen once.
 *
 *   proc { |n| low.nil? || n >= low }      if low.nil?
 *                                            proc { |_n| true }
 *                                          else
 *                                            proc { |n| n >= low }
 *                                          end
 */
import type { Method } from "../../facts/facts.js";
import { placeOf } from "../../facts/frames.js";
import { fromBytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { replace, replaceNode, type Edit } from "../../rewriter/edit.js";
import { gapBeforeBody } from "../../rewriter/endless.js";
import { indentOf, indentRest, indentUnit, isAloneOnLines } from "../../rewriter/layout.js";
import { ifAround } from "../../syntax/control.js";
import { isInSequence, statementsOf } from "../../syntax/expressions.js";
import { lineStart } from "../../syntax/lines.js";
import { writesTo } from "../../syntax/locals.js";
import { contains, descendants, isBlockOrLambda, nodesInScope, textOf } from "../../syntax/nodes.js";
import { makesProc } from "../hoisting/blocks.js";
import { scopesWithBlocks, statementsIn, type LocalScope } from "../hoisting/hoist.js";
import { localsObserver } from "../hoisting/locals.js";
import { laterWrite } from "../hoisting/settled.js";
import { alwaysEvaluates, doesRealWork } from "../hoisting/tight.js";
import { refused, unsafe, type Objection, type Proposal, type Task, type Transform } from "../transform.js";
import { casesOf, conditional, type Case, type Closure } from "./cases.js";
import { isNilTest, operandsOf, questionsIn, type Question } from "./tests.js";

const MAY_HAVE_PROC = /\b(?:proc|lambda|Proc)\b|->/;

/** Two tests are nothing beside the work of a longer body, and its copies would be a burden. */
const MAX_LINES = 12;

export const specializeProcs: Transform = {
  description: "test a proc's unchanging locals for nil once, and make one proc for each case",
  mayApply: ({ file }) => MAY_HAVE_PROC.test(file.text),
  run(task) {
    const proposals: Proposal[] = [];
    for (const scope of scopesWithBlocks(task, MAY_HAVE_PROC)) {
      for (const node of nodesInScope(scope)) {
        const closure = closureAt(task, node);
        if (closure) proposals.push(...judge(task.project, scope, closure));
      }
    }
    return { proposals };
  },
};

function closureAt({ project, settings }: Task, proc: Node): Closure | undefined {
  const block = proc.type === "Call" && makesProc(proc) ? proc.block : proc.type === "Lambda" ? proc : null;
  if (!block || !isBlockOrLambda(block) || !canBeCopied(proc) || isOneOfCases(proc)) return undefined;

  // A flag that the proc sets itself is a part of its work.
  const questions = questionsIn(block).filter(({ local }) => !writesTo(local).some((write) => contains(block, write)));
  const isAlwaysAsked = alwaysEvaluates(
    block.body,
    questions.flatMap(({ nodes }) => nodes),
  );
  if (!isAlwaysAsked || questions.length > 2 || questions[0]?.local === questions[1]?.local) return undefined;
  return settings.everyBlock || !doesRealWork(project, block) ? { proc, block, questions } : undefined;
}

/** `_1` and `it` give a proc its arity, a flip-flop or a `/o` keeps state where it is written, and `__LINE__` would move. */
function canBeCopied(proc: Node): boolean {
  const isBound = (node: Node): boolean =>
    /^(?:NumberedParameters|ItParameters|FlipFlop|SourceLine)$/.test(node.type) ||
    (node.type === "InterpolatedRegularExpression" && /o[a-z]*$/.test(textOf(node)));
  const lines = textOf(proc).split("\n").length;
  return lines <= MAX_LINES + 2 && !descendants(proc).some(isBound) && !!indentRest(proc, " ");
}

/** The whole of a branch of an `if` on locals: its cases are told apart already. */
function isOneOfCases(proc: Node): boolean {
  const conditional = statementsOf(proc.parent).length === 1 ? ifAround(proc) : undefined;
  const isOnLocals = (node: Node): boolean =>
    operandsOf(node)?.every(isOnLocals) ?? (isNilTest(node) ? node.receiver : node)?.type === "LocalVariableRead";
  return !!conditional?.subsequent && isOnLocals(conditional.predicate);
}

function judge(project: Project, scope: LocalScope, closure: Closure): Proposal[] {
  const { proc, questions } = closure;
  const cases = casesOf(project, closure);
  const edits = cases && rewrite(scope, proc, cases);
  if (!edits) return [];
  return [
    {
      places: [placeOf(proc)],
      message: `the proc becomes ${cases.length} procs, chosen once by ${questions.map(({ code }) => code).join(" and ")}`,
      objections: [
        ...questions.map((each) => localChanges(project, proc, each)),
        localsAreSeen(project, scope),
        ownNilTest(project, questions),
      ],
      fix: { edits },
    },
  ];
}

function localChanges(project: Project, proc: Node, { local }: Question): Objection | undefined {
  const write = laterWrite(local, proc, true);
  return (
    write &&
    refused(
      "variable-changes",
      `${local.name} may be assigned at ${project.locate(placeOf(write))} after the proc is made, and the proc would see that; give the proc a local of its own`,
    )
  );
}

function localsAreSeen(project: Project, scope: LocalScope): Objection | undefined {
  const call = localsObserver(scope);
  return (
    call &&
    refused(
      "binding",
      `${call.name} at ${project.locate(placeOf(call))} could assign a local that the proc tests; make the proc in a method of its own`,
    )
  );
}

function ownNilTest(project: Project, questions: readonly Question[]): Objection | undefined {
  const isConstant = (method: Method): boolean =>
    method.kind === "def" &&
    /^(?:true|false)$/.test(statementsOf(project.nodeAt(method, "Def").body).map(textOf).join());
  const method = questions.some(({ code, local }) => code !== local.name)
    ? project.definitionsOf("nil?").find((each) => !isConstant(each))
    : undefined;
  return (
    method &&
    unsafe(
      "overridden",
      `nil? is redefined at ${project.locate(method)}, and its answer may change; if the proc never tests such an object, use --unsafe`,
    )
  );
}

/** An `if` reads well as a statement, as an assigned value, or as the body of what was an endless method. */
function rewrite(scope: LocalScope, proc: Node, cases: readonly Case[]): Edit[] | undefined {
  const { file, text } = proc.tree;
  const [indent, unit] = [indentOf(proc), indentUnit(proc)];
  if (scope.type === "Def" && scope.equalLoc && statementsIn(scope)[0] === proc) {
    const gap = gapBeforeBody(scope, proc);
    if (!gap) return undefined;
    const outer = indentOf(scope);
    const body = `\n${outer}${unit}${conditional(cases, indent, outer + unit, unit)}\n${outer}end`;
    return [replace(file, { start: gap.start, end: proc.end }, body)];
  }

  const statement = proc.parent?.value === proc && proc.parent.type.endsWith("Write") ? proc.parent : proc;
  if (!isInSequence(statement) || !isAloneOnLines(statement)) return undefined;
  const column = fromBytes(text.slice(lineStart(text, proc.start) + indent.length, proc.start)).length;
  return [replaceNode(proc, conditional(cases, indent, indent + " ".repeat(column), unit))];
}
