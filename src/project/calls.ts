/* Which of the project's methods a call runs. */
import { remember } from "../collections/maps.js";
import type { Method } from "../facts/facts.js";
import { referenceTo, siteOf } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import { isCoreMethod } from "../knowledge/core-names.js";
import { RAISE } from "../knowledge/core-results.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isOnSelf, isSuper, namesCalledBy, nameSentBy } from "../syntax/calls.js";
import { assignedValue, literalText, statementsOf } from "../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../syntax/nodes.js";
import { derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import { writesOf } from "./overlap.js";
import type { Project } from "./project.js";

const MAX_INDIRECTION = 3;

/** Empty when the receiver is unknown, or the project does not define the method. */
export function calleesOf(project: Project, node: Node, depth = 0): Method[] {
  if (isSuper(node)) return overriddenBy(project, node);
  const names = node.type === "Call" ? [nameSentBy(node)] : namesCalledBy(node);
  const mod = names.length > 0 ? classOf(project, node.receiver ?? null, node, depth) : undefined;
  if (!mod) return [];
  return names
    .flatMap((name) => project.methodsCalled(mod, name))
    .flatMap((method) => {
      const originals = method.original === undefined ? [] : project.methodsCalled(mod, method.original);
      return originals.length > 0 ? originals : method;
    });
}

/**
 * For a call on an unknown receiver: the project's only method of that name. It is a guess, since an outside class may
 * have one too; where core Ruby does, none is made.
 */
export function guessedCalleesOf(project: Project, call: Node<"Call">): readonly Method[] {
  const definitions = isOnSelf(call) ? [] : onlyDefinitionOf(project, nameSentBy(call));
  return definitions.length > 0 && classOf(project, call.receiver, call, 0) ? [] : definitions;
}

function onlyDefinitionOf(project: Project, name: Bytes): readonly Method[] {
  const definitions = project.definitionsOf(name);
  return definitions.length !== 1 || definitions[0]?.kind === "other" || isCoreMethod(name) ? [] : definitions;
}

/** What `&method(:online?)` runs, and the guess at what `&:online?` does. */
export function methodsPassedBy(project: Project, { expression }: Node<"BlockArgument">): readonly Method[] {
  const isMethodObject = expression?.type === "Call" && expression.name === "method" && isOnSelf(expression);
  const name = literalText(isMethodObject ? argumentsOf(expression)[0] : expression);
  if (!expression || name === undefined) return [];
  return isMethodObject ? project.methodsCalled(project.selfAt(expression).of, name) : onlyDefinitionOf(project, name);
}

/** The methods that the call is known to run, or else the guess. */
export function likelyCalleesOf(project: Project, node: Node): readonly Method[] {
  const callees = calleesOf(project, node);
  return callees.length > 0 || node.type !== "Call" ? callees : guessedCalleesOf(project, node);
}

/** `raise`, `exit` and the like, after which nothing runs. */
export function isRaise(node: Node | undefined): node is Node<"Call"> {
  return node?.type === "Call" && !node.receiver && RAISE.has(node.name);
}

/** The class of `Config.new`. */
export function classMadeBy(project: Project, value: Node): Namespace | undefined {
  if (value.type !== "Call" || value.name !== "new" || !value.receiver?.type.startsWith("Constant")) return undefined;
  return project.selves.valueOf(referenceTo(value.receiver), siteOf(value)).of.attached ?? undefined;
}

export function classOfReceiver(project: Project, call: Node<"Call">): Namespace | undefined {
  return classOf(project, call.receiver, call, 0);
}

/**
 * What `expression` gives an instance of: a constant, `self`, `Cart.new`, or a variable or method that only gives
 * that.
 */
function classOf(project: Project, expression: Node | null, at: Node, depth: number): Namespace | undefined {
  const reference = referenceTo(expression);
  if (!expression || reference.kind !== "unknown") {
    const { of } = project.selves.valueOf(reference, siteOf(at));
    return of === project.selves.unknownClass ? undefined : of;
  }
  if (depth >= MAX_INDIRECTION) return undefined;
  if (expression.type === "Call" && expression.name === "new")
    return classOf(project, expression.receiver, expression, depth + 1)?.attached ?? undefined;
  if (expression.type === "InstanceVariableRead")
    return classInVariable(project, expression.name, project.selfAt(expression).of, depth + 1);
  if (expression.type !== "Call") return classOfSource(project, assignedValue(expression), depth + 1);
  return agreedOn(calleesOf(project, expression, depth + 1), (method) => classGivenBy(project, method, depth + 1));
}

function classOfSource(project: Project, source: Node | undefined, depth: number): Namespace | undefined {
  return source && classOf(project, source, source, depth);
}

/** The answer that every item gives. */
function agreedOn<Item>(items: Iterable<Item>, ask: (item: Item) => Namespace | undefined): Namespace | undefined {
  let agreed: Namespace | undefined;
  for (const item of items) {
    const answer = ask(item);
    if (!answer || (agreed && answer !== agreed)) return undefined;
    agreed = answer;
  }
  return agreed;
}

/** For a method, or for the variables of a class's instances. An answer holds for the depth that it was found at. */
const knownClasses = derivedOnceFor<Method | Namespace, Map<string, Namespace | undefined>>(() => new Map());

function classGivenBy(project: Project, method: Method, depth: number): Namespace | undefined {
  if (method.kind === "reader")
    return classInVariable(project, `@${method.name}`, project.selves.ownerOf(method), depth);
  if (method.kind !== "def") return undefined;
  return remember(knownClasses(project, method), `${depth}`, () => {
    const last = statementsOf(project.nodeAt(method, "Def").body).at(-1);
    return classOfSource(project, (last && assignedValue(last)) ?? last, depth);
  });
}

function classInVariable(project: Project, name: Bytes, mod: Namespace, depth: number): Namespace | undefined {
  return remember(knownClasses(project, mod), `${depth}${name}`, () => {
    const lineage = project.ancestry.ancestorsOf(mod);
    const writes = writesOf(project, name)
      .within(lineage)
      .filter(({ frame }) => lineage.has(project.selves.at(frame).of));
    return agreedOn(writes, (write) => classOfSource(project, assignedValue(project.nodeAt(write)), depth));
  });
}

function overriddenBy(project: Project, node: Node): Method[] {
  const method = scopeOf(node);
  if (method.type !== "Def") return [];
  const { of } = project.selfAt(node);
  const { ancestry } = project;
  // In a module, what comes next depends on the class that includes it.
  const above = of.kind === "module" ? ancestry.familyOf(of) : ancestry.ancestorsOf(of);
  const owners = project
    .ownersOf(method.name)
    .within(above)
    .filter((owner) => owner !== of);
  return owners.flatMap((owner) => project.methodsNamed(method.name).get(owner) ?? []);
}

/** The code that `nodes` run on `self`: they themselves, and the bodies of the methods they call, however deep. */
export function codeRunBy(project: Project, nodes: readonly Node[]): Node[] {
  const code = [...nodes];
  const seen = new Set<Method>();
  for (const node of code) {
    if (!isOnSelf(node)) continue;
    for (const method of calleesOf(project, node)) {
      if (method.kind !== "def" || seen.has(method)) continue;
      seen.add(method);
      for (const inner of nodesInScope(project.nodeAt(method, "Def")).slice(1)) code.push(inner);
    }
  }
  return code;
}

/** The instance variables that `expression` reads, itself or through methods of `self`. */
export function variablesReadBy(project: Project, expression: Node): string[] {
  const names = codeRunBy(project, nodesInScope(expression)).flatMap((node) => {
    if (node.type === "InstanceVariableRead") return node.name;
    const readers = node.type === "Call" && isOnSelf(node) ? calleesOf(project, node) : [];
    return readers.flatMap(({ kind, name }) => (kind === "reader" ? `@${name}` : []));
  });
  return [...new Set(names)];
}
