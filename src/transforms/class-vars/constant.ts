/* The `constant` strategy. */
import { matches } from "../../facts/facts.js";
import { classMaker, frameOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { insert, type Edit, type Fix } from "../../rewriter/edit.js";
import { indentOf, isAloneOnLines, lineAfter, linesOf } from "../../rewriter/layout.js";
import { substitute } from "../../rewriter/substitute.js";
import { assignedValue, assignmentStatement, statementsOf } from "../../syntax/expressions.js";
import { contains } from "../../syntax/nodes.js";
import { firstFree, snakeCase } from "../accessors/names.js";
import { definedAround } from "../accessors/uses.js";
import { refused, type Objection } from "../transform.js";
import { moveOut, singletonToLeave } from "./initial.js";
import { computedReflection, isConstantFree } from "./naming.js";
import type { OwnedVariable, Use } from "./variables.js";

export function asConstant(project: Project, variable: OwnedVariable): { fix: Fix; message: string } | Objection {
  const { name, owner, uses, initial, reflective } = variable;
  const misfit = (why: string, { site }: Pick<Use, "site">): Objection =>
    refused("not-constant", `${name} cannot be a constant: ${why} at ${project.locate(site)}; try --strategy auto`);

  const other = uses.find((use) => use !== initial && use.access !== "read");
  if (other) return misfit(initial ? "it is assigned again" : "it is assigned on a condition or in a method", other);
  if (!initial || initial.access === "or-write") {
    return misfit("it needs one plain assignment in the body, unlike the one", initial ?? uses[0]);
  }
  const asked = reflective[0] ?? uses.find(({ node }) => definedAround(node));
  if (asked) return misfit("it is asked for by name", asked);

  const value = assignedValue(initial.node);
  if (value && classMaker(value)) return misfit("it would give its name to the anonymous class", initial);

  const singleton = singletonToLeave(initial.node);
  const staysInSingleton = initial.site.frame.kind === "singleton";
  const isLocal = ({ site }: Use): boolean => site.file === initial.site.file && contains(initial.site.frame, site);
  const moves = staysInSingleton && !uses.every(isLocal);
  const blind = uses.find((use) => (moves && !singleton ? !isLocal(use) : !sees(project, use, variable)));
  if (blind) return misfit("a constant would not be found", blind);

  const constant = chooseName(project, variable);
  const edits = uses
    .filter((use) => use !== initial)
    .flatMap(({ node }) => substitute(node, name, constant, "callable"));
  if (moves && singleton && initial.node.type === "ClassVariableWrite")
    edits.push(...moveOut(initial.node, singleton, constant, `private_constant :${constant}`));
  else
    edits.push(
      ...substitute(initial.node, name, constant, "variable"),
      makePrivate(assignmentStatement(initial.node), constant, initial.site.start),
    );

  // A use that inherits the constant would find one of that name in its lexical scopes first.
  const around = uses
    .map(({ site }) => project.constants.nesting(site.frame))
    .filter((nesting) => !nesting.includes(owner));
  const claims = [...project.ancestry.descendantsOf(owner), ...around.flat()].map((mod) => `${mod.label}::${constant}`);
  return { fix: { edits, claims }, message: `${name} of ${owner.label} becomes the private constant ${constant}` };
}

/** A constant is found in the lexical scopes, then in the ancestors of the innermost, which `class << self` lacks. */
function sees(project: Project, { site }: Use, { owner }: OwnedVariable): boolean {
  const nesting = project.constants.nesting(site.frame);
  return nesting.includes(owner) || nesting[0]?.kind !== "singleton";
}

function chooseName(project: Project, { name, owner, uses }: OwnedVariable): Bytes {
  const { constants, ancestry } = project;
  const scopes = new Set([
    ...ancestry.familyOf(owner),
    constants.object,
    ...uses.flatMap(({ site }) => constants.nesting(site.frame)),
  ]);
  const inheritsUnknown = [...ancestry.ancestorsOf(owner)].some(({ kind }) => kind === "external");
  const isFree = (candidate: Bytes): boolean =>
    isConstantFree(project, owner, candidate) &&
    ![...scopes].some((mod) => mod.constants.get(candidate)?.definitions.length) &&
    !project.nodesSpelling(candidate, project.filesOfFamily(owner)).some((node) => couldMean(project, node, scopes)) &&
    !(
      inheritsUnknown &&
      project.nodesNamed(candidate).some((node) => node.type === "ConstantPath" && node.namespace?.name === owner.name)
    );

  const upper = snakeCase(name.slice(2)).replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const isPlainSafe =
    /^[A-Z]/.test(upper) &&
    !computedReflection(project, owner, /^const_/).some(
      (each) => matches(each.name, upper) && owner.definitions.some(({ file }) => file === each.file),
    );
  return firstFree(isPlainSafe ? [upper, `SHARED_${upper}`] : [`SHARED_${upper}`], isFree);
}

/** Whether the word is a constant that the new one could capture: any but one that an unrelated class defines. */
function couldMean(project: Project, node: Node, scopes: ReadonlySet<object>): boolean {
  if (node.type === "String") return node.content.length === node.end - node.start - 2 && /^\w+$/.test(node.content);
  if (!node.type.startsWith("Constant")) return node.type === "Symbol";
  const { of } = project.selfAt(node);
  const nesting = project.constants.nesting(frameOf(node));
  return scopes.has(of.attached ?? of) || nesting.some((mod) => scopes.has(mod));
}

const lastOfParagraph = new WeakMap<Node, Node>();

/** The assignments of one paragraph share a `private_constant`, below the last of them. */
function makePrivate(node: Node, constant: Bytes, order: number): Edit {
  const { tree } = node;
  if (!isAloneOnLines(node)) return insert(tree.file, node.end, `; private_constant :${constant}`);

  if (!lastOfParagraph.has(node)) {
    let below: Node | undefined;
    for (const each of statementsOf(node.parent).toReversed()) {
      const continues = below && linesOf(below).start === lineAfter(tree, each.end);
      lastOfParagraph.set(each, (continues && below && lastOfParagraph.get(below)) || each);
      below = each.type === "ClassVariableWrite" && isAloneOnLines(each) && !singletonToLeave(each) ? each : undefined;
    }
  }
  const last = lastOfParagraph.get(node) ?? node;
  const list = { rank: 0, open: `${indentOf(last)}private_constant `, separator: ", ", close: "\n", again: "\n" };
  return insert(tree.file, lineAfter(tree, last.end), `:${constant}`, order, [list]);
}
