/* What an object's `initialize` does. */
import type { Method } from "../facts/facts.js";
import { siteOf, type Site } from "../facts/frames.js";
import type { SourceFile } from "../files/source-file.js";
import { CORE_CLASSES, UNIVERSAL_MODULES } from "../knowledge/core-constants.js";
import { INSTANCE_EVALS, words } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, callTaking, isOnSelf, isSuper, nameSentBy, SENDS } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { nodesInScope, scopeOf } from "../syntax/nodes.js";
import { isValueUnused } from "../syntax/values.js";
import { calleesOf, codeRunBy } from "./calls.js";
import { derived, derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import { outsideOwnerOfMethod, unknownAncestorOf } from "./outside.js";
import type { Project } from "./project.js";
import { mayStandTwice } from "./repeated-modules.js";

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
    const code =
      node.type.startsWith("Call") || node.type === "Self" || isSuper(node) ? codeRunBy(project, [node]) : [];
    const methods = new Set(code.slice(1).map(scopeOf));
    const runsAnything = code.some((each) => givesSelfAway(each) || mayCallBack(project, each));
    return methods.size > 0 || runsAnything || isSuper(node) ? { node, methods, runsAnything } : [];
  }),
);

/** The `initialize` of a framework's class runs callbacks and writers. That of a core class runs none. */
function mayCallBack(project: Project, node: Node): boolean {
  if (!isSuper(node) || calleesOf(project, node).length > 0) return false;
  const { of } = project.selfAt(node);
  const owner = outsideOwnerOfMethod(project, of, "initialize") ?? "";
  return !!unknownAncestorOf(project, of) || !(CORE_CLASSES.has(owner) || UNIVERSAL_MODULES.has(owner));
}

/** Object's methods that give their receiver, or a way to call it, to a block or to their caller. */
const GIVE_SELF = words("binding enum_for itself method public_method tap then to_enum yield_self");

function givesSelfAway(node: Node): boolean {
  if (node.type === "Call") {
    const name = nameSentBy(node);
    return isOnSelf(node) && (SENDS.has(name) || INSTANCE_EVALS.has(name) || GIVE_SELF.has(name));
  }
  const { parent } = node;
  return node.type === "Self" && !!parent && parent.receiver !== node && !isValueUnused(node);
}

/** `def reset = initialize(...)` or `alias reset initialize`, which make the assignments in `initialize` happen again. */
export const callToInitialize = derivedOnceFor((project, mod: Namespace): Site | undefined => {
  const family = project.ancestry.familyOf(mod);
  const call = project.all("reruns").find(({ frame }) => family.has(project.selves.at(frame).of));
  if (call) return call;
  const repeated = initializersOf(project, mod).find((method) =>
    mayStandTwice(project.ancestry, mod, project.selves.ownerOf(method)),
  );
  if (repeated) return repeated;
  const files = [...project.filesOfFamily(mod)].filter((file) => namesInitialize(project, file));
  const name = project.search.nodesSpelling("initialize", files).find((node) => {
    if (literalText(node) !== "initialize") return false;
    const { of } = project.selfAt(node);
    return (family.has(of) || (!!of.attached && family.has(of.attached))) && reusesInitialize(project, node);
  });
  return name && siteOf(name);
});

const namesInitialize = derivedOnceFor((_, { text }: SourceFile) => /(?:[:"']|alias\s+\S+\s+)initialize\b/.test(text));

function reusesInitialize(project: Project, symbol: Node): boolean {
  const { parent } = symbol;
  if (parent?.type === "AliasMethod") return parent.oldName === symbol && !isWrapped(project, parent.newName);
  const call = callTaking(symbol);
  const [first, second] = call ? argumentsOf(call) : [];
  if (!call || !first) return false;
  if (call.name === "alias_method") return second === symbol && !isWrapped(project, first);
  // `allocate.send(:initialize)` is the first run.
  const isFirstRun = nodesInScope(scopeOf(call)).some(({ name }) => name === "allocate");
  return first === symbol && (SENDS.has(call.name) || /^(?:instance_)?method$/.test(call.name)) && !isFirstRun;
}

/** `alias old_initialize initialize`, where only the new `initialize` calls the old. */
function isWrapped(project: Project, alias: Node): boolean {
  const calls = project.search.nodesNamed(literalText(alias) ?? "");
  return calls.length > 0 && calls.every((call) => scopeOf(call).name === "initialize");
}
