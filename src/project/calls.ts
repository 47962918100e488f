/* Which of the project's methods a call runs. */
import { nodesInScope, scopeOf, type Node } from "../ruby/node.js";
import { isOnSelf, messageOf } from "../ruby/syntax.js";
import type { Method } from "./facts.js";
import { referenceTo, siteOf } from "./frames.js";
import type { Mod } from "./mod.js";
import type { Project } from "./project.js";

/** Empty when the receiver is unknown, or the project does not define the method. */
export function calleesOf(project: Project, node: Node): Method[] {
  if (node.type === "Super" || node.type === "ForwardingSuper") return overriddenBy(project, node);
  if (node.type !== "Call") return [];
  const mod = receiverClass(project, node);
  return mod ? project.methodsCalled(mod, messageOf(node).name) : [];
}

function receiverClass(project: Project, call: Node<"Call">): Mod | undefined {
  const { receiver } = call;
  const isNew = receiver?.type === "Call" && receiver.name === "new";
  const reference = referenceTo(isNew ? receiver.receiver : receiver);
  if (reference.kind === "unknown") return undefined;
  const { of } = project.selves.valueOf(reference, siteOf(call));
  return of === project.selves.anyone ? undefined : isNew ? (of.attached ?? undefined) : of;
}

function overriddenBy(project: Project, node: Node): Method[] {
  const method = scopeOf(node);
  if (method.type !== "Def") return [];
  const { of } = project.selfAt(node);
  const { ancestry } = project;
  // In a module, what comes next depends on the class that includes it.
  const isAbove = (owner: Mod): boolean =>
    of.kind === "module" ? ancestry.familyOf(of).has(owner) : ancestry.ancestorsOf(of).has(owner);
  return [...project.methodsNamed(method.name)].flatMap(([owner, methods]) =>
    owner !== of && isAbove(owner) ? methods : [],
  );
}

/** The code that `nodes` run on `self`: they themselves, and the bodies of the methods they call, however deep. */
export function codeRunBy(project: Project, nodes: readonly Node[]): Node[] {
  const code = [...nodes];
  const seen = new Set<Method>();
  for (const node of code) {
    if (node.type === "Call" && !isOnSelf(node)) continue;
    for (const method of calleesOf(project, node)) {
      if (method.kind !== "def" || seen.has(method)) continue;
      seen.add(method);
      for (const inner of nodesInScope(project.nodeAt(method, "Def")).slice(1)) code.push(inner);
    }
  }
  return code;
}
