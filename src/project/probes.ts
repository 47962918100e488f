/*
 * Code that asks whether an object has a method, and so would answer differently if a fix gave it one.
 *
 *   klass.respond_to?(:label) ? klass.label : klass.name
 */
import { referenceTo, siteOf } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import { isTestFile } from "../files/tests.js";
import type { Node } from "../parser/index.js";
import { callTaking, isOnSelf } from "../syntax/calls.js";
import { isConstantTakenAsValue } from "../syntax/expressions.js";
import { derivedOnceFor } from "./derived.js";
import { firstArgumentsTo } from "./first-arguments.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";
import { singletonOf } from "./selves.js";
import { mayBeGiven } from "./unknown-objects.js";

const probesFor = firstArgumentsTo(["respond_to?", "try"]);

/** Whether the class or module, or another of its family, may be asked for a singleton method of this name. */
export function isProbedFor(project: Project, owner: Namespace, method: Bytes): boolean {
  return probesFor(project, method).some((name) => {
    const call = callTaking(name);
    return !!call && mayBeOn(project, call, owner);
  });
}

function mayBeOn(project: Project, call: Node<"Call">, owner: Namespace): boolean {
  const site = siteOf(call);
  const { of } = isOnSelf(call) ? project.selfAt(call) : project.selves.valueOf(referenceTo(call.receiver), site);
  if (of !== project.selves.unknownClass) return project.ancestry.familyOf(singletonOf(owner)).has(of);
  return (call.receiver?.name === "class" || isPassedAround(project, owner.name)) && mayBeGiven(project, site, owner);
}

const isPassedAround = derivedOnceFor((project, name: Bytes): boolean =>
  project.search.nodesNamed(name).some((node) => isConstantTakenAsValue(node) && !isTestFile(node.tree.file)),
);
