/* Calls on `self` to a method that the project does not spell out: a column, a struct's member, a controller's `params`. */
import { remember } from "../../collections/maps.js";
import { methodAround, siteOf, type Site } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { derivedOnceFor } from "../../project/derived.js";
import { describePlace } from "../../project/descriptions.js";
import { mutationOf } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { isOnSelf } from "../../syntax/calls.js";
import { containerAmongAncestors, isRecord, statefulOwnerOf } from "./outside-state.js";
import { happensLater } from "./timing.js";

/** Completes "the value depends on ...", for a call that reads an attribute. */
export function foreignAttributeAt(project: Project, call: Node, name: Bytes): Bytes | undefined {
  const { of } = project.selfAt(call);
  if (isRecord(project, of) && !of.attached) return `${name}, an attribute of a record, which callers can assign`;
  return inheritedStateAt(project, call, name) ?? changeInClass(project, call, name);
}

/** Completes "the value depends on ...", for any call: `include?(:admin)` in a subclass of Set. */
export function inheritedStateAt(project: Project, call: Node, name: Bytes): Bytes | undefined {
  const { of } = project.selfAt(call);
  const base = containerAmongAncestors(project, of) ?? statefulOwnerOf(project, of, name);
  return base && `${name}, which callers can change as in any ${base}`;
}

/** `self.name = ...` or `name << ...` in the files of the class, or of a module that it includes itself. */
function changeInClass(project: Project, call: Node, name: Bytes): Bytes | undefined {
  const { of } = project.selfAt(call);
  const [change] = [of, ...of.includes].flatMap((mod) => {
    const files = new Set([call.tree.file, ...mod.classOrModule.definitions.map(({ file }) => file)]);
    return [...files].flatMap((file) => changingCalls(project, file, name).get(mod) ?? []);
  });
  return change && `${name}, which changes ${describePlace(project, change, change.frame)}`;
}

const changesByName = derivedOnceFor<SourceFile, Map<Bytes, Map<Namespace, Site>>>(() => new Map());

/** The first for each class of `self`. */
function changingCalls(project: Project, file: SourceFile, name: Bytes): Map<Namespace, Site> {
  const isChange = (node: Node): boolean =>
    node.type.startsWith("Call") &&
    isOnSelf(node) &&
    (node.type !== "Call" || node.name === `${name}=` || (node.name === name && !!mutationOf(node))) &&
    happensLater(project, node);
  return remember(changesByName(project, file), name, () => {
    const changes = project.search.nodesSpelling(name, [file]).filter(isChange).map(siteOf);
    return new Map(changes.reverse().flatMap((site) => selvesAt(project, site).map((of) => [of, site] as const)));
  });
}

/** A block that a class body gives to a macro, as in `before_action { }`, may run on an instance. */
function selvesAt(project: Project, { frame }: Site): Namespace[] {
  const { of, certain } = project.selves.at(frame);
  return !certain && of.attached && !methodAround(frame) ? [of, of.attached] : [of];
}
