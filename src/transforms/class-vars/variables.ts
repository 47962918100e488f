/* Finds class variables: which uses belong together, and who owns them. */
import { groupBy } from "../../collections/maps.js";
import type { Reflection, VariableUse } from "../../facts/facts.js";
import { methodAround, type Site } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { CLASS_VARIABLE_MACROS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import type { Overlap } from "../../project/ancestors.js";
import { scopeAt } from "../../project/class-variables.js";
import { ownInheritance } from "../../project/inheritance.js";
import type { Namespace, Value } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { assignedValue, assignmentStatement, isTopStatement } from "../../syntax/expressions.js";
import { contains, enclosing, isScope } from "../../syntax/nodes.js";
import { accessOf, isVariable, type Access, type VariableNode } from "../../syntax/variables.js";
import { definedCheck } from "../accessors/uses.js";

export interface Use {
  readonly site: Site;
  readonly node: VariableNode;
  readonly access: Access;
  /** Where Ruby starts looking for the variable. Object at the top level, where it raises instead. */
  readonly scope: Namespace;
  readonly self: Value;
  readonly inMethod: boolean;
}

/** `class_variable_get(:@@name)` and the like, on a known class. */
export interface ReflectiveUse {
  readonly site: Reflection;
  readonly scope: Namespace;
  /** The receiver is `scope` itself, never a subclass. */
  readonly exact: boolean;
}

export interface ClassVariable {
  /** With its `@@`. */
  readonly name: Bytes;
  readonly uses: readonly [Use, ...Use[]];
  readonly reflective: readonly ReflectiveUse[];
  /** The scopes of its uses that inherit from no other of them. Where there is one, it is the owner. */
  readonly roots: readonly Namespace[];
}

export interface OwnedVariable extends ClassVariable {
  readonly owner: Namespace;
  /** The first assignment that the owner's body always makes. */
  readonly initial: Use | undefined;
}

/** What the guards need to know of a variable, whether an assignment declares it or a macro. */
export interface JudgedVariable {
  readonly name: Bytes;
  readonly owner: Namespace;
  readonly uses: readonly Use[];
  readonly reflective: readonly ReflectiveUse[];
  readonly initial: { readonly site: Site } | undefined;
  /** The calls to `cattr_accessor` and its kin that are converted with it. */
  readonly declarations?: readonly Reflection[];
}

export function reflectiveUses(project: Project, name: Bytes): ReflectiveUse[] {
  return project.spelledReflections(name).flatMap((site) => {
    if (CLASS_VARIABLE_MACROS.has(site.call)) return [];
    const { of, exact, certain } = project.selves.valueOf(site.receiver, site);
    const scope = of.attached;
    return scope && certain && of === scope.singleton && !scope.attached ? { site, scope, exact } : [];
  });
}

export function findVariables(project: Project, name: Bytes): ClassVariable[] {
  const uses = project.usesOf(name).flatMap((site) => toUse(project, site) ?? []);
  const reflective = reflectiveUses(project, name);

  const scopes = new Set([...uses, ...reflective].map(({ scope }) => scope));
  const leaders = new Map<Namespace, Namespace>();
  const leaderOf = (mod: Namespace): Namespace => {
    const next = leaders.get(mod);
    return next ? leaderOf(next) : mod;
  };
  const descendants = new Set<Namespace>();
  const join = (scope: Namespace, answer: Overlap): void => {
    for (const ancestor of project.ancestry.ancestorsOf(scope)) {
      if (ancestor === scope || !scopes.has(ancestor) || ownInheritance(project, scope, ancestor) !== answer) continue;
      descendants.add(scope);
      if (leaderOf(scope) !== leaderOf(ancestor)) leaders.set(leaderOf(scope), leaderOf(ancestor));
    }
  };
  for (const scope of scopes) join(scope, "yes");
  // A maybe never joins two variables. But code that only reads has none of its own, and works only if the link holds.
  const makers = new Set(
    [...uses.filter((use) => creates(use) || definedCheck(use.node)), ...reflective].map(({ scope }) =>
      leaderOf(scope),
    ),
  );
  for (const scope of [...scopes].filter((each) => !makers.has(leaderOf(each)))) join(scope, "maybe");

  const reflectiveBy = groupBy(reflective, ({ scope }) => leaderOf(scope));
  const rootsBy = groupBy(
    [...scopes].filter((scope) => !descendants.has(scope)),
    leaderOf,
  );
  return [...groupBy(uses, ({ scope }) => leaderOf(scope))].flatMap(([leader, [first, ...rest]]) =>
    first
      ? { name, uses: [first, ...rest], reflective: reflectiveBy.get(leader) ?? [], roots: rootsBy.get(leader) ?? [] }
      : [],
  );
}

export function withOwner(variable: ClassVariable, owner: Namespace): OwnedVariable {
  const initials = variable.uses.filter(
    (use) => use.scope === owner && alwaysCreates(use) && isInSureBody(use, variable),
  );
  return { ...variable, owner, initial: initials.find(({ site }) => isNamedAfter(site.file, owner)) ?? initials[0] };
}

/** The file that is named after a class counts as the first of its files to load. */
export function isNamedAfter({ path }: SourceFile, { name }: Namespace): boolean {
  return path.slice(path.lastIndexOf("/") + 1).replaceAll("_", "") === `${name.toLowerCase().replaceAll("_", "")}.rb`;
}

/** A `module` under an `unless` may never run, which matters to the uses outside it. */
export function isInSureBody({ node }: Use, { uses }: ClassVariable): boolean {
  const skippable = enclosing(node).find(
    (outer) => (outer.type === "Class" || outer.type === "Module") && !isTopStatement(outer),
  );
  const branch = skippable?.parent;
  return !branch || uses.every((use) => use.node.tree === node.tree && contains(branch, use.node));
}

function toUse(project: Project, site: VariableUse): Use | undefined {
  const node = project.nodeAt(site);
  if (!isVariable(node)) return undefined;
  const { frame } = site;
  const inMethod = methodAround(frame) !== undefined;
  return {
    site,
    node,
    access: accessOf(node),
    scope: scopeAt(project, frame),
    self: project.selves.at(frame),
    inMethod,
  };
}

function alwaysCreates(use: Use): boolean {
  if (use.inMethod || !creates(use)) return false;
  let statement = assignmentStatement(use.node);
  while (isTopStatement(statement) && statement.parent?.parent?.type === "SingletonClass")
    statement = statement.parent.parent;
  return isTopStatement(statement);
}

/** The `class` or `module` node that holds the use. */
export function bodyAround(node: Node): Node<"Class" | "Module"> | undefined {
  for (let inner = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if (isScope(outer) && (outer.type === "Class" || outer.type === "Module") && outer.body === inner) return outer;
  }
  return undefined;
}

/** Whether it can give the variable its first value; `+=`, `&&=` and `@@x = @@x.merge(more)` cannot. */
export function creates({ access, node }: Use): boolean {
  let value = access === "write" ? assignedValue(node) : undefined;
  while (value?.type === "Call" && value.receiver) value = value.receiver;
  if (value?.type === "ClassVariableRead" && value.name === node.name) return false;
  return access === "write" || access === "or-write" || access === "target";
}
