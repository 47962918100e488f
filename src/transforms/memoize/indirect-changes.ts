/* Where an object is changed without its variable being named. */
import { remember } from "../../collections/maps.js";
import { factAt, siteOf, type Site } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { METHOD_MACROS, mutatesReceiver, words } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { isInBody, isInInitialize } from "../../project/assignments.js";
import { calleesOf } from "../../project/calls.js";
import { derived, derivedOnce, derivedOnceFor } from "../../project/derived.js";
import { mutationOf, operationOn, type Holder } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { callsToReader, isReaderBody, readersOf } from "../../project/readers.js";
import { argumentsOf, callGiven, isOnSelf, symbolPassedBy } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { scopeOf, textOf } from "../../syntax/nodes.js";
import { aliasesOf, type Alias } from "./aliases.js";
import { isHashMemo } from "./hash-memos.js";
import { happensLater } from "./timing.js";

/** `read` is where the cached value reads the holder. */
export function indirectChangeTo(project: Project, holder: Holder, read: Node): Site | undefined {
  return throughReader(project, holder) ?? throughAlias(project, holder, read) ?? toElements(project, holder, read);
}

interface MutatedResult extends Site {
  readonly onSelf: boolean;
  /** The owners of the methods that it calls, where its receiver is known. */
  readonly callees: readonly Namespace[];
}

/** The calls by each name, anywhere, whose result is changed, there or through a local. */
const mutatedResults = derivedOnce(() => new Map<Bytes, MutatedResult[]>());

/** `cart.rows << row` anywhere, or `def_delegators :@rows, :<<`. */
const throughReader = derived((project, holder: Holder): Site | undefined => {
  const readers = readersOf(project, holder);
  const isOurs = ({ frame }: Site): boolean =>
    !holder.self || project.ancestry.familyOf(holder.self.of).has(project.selves.at(frame).of);
  const isLater = ({ frame }: Site): boolean => !isInBody(project, frame) && !isInInitialize(project, frame);
  for (const { name, isPublic, definition } of readers) {
    const calls = remember(mutatedResults(project), name, () =>
      project.search
        .operandsNamed(name)
        .filter((node) => mutationOf(node) && !isHashMemo(node))
        .map((node) =>
          factAt(node, {
            onSelf: isOnSelf(node),
            callees: isOnSelf(node) ? [] : calleesOf(project, node).map((method) => project.selves.ownerOf(method)),
          }),
        ),
    );
    // On an unknown receiver the call may be another class's method, unless no other has one of this name.
    const family = holder.self && project.ancestry.familyOf(holder.self.of);
    const owners = project.ownersOf(name);
    const isUnique = !family || owners.within(family).length === owners.items.length;
    const isOursToo = ({ file, callees }: MutatedResult): boolean =>
      callees.length > 0 ? callees.some((owner) => family?.has(owner)) : isUnique || file === definition.tree.file;
    const call = calls.find((each) => (each.onSelf ? isOurs(each) && isLater(each) : isPublic && isOursToo(each)));
    if (call) return call;
  }
  const own = new Set(holder.nodes.map(({ tree }) => tree.file));
  return [holder, ...readers].flatMap(({ name }) =>
    [...own].flatMap((file) => delegationIn(project, file, name) ?? []),
  )[0];
});

/** `rows = cart.rows || []` and then `rows << row`, or a helper that fills the hash that it is given. */
function throughAlias(project: Project, holder: Holder, read: Node): Site | undefined {
  const change = changedAliases(project, holder).find(({ node, isPart }) => {
    // `file.content = text` leaves `files.find { |file| file.name == name }` as it was.
    const attribute = isPart ? /^([\w\x80-\xff]+)=$/.exec(mutationOf(node)?.name ?? "")?.[1] : undefined;
    return attribute === undefined || textOf(scopeOf(read)).includes(attribute);
  });
  return change && siteOf(change.node);
}

const changedAliases = derived((project, holder: Holder): Alias[] => {
  const calls = readersOf(project, holder).flatMap((reader) => callsToReader(project, reader));
  const origins = [...holder.nodes.filter((node) => !isReaderBody(node)), ...calls];
  return aliasesOf(project, origins).filter(
    ({ node, origin, isKept }) =>
      !!mutationOf(node) &&
      !isHashMemo(node) &&
      !holder.nodes.includes(node) &&
      (happensLater(project, origin) || (isKept && happensLater(project, node))),
  );
});

/** `@items.each(&:ship!)` changes `@items.all?(&:shipped?)`, and not `@items.empty?`. */
function toElements(project: Project, holder: Holder, read: Node): Site | undefined {
  const question = operationOn(read);
  if (question?.type === "Call" && !question.block && COUNTS.has(question.name)) return undefined;
  const change = changesToElements(project, holder)[0];
  return change && siteOf(change);
}

const COUNTS = words("any? blank? count empty? length many? none? one? present? size");

/** By the variable, or by its reader in the files that use the variable. */
const changesToElements = derived((project, holder: Holder): Node[] => {
  const files = new Set(holder.nodes.map(({ tree }) => tree.file));
  const calls = readersOf(project, holder).flatMap(({ name }) =>
    project.search.nodesNamed(name, files).filter(isOnSelf),
  );
  return [...holder.nodes, ...calls].filter((node) => {
    const call = operationOn(node);
    return call?.type === "Call" && mutatesReceiver(symbolPassedBy(call.block) ?? "") && happensLater(project, node);
  });
});

const delegations = derivedOnceFor<SourceFile, Map<Bytes, Site | undefined>>(() => new Map());

function delegationIn(project: Project, file: SourceFile, name: Bytes): Site | undefined {
  return remember(delegations(project, file), name, () => {
    const node = project.search.nodesSpelling(name, [file]).find(isDelegatedMutator);
    return node && siteOf(node);
  });
}

/** The `:rows` of `def_delegators :rows, :<<` or `delegate :<<, to: :rows`. */
function isDelegatedMutator(node: Node): boolean {
  const call = callGiven(node);
  return (
    !!call && METHOD_MACROS.has(call.name) && argumentsOf(call).some((each) => mutatesReceiver(literalText(each) ?? ""))
  );
}
