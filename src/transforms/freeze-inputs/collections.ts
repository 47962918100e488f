/* Whether a variable holds a collection that its object only reads. */
import type { Bytes } from "../../files/source-file.js";
import { COLLECTION_READS, ENUMERATIONS } from "../../knowledge/collections.js";
import type { Node } from "../../parser/index.js";
import { isAssignment, mutationOf, operationOn, type Holder } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { callsOnSelf, isReaderBody, readersOf } from "../../project/readers.js";
import { handoversOn } from "../../project/uncertain-names.js";
import { argumentsOf } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { localAt, readsOf } from "../../syntax/locals.js";
import { contains, enclosingInScope } from "../../syntax/nodes.js";
import { isCondition, isValueUnused, valueCarrier } from "../../syntax/values.js";

export interface CollectionUses {
  /** Where other code gets the collection itself, and could change it. */
  readonly exit: Node | undefined;
}

/**
 * Nothing where the project changes or replaces it, or calls a method that Array, Hash and Set lack: a frozen copy of a
 * relation cannot load, and one of a stream cannot read.
 */
export function usesOfCollection(project: Project, holder: Holder, write: Node): CollectionUses | undefined {
  const readers = readersOf(project, holder);
  const uses = [
    ...holder.nodes.filter((node) => node !== write && !isReaderBody(node)),
    ...readers.flatMap((reader) => callsOnSelf(project, reader)),
  ].flatMap(withLocals);
  const isChanged =
    holder.hidden.length > 0 ||
    uses.some((node) => isAssignment(node) || (operationOn(node) && !onlyReads(node))) ||
    readers.some(({ name, isPublic }) => isPublic && project.search.operandsNamed(name).some(isChangedItself)) ||
    (!!holder.self &&
      handoversOn(project, holder.name, holder.self).some((each) => delegatesChange(project.nodeAt(each))));
  if (isChanged || !uses.some((node) => ENUMERATIONS.has(operationOn(node)?.name ?? ""))) return undefined;
  return { exit: readers.find(({ isPublic }) => isPublic)?.definition ?? uses.find(isHandedOut) };
}

/** The use, or the reads of the local that it is put in. */
function withLocals(node: Node): Node[] {
  const local = node.parent?.type === "LocalVariableWrite" ? localAt(node.parent) : undefined;
  return local ? readsOf(local) : [node];
}

/** Whether a method is called on it that every frozen collection of its kind answers. */
export function onlyReads(node: Node): boolean {
  const call = operationOn(node);
  return call?.type === "Call" && isReadingMethod(call.name);
}

function isReadingMethod(name: Bytes): boolean {
  return ENUMERATIONS.has(name) || COLLECTION_READS.has(name);
}

/** Freezing is shallow: `lines[0] << x` changes an element, and still may. */
function isChangedItself(node: Node): boolean {
  return withLocals(node).some((each) => !!mutationOf(each) && mutationOf(each) === operationOn(each));
}

function delegatesChange(name: Node): boolean {
  const call = enclosingInScope(name).find((each): each is Node<"Call"> => each.type === "Call");
  const names =
    call && call.name !== "delegate_missing_to" ? argumentsOf(call).filter((each) => !contains(each, name)) : [];
  return names.length === 0 || names.some((each) => !isReadingMethod(literalText(each) ?? ""));
}

function isHandedOut(node: Node): boolean {
  const call = operationOn(node);
  // These give their receiver back.
  if (call) return /^to_[ah]$/.test(call.name ?? "") && isHandedOut(call);
  const isCopied = /^(?:Splat|AssocSplat|EmbeddedStatements|For|Defined)$/.test(valueCarrier(node).parent?.type ?? "");
  return !isCopied && !isCondition(node) && !isValueUnused(node);
}
