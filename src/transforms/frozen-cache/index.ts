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
import { assignmentsTo, describePlace } from "../../project/assignments.js";
import type { Value } from "../../project/namespace.js";
import { overlap, usesOn } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { anInstanceOf } from "../../project/selves.js";
import type { Edit } from "../../rewriter/edit.js";
import { statementsOf } from "../../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { firstFree } from "../accessors/names.js";
import { declare } from "../hoisting/declare.js";
import { cacheOperators, findCaches, type VariableCache } from "../memoize/caches.js";
import { Freezers, type Freezing } from "../memoize/frozen.js";
import { guard } from "../memoize/guard.js";
import { refused, unparsedMention, type Objection, type Proposal, type Transform } from "../transform.js";

export const frozenCache: Transform = {
  description: "move the ||= caches of a frozen object into a hash made before freeze",
  mayApply: ({ file }) => cacheOperators(file).length > 0,
  run({ project, targets }) {
    const freezers = new Freezers(project);
    const proposals: Proposal[] = [];
    for (const cache of findCaches(project, targets)) {
      const freezing = cache.kind === "variable" && freezers.freezing(cache);
      if (freezing) proposals.push(propose(project, cache, freezing));
    }
    return { proposals };
  },
};

function propose(project: Project, cache: VariableCache, freezing: Freezing): Proposal {
  const { node } = cache;
  const places = [placeOf(node)] as const;
  const { statement, owner } = freezing;
  if (!statement) {
    const message = `${node.name} raises FrozenError, since the Data at ${project.locate(freezing.place)} is frozen; give it an initialize that calls super`;
    return { places, message, objections: [refused("no-initialize", message)] };
  }

  const family: Value = anInstanceOf(owner);
  const hash = firstFree(["@cache", "@memo"], (name) => isFree(project, name, family));
  const key = `:${node.name.slice(1)}`;
  const edits = [
    ...makeHash(statement, hash),
    ...guard(node, { test: `${hash}.key?(${key})`, slot: `${hash}[${key}]`, lineLength: 120 }),
  ];
  const objections = [
    unparsedMention(project, node.name),
    usedElsewhere(project, cache),
    builtWithoutHash(project, cache, freezing),
  ];
  return { places, message: `${node.name} raised FrozenError, and moves into ${hash}`, objections, fix: { edits } };
}

/** Just before the object is frozen; or first of all, where `initialize` may return early. */
function makeHash(freeze: Node, hash: Bytes): Edit[] {
  const method = scopeOf(freeze);
  if (method.type !== "Def") return [];
  const mayReturn = nodesInScope(method).some(({ type, start }) => type === "Return" && start < freeze.start);
  return declare(method, mayReturn ? (statementsOf(method.body)[0] ?? freeze) : freeze, `${hash} = {}`, 0);
}

function isFree(project: Project, name: Bytes, self: Value): boolean {
  const isUsed = usesOn(project, name, self).length > 0;
  const hasReader = project.methodsInFamily(self.of, name.slice(1)).some(({ kind }) => kind === "reader");
  return !isUsed && !hasReader && !assignmentsTo(project, name, self).some(({ kind }) => kind === "writer");
}

function usedElsewhere(project: Project, { node, self }: VariableCache): Objection | undefined {
  const isOther = (use: { file: object; start: number }): boolean =>
    use.file !== node.tree.file || use.start !== node.start;
  const uses = usesOn(project, node.name, self).filter(
    (use) => isOther(use) && overlap(project, self, project.selves.at(use.frame)) === "yes",
  );
  const readers = project.methodsInFamily(self.of, node.name.slice(1)).filter(({ kind }) => kind === "reader");
  const hidden = assignmentsTo(project, node.name, self).filter(({ place }) => isOther(place));
  const [other] = [...[...uses, ...readers].map((place) => ({ place, frame: place.frame })), ...hidden];
  return (
    other &&
    refused(
      "used-elsewhere",
      `${node.name} is also used ${describePlace(project, other.place, other.frame)}; call the caching method there`,
    )
  );
}

/** Objects that `initialize` does not make, or whose `initialize` skips `super`, get no hash of their own. */
function builtWithoutHash(project: Project, { node, self }: VariableCache, { owner }: Freezing): Objection | undefined {
  const [copier] = ["initialize_copy", "initialize_dup", "marshal_load", "init_with"].flatMap((name) =>
    project.methodsInFamily(self.of, name),
  );
  if (copier)
    return refused(
      "no-initialize",
      `${copier.name} at ${project.locate(copier)} makes objects that would share or lack the hash; move ${node.name} by hand`,
    );

  const descendants = project.ancestry.descendantsOf(self.of);
  const bypass = project.methodsInFamily(self.of, "initialize").find((method) => {
    const mod = project.selves.ownerOf(method);
    const lineage = [...project.ancestry.ancestorsOf(mod)];
    return (
      descendants.has(mod) &&
      lineage.indexOf(mod) < lineage.indexOf(owner) &&
      !/\bsuper\b/.test(method.file.text.slice(method.start, method.end))
    );
  });
  return (
    bypass &&
    refused(
      "no-initialize",
      `the initialize at ${project.locate(bypass)} skips super, so ${node.name} would have no hash; call super there`,
    )
  );
}
