/*
 * `@x ||= value` in an object that freezes itself raises FrozenError. Freezing is shallow, so the value can live in
 * a hash that is made first.
 *
 *   freeze                      @cache = {}
 *   ...                         freeze
 *   @top ||= lines.first        ...
 *                               return @cache[:top] if @cache.key?(:top)
 *
 *                               @cache[:top] = lines.first
 */
import { placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { assignmentsTo } from "../../project/assignments.js";
import { codeRunBy } from "../../project/calls.js";
import type { Value } from "../../project/namespace.js";
import { usesOn } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { anInstanceOf } from "../../project/selves.js";
import type { Edit } from "../../rewriter/edit.js";
import { substitute } from "../../rewriter/substitute.js";
import { isOnSelf } from "../../syntax/calls.js";
import { statementsOf } from "../../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { firstFree } from "../accessors/names.js";
import { declare } from "../hoisting/declare.js";
import { cacheOperators, findCaches, type VariableCache } from "../memoize/caches.js";
import { Freezers, type Freezing } from "../memoize/frozen.js";
import { guard } from "../memoize/guard.js";
import { Retries } from "../memoize/retries.js";
import { skippedByReturn } from "../memoize/returns.js";
import { refused, unparsedMention, type Proposal, type Transform } from "../transform.js";
import { builtWithoutHash, listedWithVariables, mayStayUnfrozen, sharedWithCopy, usedElsewhere } from "./guards.js";

export const frozenCache: Transform = {
  description: "move the ||= caches of a frozen object into a hash made before freeze",
  mayApply: ({ file }) => cacheOperators(file).length > 0,
  run({ project, settings, targets }) {
    const retries = new Retries(project);
    const freezers = new Freezers(project);
    const proposals: Proposal[] = [];
    for (const cache of findCaches(project, targets)) {
      const freezing = cache.kind === "variable" && freezers.freezing(cache);
      if (freezing)
        proposals.push(propose(project, cache, freezing, retries, settings.lineLength(cache.node.tree.file.path)));
    }
    return { proposals };
  },
};

function propose(
  project: Project,
  cache: VariableCache,
  freezing: Freezing,
  retries: Retries,
  lineLength: number,
): Proposal {
  const { node } = cache;
  const places = [placeOf(node)] as const;
  const { statement, owner } = freezing;
  if (!statement) {
    const message = `${node.name} raises FrozenError, since the Data at ${project.locate(freezing.place)} is frozen; give it an initialize that calls super`;
    return { places, message, objections: [refused("no-initialize", message)] };
  }

  const hash = firstFree(["@cache", "@memo"], (name) => isFree(project, name, anInstanceOf(owner)));
  const key = `:${node.name.slice(1)}`;
  const slot = `${hash}[${key}]`;
  const worked = mayStayUnfrozen(project, cache, statement);
  // Where the cache worked, or may be a retry, only its home changes. Whether it may remember nil is for memoize to say.
  const keepsOperator =
    worked || !!skippedByReturn(project, cache) || retries.objectionsTo(cache, undefined).length > 0;
  const edits = [
    ...makeHash(statement, hash, worked || mayBeFrozenAbove(project, statement)),
    ...(keepsOperator
      ? substitute(node, node.name, slot, "variable")
      : guard(node, { test: `${hash}.key?(${key})`, slot, lineLength })),
  ];
  const objections = [
    unparsedMention(project, node.name),
    usedElsewhere(project, cache),
    ...builtWithoutHash(project, cache, freezing),
    sharedWithCopy(project, cache),
    listedWithVariables(project, cache),
  ];
  return {
    places,
    message: `${node.name} ${worked ? "could raise" : "raised"} FrozenError, and moves into ${hash}`,
    objections,
    fix: { edits },
  };
}

/** By a parent's `initialize`, or by a method that it calls. */
function mayBeFrozenAbove(project: Project, freeze: Node): boolean {
  const above = nodesInScope(freeze.parent).filter(({ end }) => end <= freeze.start);
  return codeRunBy(project, above).some((node) => node.type === "Call" && node.name === "freeze" && isOnSelf(node));
}

/** Just before the object is frozen; or first of all, where it may be frozen, or the cache wanted, sooner. */
function makeHash(freeze: Node, hash: Bytes, isWantedEarly: boolean): Edit[] {
  const method = scopeOf(freeze);
  if (method.type !== "Def") return [];
  return declare(method, isWantedEarly ? (statementsOf(method.body)[0] ?? freeze) : freeze, `${hash} = {}`, 0);
}

function isFree(project: Project, name: Bytes, self: Value): boolean {
  const isUsed = usesOn(project, name, self).length > 0;
  const hasReader = project.methodsInFamily(self.of, name.slice(1)).some(({ kind }) => kind === "reader");
  return !isUsed && !hasReader && !assignmentsTo(project, name, self).some(({ kind }) => kind === "writer");
}
