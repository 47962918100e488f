/* Caches in an object that freezes itself, where the first assignment raises FrozenError. */
import { placeOf, type Place } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import { assignmentsTo, isInInitialize } from "../../project/assignments.js";
import { codeRunBy } from "../../project/calls.js";
import { derived } from "../../project/derived.js";
import type { Namespace, Namespaces } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { isOnSelf, isSuper } from "../../syntax/calls.js";
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import type { VariableCache } from "./caches.js";
import { asReset } from "./forget.js";

export interface Freezing {
  readonly place: Place;
  /** The statement of `initialize` that freezes: `freeze`, or a Data's `super`. Absent for a Data without one. */
  readonly statement: Node | undefined;
  /** The class whose `initialize` that is. */
  readonly owner: Namespace;
}

export class Freezers {
  private readonly freezingOf = derived((_, mod: Namespace) => this.ofEveryIncluder(mod));

  private suspects: Namespaces | undefined;

  constructor(private readonly project: Project) {}

  /** Where the cache's object is frozen, unless something fills the cache before that. */
  freezing({ node, self }: VariableCache): Freezing | undefined {
    const { project } = this;
    const freezing = self.certain && this.mayFreeze(self.of) ? this.freezingOf(project, self.of) : undefined;
    if (
      !freezing ||
      assignmentsTo(project, node.name, self).some(
        ({ kind, place, frame }) =>
          isInInitialize(project, frame) && !(kind === "direct" && asReset(project.nodeAt(place))),
      )
    )
      return undefined;

    const early = ["initialize", "freeze"]
      .flatMap((name) => project.methodsInFamily(self.of, name))
      .flatMap((method) => {
        const nodes = method.kind === "def" ? nodesInScope(project.nodeAt(method, "Def")) : [];
        const { statement } = freezing;
        return statement && nodes.includes(statement) ? nodes.filter(({ start }) => start < statement.start) : nodes;
      });
    const method = scopeOf(node);
    return codeRunBy(project, early).some((each) => each === node || scopeOf(each) === method) ? undefined : freezing;
  }

  /** Few classes freeze themselves, so it is quicker to start from those. */
  private mayFreeze(mod: Namespace): boolean {
    const { project } = this;
    if (!this.suspects) {
      const methods = project
        .definitionsOf("initialize")
        .filter(({ file, start, end }) => file.text.slice(start, end).includes("freeze"));
      const data = project.constants.object.constants.get("Data")?.mod;
      const roots = [...methods.map((method) => project.selves.ownerOf(method)), ...(data ? [data] : [])];
      this.suspects = project.ancestry.familyOfAny(roots);
    }
    return this.suspects.has(mod);
  }

  /** A module's cache is frozen when one `initialize` freezes every class that includes it. */
  private ofEveryIncluder(mod: Namespace): Freezing | undefined {
    const own = this.find(mod);
    if (own || mod.kind !== "module" || this.project.ancestry.isMixedInAnywhere(mod)) return own;
    const [first, ...others] = mod.directDescendants;
    const freezing = first?.kind === "class" ? this.find(first) : undefined;
    return freezing && others.every((descendant) => this.find(descendant)?.statement === freezing.statement)
      ? freezing
      : undefined;
  }

  /** Follows `initialize` up through `super`. */
  private find(mod: Namespace): Freezing | undefined {
    const { project } = this;
    const ancestors = [...project.ancestry.ancestorsOf(mod)];
    const data = ancestors.find(({ superclasses }) =>
      superclasses.some((each) => each.kind === "external" && each.label === "Data"),
    );
    let lastSuper: Freezing | undefined;
    for (const owner of ancestors) {
      const [fact, second] = project.methodsNamed("initialize").get(owner) ?? [];
      if (!fact) continue;
      if (fact.kind !== "def" || second) return undefined;
      if (!data && !lastSuper && !/freeze|super/.test(fact.file.text.slice(fact.start, fact.end))) return undefined;
      const statements = statementsOf(project.nodeAt(fact, "Def").body).filter(isTopStatement);
      const freeze = statements.find((each) => each.type === "Call" && each.name === "freeze" && isOnSelf(each));
      if (freeze) return { place: placeOf(freeze), statement: freeze, owner };
      const call = statements.find(isSuper);
      if (!call) return undefined;
      lastSuper = { place: placeOf(call), statement: call, owner };
    }
    const place = data?.definitions[0];
    return data && place ? (lastSuper ?? { place, statement: undefined, owner: data }) : undefined;
  }
}
