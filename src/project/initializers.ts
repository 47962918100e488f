/* What an object's `initialize` does. */
import type { Method } from "../facts/facts.js";
import type { Site } from "../facts/frames.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isOnSelf, isSuper } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../syntax/nodes.js";
import { codeRunBy } from "./calls.js";
import { derived } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** A part of `initialize` that lets other code run on the unfinished object. */
export interface Step {
  readonly node: Node;
  /** The `def` nodes of the methods that it runs on `self`. */
  readonly methods: ReadonlySet<Node>;
  /** It hands `self` to other code, or calls a method by a computed name. */
  readonly runsAnything: boolean;
}

export const initializersOf = derived((project, mod: Namespace): Method[] =>
  project.methodsInFamily(mod, "initialize").filter(({ kind }) => kind === "def"),
);

export const stepsOf = derived((project, initializer: Method): Step[] =>
  nodesInScope(project.nodeAt(initializer, "Def")).flatMap((node) => {
    const code = node.type === "Call" || node.type === "Self" || isSuper(node) ? codeRunBy(project, [node]) : [];
    const methods = new Set(code.slice(1).map(scopeOf));
    const runsAnything = code.some(givesSelfAway);
    return methods.size > 0 || runsAnything || isSuper(node) ? { node, methods, runsAnything } : [];
  }),
);

function givesSelfAway(node: Node): boolean {
  if (node.type === "Call") {
    return isOnSelf(node) && /^(?:public_|__)?send/.test(node.name) && literalText(argumentsOf(node)[0]) === undefined;
  }
  const { parent } = node;
  return node.type === "Self" && !!parent && parent.receiver !== node && parent.type !== "Statements";
}

/** `def reset = initialize(...)`, which makes the assignments in `initialize` happen again. */
export function callToInitialize(project: Project, mod: Namespace): Site | undefined {
  return project.all("reruns").find((call) => project.ancestry.familyOf(mod).has(project.selves.at(call.frame).of));
}
