/* The `constant` strategy. */
import { matches } from "../../facts/facts.js";
import { classMaker, frameOf, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { KEYWORDS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { mayRunAgain } from "../../project/redefinition.js";
import { mayBeGiven } from "../../project/unknown-objects.js";
import { insert, surround, type Claim, type Edit, type Fix } from "../../rewriter/edit.js";
import { indentOf, isAloneOnLines, lineAfter, linesOf } from "../../rewriter/layout.js";
import { substitute } from "../../rewriter/substitute.js";
import { assignedValue, assignmentStatement, statementsOf } from "../../syntax/expressions.js";
import { contains } from "../../syntax/nodes.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { firstFree, snakeCase } from "../accessors/names.js";
import { definedAround } from "../accessors/uses.js";
import { refused, type Objection } from "../transform.js";
import { freezing, moveOut, singletonToLeave } from "./initial.js";
import { computedReflection, isConstantFree } from "./naming.js";
import { annotationOf } from "./signatures.js";
import { isMutableLiteral, isUnchanging } from "./unchanging.js";
import type { OwnedVariable, Use } from "./variables.js";

/** `isAsked` is true under `--strategy constant`, which takes a value that changes too, and never freezes one. */
export function asConstant(
  project: Project,
  variable: OwnedVariable,
  isAsked: boolean,
  width: number,
): { fix: Fix; message: string } | Objection {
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
  const reads = uses.flatMap((use) => (use === initial ? [] : use.node));
  const stays = !!value && initial.node === assignmentStatement(initial.node) && isUnchanging(project, value, reads);
  if (!isAsked && !stays) return misfit("its value may be changed", initial);
  if (mayRunAgain(project, initial.node)) return misfit("the assignment may run twice", initial);
  if (SHAREABLE.test(initial.site.file.text.slice(0, initial.site.start)) && !isShareable(value))
    return misfit("shareable_constant_value would freeze or reject the value", initial);
  const literal = !isAsked && value && isMutableLiteral(unwrapped(value)) ? unwrapped(value) : undefined;

  const singleton = singletonToLeave(initial.node);
  const staysInSingleton = initial.site.frame.kind === "singleton";
  const isLocal = ({ site }: Use): boolean => site.file === initial.site.file && contains(initial.site.frame, site);
  const moves = staysInSingleton && !uses.every(isLocal);
  const blind = uses.find((use) => (moves && !singleton ? !isLocal(use) : !seesConstantOf(project, use.site, owner)));
  if (blind) return misfit("a constant would not be found", blind);

  const constant = chooseName(project, variable);
  const edits = uses
    .filter((use) => use !== initial)
    .flatMap(({ node }) => substitute(node, name, constant, "callable"));
  if (moves && singleton && initial.node.type === "ClassVariableWrite")
    edits.push(...moveOut(initial.node, singleton, constant, `private_constant :${constant}`, literal));
  else
    edits.push(
      ...(literal ? surround(literal, ...freezing(literal)) : []),
      ...substitute(initial.node, name, constant, "variable"),
      makePrivate(assignmentStatement(initial.node), constant, initial.site.start, width),
    );

  const annotation = annotationOf(project, owner, name);
  if (annotation) edits.push(annotation.asConstant(constant));
  const claims = claimsOnConstant(project, owner, sitesOf(variable), constant);
  return { fix: { edits, claims }, message: `${name} of ${owner.label} becomes the private constant ${constant}` };
}

const SHAREABLE = /^\s*#.*shareable[_-]constant[_-]value: *(?!none)\w/m;

function isShareable(value: Node | undefined): boolean {
  return !!value && /^(?:Nil|True|False|Integer|Float|Symbol)$/.test(value.type);
}

function sitesOf({ uses }: OwnedVariable): Site[] {
  return uses.map(({ site }) => site);
}

/** A use would find one of that name first in its lexical scopes, as far out as the owner. */
export function claimsOnConstant(project: Project, owner: Namespace, sites: readonly Site[], name: Bytes): Claim[] {
  const around = sites
    .map(({ frame }) => project.constants.nesting(frame))
    .map((nesting) => (nesting.includes(owner) ? nesting.slice(0, nesting.indexOf(owner)) : nesting));
  return [project.ancestry.descendantsOf(owner).list, ...around].map((scopes) => ({ name: `::${name}`, scopes }));
}

/** A constant is found in the lexical scopes, then in the ancestors of the innermost, which `class << self` lacks. */
export function seesConstantOf(project: Project, site: Site, owner: Namespace): boolean {
  const nesting = project.constants.nesting(site.frame);
  return nesting.includes(owner) || nesting[0]?.kind !== "singleton";
}

export function isConstantFreeAt(
  project: Project,
  owner: Namespace,
  sites: readonly Site[],
  candidate: Bytes,
): boolean {
  const { constants, ancestry } = project;
  const family = ancestry.familyOf(owner);
  const around = [constants.object, ...new Set(sites.flatMap(({ frame }) => constants.nesting(frame)))];
  const isInScope = (mod: Namespace): boolean => family.has(mod) || around.includes(mod);
  const inheritsUnknown = [...ancestry.ancestorsOf(owner)].some(({ kind }) => kind === "external");
  return (
    isConstantFree(project, owner, candidate) &&
    ![family, around].some((mods) => isDefinedIn(mods, candidate)) &&
    !project.search
      .nodesSpelling(candidate, project.filesOfFamily(owner))
      .some((node) => couldMean(project, node, isInScope)) &&
    !(
      inheritsUnknown &&
      project.search
        .nodesNamed(candidate)
        .some((node) => node.type === "ConstantPath" && node.namespace?.name === owner.name)
    )
  );
}

function isDefinedIn(mods: Iterable<Namespace>, name: Bytes): boolean {
  for (const { constants } of mods) if (constants.get(name)?.definitions.length) return true;
  return false;
}

function chooseName(project: Project, variable: OwnedVariable): Bytes {
  const { name, owner } = variable;
  const isFree = (candidate: Bytes): boolean => isConstantFreeAt(project, owner, sitesOf(variable), candidate);
  const upper = snakeCase(name.slice(2)).replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const isPlainSafe =
    /^[A-Z]/.test(upper) &&
    !KEYWORDS.has(upper) &&
    !project
      .spelledReflections(upper)
      .some((each) => each.receiver.kind === "unknown" && mayBeGiven(project, each, owner)) &&
    !computedReflection(project, owner, /^const_/).some(
      (each) => matches(each.name, upper) && owner.definitions.some(({ file }) => file === each.file),
    );
  return firstFree(isPlainSafe ? [upper, `SHARED_${upper}`] : [`SHARED_${upper}`], isFree);
}

/** Whether the word is a constant that the new one could capture: any but one that an unrelated class defines. */
function couldMean(project: Project, node: Node, isInScope: (mod: Namespace) => boolean): boolean {
  if (node.type === "String")
    return node.content.length === node.end - node.start - 2 && /^[\w\x80-\xff]+$/.test(node.content);
  if (!node.type.startsWith("Constant")) return node.type === "Symbol";
  const { of } = project.selfAt(node);
  const nesting = project.constants.nesting(frameOf(node));
  return isInScope(of.classOrModule) || nesting.some(isInScope);
}

const lastOfParagraph = new WeakMap<Node, Node>();

/** The assignments of one paragraph share a `private_constant`, below the last of them. */
function makePrivate(node: Node, constant: Bytes, order: number, width: number): Edit {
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
  const open = `${indentOf(last)}private_constant `;
  const list = { rank: 0, open, separator: ", ", close: "\n", again: `\n${open}`, width };
  return insert(tree.file, lineAfter(tree, last.end), `:${constant}`, order, [list]);
}
