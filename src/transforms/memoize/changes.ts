/* Whether the state that a cached value reads can change after the first call. */
import { groupBy, remember } from "../../collections/maps.js";
import { factAt, frameOf, placeOf, siteOf, type Site } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { CONSUME } from "../../knowledge/changing-results.js";
import { MUTABLE_BASES } from "../../knowledge/core-constants.js";
import { METHOD_MACROS, mutatesReceiver } from "../../knowledge/core-methods.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import type { Node } from "../../parser/index.js";
import { describePlace, isInBody, isInInitialize } from "../../project/assignments.js";
import { calleesOf } from "../../project/calls.js";
import { runsOnlyInInitialize } from "../../project/construction.js";
import { derivedOnce, derivedOnceFor } from "../../project/derived.js";
import { isAssignment, mutationOf, operationOn, type Holder } from "../../project/holders.js";
import { callToInitialize } from "../../project/initializers.js";
import { isTestFile } from "../../project/libraries.js";
import type { Namespace } from "../../project/namespace.js";
import { overlap } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { callsOnSelf, readersOf } from "../../project/readers.js";
import { argumentsOf, callTaking, isOnSelf } from "../../syntax/calls.js";
import { assignedValue, literalText } from "../../syntax/expressions.js";
import { nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { fillsCache, isAfterReturnOfIt, isGuarded } from "../../syntax/presence.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { isValueUnused } from "../../syntax/values.js";
import { isRecord } from "./effects.js";

interface MutatedResult extends Site {
  readonly onSelf: boolean;
  /** The owners of the methods that it calls, where its receiver is known. */
  readonly callees: readonly Namespace[];
}

const EMPTY = /^(?:\[\]|\{\}|\+(?:""|'')|(?:Array|Hash|Set|String)\.new)$/;

/** The calls by each name, anywhere, whose result is changed, there or through a local. */
const mutatedResults = derivedOnce(() => new Map<Bytes, MutatedResult[]>());

/** Each answer completes "the value depends on ...". */
export class Changes {
  private readonly throughCalls = new Map<string, Map<Namespace, Site[]>>();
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
    // A collection that starts out empty is handed to other code to be filled.
    const values = holder.nodes.flatMap((node) => assignedValue(node) ?? []);
    const isAccumulator = values.length > 0 && values.every((value) => EMPTY.test(textOf(unwrapped(value))));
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
    const uses = isAccumulator
      ? [...holder.nodes, ...readersOf(this.project, holder).flatMap((each) => callsOnSelf(this.project, each))]
      : [];
    return [...holder.nodes.filter(changes), ...uses.filter((node) => isHandedOver(this.project, node))].filter(
      (node) => this.isLater(node) && !isForeign(node),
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
        project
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

  /** A call on `self` to a method that the project does not spell out: a column, a struct's member, a delegation. */
  ofForeign(call: Node, name: Bytes): Bytes | undefined {
    const { project } = this;
    const { of } = project.selfAt(call);
    const base = [...project.ancestry.ancestorsOf(of)].find((mod) => MUTABLE_BASES.has(mod.label) && !mod.attached);
    if (base) return `${name}, which callers can change as in any ${base.label}`;
    return isRecord(project, of) && !of.attached
      ? `${name}, an attribute of a record, which callers can assign`
      : this.throughCall(call, name);
  }

  /** `self.name = ...` or `name << ...` in the files of the class. */
  private throughCall(call: Node, name: Bytes): Bytes | undefined {
    const { project } = this;
    const { of } = project.selfAt(call);
    const files = new Set([call.tree.file, ...(of.attached ?? of).definitions.map(({ file }) => file)]);
    const [change] = [...files].flatMap((file) => this.changingCalls(file, name).get(of) ?? []);
    return change && `${name}, which changes ${describePlace(project, change, change.frame)}`;
  }

  /** By the class of `self`. */
  private changingCalls(file: SourceFile, name: Bytes): Map<Namespace, Site[]> {
    const { project } = this;
    const isChange = (node: Node): boolean =>
      node.type.startsWith("Call") &&
      isOnSelf(node) &&
      (node.type !== "Call" || node.name === `${name}=` || (node.name === name && !!mutationOf(node))) &&
      this.isLater(node);
    return remember(this.throughCalls, `${file.path} ${name}`, () =>
      groupBy(
        project.nodesSpelling(name, [file]).filter(isChange).map(siteOf),
        ({ frame }) => project.selves.at(frame).of,
      ),
    );
  }

  /** ENV counts as fixed, unless this very file sets it, or a method outside the tests sets the same key. */
  ofEnvironment(read: Node): Bytes | undefined {
    const { project } = this;
    const key = environmentKeyAt(read);
    const setting = key && /^\w+$/.test(key) ? new RegExp(`ENV\\[["']${key}["']\\] *(?:\\|\\|)?=[^=~]`) : undefined;
    const others = setting
      ? project.filesNaming("ENV").filter((file) => !isTestFile(file) && setting.test(file.text))
      : [];
    const change = project
      .nodesSpelling("ENV", new Set([read.tree.file, ...others]))
      .filter((node) => node.tree.file === read.tree.file || environmentKeyAt(node) === key)
      .find((node) => mutationOf(node) && !isInBody(project, frameOf(node)));
    return change && `ENV, which changes ${describePlace(this.project, placeOf(change), frameOf(change))}`;
  }

  /** `initialize` comes first for an object's own state, but not for the class's. */
  private isLater(node: Node): boolean {
    const frame = frameOf(node);
    const isShared = node.type.startsWith("ClassVariable") || node.type.startsWith("Constant");
    if (isShared && !isAssignment(node)) return true;
    return (
      !isInBody(this.project, frame) &&
      (isShared || !(isInInitialize(this.project, frame) || runsOnlyInInitialize(this.project, node)))
    );
  }
}

/** `collect(@found)`, `yield @found` or `each_with_object(@found)`. Core Ruby's other methods only read it. */
function isHandedOver(project: Project, node: Node): boolean {
  if (node.parent?.parent?.type === "Yield") return true;
  const call = callTaking(node.parent?.type === "Assoc" ? (node.parent.parent ?? node) : node);
  return (
    !!call &&
    (/^(?:new|each_with_object|with_object|inject|reduce)$/.test(call.name) ||
      !isCoreMethod(call.name) ||
      calleesOf(project, call).length > 0)
  );
}

function environmentKeyAt(env: Node): Bytes | undefined {
  const call = operationOn(env);
  return call?.type === "Call" || call?.type === "IndexOrWrite" ? literalText(argumentsOf(call)[0]) : undefined;
}

const delegations = derivedOnceFor<SourceFile, Map<Bytes, Site | undefined>>(() => new Map());

function delegationIn(project: Project, file: SourceFile, name: Bytes): Site | undefined {
  return remember(delegations(project, file), name, () => {
    const node = project.nodesSpelling(name, [file]).find(isDelegatedMutator);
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
