/* Whether the state that a cached value reads can change after the first call. */
import { remember } from "../../collections/maps.js";
import { frameOf, siteOf, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { isTestFile } from "../../files/tests.js";
import { CONSUME } from "../../knowledge/changing-results.js";
import type { Node } from "../../parser/index.js";
import { isInBody, isInInitialize, isSetUp } from "../../project/assignments.js";
import { describeNode, describePlace } from "../../project/descriptions.js";
import { isAssignment, mutationOf, operationOn, type Holder } from "../../project/holders.js";
import { callToInitialize } from "../../project/initializers.js";
import type { Namespace } from "../../project/namespace.js";
import { overlap } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { argumentsOf } from "../../syntax/calls.js";
import { assignedValue, literalText } from "../../syntax/expressions.js";
import { scopeOf, textOf } from "../../syntax/nodes.js";
import { fillsCache, isAfterReturnOfIt, isGuarded } from "../../syntax/presence.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { handoversForChange } from "./handovers.js";
import { isHashMemo } from "./hash-memos.js";
import { indirectChangeTo } from "./indirect-changes.js";
import { happensLater } from "./timing.js";

/** Each answer completes "the value depends on ...". */
export class Changes {
  private readonly changing = new WeakMap<Holder, Node[]>();

  constructor(private readonly project: Project) {}

  /** `read` is where the value reads the holder. */
  of(holder: Holder | undefined, read: Node): Bytes | undefined {
    if (!holder) return undefined;
    const { project } = this;
    const direct = remember(this.changing, holder, () => this.changesTo(holder));
    const node = direct.find((each) => !fillsFor(each, read));
    const site = node ? siteOf(node) : indirectChangeTo(project, holder, read);
    const rerun = holder.self && !site ? this.rerunOf(holder, holder.self.of) : undefined;
    if (rerun) return `${holder.name}, which is assigned again when initialize is called at ${project.locate(rerun)}`;
    const change = site ? { place: site, frame: site.frame } : holder.hidden.find((each) => !isSetUp(project, each));
    return change && `${holder.name}, which can change ${describePlace(project, change.place, change.frame)}`;
  }

  private rerunOf({ nodes }: Holder, mod: Namespace): Site | undefined {
    const isPreset = nodes.some((node) => isAssignment(node) && isInInitialize(this.project, frameOf(node)));
    return isPreset ? callToInitialize(this.project, mod) : undefined;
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
    const direct = holder.nodes.filter((node) => changes(node) && happensLater(this.project, node));
    return [...direct, ...handoversForChange(this.project, holder)].filter((node) => !isForeign(node));
  }

  /** ENV counts as fixed, unless this very file sets it, or a method outside the tests sets the same key. */
  ofEnvironment(read: Node): Bytes | undefined {
    const { project } = this;
    const key = environmentKeyAt(read);
    const setting =
      key && /^\w+$/.test(key)
        ? new RegExp(`ENV(?:\\[["']${key}["']\\] *(?:\\|\\|)?=[^=~]|\\.(?:store|delete)[ (]["']${key}["'])`)
        : undefined;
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

/** A method that fills a variable with `||=`, or behind `defined?`, never sees it change. Other readers do. */
function fillsFor(change: Node, read: Node): boolean {
  if (scopeOf(change) !== scopeOf(read)) return false;
  const isOnlyFilled = isAssignment(change) && (!mutationOf(change) || isHashMemo(change)) && fillsCache(change);
  return isOnlyFilled || isGuarded(change) || isAfterReturnOfIt(change);
}
