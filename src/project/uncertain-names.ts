/* Names that are handed to code which the model does not know, and so may be used in any way. */
import { groupBy } from "../collections/maps.js";
import type { Handover } from "../facts/facts.js";
import { type Place, type Site } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import {
  CALLING_MACROS,
  CLASS_VARIABLE_MACROS,
  DECLARATIONS,
  DELEGATIONS,
  METHOD_MACROS,
} from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking, isOnSelf, nameSentBy } from "../syntax/calls.js";
import { contains, enclosingInScope } from "../syntax/nodes.js";
import { calleesOf, codeRunBy } from "./calls.js";
import { definersOf, listingsIn } from "./definers.js";
import { derivedOnce } from "./derived.js";
import type { Namespace, Value } from "./namespace.js";
import { delegatorAbove, isUniversal, outsideOwnerOfMethod } from "./outside.js";
import { overlap } from "./overlap.js";
import type { Project } from "./project.js";

const handoversByName = derivedOnce((project) => groupBy(project.all("handovers"), ({ name }) => name));

/** Where a variable's name, with its sigil, is handed away. */
export function handoversOf(project: Project, variable: Bytes): readonly Handover[] {
  return handoversByName(project).get(variable) ?? [];
}

/** Those of an instance variable that the code of its own object, or of that object's class, makes. */
export function handoversOn(project: Project, variable: Bytes, self: Value): Handover[] {
  return handoversOf(project, variable).filter(({ frame }) => {
    const { of, exact } = project.selves.at(frame);
    return overlap(project, self, { of, exact, certain: false }) === "yes" && !isUniversal(of);
  });
}

/** As `handoversOn`, and also where a delegation names the variable's reader: `delegate :[]=, to: :cache`. */
export function delegationsTo(project: Project, variable: Bytes, self: Value): Site[] {
  const isTarget = (listing: Site): boolean => DELEGATIONS.has(callListing(project, listing)?.name ?? "");
  return [...handoversOn(project, variable, self), ...listingsIn(project, self.of, variable.slice(1)).filter(isTarget)];
}

/**
 * Where a method of an instance of `mod` may be defined, replaced or wrapped without a `def`: by a computed definer, or by
 * a macro that is given its name, as in `synchronized :count`. `known` are calls that the caller understands.
 */
export function uncertaintyOf(
  project: Project,
  mod: Namespace,
  method: Bytes,
  known: readonly Place[] = [],
): Site | undefined {
  const name = method.replace(/=$/, "");
  const definer =
    definersOf(project, mod, method).find(({ kind }) => kind === "other") ??
    definersOf(project, mod, name).find(({ kind }) => kind === (name === method ? "reader" : "writer"));
  return (
    definer ??
    listingsIn(project, mod, name).find(
      (listing) =>
        !known.some((call) => call.file === listing.file && contains(call, listing)) &&
        !listing.isInPair &&
        mayRedefine(project, listing),
    )
  );
}

/** Whether an instance of `mod` may pass a call on to any other object, as a `SimpleDelegator` does with what it lacks. */
export function mayForward(project: Project, mod: Namespace, method: Bytes): boolean {
  if (project.methodsCalled(mod, method).length > 0) return false;
  return (
    delegatorAbove(project, mod) !== undefined ||
    project.methodsCalled(mod, "method_missing").some((each) => !isUniversal(project.selves.ownerOf(each)))
  );
}

function callListing(project: Project, listing: Site): Node<"Call"> | undefined {
  const isContainer = ({ type }: Node): boolean => /^(?:Array|Splat|Assoc|KeywordHash|Hash|Arguments)$/.test(type);
  const call = enclosingInScope(project.nodeAt(listing)).find((outer) => !isContainer(outer));
  return call?.type === "Call" ? call : undefined;
}

/** The call in a class body that is given the listed name, unless it is known to leave that name alone. */
function macroTaking(project: Project, listing: Site): Node<"Call"> | undefined {
  const call = callListing(project, listing);
  if (!call) return undefined;
  // `include Attributes.new(:owner)` builds a module for the name.
  const isBuilder = /^(?:include|prepend|extend)$/.test(callTaking(call)?.name ?? "");
  const name = nameSentBy(call);
  const isModelled =
    METHOD_MACROS.has(name) || DELEGATIONS.has(name) || DECLARATIONS.has(name) || name === "define_method";
  return (isOnSelf(call) || isBuilder) && !isModelled && !CALLING_MACROS.test(name) ? call : undefined;
}

/** Nothing for a macro whose code the project does not show. */
function callsMadeBy(project: Project, macro: Node<"Call">): Bytes[] | undefined {
  if (!isOnSelf(macro) || calleesOf(project, macro).length === 0) return undefined;
  return codeRunBy(project, [macro]).flatMap((each) => (each.type === "Call" ? nameSentBy(each) : []));
}

function mayRedefine(project: Project, listing: Site): boolean {
  const macro = macroTaking(project, listing);
  const isDefiner = (name: Bytes): boolean =>
    /^(?:define_|attr|alias|prepend$|(?:class|module|instance)_e[vx])/.test(name);
  return !!macro && (callsMadeBy(project, macro)?.some(isDefiner) ?? true);
}

/** Where a macro may make a class method of a word that it is given: `enum status: { failed: 1 }` makes two. */
export function macroClaiming(project: Project, mod: Namespace, name: Bytes): Site | undefined {
  const singulars = new Set([name.replace(/ies$/, "y"), name.replace(/es$/, ""), name.replace(/s$/, "")]);
  return (
    listingsIn(project, mod, name).find((listing) => listing.isInPair && mayRedefine(project, listing)) ??
    [...singulars]
      .flatMap((each) => listingsIn(project, mod, each))
      .find((listing) => macroTaking(project, listing)?.name === "enum")
  );
}

/** Where a macro that may assign the instance variable is given its name, as in `option :payer`. */
export function macroAssigning(project: Project, mod: Namespace, variable: Bytes): Site | undefined {
  return listingsIn(project, mod, variable.slice(1)).find((listing) => {
    const macro = listing.isInPair ? undefined : macroTaking(project, listing);
    if (!macro || CLASS_VARIABLE_MACROS.has(macro.name)) return false;
    const calls = callsMadeBy(project, macro);
    // Those of Ruby and Rails that assign are among the facts.
    if (!calls) return !isOnSelf(macro) || !outsideOwnerOfMethod(project, project.selfAt(macro).of, macro.name);
    // What the family's own macros assign is among the facts too. One of Module's belongs to no family, and neither does
    // one that `class << self` extends itself with.
    const isOfNoFamily =
      listing.frame.kind === "singleton" ||
      calleesOf(project, macro).some((method) => isUniversal(project.selves.ownerOf(method).classOrModule));
    return (
      isOfNoFamily &&
      calls.some((name) => /^(?:attr_(?:writer|accessor)|instance_variable_set|(?:class|module)_eval)$/.test(name))
    );
  });
}

/** Where a template spells an instance variable, if the class hands out a `binding` for it to be rendered with. */
export function templateUsing(project: Project, mod: Namespace, variable: Bytes): Place | undefined {
  const [place] = project.templateMentions(variable);
  const files = new Set(mod.classOrModule.definitions.map(({ file }) => file));
  const bindings = place ? project.search.nodesNamed("binding", files) : [];
  return bindings.some((call) => isOnSelf(call) && project.selfAt(call).of === mod) ? place : undefined;
}
