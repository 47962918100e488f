/* The accessors that a class already has for its class variable. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import { hidingOf, isVisible } from "../../project/visibility.js";
import { argumentsOf } from "../../syntax/calls.js";
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { descendants, enclosingInScope } from "../../syntax/nodes.js";
import type { Body } from "./home.js";
import { isHook, runsCode } from "./statements.js";
import { isWrapped, mayArriveUnseen } from "./naming.js";
import { bodyAround, type OwnedVariable, type Use } from "./variables.js";

export interface Accessor {
  readonly method: Node<"Def">;
  readonly use: Use;
  /** The method's one statement. */
  readonly statement: Node;
  /** `@@x ||= []`: it may be called in place of itself, and not in place of a plain read. */
  readonly lazy: boolean;
  readonly parameter: Bytes | undefined;
}

/** The owner's public singleton method `name`, if it only reads the variable or, for `name=`, only assigns it. */
export function existingAccessor(project: Project, variable: OwnedVariable, name: Bytes): Accessor | undefined {
  const singleton = singletonOf(variable.owner);
  const [fact, second] = project.methodsNamed(name).get(singleton) ?? [];
  if (fact?.kind !== "def" || second || isOverridden(project, variable, name)) return undefined;
  const method = project.nodeAt(fact, "Def");
  const [statement, more] = method.body?.type === "Statements" ? method.body.body : [];
  if (!statement || more || !isAlwaysDefined(method) || !isVisible(project, method, name)) return undefined;

  if (hidingOf(project, singleton, name)) return undefined;

  const [returned, also] = statement.type === "Return" ? argumentsOf(statement) : [statement];
  const use = variable.uses.find(({ node }) => node === returned);
  if (!use || also || !use.self.certain) return undefined;

  const parameters = descendants(method.parameters).slice(1);
  const [parameter] = parameters;
  const { node } = use;
  if (name.endsWith("=")) {
    if (parameters.length !== 1 || parameter?.type !== "RequiredParameter" || node.type !== "ClassVariableWrite")
      return undefined;
    const isPlain = node.value.type === "LocalVariableRead" && node.value.name === parameter.name;
    return isPlain ? { method, use, statement, lazy: false, parameter: parameter.name } : undefined;
  }
  const lazy = node.type === "ClassVariableOrWrite" && !dependsOnSelf(node.value);
  return !parameter && (lazy || use.access === "read")
    ? { method, use, statement, lazy, parameter: undefined }
    : undefined;
}

function dependsOnSelf(value: Node): boolean {
  return descendants(value).some(
    (node) =>
      /^(?:Self|Yield|Super|ForwardingSuper|InstanceVariable|ClassVariable)/.test(node.type) ||
      (node.type === "Call" && !node.receiver),
  );
}

/** The old code read the variable itself; through the accessor it would meet the override. */
function isOverridden(project: Project, { owner }: OwnedVariable, name: Bytes): boolean {
  const singleton = singletonOf(owner);
  return (
    isWrapped(project, owner, name) ||
    project
      .ownersOf(name)
      .near([singleton])
      .some((mod) => mayArriveUnseen(project, mod, singleton)) ||
    project.methodsCalled(singleton, name).some((method) => project.selves.ownerOf(method) !== singleton)
  );
}

/** Whether the `def` runs whenever the class's body does. */
function isAlwaysDefined(method: Node<"Def">): boolean {
  const statement = method.receiver ? method : method.parent?.parent;
  return (
    !!statement &&
    isTopStatement(method) &&
    isTopStatement(statement) &&
    statement.parent?.parent === bodyAround(method)
  );
}

/** Whether `callers` can count on the accessor: it is in the home body, and defined before any of them can run. */
export function isReady({ method }: Accessor, home: Body, callers: readonly Use[]): boolean {
  if (bodyAround(method) !== home) return false;
  const earlier = callers.filter(({ node }) => node.tree === method.tree && node.start < method.start);
  const from = callers.some(({ node }) => node.tree !== method.tree) ? 0 : earlier[0]?.node.start;
  if (from === undefined) return true;
  if (earlier.some(({ inMethod, node }) => !inMethod && !enclosingInScope(node).some(({ type }) => type === "Lambda")))
    return false;

  const statements = statementsOf(home.body).flatMap((each) =>
    each.type === "SingletonClass" ? statementsOf(each.body) : each,
  );
  const between = statements.filter(({ start, end }) => end > from && start < method.start);
  return !between.some((statement) => runsCode(statement) || isHook(statement));
}
