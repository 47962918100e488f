/* Remembering nil is wrong where the program expects a later call to answer differently. */
import { remember } from "../../collections/maps.js";
import { placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { codeRunBy } from "../../project/calls.js";
import { isAssignment, mutationOf, type Holder } from "../../project/holders.js";
import { initializersOf, stepsOf } from "../../project/initializers.js";
import type { Project } from "../../project/project.js";
import { isSuper } from "../../syntax/calls.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { fillsCache } from "../../syntax/presence.js";
import { unsafe, type Objection } from "../transform.js";
import { argumentOutsideKey } from "./arguments.js";
import { labelOf, type Cache } from "./caches.js";
import { Changes } from "./changes.js";
import { commandedObjectAt } from "./commands.js";
import { decidersOf } from "./deciders.js";
import { effectAt, lastsForTheProcess, slowChangeAt } from "./effects.js";
import { statedRetry } from "./stated-retry.js";
import { stateAt } from "./state.js";
import { writtenStoreAt } from "./outside-stores.js";
import { retryingUse } from "./uses.js";

const ADVICE = "so nil or false may be meant to be retried; if not, use --unsafe";
/** Beyond this, a value depends on most of a large project, by paths that no call takes. */
const MAX_CALL_DEPTH = 6;
/** Once a value is known to change, causes further away than this add nothing that a reader would check. */
const NEARBY = 2;
const MAX_CAUSES = 3;

type Reason = "retry-effect" | "retry-state" | "retry-process";

export class Retries {
  private readonly changes: Changes;

  constructor(private readonly project: Project) {
    this.changes = new Changes(project);
  }

  /** A cache that `isRefused` already must be converted by hand, so only what is near it is worth pointing out. */
  objectionsTo(cache: Cache, holder: Holder | undefined, isRefused = false): Objection[] {
    const { project } = this;
    const label = labelOf(cache);
    const objections = [...this.byValue(cache, holder, isRefused)];
    const argument = argumentOutsideKey(cache);
    if (argument)
      objections.unshift(
        unsafe("retry-argument", `${label} depends on ${argument}, which is not in its key, ${ADVICE}`),
      );
    const words = statedRetry(cache.node);
    if (words) objections.push(unsafe("retry-stated", `${label} stands with the words "${words}", ${ADVICE}`));
    // Callers cost the most to find, and could only repeat the doubt.
    const use = retryingUse(project, cache, objections.length === 0 && !isRefused);
    return use ? [unsafe(use.reason, `${label} ${use.how}, ${ADVICE}`), ...objections] : objections;
  }

  private *byValue(cache: Cache, holder: Holder | undefined, isRefused: boolean): Generator<Objection> {
    const { project } = this;
    const label = labelOf(cache);
    const isLasting = lastsForTheProcess(project, cache, holder);
    const causes = new Map<Reason, Set<Bytes>>();
    const note = (reason: Reason, cause: Bytes | undefined): void => {
      if (cause) remember(causes, reason, () => new Set<Bytes>()).add(cause);
    };
    const variables = new Set<unknown>();
    for (const decider of decidersOf(project, cache.node.value, isRefused ? 1 : MAX_CALL_DEPTH)) {
      if (causes.size > 0 && decider.depth > NEARBY) break;
      const { node, callees } = decider;
      const effect = effectAt(project, decider);
      note("retry-effect", effect);
      if (isLasting && !effect) note("retry-process", slowChangeAt(project, decider));
      // State costs the most to judge, and the message has room for few causes.
      if (!effect && (causes.get("retry-state")?.size ?? 0) <= MAX_CAUSES)
        note(
          "retry-state",
          stateAt(project, this.changes, decider) ??
            writtenStoreAt(project, decider) ??
            commandedObjectAt(project, decider),
        );
      if (node.type === "InstanceVariableRead") variables.add(node.name);
      for (const { kind, name } of callees) if (kind === "reader") variables.add(`@${name}`);
    }
    for (const [reason, all] of causes) {
      const more = all.size > MAX_CAUSES ? ["more"] : [];
      const listed = [...[...all].slice(0, MAX_CAUSES), ...more].join(", and on ");
      const lasts = reason === "retry-process" ? " lasts for the process and" : "";
      yield unsafe(reason, `${label}${lasts} depends on ${listed}, ${ADVICE}`);
    }
    // It takes every `initialize` of the family to find, and would only repeat the reason.
    const late = isRefused || causes.has("retry-state") ? undefined : this.setAfterFirstCall(cache, variables);
    if (late)
      yield unsafe(
        "retry-state",
        `${label} is asked for before ${late.name ?? ""} is set at ${project.locate(placeOf(late))}, ${ADVICE}`,
      );
  }

  /** `initialize` may ask for the value, and only then set what it is made from. */
  private setAfterFirstCall({ node, self }: Cache, variables: ReadonlySet<unknown>): Node | undefined {
    const { project } = this;
    const method = scopeOf(node);
    for (const fact of variables.size > 0 ? initializersOf(project, self.of) : []) {
      const call = stepsOf(project, fact).find(({ methods }) => methods.has(method))?.node;
      const sets = (each: Node): boolean => variables.has(each.name) && (isAssignment(each) || !!mutationOf(each));
      // What a `super` runs is another of the initializers, and is judged in its own order.
      const follows = (each: Node): boolean =>
        !!call && each.type !== "Def" && each.end >= call.end && !(each === call && isSuper(call));
      const rest = call ? nodesInScope(scopeOf(call)).filter(follows) : [];
      const late = codeRunBy(project, rest).find((each) => sets(each) && !fillsCache(each));
      if (late) return late;
    }
    return undefined;
  }
}
