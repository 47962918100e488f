/* Why a macro must be left as it is, besides what holds any class variable back. */
import { methodAround, siteOf, type Frame, type Site } from "../../facts/frames.js";
import { CLASS_EVALS } from "../../knowledge/core-methods.js";
import { ownInheritance } from "../../project/inheritance.js";
import { isLibraryCode } from "../../project/libraries.js";
import type { Project } from "../../project/project.js";
import { isPlainCall } from "../../syntax/calls.js";
import { assignedValue, isInSequence } from "../../syntax/expressions.js";
import { contains, descendants } from "../../syntax/nodes.js";
import { definedAround } from "../accessors/uses.js";
import { objectionsTo } from "../class-vars/guards.js";
import { areRelated, type MacroVariable } from "../class-vars/macro-variables.js";
import { isImmutable, isMutableLiteral } from "../class-vars/unchanging.js";
import { makesProc } from "../hoisting/blocks.js";
import { refused, unsafe, type Objection } from "../transform.js";
import { defaultOf, hasDefault, type Macro } from "./macro.js";

export function objectionsToMacro(
  project: Project,
  variable: MacroVariable,
  macros: readonly Macro[],
  namesakes: readonly MacroVariable[],
): (Objection | undefined)[] {
  const { declarations, placement, hosts } = variable;
  const initial = { site: declarations[0] };
  const owners = placement === "includers" ? [variable.owner, ...hosts] : [variable.owner];
  return [
    ownMacro(project, variable),
    notOnClass(project, variable),
    otherOwner(project, variable),
    declaredAgain(project, variable, namesakes),
    askedAbout(project, variable),
    ...macros.map((macro) => misplaced(project, variable, macro) ?? unclearDefault(project, variable, macro)),
    ...owners.flatMap((owner) => objectionsTo(project, { ...variable, owner, initial })),
  ];
}

/** Other libraries, and some projects, have macros of the same names with rules of their own. */
function ownMacro(project: Project, { name, declarations: [{ call }] }: MacroVariable): Objection | undefined {
  const definition = project.definitionsOf(call).find(({ file }) => !/active_?support/.test(file.path));
  return (
    definition &&
    unsafe(
      "unknown-macro",
      `${name} is declared by the project's own ${call} at ${project.locate(definition)}; if that works as ActiveSupport's does, use --unsafe`,
    )
  );
}

function notOnClass(project: Project, variable: MacroVariable): Objection | undefined {
  const { name, owner, placement, hosts, declarations } = variable;
  const where = `${declarations[0].call} at ${project.locate(declarations[0])}`;
  if (placement === "own" && (owner.kind === "singleton" || owner.definitions.length === 0))
    return refused("no-owner", `${where} declares ${name} on a class that the project does not define; leave it there`);
  if (placement === "callers") {
    return unsafe(
      "unknown-ancestor",
      `${where} declares ${name} in whichever class runs it; if no subclass or instance writes it for the others, use --unsafe`,
    );
  }
  const module =
    placement === "includers" ? hosts.find(({ kind }) => kind !== "class" && kind !== "external") : undefined;
  if (module)
    return refused(
      "no-owner",
      `${where} declares ${name} in ${module.label} too, which is no class; make that a concern`,
    );
  // A module has no `class_attribute`.
  const isOpen =
    owner.mixedInAnywhere ||
    hosts.some(({ kind }) => kind === "external") ||
    (isLibraryCode(project, owner) && declarations[0].call.startsWith("mattr"));
  return placement === "includers" && isOpen
    ? unsafe(
        "unknown-ancestor",
        `${where} declares ${name} in includers that are not known; if all are classes with no @${name.slice(2)} of their own, use --unsafe`,
      )
    : undefined;
}

/** The variable is the highest one's, and a macro below it only adds accessors. */
function otherOwner(project: Project, variable: MacroVariable): Objection | undefined {
  const { name, owner, placement, uses, reflective } = variable;
  const stranger = [...uses, ...reflective].find(
    ({ scope }) => placement !== "own" || ownInheritance(project, scope, owner) !== "yes",
  );
  return (
    stranger &&
    refused(
      "no-single-owner",
      `${name} is also used at ${project.locate(stranger.site)}, in ${stranger.scope.label}, which may own it; use the accessor there`,
    )
  );
}

function declaredAgain(
  project: Project,
  variable: MacroVariable,
  namesakes: readonly MacroVariable[],
): Objection | undefined {
  const { name, hosts } = variable;
  const isRelated = (other: MacroVariable): boolean =>
    hosts.some((host) =>
      other.hosts.some((each) => (other !== variable || each !== host) && areRelated(project, host, each)),
    );
  const relative = namesakes.find(isRelated);
  const other = relative ?? namesakes.find((each) => each !== variable && each.placement === "callers");
  if (!other) return undefined;
  const where = project.locate(other.declarations[0]);
  if (relative && relative !== variable)
    return refused(
      "no-single-owner",
      `${name} is declared again at ${where}, in a related class; keep one declaration`,
    );
  return unsafe(
    "unknown-ancestor",
    `the macro at ${where} may declare ${name} in a class and in a relative of it, which then share it; if it does not, use --unsafe`,
  );
}

/** A macro defines the variable even without a default, which its replacement does not. */
function askedAbout(project: Project, { name, uses, reflective }: MacroVariable): Objection | undefined {
  const question =
    uses.find(({ node }) => definedAround(node)) ?? reflective.find(({ site }) => !/_[gs]et$/.test(site.call));
  return (
    question &&
    refused(
      "defined-expression",
      `the code at ${project.locate(question.site)} asks whether ${name} is defined, or removes it; test its value instead`,
    )
  );
}

function opensBody(frame: Frame): boolean {
  if (frame.kind !== "block") return frame.kind === "module";
  return CLASS_EVALS.has(frame.call) || (frame.receiver.kind === "anonymous" && frame.call === "new");
}

function misplaced(project: Project, { name, placement }: MacroVariable, macro: Macro): Objection | undefined {
  const { call, site } = macro;
  const isInBody = opensBody(site.frame) && (!call.receiver || call.receiver.type === "Self");
  const isSpread = placement !== "own" && call.parent?.type === "Statements" && macro.names.length === 1;
  return (isInSequence(call) && (isInBody || placement !== "own")) || (isSpread && !macro.block)
    ? undefined
    : refused(
        "macro-position",
        `${site.call} at ${project.locate(site)} is no statement of the body that owns ${name}; make it one`,
      );
}

/** A default that turns out nil leaves an earlier value in place. */
function unclearDefault(project: Project, variable: MacroVariable, macro: Macro): Objection | undefined {
  const { name, uses, declarations } = variable;
  const { site, call } = macro;
  const value = defaultOf(macro);
  const isNeverNil = !!value && value.type !== "Nil" && (isImmutable(value) || isMutableLiteral(value));
  const isEarlier = (other: Site): boolean =>
    other.file !== site.file ? !methodAround(other.frame) : other.start < site.start;
  const writes = uses.filter(({ node }) => assignedValue(node) ?? node.type.endsWith("Target"));
  const earlier = [...writes.map((use) => use.site), ...declarations].find(isEarlier);
  const inside = uses.find((use) => use.site.file === site.file && contains(call, use.site))?.site;
  // The new accessor would answer in place of the method that the macro has yet to replace.
  const namesake = descendants(
    macro.call,
    (node) => node.type !== "Lambda" && !(node.type === "Call" && makesProc(node)),
  ).find((each) => isPlainCall(each) && each.name === name.slice(2));
  const place = inside ?? (namesake && siteOf(namesake)) ?? (hasDefault(macro) && !isNeverNil ? earlier : undefined);
  return (
    place &&
    refused(
      "macro-arguments",
      `the default of ${name} at ${project.locate(site)} depends on the code at ${project.locate(place)}; assign it in one place`,
    )
  );
}
