/* The program's own state that a value reads, where other code changes it. */
import type { Method } from "../../facts/facts.js";
import { frameOf, placeOf, referenceTo, siteOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { AMBIENT_CLASSES, ATTRIBUTE_READS, REQUEST_STATE, SETTING_MACROS } from "../../knowledge/changing-results.js";
import type { Node } from "../../parser/index.js";
import { describePlace, isInBody } from "../../project/assignments.js";
import { holderOf, ofInstanceVariable } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { anInstanceOf } from "../../project/selves.js";
import { callTaking, isBareName, isOnSelf } from "../../syntax/calls.js";
import { textOf } from "../../syntax/nodes.js";
import { isValueUnused } from "../../syntax/values.js";
import { isOnlyStored, type Changes } from "./changes.js";
import type { Decider } from "./deciders.js";
import { delegationTargetOf, namesakesOf } from "./dispatch.js";
import { isLastMatch } from "./flow.js";

/** Completes "the value depends on ...". */
export function stateAt(project: Project, changes: Changes, decider: Decider): Bytes | undefined {
  const { node, isFresh } = decider;
  if (isFresh && node.type.startsWith("InstanceVariable")) return undefined;
  switch (node.type) {
    case "Call":
      return isOnlyStored(node) ? undefined : behindCall(project, changes, node, decider);
    case "CallOrWrite":
      return isOnSelf(node) ? changes.ofForeign(node, node.readName) : undefined;
    case "ConstantRead":
    case "ConstantPath":
      if (node.name === "ENV") return changes.ofEnvironment(node);
      if (node.parent?.type === "ConstantPath") return undefined;
      if (isAmbientClass(project, node)) return `${textOf(node)}, which holds the state of a request`;
      // A class's state is found through the methods called on it.
      if (/[a-z]/.test(node.name ?? "")) return undefined;
      return isOnlyStored(node) ? undefined : changes.of(holderOf(project, node), node);
    case "InstanceVariableRead":
    case "ClassVariableRead":
    case "InstanceVariableOrWrite":
    case "ClassVariableOrWrite":
      return isOnlyStored(node) ? undefined : changes.of(holderOf(project, node), node);
    case "InstanceVariableOperatorWrite":
    case "ClassVariableOperatorWrite":
      return isValueUnused(node) ? undefined : `${node.name}, which changes at ${project.locate(placeOf(node))}`;
    case "GlobalVariableRead":
      return isLastMatch(node) ? undefined : `the global ${node.name}`;
    case "Defined":
      return node.value.type.includes("Constant") ? `whether ${textOf(node.value)} is loaded yet` : undefined;
    default:
      return undefined;
  }
}

function isAmbientClass(project: Project, constant: Node): boolean {
  if (AMBIENT_CLASSES.has(constant.name ?? "")) return true;
  const mod = project.selves.valueOf(referenceTo(constant), siteOf(constant)).of.attached;
  return !!mod && [...project.ancestry.ancestorsOf(mod)].some(({ name }) => name === "CurrentAttributes");
}

function behindCall(project: Project, changes: Changes, call: Node<"Call">, decider: Decider): Bytes | undefined {
  const { callees } = decider;
  const isFresh = isOnSelf(call) ? decider.isFresh : call.receiver?.name === "new";
  for (const method of isFresh ? [] : callees) {
    const change = behindMethod(project, changes, call, method);
    if (change) return change;
  }
  if (callees.some(({ kind }) => kind !== "other")) return undefined;

  const { name } = call;
  const isRailsEnv = name === "env" && call.receiver?.name === "Rails";
  if (REQUEST_STATE.test(name) && !isRailsEnv && (isOnSelf(call) || name !== "response"))
    return `${name}, which changes in the course of a request`;
  if (name === "name" && isBareName(call) && decider.depth === 0 && project.selfAt(call).of.represents)
    return "name, which is nil until the class is assigned to a constant";
  if (call.arguments && !(name === "[]" || (isOnSelf(call) && ATTRIBUTE_READS.has(name)))) return undefined;
  const setting = settingAt(project, call);
  if (setting || isFresh || !isOnSelf(call) || /^(?:class|block_given\?)$/.test(name)) return setting;
  return changes.ofForeign(call, ATTRIBUTE_READS.has(name) ? textOf(call).slice(0, 40) : name);
}

function behindMethod(project: Project, changes: Changes, call: Node, method: Method): Bytes | undefined {
  const variable = (name: Bytes): Bytes | undefined =>
    changes.of(ofInstanceVariable(project, name, anInstanceOf(project.selves.ownerOf(method))), call);
  if (method.kind === "reader") return variable(`@${method.name}`);
  const target = delegationTargetOf(project, method);
  if (target === undefined) return undefined;
  const change = /^@\w/.test(target) ? variable(target) : undefined;
  if (change || namesakesOf(project, method).length > 0) return change;
  return `${method.name}, which is delegated at ${project.locate(method)} to an object that callers can change`;
}

/** A reader that a macro such as `attribute` or `mattr_accessor` declares, or one whose writer the project calls. */
function settingAt(project: Project, call: Node<"Call">): Bytes | undefined {
  const name = call.name.replace(/\?$/, "");
  const { of } = project.selves.valueOf(referenceTo(call.receiver), siteOf(call));
  if (of === project.selves.unknownClass) return undefined;
  const family = project.ancestry.familyOf(of.attached ?? of);
  for (const listing of project.listingsOf(name)) {
    const owner = project.selves.at(listing.frame).of.attached;
    const macro = owner && family.has(owner.attached ?? owner) ? callTaking(project.nodeAt(listing)) : undefined;
    if (macro && SETTING_MACROS.test(macro.name))
      return `${name}, which ${macro.name} at ${project.locate(listing)} lets callers assign`;
  }
  const { receiver } = call;
  if (!receiver?.type.startsWith("Constant") || !/^\w+$/.test(name)) return undefined;
  const write = project
    .nodesNamed(`${name}=`)
    .find((each) => each.receiver?.name === receiver.name && !isInBody(project, frameOf(each)));
  return write && `${textOf(call)}, which changes ${describePlace(project, placeOf(write), frameOf(write))}`;
}
