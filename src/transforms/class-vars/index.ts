/*
 * A class variable is shared by a whole family of classes, so a subclass's write overwrites its parent's value.
 * This turns each into a constant or a class instance variable, of the owner or of a private module in it: all of its
 * uses, or none.
 *
 *   @@max_size = 3      MAX_SIZE = 3
 *                       private_constant :MAX_SIZE
 */
import { fromBytes } from "../../files/source-file.js";
import type { Project } from "../../project/project.js";
import { mayBeRebound } from "../../project/redefinition.js";
import { contains } from "../../syntax/nodes.js";
import { aligned } from "../accessors/aligned.js";
import { definedCheck, rewriteThrough } from "../accessors/uses.js";
import type { Settings } from "../settings.js";
import { isObjection, isRefused, type Objection, type Proposal, type Transform } from "../transform.js";
import { asConstant } from "./constant.js";
import { objectionsTo, objectionsToUnowned } from "./guards.js";
import { isMacroCall, sweptByName } from "./hazards.js";
import { holderFor, type HolderFix } from "./holder.js";
import { homeOf } from "./home.js";
import { asInstanceVariable, DEFINED } from "./instance-variable.js";
import { findMacroVariables } from "./macro-variables.js";
import { findOwner } from "./ownership.js";
import { rewriteReflection } from "./reflection.js";
import { annotationOf, signatureNote } from "./signatures.js";
import { chooseForm, describe, isSharedForSubclasses } from "./strategy.js";
import { creates, findVariables, type ClassVariable, type OwnedVariable, type ReflectiveUse } from "./variables.js";

export const classVars: Transform = {
  description: "turn class variables into constants or class instance variables",
  cop: "Style/ClassVars",
  renames: true,
  mayApply: ({ facts }) => facts.variables.some(({ name }) => name.startsWith("@@")),
  run({ project, settings, targets }) {
    const uses = [...targets].flatMap((file) =>
      project.factsOf(file).variables.filter(({ name }) => name.startsWith("@@")),
    );
    const variables = [...new Set(uses.map(({ name }) => name))].flatMap((name) => findVariables(project, name));
    const wanted = variables.filter((variable) => variable.uses.some(({ site }) => targets.has(site.file)));
    const takesMacros = settings.transforms.includes("rails-macros");
    const proposals = wanted
      .filter((variable) => !takesMacros || !isDeclaredByMacro(project, variable))
      .map((variable) => withSignature(project, variable, propose(project, settings, variable)));
    const macros = takesMacros
      ? []
      : [...targets].flatMap((file) => project.factsOf(file).reflections.filter(isMacroCall));
    const shared = proposals.flatMap(({ places, isShared }) => (isShared ? places[0] : []));
    return {
      proposals: aligned(project, proposals, settings),
      counted: [
        { places: shared, remark: sharedRemark },
        { places: macros, remark: macrosRemark },
      ],
    };
  },
};

function macrosRemark(count: number): string {
  const subject = count === 1 ? "1 class variable" : `${count} class variables`;
  return `Left ${subject} behind cattr_* and mattr_* alone; the opt-in transform rails-macros converts those.`;
}

function withSignature<Found extends Proposal>(project: Project, { name }: ClassVariable, proposal: Found): Found {
  const note = proposal.fix && signatureNote(project, name);
  return note ? { ...proposal, message: `${proposal.message}; ${note}`, noteworthy: true } : proposal;
}

function sharedRemark(count: number): string {
  const subject = count === 1 ? "1 class variable keeps" : `${count} class variables keep`;
  return `${subject} one shared value, since a write may come through a subclass; --strategy lookup or inherited gives each class its own.`;
}

function propose(project: Project, settings: Settings, found: ClassVariable): Proposal & { isShared?: boolean } {
  const variable = findOwner(project, found);
  const first = (isObjection(variable) ? undefined : variable.initial) ?? found.uses.find(creates) ?? found.uses[0];
  const places = [first.site, ...found.uses.map(({ site }) => site)] as const;
  if (isObjection(variable))
    return { places, message: "", objections: [variable, ...objectionsToUnowned(project, found)] };
  const objections = objectionsTo(project, variable);
  const refusal = (objection?: Objection): Proposal => ({
    places,
    message: "",
    objections: [...objections, objection],
  });

  const { owner, name } = variable;
  const strategy = settings.strategyFor({
    path: first.site.file.path,
    owner: fromBytes(owner.label),
    name: fromBytes(name),
  });
  const width = settings.lineLength(first.site.file.path);
  if (strategy === "auto" || strategy === "constant") {
    const constant = asConstant(project, variable, strategy === "constant", width);
    if (!isObjection(constant)) return isRefused(objections) ? refusal() : { places, objections, ...constant };
    if (strategy === "constant") return refusal(constant);
  }

  const form = chooseForm(project, variable, strategy);
  const perClass = form !== "shared" && form === strategy;
  const own = asInstanceVariable(project, variable, form, perClass, width);
  const sweep = sweptByName(project, variable);
  // `--strategy shared` names the place of the value, so the holder stands in only where that cannot work.
  const wantsHolder =
    isObjection(own) || (strategy === "shared" ? mayBeRebound(project, owner) : own.isAwkward || sweep !== undefined);
  const holder = wantsHolder && !perClass ? inHolder(project, variable, width) : undefined;
  const fix = holder ?? own;
  if (isObjection(fix)) return refusal(fix);
  if (isRefused(objections)) return refusal(holder ? undefined : sweep);
  const all = [...objections, holder ? undefined : sweep];
  return {
    places,
    objections: all,
    fix,
    isShared: isSharedForSubclasses(variable, form, strategy) && !all.some(Boolean),
    ...describe(project, variable, form, strategy, holder && `${holder.name}.${holder.attribute}`),
  };
}

/** rails-macros has a finding for a variable that a macro declares in one of its scopes, or in a relative of one. */
function isDeclaredByMacro(project: Project, { name, uses }: ClassVariable): boolean {
  return findMacroVariables(project, name).some((each) => each.uses.some(({ site }) => site === uses[0].site));
}

function inHolder(project: Project, variable: OwnedVariable, width: number): HolderFix | undefined {
  const { name, owner, uses, reflective } = variable;
  const home = homeOf(project, variable, uses);
  // `defined?(@@name)` may be asked before the home's file is loaded.
  const isAskedEarly = uses.some(({ node }) => definedCheck(node) && node.tree !== home?.tree);
  const isInside = ({ site }: ReflectiveUse): boolean =>
    site.file === home?.tree.file && contains(home, site) && project.constants.nesting(site.frame).includes(owner);
  if (!home || !reflective.every(isInside) || isAskedEarly) return undefined;
  const annotation = annotationOf(project, owner, name);
  const sites = [...uses, ...reflective].map(({ site }) => site);
  const holder = holderFor(project, { owner, home, variable: name.slice(2), sites, type: annotation?.type, width });
  if (!holder) return undefined;
  const edits = [
    ...uses.flatMap(({ node }) => rewriteThrough(node, holder.name, holder.attribute, DEFINED)),
    ...reflective.flatMap((use) => rewriteReflection(project, use, holder.attribute, holder.name)),
  ];
  return { ...holder, edits: [...holder.edits, ...edits, ...(annotation ? [annotation.removal] : [])] };
}
