/* The methods that give a holder's object away, and the calls to them. */
import { remember } from "../collections/maps.js";
import type { Method } from "../facts/facts.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { isCoreMethod } from "../knowledge/core-names.js";
import type { Node } from "../parser/index.js";
import { isOnSelf } from "../syntax/calls.js";
import { statementsOf } from "../syntax/expressions.js";
import { scopeOf } from "../syntax/nodes.js";
import { isMethodResult } from "../syntax/values.js";
import { ByOwner } from "./by-owner.js";
import { calleesOf } from "./calls.js";
import { derived } from "./derived.js";
import type { Holder } from "./holders.js";
import type { Value } from "./namespace.js";
import { nearTo, overlap } from "./overlap.js";
import type { Project } from "./project.js";
import { visibilityOf } from "./visibility.js";

/** A method that gives the holder's object as it is. */
export interface Reader {
  readonly name: Bytes;
  /** The `def`, or the name in an `attr_reader`. */
  readonly definition: Node;
  /** So is a protected one that the family calls on another object. */
  readonly isPublic: boolean;
  /** The object that answers to it. */
  readonly self: Value;
}

export function readersOf(project: Project, { name, nodes, self }: Holder): Reader[] {
  const attributes = self
    ? project.methodsInFamily(self.of, name.slice(1)).filter(({ kind }) => kind === "reader")
    : [];
  const definitions = [
    ...nodes.filter(isReaderBody).map(scopeOf),
    ...attributes.map((method) => project.nodeAt(method)),
  ];
  return definitions.flatMap((definition) => {
    const method = definition.type === "Def" ? definition.name : name.slice(1);
    const { of, certain } = project.selfAt(definition.type === "Def" ? (definition.body ?? definition) : definition);
    const self = { of: definition.type === "Def" ? of : of.classOrModule, exact: false, certain };
    const visibility = visibilityOf(project, definition, method);
    const isPublic =
      visibility === "public" ||
      (visibility === "protected" &&
        project.search.nodesNamedIn(method, project.filesOfFamily(self.of)).some((call) => !isOnSelf(call)));
    const aliases = project.factsOf(definition.tree.file).methods.filter(({ original }) => original === method);
    return [{ name: method }, ...aliases].map(({ name }) => ({ name, definition, isPublic, self }));
  });
}

/** The calls on `self` that can reach a reader, in its own file and those of its family. */
export function callsOnSelf(project: Project, { name, definition, self }: Reader): Node[] {
  const related = project.filesOfFamily(self.of);
  const files = project.search.filesNaming(name).filter((file) => file === definition.tree.file || related.has(file));
  const mayReach = (caller: Value): boolean => !caller.certain || overlap(project, self, caller) !== "no";
  return files.flatMap((file) => {
    const calls = selfCallsIn(project, file, name);
    return self.certain ? nearTo(calls, self).filter((call) => mayReach(project.selfAt(call))) : calls.items;
  });
}

/**
 * Those, and the other calls that are likely to reach it: any, where no other class has a method of its name, and else
 * those in its own file, or with a known receiver in a file that names its class.
 */
export function callsToReader(project: Project, reader: Reader): Node[] {
  const { name, definition, self, isPublic } = reader;
  if (!isPublic) return callsOnSelf(project, reader);
  const { search, selves } = project;
  const family = project.ancestry.familyOf(self.of);
  const isOurs = (method: Method): boolean => family.has(selves.ownerOf(method));
  const isUnique =
    !isCoreMethod(name) && project.definitionsOf(name).every((each) => each.kind === "other" || isOurs(each));
  const near = new Set([definition.tree.file, ...search.filesNaming(self.of.classOrModule.name)]);
  const files = search.filesNaming(name).filter((file) => isUnique || near.has(file));
  const others = search.nodesNamed(name, files).filter((call) => {
    if (call.type !== "Call") return false;
    // A delegation leads to an object of unknown class.
    const callees = calleesOf(project, call);
    const isUnknown = callees.length > 0 ? callees.every(({ kind }) => kind === "other") : !isOnSelf(call);
    return isUnknown ? isUnique || call.tree.file === definition.tree.file : !isOnSelf(call) && callees.some(isOurs);
  });
  return [...callsOnSelf(project, reader), ...others];
}

const selfCalls = derived<SourceFile, Map<Bytes, ByOwner<Node>>>(() => new Map());

function selfCallsIn(project: Project, file: SourceFile, name: Bytes): ByOwner<Node> {
  return remember(selfCalls(project, file), name, () => {
    const calls = project.search
      .nodesSpelling(name, [file])
      .filter((node) => node.type === "Call" && node.name === name && isOnSelf(node));
    return new ByOwner(project.ancestry, calls, (call) => {
      const { of, certain } = project.selfAt(call);
      return [certain ? of : project.selves.unknownClass];
    });
  });
}

/** The `@rows` of `def rows = @rows`, or the `@rows ||= []`. */
export function isReaderBody(node: Node): boolean {
  const method = scopeOf(node);
  const isOnly = method.type === "Def" && !method.parameters && statementsOf(method.body).length === 1;
  return isOnly && isMethodResult(node) && !node.type.endsWith("VariableWrite");
}
