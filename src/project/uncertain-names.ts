/* Names that are handed to code which the model does not know, and so may be used in any way. */
import { groupBy } from "../collections/maps.js";
import type { Handover } from "../facts/facts.js";
import { methodAround, type Place, type Site } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import { CALLING_MACROS, METHOD_MACROS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { callTaking, isOnSelf, messageOf, SENDS } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { contains, enclosingInScope } from "../syntax/nodes.js";
import { calleesOf, codeRunBy } from "./calls.js";
import { definersOf, listingsIn } from "./definers.js";
import { derivedOnce } from "./derived.js";
import type { Namespace, Value } from "./namespace.js";
import { isUniversal } from "./outside.js";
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
        isGivenToUnknownMacro(project, listing),
    )
  );
}

function isGivenToUnknownMacro(project: Project, listing: Site): boolean {
  const node = project.nodeAt(listing);
  const list = node.parent?.type === "Array" ? node.parent : node;
  const call = callTaking(list.parent?.type === "Splat" ? list.parent : list);
  if (!call || !isOnSelf(call)) return false;
  const { name } = messageOf(call);
  // What these define is among the facts.
  if (METHOD_MACROS.has(name) || name === "define_method" || CALLING_MACROS.test(name)) return false;
  const callees = calleesOf(project, call);
  if (callees.length === 0) return true;
  const code = codeRunBy(project, [call]);
  return code.some(
    (each) =>
      each.type === "Call" &&
      /^(?:define_|attr|alias|prepend$|(?:class|module|instance)_e[vx])/.test(messageOf(each).name),
  );
}

/** Where a test stubs a singleton method of the class, or other code hands its name away together with the class. */
export function stubOf(project: Project, owner: Namespace, method: Bytes): Node | undefined {
  const spellsOwner = new RegExp(`\\b(?:${owner.name}|described_class)\\b`);
  return project.nodesSpelling(method.replace(/=$/, ""), project.filesNaming(owner.name)).find((node) => {
    const call =
      literalText(node) === method
        ? callTaking(node.parent?.type === "Assoc" ? (node.parent.parent ?? node) : node)
        : undefined;
    if (!call || SENDS.has(call.name) || call.name === "respond_to?") return false;
    const statement = enclosingInScope(node).find(({ parent }) => parent?.type === "Statements") ?? call;
    const head = node.tree.text.slice(statement.start, node.start);
    return spellsOwner.test(head) && /stub|expect|receive|mock|spy|define_|called/.test(head);
  });
}

/**
 * Whether code that works on an unknown class could be given this one. It cannot, unless its own file names the class,
 * or a file does that calls the method around it.
 */
export function mayBeGiven(project: Project, site: Site, mod: Namespace): boolean {
  const method = methodAround(site.frame);
  const callers = method ? project.filesSpelling(method.name === "initialize" ? "new" : method.name) : [];
  const paths = new Set([site.file, ...callers].map(({ path }) => path));
  return project.ancestry
    .descendantsOf(mod.attached ?? mod)
    .list.some(({ name }) => name !== "" && project.filesSpelling(name).some(({ path }) => paths.has(path)));
}
