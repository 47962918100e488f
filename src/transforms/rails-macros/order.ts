/* A macro defines its accessors where it stands. Uses that now call them must come later. */
import { methodAround, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { indentOf, isAloneOnLines } from "../../rewriter/layout.js";
import { callTaking } from "../../syntax/calls.js";
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { isHook, loadsFile, runsCode } from "../class-vars/statements.js";
import type { MacroVariable } from "../class-vars/macro-variables.js";
import { bodyAround, isNamedAfter, type Use } from "../class-vars/variables.js";
import { hasDefault, type Macro } from "./macro.js";
import { isIdle } from "./replacement.js";

/** Whether the accessors exist before any of `callers` can run. */
export function isDeclaredInTime(variable: MacroVariable, { call, site }: Macro, callers: readonly Use[]): boolean {
  const earlier = callers.filter((use) => use.site.file === site.file && use.site.start < site.start);
  const from = Math.min(...earlier.map((use) => use.site.start));
  const between = statementsOf(call.parent).filter(({ start, end }) => end > from && start < call.start);
  const isQuiet = between.every((statement) => !runsCode(statement) && !loadsFile(statement));
  return (
    callers.every((use) => use.site.file === site.file || loadsLater(variable, use.site)) &&
    earlier.every(({ node, inMethod }) => inMethod && isQuiet && bodyAround(node) === bodyAround(call))
  );
}

/** Code in another file runs after the macro if the macro's is the owner's first, or if that code only defines a method. */
export function loadsLater({ owner, declarations: [{ file }] }: MacroVariable, site: Site): boolean {
  const files = new Set(owner.definitions.map((each) => each.file));
  return (
    files.size === 1 || isNamedAfter(file, owner) || (!!methodAround(site.frame) && !isNamedAfter(site.file, owner))
  );
}

/** `@@name = value` above a macro that has no default: the declaration moves above that. */
export function firstStatementAbove(variable: MacroVariable, macro: Macro): Node | undefined {
  const { call } = macro;
  const [first, ...others] = variable.uses;
  const node = first?.node;
  const isAbove = node?.parent === call.parent && node.start < call.start && indentOf(node) === indentOf(call);
  const canMove = isAbove && isTopStatement(call) && isAloneOnLines(node) && isAloneOnLines(call) && !hasDefault(macro);
  const isFirst = others.every(({ site }) =>
    site.file === macro.site.file ? site.start > (node?.start ?? 0) : loadsLater(variable, site),
  );
  return canMove && isFirst && macro.names.length === 1 ? node : undefined;
}

/** Whether the body replaces one of the macro's accessors before anything can call it or take an alias of it. */
export function isRedefinedBelow(project: Project, { call, site }: Macro, of: Namespace, method: Bytes): boolean {
  const below = (project.methodsNamed(method).get(of) ?? []).find(
    ({ file, start }) => file === site.file && start > call.end,
  );
  // `remove_method` needs the accessor to be there.
  const node = below && below.kind !== "other" ? project.nodeAt(below) : undefined;
  const definition = node && (callTaking(node) ?? node);
  if (!definition || !isTopStatement(call)) return false;
  const statements = statementsOf(call.parent).flatMap((each) =>
    each.type === "SingletonClass" ? statementsOf(each.body) : each,
  );
  const isQuiet = (each: Node): boolean =>
    isIdle(each) || (each.type === "Def" ? !isHook(each) : /^attr_/.test(each.name ?? "") && each.type === "Call");
  return (
    statements.includes(definition) &&
    statements.filter(({ start }) => start > call.start && start < definition.start).every(isQuiet)
  );
}
