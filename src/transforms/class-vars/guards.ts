/* Why a class variable must be left as it is. */
import { methodAround, placeOf, type Site } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import { freezingOf } from "../../project/frozen-classes.js";
import type { Project } from "../../project/project.js";
import { statementsOf } from "../../syntax/expressions.js";
import { contains, enclosingInScope, textOf } from "../../syntax/nodes.js";
import { definedAround, definedCheck, readsValue } from "../accessors/uses.js";
import { gravest, refused, unsafe, type Objection } from "../transform.js";
import { handedAway, namedInEval, namedInOpaqueFile, reachedByName } from "./hazards.js";
import { maybeShared, ownedOutside, ownerByLoadOrder, unknownAncestor } from "./ownership.js";
import { withOwner, type ClassVariable, type JudgedVariable, type Use } from "./variables.js";

type Guard = (project: Project, variable: JudgedVariable) => Objection | undefined;

export function objectionsTo(project: Project, variable: JudgedVariable): (Objection | undefined)[] {
  const guards: Guard[] = [
    reachedByName,
    namedInEval,
    handedAway,
    namedInOpaqueFile,
    ownerByLoadOrder,
    nameErrorExpected,
    insideDefined,
    ownedOutside,
    unknownAncestor,
    maybeShared,
    frozenOwner,
  ];
  return guards.map((guard) => guard(project, variable));
}

/** Those that stand whichever of its scopes comes to own the variable. */
export function objectionsToUnowned(project: Project, variable: ClassVariable): (Objection | undefined)[] {
  const guards: Guard[] = [reachedByName, namedInEval, handedAway, namedInOpaqueFile];
  const owners = variable.roots.length > 0 ? variable.roots : [variable.uses[0].scope];
  return guards.map((guard) => gravest(owners.map((owner) => guard(project, withOwner(variable, owner)))));
}

/** A read before any assignment will give nil. That matters to code which waits for the NameError. */
function nameErrorExpected(project: Project, variable: JudgedVariable): Objection | undefined {
  const { name, uses, initial, reflective } = variable;
  const isRemoved = reflective.some(({ site }) => site.call === "remove_class_variable");
  const mayBeUnset = (site: Site): boolean =>
    !initial ||
    isRemoved ||
    (site.file === initial.site.file && site.end <= initial.site.end && !methodAround(site.frame));
  const reads = [
    ...uses.filter(({ node, access }) => readsValue(node) && access !== "or-write").map(({ site }) => site),
    ...reflective.map(({ site }) => site).filter(({ call }) => call === "class_variable_get"),
  ];
  const read = reads.find((site) => mayBeUnset(site) && isRescued(project.nodeAt(site), uses));
  return (
    read &&
    refused(
      "name-error",
      `the NameError of an unset ${name} is rescued at ${project.locate(read)}; test with defined? instead`,
    )
  );
}

function isRescued(node: Node, uses: readonly Use[]): boolean {
  return enclosingInScope(node).some((outer) => {
    if (outer.type === "RescueModifier") return contains(outer.expression, node);
    if (outer.type !== "Begin" || !outer.statements || !contains(outer.statements, node)) return false;
    for (let clause = outer.rescueClause; clause?.type === "Rescue"; clause = clause.subsequent) {
      const caught = clause.exceptions.map(textOf).join() || "StandardError";
      if (
        /\b(?:NameError|StandardError|Exception)\b/.test(caught) &&
        (caught.includes("NameError") ||
          statementsOf(outer.statements).at(-1) === node ||
          uses.some((use) => use.site.file === node.tree.file && contains(outer.rescueClause ?? outer, use.node)))
      )
        return true;
    }
    return false;
  });
}

/** `defined?(@@x.size)` is nil while the variable is unset, and `defined?(@@x = 1)` names a kind of expression. */
function insideDefined(project: Project, { name, uses, initial }: JudgedVariable): Objection | undefined {
  const use = uses.find(
    ({ node, access }) => definedAround(node) && !definedCheck(node) && (!initial || access !== "read"),
  );
  return (
    use &&
    refused(
      "defined-expression",
      `defined? at ${project.locate(use.site)} asks about an expression with ${name} in it; ask about the variable alone`,
    )
  );
}

/** Freezing a class makes a write to its class variable raise. That would not stop one to a holder or a subclass. */
function frozenOwner(project: Project, { name, owner, uses, declarations }: JudgedVariable): Objection | undefined {
  const isWritten =
    uses.some(({ access, inMethod }) => inMethod && access !== "read") ||
    !!declarations?.some(({ call }) => !call.endsWith("_reader"));
  const freezing = isWritten ? freezingOf(project, owner) : undefined;
  return (
    freezing &&
    unsafe(
      "frozen-owner",
      `${owner.label} is frozen at ${project.locate(placeOf(freezing))}, after which a write to ${name} raises, and may no longer; if nothing counts on that, use --unsafe`,
    )
  );
}
