/* What keeps a cache from moving into a hash. A class that freezes itself may still have objects on which it worked. */
import type { Method } from "../../facts/facts.js";
import { placeOf, referenceTo, siteOf, type Place } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { INSTANCE_EVALS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { assignmentsTo, isInInitialize } from "../../project/assignments.js";
import { calleesOf, codeRunBy, variablesReadBy } from "../../project/calls.js";
import { runsOnlyInInitialize } from "../../project/construction.js";
import { describePlace } from "../../project/descriptions.js";
import { passedAheadOf } from "../../project/hooks.js";
import { mayReplace } from "../../project/method-lookup.js";
import type { Namespace, Value } from "../../project/namespace.js";
import { unknownAncestorOf } from "../../project/outside.js";
import { overlap, usesOn } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { isOnSelf, isSuper, nameSentBy, SENDS } from "../../syntax/calls.js";
import { statementsOf } from "../../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { fillsCache } from "../../syntax/presence.js";
import type { VariableCache } from "../memoize/caches.js";
import type { Freezing } from "../memoize/frozen.js";
import { refused, unsafe, type Objection } from "../transform.js";

export function usedElsewhere(project: Project, { node, self }: VariableCache): Objection | undefined {
  const isOther = (use: Place): boolean => use.file !== node.tree.file || use.start !== node.start;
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

/** Whether the object is of use before it is frozen, or may never be: `yield self`, an early `return`, its own `freeze`. */
export function mayStayUnfrozen(project: Project, { self }: VariableCache, freeze: Node): boolean {
  return mayBeSkippedOrLate(project, freeze) || project.methodsInFamily(self.of, "freeze").length > 0;
}

/** Whether the code above a statement of `initialize` can return, or let other code use the object. */
function mayBeSkippedOrLate(project: Project, statement: Node): boolean {
  const earlier = nodesInScope(scopeOf(statement)).filter(({ type, end }) => type !== "Def" && end <= statement.start);
  return earlier.some(({ type }) => type === "Return") || runsOtherCode(project, earlier);
}

/** Whether code that the project does not show can call the object's methods. */
function runsOtherCode(project: Project, nodes: readonly Node[]): boolean {
  return codeRunBy(project, nodes).some((node) => {
    if (node.type === "Self") return node.parent?.receiver !== node;
    if (isSuper(node))
      return calleesOf(project, node).length === 0 && !!unknownAncestorOf(project, project.selfAt(node).of);
    if (node.type !== "Call" || !isOnSelf(node)) return false;
    const name = nameSentBy(node);
    return INSTANCE_EVALS.has(name) || SENDS.has(name) || /^(?:tap|then|yield_self|method|binding)$/.test(name);
  });
}

/** Objects that `initialize` does not make, or that are used before it reaches the class's own, get no hash in time. */
export function builtWithoutHash(
  project: Project,
  cache: VariableCache,
  { owner }: Freezing,
): (Objection | undefined)[] {
  const { name } = cache.node;
  const { of } = cache.self;
  const [copier] = ["initialize_copy", "initialize_dup", "initialize_clone", "marshal_load", "init_with"].flatMap(
    (each) => project.methodsInFamily(of, each),
  );
  const descendants = project.ancestry.descendantsOf(of);
  const isOurs = (call: Node): boolean => {
    const made = project.selves.valueOf(referenceTo(call.receiver ?? null), siteOf(call)).of.attached;
    return !!made && project.ancestry.familyOf(of).has(made);
  };
  const allocation = project.search.nodesNamed("allocate").find(isOurs);
  const bypass = project.methodsInFamily(of, "initialize").find((method) => {
    const mod = project.selves.ownerOf(method);
    const comesFirst = (descendant: Namespace): boolean => {
      const lineage = [...project.ancestry.ancestorsOf(descendant)];
      return (
        lineage.includes(mod) &&
        (lineage.indexOf(mod) < lineage.indexOf(owner) ||
          (mod !== owner && passedAheadOf(project.ancestry, descendant, owner).has(mod)))
      );
    };
    return descendants.list.some(comesFirst) && !reachesSuperFirst(project, method);
  });
  const rival = project.methodsInFamily(of, "initialize").find((method) => mayReplace(project, method, owner));
  return [
    copier &&
      refused(
        "no-initialize",
        `${copier.name} at ${project.locate(copier)} makes objects that would share or lack the hash; move ${name} by hand`,
      ),
    allocation &&
      refused(
        "no-initialize",
        `allocate at ${project.locate(placeOf(allocation))} makes objects that would lack the hash; move ${name} by hand`,
      ),
    bypass &&
      refused(
        "no-initialize",
        `the initialize at ${project.locate(bypass)} can skip or put off super, so ${name} would have no hash; call super first there`,
      ),
    rival &&
      refused(
        "no-initialize",
        `the initialize at ${project.locate(rival)} may replace the class's own, so ${name} would have no hash; move it by hand`,
      ),
  ];
}

function reachesSuperFirst(project: Project, method: Method): boolean {
  const call = method.kind === "def" ? statementsOf(project.nodeAt(method, "Def").body).find(isSuper) : undefined;
  return !!call && !mayBeSkippedOrLate(project, call);
}

/**
 * A `dup` is not frozen, so the cache worked on it, and it would now share the original's hash. That shows once the copy
 * is changed, and on a frozen class only a copy can be.
 */
export function sharedWithCopy(project: Project, { node, self }: VariableCache): Objection | undefined {
  const copy = callsInOwnCode(project, self, ["dup", "clone"]).find(isOnSelf);
  const change = variablesReadBy(project, node.value)
    .flatMap((name) => assignmentsTo(project, name, self))
    .find(
      ({ kind, place, frame, sure }) =>
        sure &&
        kind !== "preset" &&
        !isInInitialize(project, frame) &&
        !(kind === "direct" && isPartOfConstruction(project, project.nodeAt(place))),
    );
  const place = copy ? placeOf(copy) : change?.place;
  return (
    place &&
    refused(
      "copied-object",
      `a copy of the object, made or changed at ${project.locate(place)}, would share the value of ${node.name}; move it by hand, and give each copy a hash of its own`,
    )
  );
}

/** Another cache, or a step of `initialize`. */
function isPartOfConstruction(project: Project, write: Node): boolean {
  return fillsCache(write) || runsOnlyInInitialize(project, write);
}

/** `instance_variables` in the class's `==` or `to_h` would list the hash too. */
export function listedWithVariables(project: Project, { self }: VariableCache): Objection | undefined {
  const [call] = callsInOwnCode(project, self, ["instance_variables", "instance_values"]);
  return (
    call &&
    unsafe(
      "listed-variables",
      `${call.name ?? ""} at ${project.locate(placeOf(call))} would list the new hash; if that does no harm, use --unsafe`,
    )
  );
}

/** The calls by these names, on any receiver, in code that the object runs. */
function callsInOwnCode(project: Project, self: Value, names: readonly Bytes[]): Node[] {
  return names
    .flatMap((name) => project.search.nodesNamed(name, project.filesOfFamily(self.of)))
    .filter((call) => overlap(project, self, project.selfAt(call)) === "yes");
}
