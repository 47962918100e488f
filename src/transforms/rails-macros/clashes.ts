/* A macro's methods used the variable itself. Their replacements call one another, and so can meet other code. */
import type { Method, Reflection } from "../../facts/facts.js";
import { methodAround, placeOf, type Place } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { listingsIn, mayCompute } from "../../project/definers.js";
import { mayOverride, mayPrecede } from "../../project/method-lookup.js";
import type { Namespace } from "../../project/namespace.js";
import { isUniversal, outsideAssigner, outsideOwnerOfMethod } from "../../project/outside.js";
import { usesOn } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { anInstanceOf, includerSingletonOf, singletonOf } from "../../project/selves.js";
import { stubOf } from "../../project/stubs.js";
import { templateUsing, uncertaintyOf } from "../../project/uncertain-names.js";
import { hidingOf } from "../../project/visibility.js";
import { callTaking } from "../../syntax/calls.js";
import { isMacroCall } from "../class-vars/hazards.js";
import type { MacroVariable } from "../class-vars/macro-variables.js";
import { isCalledOn } from "../class-vars/naming.js";
import { answersClass } from "../class-vars/routes.js";
import type { Macro } from "./macro.js";

function singletonsOf({ owner, placement, hosts }: MacroVariable): Namespace[] {
  return [...hosts.map(singletonOf), ...(placement === "includers" ? [includerSingletonOf(owner)] : [])];
}

/** Where a singleton method of this name is defined again or hidden. One that the macro overrides is harmless. */
function redefinitionOf(project: Project, variable: MacroVariable, method: Bytes): Place | undefined {
  const { ancestry, selves } = project;
  const singletons = singletonsOf(variable);
  const isOverridden = (each: Method, singleton: Namespace): boolean =>
    !singletons.includes(selves.ownerOf(each)) && !mayOverride(project, each, singleton);
  const family = new Set(singletons.flatMap((singleton) => [...ancestry.descendantsOf(singleton)]));
  const isHidden = project.modifiersOf(method).find(({ call, frame }) => {
    const { of } = selves.at(frame);
    return family.has(of)
      ? call === "private_class_method" || call === "module_function"
      : !!of.attached && family.has(of.attached);
  });
  const found = singletons.flatMap((singleton) =>
    project.methodsInFamily(singleton, method).filter((each) => !isOverridden(each, singleton)),
  );
  // A module that extends one of the classes brings its own macro's instance accessors.
  const isExtended = (site: Reflection): boolean => {
    const module = selves.valueOf(site.receiver, site).of.attached;
    return (
      !!module &&
      isMacroCall(site) &&
      module !== variable.owner &&
      singletons.some((each) => ancestry.familyOf(each).has(module) && mayPrecede(ancestry, module, each))
    );
  };
  const hiding = singletons.flatMap((each) => hidingOf(project, each, method) ?? []);
  return isHidden ?? hiding[0] ?? found[0] ?? project.spelledReflections(variable.name).find(isExtended);
}

function doubtAbout(project: Project, variable: MacroVariable, method: Bytes): Place | undefined {
  const stubs = variable.hosts.flatMap((host) => stubOf(project, host, method) ?? []).map(placeOf);
  const definers = singletonsOf(variable).flatMap(
    (each) => uncertaintyOf(project, each, method, variable.declarations) ?? [],
  );
  return stubs[0] ?? definers[0];
}

/** Whether calling the singleton accessor is the same as using the variable. */
export function isAccessorPlain(project: Project, variable: MacroVariable, method: Bytes): boolean {
  return !redefinitionOf(project, variable, method) && !doubtAbout(project, variable, method);
}

/** Where the files give a method of this name, or its writer, to `alias` or to a call that needs the method to exist. */
export function copiesOf(project: Project, name: Bytes, files: Iterable<SourceFile>): Node[] {
  const takesMethod =
    /^(?:alias_method|instance_method|method|module_function|private|protected|public|remove_method|undef_method)$/;
  return project.search
    .nodesSpelling(name, files)
    .filter(
      (node) =>
        /^(?:AliasMethod|Undef)$/.test(node.parent?.type ?? "") ||
        (node.type === "Symbol" && takesMethod.test(callTaking(node)?.name ?? "")),
    );
}

/** What `class_attribute` would get wrong: it redefines the reader at each write, and reads an instance's `@name` first. */
export function clashWithClassAttribute(
  project: Project,
  variable: MacroVariable,
  macro: Macro,
): { place: Place; what: string; isSure: boolean } | undefined {
  const { hosts, uses } = variable;
  const name = variable.name.slice(2);
  const redefinition = redefinitionOf(project, variable, name) ?? redefinitionOf(project, variable, `${name}=`);
  if (redefinition) return { place: redefinition, what: "its accessor is defined again", isSure: true };
  const copy = hosts
    .flatMap((host) => copiesOf(project, name, project.filesOfFamily(host)))
    .find((node) => project.selfAt(node).of.attached?.kind === "singleton" || callTaking(node)?.receiver);
  if (copy) return { place: placeOf(copy), what: "a copy of its reader would keep the first value", isSure: true };
  const unasked = [...(macro.reader ? [] : [name]), ...(macro.writer ? [] : [`${name}=`])];
  const hides = (host: Namespace, method: Bytes): boolean =>
    [method, "method_missing"].some((each) => project.methodsInFamily(singletonOf(host), each).length > 0) ||
    outsideOwnerOfMethod(project, singletonOf(host), method) !== undefined;
  if (hosts.some((host) => unasked.some((method) => hides(host, method))))
    return { place: macro.site, what: "class_attribute would hide an inherited method", isSure: true };
  if (hosts.some((host) => unasked.some((method) => isCalledOn(project, host, method))))
    return { place: macro.site, what: "class_attribute would answer a call that the macro does not", isSure: true };

  if (macro.instanceReader && !hosts.every((host) => host.kind !== "class" || answersClass(project, host)))
    return { place: macro.site, what: "its instances may not answer `class`, which it calls", isSure: false };

  const doubt = macro.instanceReader || uses.length > 0 ? doubtAbout(project, variable, name) : undefined;
  if (doubt) return { place: doubt, what: "its reader may be stubbed or wrapped", isSure: false };
  if (!macro.instanceReader) return undefined;
  const [variableUse] = hosts.flatMap((host) => [
    ...usesOn(project, `@${name}`, anInstanceOf(host)),
    ...project.methodsInFamily(host, `${name}=`).filter(({ kind }) => kind === "writer"),
    ...[templateUsing(project, host, `@${name}`) ?? []].flat(),
    ...(outsideAssigner(project, host, `@${name}`) ? [macro.site] : []),
  ]);
  return variableUse && { place: variableUse, what: `its instances have an @${name} of their own`, isSure: false };
}

/** `instance_variable_set("@#{key}", value)` can give an instance the `@name` that `class_attribute` reads first. */
export function mayGetOwnVariable(project: Project, { name, hosts }: MacroVariable, macro: Macro): boolean {
  const variable = name.slice(1);
  const isOnInstance = (site: Reflection): boolean => {
    const { of } = project.selves.valueOf(site.receiver, site);
    return (
      of !== project.selves.unknownClass &&
      !isUniversal(of) &&
      hosts.some((host) => project.ancestry.familyOf(host).has(of))
    );
  };
  const maySet = (site: Reflection): boolean => {
    if (site.name.suffix === null) return true;
    // In a class macro, the names are those that the family's bodies give it.
    const method = methodAround(site.frame);
    const isInMacro = !!method && !!project.selves.at(method).of.attached;
    return isInMacro
      ? hosts.some((host) => isListedFor(project, host, method.name, name.slice(2)))
      : mayCompute(project, site, variable);
  };
  return (
    macro.instanceReader &&
    project
      .reflectionsOn(variable)
      .some((site) => site.call === "instance_variable_set" && isOnInstance(site) && maySet(site))
  );
}

function isListedFor(project: Project, host: Namespace, macro: Bytes, name: Bytes): boolean {
  return listingsIn(project, host, name).some((listing) => callTaking(project.nodeAt(listing))?.name === macro);
}
