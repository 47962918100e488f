/* Whether the state that a cached value reads can change after the first call. */
import { remember } from "../../collections/maps.js";
import { factAt, frameOf, siteOf, type Site } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { CONSUME } from "../../knowledge/changing-results.js";
import { METHOD_MACROS, mutatesReceiver } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { isInBody, isInInitialize } from "../../project/assignments.js";
import { calleesOf } from "../../project/calls.js";
import { derivedOnce, derivedOnceFor } from "../../project/derived.js";
import { describeNode, describePlace } from "../../project/descriptions.js";
import { isAssignment, mutationOf, operationOn, type Holder } from "../../project/holders.js";
import { callToInitialize } from "../../project/initializers.js";
import { isTestFile } from "../../project/libraries.js";
import type { Namespace } from "../../project/namespace.js";
import { overlap } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { readersOf } from "../../project/readers.js";
import { argumentsOf, callTaking, isOnSelf } from "../../syntax/calls.js";
import { assignedValue, literalText } from "../../syntax/expressions.js";
import { nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { fillsCache, isAfterReturnOfIt, isGuarded } from "../../syntax/presence.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { isValueUnused } from "../../syntax/values.js";
import { handoversForChange } from "./handovers.js";
import { happensLater } from "./timing.js";

interface MutatedResult extends Site {
  readonly onSelf: boolean;
  /** The owners of the methods that it calls, where its receiver is known. */
  readonly callees: readonly Namespace[];
}

/** The calls by each name, anywhere, whose result is changed, there or through a local. */
const mutatedResults = derivedOnce(() => new Map<Bytes, MutatedResult[]>());

/** Each answer completes "the value depends on ...". */
export class Changes {
  private readonly changing = new WeakMap<Holder, Node[]>();
  private readonly indirect = new WeakMap<Holder, Site | undefined>();

  constructor(private readonly project: Project) {}

  /** `read` is where the value reads the holder. */
  of(holder: Holder | undefined, read: Node): Bytes | undefined {
    if (!holder) return undefined;
    const { project } = this;
    const direct = remember(this.changing, holder, () => this.changesTo(holder));
    const node = direct.find((each) => !fillsFor(each, read));
    const site = node ? siteOf(node) : remember(this.indirect, holder, () => this.throughReader(holder));
    const rerun = holder.self && !site ? this.rerunOf(holder, holder.self.of) : undefined;
    if (rerun) return `${holder.name}, which is assigned again when initialize is called at ${project.locate(rerun)}`;
    const change = site
      ? { place: site, frame: site.frame }
      : holder.hidden.find(({ frame }) => !isInInitialize(project, frame));
    return change && `${holder.name}, which can change ${describePlace(project, change.place, change.frame)}`;
  }

  private rerunOf({ nodes }: Holder, mod: Namespace): Site | undefined {
    const isSetUp = nodes.some((node) => isAssignment(node) && isInInitialize(this.project, frameOf(node)));
    return isSetUp ? callToInitialize(this.project, mod) : undefined;
  }

  private changesTo(holder: Holder): Node[] {
    const isOnlyCached = holder.nodes.every((node) => isAssignment(node) || isHashMemo(node));
    // Unlike Hash's, Set's `merge` changes its receiver.
    const isSet = holder.nodes.some((node) =>
      /^(?:::)?Set\b|\.to_set$/.test(textOf(unwrapped(assignedValue(node) ?? node))),
    );
    const advances = (name: Bytes): boolean => CONSUME.has(name) || (isSet && name === "merge");
    const changes = (node: Node): boolean =>
      isAssignment(node) ||
      advances(operationOn(node)?.name ?? "") ||
      (!!mutationOf(node) && !(isOnlyCached && isHashMemo(node)));
    // A module that only may be mixed in has a variable of its own, where the class is seen to assign this one.
    const isSure = (node: Node): boolean =>
      !holder.self || overlap(this.project, holder.self, this.project.selfAt(node)) === "yes";
    const isOwn = holder.nodes.some((node) => isAssignment(node) && isSure(node));
    const isForeign = (node: Node): boolean => isOwn && !isSure(node) && this.project.selfAt(node).certain;
    return [...holder.nodes.filter(changes), ...handoversForChange(this.project, holder)].filter(
      (node) => happensLater(this.project, node) && !isForeign(node),
    );
  }

  /** `cart.rows << row` anywhere, or `def_delegators :@rows, :<<`. */
  private throughReader(holder: Holder): Site | undefined {
    const { project } = this;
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
  }

  /** ENV counts as fixed, unless this very file sets it, or a method outside the tests sets the same key. */
  ofEnvironment(read: Node): Bytes | undefined {
    const { project } = this;
    const key = environmentKeyAt(read);
    const setting = key && /^\w+$/.test(key) ? new RegExp(`ENV\\[["']${key}["']\\] *(?:\\|\\|)?=[^=~]`) : undefined;
    const others = setting
      ? project.search.filesNaming("ENV").filter((file) => !isTestFile(file) && setting.test(file.text))
      : [];
    const change = project.search
      .nodesSpelling("ENV", new Set([read.tree.file, ...others]))
      .filter((node) => node.tree.file === read.tree.file || environmentKeyAt(node) === key)
      .find((node) => mutationOf(node) && !isInBody(project, frameOf(node)));
    return change && `ENV, which changes ${describeNode(this.project, change)}`;
  }
}

function environmentKeyAt(env: Node): Bytes | undefined {
  const call = operationOn(env);
  return call?.type === "Call" || call?.type === "IndexOrWrite" ? literalText(argumentsOf(call)[0]) : undefined;
}

const delegations = derivedOnceFor<SourceFile, Map<Bytes, Site | undefined>>(() => new Map());

function delegationIn(project: Project, file: SourceFile, name: Bytes): Site | undefined {
  return remember(delegations(project, file), name, () => {
    const node = project.search.nodesSpelling(name, [file]).find(isDelegatedMutator);
    return node && siteOf(node);
  });
}

/** The `:rows` of `def_delegators :rows, :<<` or `delegate :<<, to: :rows`. */
function isDelegatedMutator(node: Node): boolean {
  const call = callTaking(node.parent?.type === "Assoc" ? (node.parent.parent ?? node) : node);
  return (
    !!call && METHOD_MACROS.has(call.name) && argumentsOf(call).some((each) => mutatesReceiver(literalText(each) ?? ""))
  );
}

/** A method that fills a variable with `||=`, or behind `defined?`, never sees it change. Other readers do. */
function fillsFor(change: Node, read: Node): boolean {
  if (scopeOf(change) !== scopeOf(read)) return false;
  const isOnlyFilled = isAssignment(change) && (!mutationOf(change) || isHashMemo(change)) && fillsCache(change);
  return isOnlyFilled || isGuarded(change) || isAfterReturnOfIt(change);
}

/**
 * Whether this use of a hash is part of a cache in it: `@h[k] ||= v`, or `@h[k] = v` and `@h[k]` behind `@h.key?(k)`.
 */
function isHashMemo(node: Node): boolean {
  const operation = operationOn(node);
  const method = scopeOf(node);
  if (operation?.type !== "Call" || method.type !== "Def") return operation?.type === "IndexOrWrite";
  if (operation.name === "[]=" && isGuarded(operation)) return true;
  if (!textOf(method).includes("key?")) return false;
  const calls = nodesInScope(method).filter((each) => each.receiver && textOf(each.receiver) === textOf(node));
  return ["key?", "[]", "[]="].every((name) =>
    calls.some((call) => (call.name?.replace("has_", "") ?? "[]=") === name),
  );
}

/** A value does not depend on a container that it only logs to or caches in. */
export function isOnlyStored(node: Node): boolean {
  const mutation = mutationOf(node);
  return isHashMemo(node) || (mutation?.type === "Call" && isValueUnused(mutation) && !CONSUME.has(mutation.name));
}
