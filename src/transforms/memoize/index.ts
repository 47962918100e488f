/*
 * `@x ||= value` computes a nil or false value again on every call. The rewrite computes it once.
 *
 *   @empty ||= rows.empty?      return @empty if defined?(@empty)
 *
 *                               @empty = rows.empty?
 */
import { placeOf, type Place } from "../../facts/frames.js";
import { holderOf, type Holder } from "../../project/holders.js";
import type { Project } from "../../project/project.js";
import { scopeOf } from "../../syntax/nodes.js";
import { localsObserver } from "../hoisting/locals.js";
import {
  isRefused,
  refused,
  unparsedMention,
  unsafe,
  type Objection,
  type Proposal,
  type Transform,
} from "../transform.js";
import { cacheOperators, findCaches, labelOf, type Cache } from "./caches.js";
import { Freezers } from "./frozen.js";
import { isCacheInUnknownStore, isOwnHash, otherUses } from "./hashes.js";
import { otherAssignments } from "./resets.js";
import { Retries } from "./retries.js";
import { skippedByReturn, truthOfCache } from "./returns.js";
import { claimsOf, isMovable, needsLocal, rewrite } from "./rewrite.js";

export const memoize: Transform = {
  cop: "Rails/FindByOrAssignmentMemoization",
  description: "make ||= caches remember nil and false, with defined? or key?",
  mayApply: ({ file }) => cacheOperators(file).length > 0,
  run({ project, settings, targets }) {
    const proposals: Proposal[] = [];
    const unknown: Place[] = [];
    const retries = new Retries(project);
    const freezers = new Freezers(project);

    for (const cache of findCaches(project, targets)) {
      const place = placeOf(cache.node);
      const freezing = cache.kind === "variable" ? freezers.freezing(cache) : undefined;
      if (freezing) {
        const message = `${labelOf(cache)} raises FrozenError, since its object is frozen at ${project.locate(freezing.place)}; --enable frozen-cache moves it into a hash`;
        if (!settings.transforms.includes("frozen-cache"))
          proposals.push({ places: [place], message, objections: [refused("frozen-object", message)] });
        continue;
      }

      const truth = truthOfCache(project, cache);
      if (truth === "truthy") continue;
      const holder = cache.kind === "hash" ? holderOf(project, cache.root) : undefined;
      if (cache.kind === "hash" && !(holder && isOwnHash(project, cache, holder))) {
        const message = `${labelOf(cache)} is in an object that is not known to be a plain Hash of its own; convert it by hand`;
        if (truth === "falsy" && isCacheInUnknownStore(cache, holder))
          proposals.push({ places: [place], message, objections: [refused("unknown-hash", message)] });
      } else if (truth === "unknown" && !settings.memoizeAll) unknown.push(place);
      else proposals.push(propose(project, cache, holder, retries, settings.lineLength(place.file.path)));
    }
    return { proposals, counted: { places: unknown, remark } };
  },
};

function remark(count: number): string {
  const [subject, object] = count === 1 ? ["1 cache has a value", "it"] : [`${count} caches have values`, "them"];
  return `${subject} that may or may not be nil or false; --memoize-all rewrites ${object} too`;
}

function propose(
  project: Project,
  cache: Cache,
  holder: Holder | undefined,
  retries: Retries,
  lineLength: number,
): Proposal {
  const label = labelOf(cache);
  const interference =
    cache.kind === "variable" ? otherAssignments(project, cache) : holder && otherUses(project, cache, holder);
  const objections = [
    unparsedMention(project, holder?.name ?? label),
    awkwardKey(cache),
    skippedByReturn(project, cache, holder),
    ...(interference?.objections ?? []),
  ];
  objections.push(...retries.objectionsTo(cache, holder, isRefused(objections)), unknownObject(project, cache));
  const edits = [...rewrite(project, cache, lineLength), ...(interference?.edits ?? [])];
  return {
    places: [placeOf(cache.node)],
    message: `${label} now remembers nil and false`,
    objections,
    fix: { edits, claims: claimsOf(cache) },
  };
}

function awkwardKey(cache: Cache): Objection | undefined {
  const label = labelOf(cache);
  if (!isMovable(cache))
    return refused("complex-key", `the key of ${label} holds a comment or a heredoc; put it in a local first`);
  const observer = needsLocal(cache) ? localsObserver(scopeOf(cache.node)) : undefined;
  return (
    observer &&
    refused("complex-key", `the key of ${label} needs a local, which ${observer.name} would see; put it in one first`)
  );
}

/** Without knowing the object, there is no telling who else assigns its variables. */
function unknownObject(project: Project, cache: Cache): Objection | undefined {
  if (cache.self.of !== project.selves.unknownClass) return undefined;
  return unsafe(
    "unknown-object",
    `${labelOf(cache)} belongs to an object of unknown class; if nothing else assigns it, use --unsafe`,
  );
}
