/* What takes the place of a macro, and how the spelled uses of its variable reach that. */
import { frameOf, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import type { Claim, Edit, Fix } from "../../rewriter/edit.js";
import { hasComment, hasCommentAbove } from "../../rewriter/layout.js";
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { textOf } from "../../syntax/nodes.js";
import { nameAt } from "../accessors/names.js";
import { addMembers, attribute, type Slot } from "../accessors/singleton-block.js";
import { readsValue, rewriteDirect, rewriteThrough, writesValue } from "../accessors/uses.js";
import { holderFor } from "../class-vars/holder.js";
import type { Body } from "../class-vars/home.js";
import { hasOtherBodies, slotIn, slotInSingleton } from "../class-vars/slots.js";
import { isHook } from "../class-vars/statements.js";
import { copyToSubclasses } from "../class-vars/inherited.js";
import { DEFINED } from "../class-vars/instance-variable.js";
import type { MacroVariable } from "../class-vars/macro-variables.js";
import { isVariableFree } from "../class-vars/naming.js";
import { rewriteReflection } from "../class-vars/reflection.js";
import { receiverFor, routeOf, type Route } from "../class-vars/routes.js";
import { annotationOf } from "../class-vars/signatures.js";
import { isInSingleton, isOnOwner } from "../class-vars/strategy.js";
import { bodyAround, isNamedAfter, type Use } from "../class-vars/variables.js";
import { isObjection, type Objection } from "../transform.js";
import { isAccessorPlain } from "./clashes.js";
import type { Macro } from "./macro.js";
import { firstStatementAbove, isDeclaredInTime, isRedefinedBelow, loadsLater } from "./order.js";
import { isIdle, replaceMacro, type Replacement } from "./replacement.js";
import { requireClassAttribute } from "./requirement.js";

export interface Conversion {
  readonly project: Project;
  readonly variable: MacroVariable;
  readonly macros: readonly [Macro, ...Macro[]];
  /** Whether anything can call the instance accessors. */
  readonly hasInstances: boolean;
  readonly width: number;
}

/** `@name` behind a singleton accessor. With `isCopied`, each subclass gets its own. Nothing where that cannot serve. */
export function asSingletonAccessor(conversion: Conversion, isCopied: boolean): Fix | Objection | undefined {
  const { project, variable, macros, hasInstances, width } = conversion;
  const { owner, uses, reflective } = variable;
  const name = variable.name.slice(2);
  const [{ site, call }] = macros;
  const routes = new Map(
    uses.map((use) => [use, routeOf(project, variable, use, isCopied ? "inherited" : "plain", isCopied)]),
  );
  const callers = uses.filter((use) => routes.get(use) !== "direct");
  const canServe = (method: Bytes, side: "reader" | "writer", needs: (node: Use["node"]) => boolean): boolean => {
    const isForInstances =
      hasInstances && macros.some((each) => each[side === "reader" ? "instanceReader" : "instanceWriter"]);
    if (!isForInstances && !callers.some(({ node }) => needs(node))) return true;
    return macros.some((each) => each[side]) && isAccessorPlain(project, variable, method);
  };
  const ownerName = nameAt(project, owner, site);
  const receiver = isCopied ? "self.class" : ownerName;
  const fits =
    isVariableFree(project, owner, name) &&
    canServe(name, "reader", readsValue) &&
    canServe(`${name}=`, "writer", writesValue) &&
    macros.every((macro) => isDeclaredInTime(variable, macro, callers));
  if (!fits || (hasInstances && !receiver)) return undefined;

  const replaced = macros.map((macro) => {
    const [member] = attribute(name, macro.reader, macro.writer);
    const slot = blockFor(macro, hasOtherBodies(project, owner));
    const declarer = slot ? undefined : `singleton_class.${member?.macro ?? ""}`;
    const accessors = instanceAccessors(conversion, macro, `${receiver ?? ""}.${name}`);
    return joined([
      replaceMacro(macro, { ...NOTHING, name, declarer, target: `@${name}`, ...accessors }, width),
      { edits: slot && member ? addMembers(slot, [member], macro.argument.start, width) : [] },
    ]);
  });
  const rewritten = uses.map((use) => rewriteUse(project, use, routes.get(use) ?? "direct", name));
  const reflections = reflective.map((use) => {
    const isOnOwnerItself = use.exact && use.scope === owner;
    const target = isOnOwnerItself ? undefined : nameAt(project, owner, use.site);
    return isOnOwnerItself || (target && !isCopied)
      ? { edits: rewriteReflection(project, use, name, target) }
      : undefined;
  });
  const annotation = annotationOf(project, owner, variable.name);
  const parts = [...replaced, ...rewritten, ...reflections, { edits: annotation ? [annotation.asVariable(name)] : [] }];

  const home = ownBody(call);
  if (!isCopied || !home) return isCopied ? undefined : joined(parts);
  const copy = copyToSubclasses(project, { ...variable, initial: { site } }, name, home);
  if (isObjection(copy)) return copy;
  const hook = addMembers(slotIn(home, false, hasOtherBodies(project, owner)), copy.members, site.start, width);
  return joined([...parts, { edits: [...copy.edits, ...hook], claims: copy.claims }]);
}

/** Under `auto`, a spelled write goes to the owner by name, wherever it stands. */
export function asClassAttribute({ project, variable, macros, width }: Conversion, perClass: boolean): Fix | undefined {
  const [macro, second] = macros;
  const { owner, uses, reflective, placement } = variable;
  const name = variable.name.slice(2);
  const above = firstStatementAbove(variable, macro);
  if (second || reflective.length > 0 || (!above && !isDeclaredInTime(variable, macro, uses))) return undefined;

  const routeFor = (use: Use): Route => {
    if (!perClass && writesValue(use.node)) return isOnOwner(use, variable) ? "self" : owner;
    const route = routeOf(project, variable, use, "lookup", perClass);
    return route === "direct" ? "self" : route;
  };
  const { instanceReader, instanceWriter } = macro;
  const options = [
    ...(instanceReader || instanceWriter ? [] : ["instance_accessor: false"]),
    ...(instanceWriter && !instanceReader ? ["instance_reader: false"] : []),
    ...(instanceReader && !instanceWriter ? ["instance_writer: false"] : []),
    "instance_predicate: false",
  ];
  const receiver = macro.call.receiver
    ? macro.call.tree.text.slice(macro.call.receiver.start, macro.call.receiver.end)
    : "self";
  // `class_attribute` always adds a writer.
  const isWriterOwn = uses.every(
    (use) => !writesValue(use.node) || (isInSingleton(use, variable) && routeFor(use) === "self"),
  );
  const statements = !macro.writer && placement === "own" && isWriterOwn ? [`private_class_method :${name}=`] : [];
  const replacement = { ...NOTHING, name, declarer: "class_attribute", options, takesDefault: true, statements };
  return joined([
    replaceMacro(macro, { ...replacement, target: `${receiver}.${name}` }, width, above),
    ...uses.map((use) => rewriteUse(project, use, routeFor(use), name)),
    { edits: requireClassAttribute(project, macro.call) },
  ]);
}

/** One value for the whole family, behind methods that do just what the macro's did. */
export function inHolder(conversion: Conversion): (Fix & { place: Bytes }) | undefined {
  const { project, variable, macros, width } = conversion;
  const { owner, uses, reflective, declarations } = variable;
  const name = variable.name.slice(2);
  const [{ call, site }] = macros;
  const home = ownBody(call);
  const sites: Site[] = [...declarations, ...uses.map((use) => use.site)];
  const isInTime = sites.every((each) =>
    each.file === site.file ? each.start > (home?.start ?? 0) : loadsLater(variable, each),
  );
  const holder = home && isInTime && holderFor(project, { owner, home, variable: name, sites, width });
  if (!home || !holder || !macros.every((each) => ownBody(each.call)) || reflective.length > 0) return undefined;

  const target = `${holder.name}.${holder.attribute}`;
  const replaced = macros.map((macro) => {
    const { methods, publics } = instanceAccessors(conversion, macro, target);
    const isKept = (method: Bytes): boolean => !isRedefinedBelow(project, macro, singletonOf(owner), method);
    const own = accessorsFor(`self.${name}`, target, macro.reader && isKept(name), macro.writer && isKept(`${name}=`));
    return replaceMacro(macro, { ...NOTHING, name, target, methods: [...own, ...methods], publics }, width);
  });
  const edits = uses.flatMap(({ node }) => rewriteThrough(node, holder.name, holder.attribute, DEFINED));
  // Two files that are named after the owner may be alternatives, of which only one is loaded.
  const twins = macros.flatMap((macro) => {
    const body = ownBody(macro.call);
    if (!body || body.tree === home.tree || !isNamedAfter(body.tree.file, owner)) return [];
    const twin = holderFor(project, { owner, home: body, variable: name, sites, width });
    return [twin?.name === holder.name ? twin : undefined];
  });
  const fix = joined([holder, ...twins, ...replaced, { edits }]);
  return fix && { ...fix, place: target };
}

/** The `class << self` in which the body already declares attributes, if the accessor can move there with no comment. */
function blockFor({ call, value, block }: Macro, isUsedElsewhere: boolean): Slot | undefined {
  const home = ownBody(call);
  const isDocumented = hasComment(call) || (hasCommentAbove(call) && !value && !block);
  if (!home || !isTopStatement(call) || isDocumented || call.tree.text.includes("singleton_class.attr_"))
    return undefined;
  const singleton = statementsOf(home.body).find(
    (each) => each.type === "SingletonClass" && each.expression.type === "Self" && /^\s*attr_/m.test(textOf(each)),
  );
  const slot = singleton?.type === "SingletonClass" ? slotInSingleton(singleton) : undefined;
  const between = statementsOf(home.body).filter(
    ({ start, end }) => start > call.start && end <= (singleton?.start ?? 0),
  );
  const isQuiet = (each: Node): boolean => isIdle(each) || (each.type === "Def" && !isUsedElsewhere && !isHook(each));
  return between.every(isQuiet) ? slot : undefined;
}

/** In a `class_eval` block, the `class` around the call is some other class's. */
function ownBody(call: Node): Body | undefined {
  return frameOf(call).kind === "module" ? bodyAround(call) : undefined;
}

const NOTHING = { declarer: undefined, options: [], takesDefault: false, statements: [], methods: [], publics: [] };

function accessorsFor(name: Bytes, target: Bytes, reads: boolean, writes: boolean): Bytes[] {
  return [
    ...(reads ? [`def ${name}\n\t${target}\nend`] : []),
    ...(writes ? [`def ${name}=(value)\n\t${target} = value\nend`] : []),
  ];
}

function instanceAccessors(
  { project, variable, hasInstances }: Conversion,
  macro: Macro,
  target: Bytes,
): Pick<Replacement, "methods" | "publics"> {
  const name = variable.name.slice(2);
  const isKept = (method: Bytes): boolean => hasInstances && !isRedefinedBelow(project, macro, variable.owner, method);
  const [reads, writes] = [macro.instanceReader && isKept(name), macro.instanceWriter && isKept(`${name}=`)];
  const publics = [...(reads ? [name] : []), ...(writes ? [`${name}=`] : [])];
  return { methods: accessorsFor(name, target, reads, writes), publics };
}

function rewriteUse(project: Project, use: Use, route: Route, name: Bytes): Fix | undefined {
  if (route === "direct") return { edits: rewriteDirect(use.node, name, DEFINED) };
  const receiver = receiverFor(project, use, route, name);
  if (receiver === undefined) return undefined;
  const declaration = typeof route !== "string" && "local" in route ? route.declaration : [];
  return { edits: [...declaration, ...rewriteThrough(use.node, receiver, name, DEFINED)] };
}

function joined(parts: readonly (Fix | undefined)[]): Fix | undefined {
  const edits: Edit[] = [];
  const claims: Claim[] = [];
  for (const part of parts) {
    if (!part) return undefined;
    edits.push(...part.edits);
    claims.push(...(part.claims ?? []));
  }
  return { edits, claims };
}
