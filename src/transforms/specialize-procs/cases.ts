/* The text of one proc for each case, and of the `if` that chooses among them. */
import type { Bytes } from "../../files/source-file.js";
import { PREDICATES } from "../../knowledge/core-effects.js";
import type { Node } from "../../parser/index.js";
import { derivedOnceFor } from "../../project/derived.js";
import type { Project } from "../../project/project.js";
import { statementsOf } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { contains, nodesInScope, textOf } from "../../syntax/nodes.js";
import { freeLocal } from "../hoisting/locals.js";
import type { Draft } from "./draft.js";
import { Folding } from "./folding.js";
import { operandsOf, type Question } from "./tests.js";

export interface Closure {
  /** `proc { }`, `lambda { }`, `Proc.new { }` or `-> { }` */
  readonly proc: Node;
  readonly block: Node<"Block" | "Lambda">;
  readonly questions: readonly Question[];
}

/** A condition, empty for `else`, and the proc to make under it. */
export type Case = readonly [condition: Bytes, proc: Bytes];

/** Nothing where a case would not be tidy, or a comment would be in none. */
export function casesOf(project: Project, { proc, block, questions }: Closure): Case[] | undefined {
  const isBoolean = (node: Node): boolean =>
    node.type === "Call" &&
    !node.isSafeNavigation &&
    PREDICATES.has(node.name) &&
    !mayGiveOtherValue(project, node.name);
  const combinations =
    questions.length === 1
      ? [[true], [false]]
      : [
          [true, true],
          [true, false],
          [false, true],
          [false, false],
        ];
  const foldings = combinations.map((truths) => {
    const answers = questions.flatMap(({ nodes }, index) =>
      nodes.map((node) => [node, truths[index] === true] as const),
    );
    return new Folding(proc, block, new Map(answers), isBoolean);
  });
  const comments = proc.tree.comments.filter((comment) => contains(proc, comment));
  if (comments.some(({ start }) => !foldings.some(({ draft }) => draft.has(start)))) return undefined;
  if (foldings.some(({ isAwkward, draft }) => isAwkward || !mendLocals(block, draft))) return undefined;
  return merged(
    questions.map(({ code }) => code),
    foldings.map(({ draft }) => draft.text),
  );
}

/** A project's own `==` or `include?` is trusted as far as its last expression is a test too. */
const mayGiveOtherValue = derivedOnceFor((project, name: Bytes): boolean =>
  project.definitionsOf(name).some((method) => {
    const last = method.kind === "def" ? statementsOf(project.nodeAt(method, "Def").body).at(-1) : undefined;
    const isTest = (node: Node): boolean =>
      node.type === "Call"
        ? PREDICATES.has(node.name)
        : (operandsOf(node)?.every(isTest) ?? /^(?:True|False)$/.test(node.type));
    return !last || !isTest(last);
  }),
);

/**
 * Marks the proc's locals that are no longer read, as `_value`. False where a local has lost its first assignment: Ruby
 * would take the reads that are left for method calls.
 */
function mendLocals(block: Node, draft: Draft): boolean {
  const nodes = nodesInScope(block);
  const own = new Set(nodes.flatMap((node) => localAt(node) ?? []).filter(({ scope }) => contains(block, scope)));
  for (const { name, mentions, isParameter } of own) {
    const left = mentions.filter(({ start }) => draft.has(start));
    const [first] = mentions.toSorted((a, b) => a.start - b.start);
    if (left.length > 0 && first && !left.includes(first)) return false;
    const isUsed = (node: Node): boolean => !/Parameter$|^LocalVariable(?:Write|Target)$|^BlockLocal/.test(node.type);
    if (left.some(isUsed) || (isParameter && !mentions.some(isUsed)) || name.startsWith("_")) continue;
    if (left.some(({ type }) => type.endsWith("KeywordParameter"))) continue;
    if (left.some(({ type, parent }) => type === "LocalVariableTarget" && parent?.type !== "MultiWrite")) return false;
    if (freeLocal(block, [`_${name}`]) !== `_${name}`) return false;
    for (const node of left) draft.insert(node.start + textOf(node).indexOf(name), "_");
  }
  return true;
}

/**
 * Cases with the same proc are one. With two questions, `procs` are for where both hold, the first alone, the second
 * alone, and neither. With one, they are for where it holds and where it does not.
 */
function merged([a = "", b = ""]: readonly Bytes[], procs: readonly Bytes[]): Case[] {
  const [both = "", first = "", second, neither] = procs;
  if (second === undefined || neither === undefined)
    return [
      [a, both],
      ["", first],
    ];
  const last: Case = ["", neither];
  if (first === second && second === neither) return [[`${a} && ${b}`, both], last];
  if (both === first && first === second) return [[`${a} || ${b}`, both], last];
  const middle: Case[] = second === neither ? [] : [[b, second]];
  return both === first ? [[a, both], ...middle, last] : [[`${a} && ${b}`, both], [a, first], ...middle, last];
}

/** The `if`, for a place whose later lines begin with `indent`. The procs' own later lines begin with `oldIndent`. */
export function conditional(cases: readonly Case[], oldIndent: Bytes, indent: Bytes, unit: Bytes): Bytes {
  const branches = cases.map(([condition, proc], index) => {
    const keyword = index === 0 ? `if ${condition}` : condition ? `elsif ${condition}` : "else";
    const moved = proc.replace(/\n(?=.)[ \t]*/g, (lead) => `\n${indent}${unit}${lead.slice(1 + oldIndent.length)}`);
    return `${keyword}\n${indent}${unit}${moved}\n${indent}`;
  });
  return `${branches.join("")}end`;
}
