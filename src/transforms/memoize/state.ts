/* The program's own state that a value reads, where other code changes it. */
import type { Method } from "../../facts/facts.js";
import { placeOf, referenceTo, siteOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { AMBIENT_CLASSES, ATTRIBUTE_READS, REQUEST_STATE } from "../../knowledge/changing-results.js";
import type { Node } from "../../parser/index.js";
import { holderOf, ofInstanceVariable } from "../../project/holders.js";
import { isMethodOfEveryObject } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { anInstanceOf } from "../../project/selves.js";
import { argumentsOf, isBareName, isOnSelf } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { scopeOf, textOf } from "../../syntax/nodes.js";
import { isValueUnused } from "../../syntax/values.js";
import type { Changes } from "./changes.js";
import type { Decider } from "./deciders.js";
import { delegationTargetOf, forwardedName, isForwarder, namesakesOf } from "./dispatch.js";
import { isLastMatch } from "./flow.js";
import { foreignAttributeAt, inheritedStateAt } from "./foreign.js";
import { isOnlyStored } from "./hash-memos.js";
import { declaredSetting, keyedSettingAt, settingAt } from "./program-settings.js";

/** Completes "the value depends on ...". */
export function stateAt(project: Project, changes: Changes, decider: Decider): Bytes | undefined {
  const { node, isFresh } = decider;
  if (isFresh && node.type.startsWith("InstanceVariable")) return undefined;
  switch (node.type) {
    case "Call":
      if (isOnlyStored(node)) return undefined;
      return (
        behindCall(project, changes, node, decider) ??
        (isOnFreshObject(decider) ? undefined : behindMethods(project, changes, node, decider.candidates))
      );
    case "Super":
    case "ForwardingSuper":
      return behindSuper(project, changes, node, decider);
    case "BlockArgument":
      return behindMethods(project, changes, node, decider.callees);
    case "CallOrWrite":
      return isOnSelf(node) ? foreignAttributeAt(project, node, node.readName) : undefined;
    case "ConstantRead":
    case "ConstantPath":
      if (node.name === "ENV") return changes.ofEnvironment(node);
      if (node.parent?.type === "ConstantPath") return undefined;
      if (isAmbientClass(project, node)) return `${textOf(node)}, which holds the state of a request`;
      // A class has no holder: its state is found through the methods called on it.
      return isOnlyStored(node) ? undefined : changes.of(holderOf(project, node), node);
    case "InstanceVariableRead":
    case "ClassVariableRead":
    case "InstanceVariableOrWrite":
    case "ClassVariableOrWrite":
      if (isRackEnv(node)) return `${node.name}, which changes in the course of a request`;
      return isOnlyStored(node) ? undefined : changes.of(holderOf(project, node), node);
    case "InstanceVariableOperatorWrite":
    case "ClassVariableOperatorWrite":
    case "GlobalVariableOperatorWrite":
    case "CallOperatorWrite": {
      const name = node.type === "CallOperatorWrite" ? node.readName : node.name;
      return isValueUnused(node) ? undefined : `${name}, which changes at ${project.locate(placeOf(node))}`;
    }
    case "GlobalVariableRead":
      return isLastMatch(node) ? undefined : `the global ${node.name}`;
    case "Defined":
      if (node.value.type === "InstanceVariableRead")
        return stateAt(project, changes, { ...decider, node: node.value });
      return node.value.type.includes("Constant") ? `whether ${textOf(node.value)} is loaded yet` : undefined;
    default:
      return undefined;
  }
}

function isRackEnv(variable: Node): boolean {
  return variable.name === "@env" && /\bHTTP_[A-Z]|\bRack\b|["']rack\./.test(variable.tree.text);
}

function isAmbientClass(project: Project, constant: Node): boolean {
  if (AMBIENT_CLASSES.has(constant.name ?? "")) return true;
  const mod = project.selves.valueOf(referenceTo(constant), siteOf(constant)).of.attached;
  return !!mod && [...project.ancestry.ancestorsOf(mod)].some(({ name }) => name === "CurrentAttributes");
}

function isOnFreshObject({ node, isFresh }: Decider): boolean {
  return isOnSelf(node) ? isFresh : node.receiver?.name === "new";
}

/** `super` reads what a call to the method would, if the class did not override it. */
function behindSuper(project: Project, changes: Changes, node: Node, { callees, isFresh }: Decider): Bytes | undefined {
  const method = scopeOf(node);
  if (isFresh || method.type !== "Def") return undefined;
  const change = behindMethods(project, changes, node, callees);
  if (change || callees.some(({ kind }) => kind !== "other")) return change;
  const { name } = method;
  if (node.type === "Super" ? node.arguments : method.parameters) return inheritedStateAt(project, node, name);
  return declaredSetting(project, project.selfAt(node).of, name) ?? foreignAttributeAt(project, node, name);
}

function behindCall(project: Project, changes: Changes, call: Node<"Call">, decider: Decider): Bytes | undefined {
  const { callees } = decider;
  const isFresh = isOnFreshObject(decider);
  const change = isFresh ? undefined : behindMethods(project, changes, call, callees);
  if (change || callees.some(({ kind }) => kind !== "other")) return change;

  const { name } = call;
  const variable =
    /^instance_variable_(?:get|defined\?)$/.test(name) && isOnSelf(call)
      ? literalText(argumentsOf(call)[0])
      : undefined;
  if (variable && !isFresh) return changes.of(ofInstanceVariable(project, variable, project.selfAt(call)), call);
  const isRailsEnv = name === "env" && call.receiver?.name === "Rails";
  if (REQUEST_STATE.test(name) && !isRailsEnv && (isOnSelf(call) || name !== "response"))
    return `${name}, which changes in the course of a request`;
  if (name === "name" && isBareName(call) && decider.depth === 0 && project.selfAt(call).of.represents)
    return "name, which is nil until the class is assigned to a constant";
  if (call.arguments && !(name === "[]" || (isOnSelf(call) && ATTRIBUTE_READS.has(name))))
    return isOnSelf(call) && !isFresh && !isMethodOfEveryObject(name)
      ? inheritedStateAt(project, call, name)
      : keyedSettingAt(project, call);
  const setting = settingAt(project, call);
  if (setting || isFresh || !isOnSelf(call) || /^(?:class|block_given\?)$/.test(name)) return setting;
  return foreignAttributeAt(
    project,
    call,
    ATTRIBUTE_READS.has(name) && /^.{1,40}$/.test(textOf(call)) ? textOf(call) : name,
  );
}

function behindMethods(project: Project, changes: Changes, call: Node, methods: readonly Method[]): Bytes | undefined {
  for (const method of methods) {
    const change = behindMethod(project, changes, call, method);
    if (change) return change;
  }
  return undefined;
}

function behindMethod(project: Project, changes: Changes, call: Node, method: Method): Bytes | undefined {
  const variable = (name: Bytes): Bytes | undefined =>
    changes.of(ofInstanceVariable(project, name, anInstanceOf(project.selves.ownerOf(method))), call);
  if (method.kind === "reader") return variable(`@${method.name}`);
  if (!isForwarder(project, method)) return undefined;
  const target = delegationTargetOf(project, method) ?? "";
  const change = /^@\w/.test(target) ? variable(target) : undefined;
  if (change || namesakesOf(project, forwardedName(project, method)).length > 0) return change;
  return `${method.name}, which is delegated at ${project.locate(method)} to an object that callers can change`;
}
