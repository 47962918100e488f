/* Methods that a test stubs, or that other code is told to wrap. */
import { remember } from "../collections/maps.js";
import { placeOf, referenceTo, siteOf, type Place } from "../facts/frames.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { DECLARATIONS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, callGiven, SENDS } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { enclosingInScope } from "../syntax/nodes.js";
import { derivedOnceFor } from "./derived.js";
import { firstArgumentsTo } from "./first-arguments.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";
import { singletonOf } from "./selves.js";
import { capitalizedWords } from "./unknown-objects.js";

/** Where a test stubs a method of the class or of a subclass, or other code hands its name away together with one. */
export function stubOf(project: Project, owner: Namespace, method: Bytes): Node | undefined {
  const nodes = argumentsNear(project, owner.name, method).map((place) => project.nodeAt(place));
  return nodes.find((node) => isStubOn(project, node, owner)) ?? stubOnSubclass(project, owner, method);
}

const plainStubs = firstArgumentsTo(["expects", "receive", "stub", "stubs"]);

/** A class can have thousands of subclasses, so the search starts from the stubs. */
function stubOnSubclass(project: Project, owner: Namespace, method: Bytes): Node | undefined {
  if (owner.kind !== "class" || owner.directDescendants.length === 0) return undefined;
  return plainStubs(project, method).find((node) => {
    const words = capitalizedWords(project, node.tree.file);
    return project.ancestry
      .descendantsOf(owner)
      .list.some((mod) => words.has(mod.name) && isStubOn(project, node, mod));
  });
}

/** `name` is the method's, as a symbol or a string. */
function isStubOn(project: Project, name: Node, mod: Namespace): boolean {
  const call = callGiven(name);
  if (!call) return false;
  if (name.parent?.type !== "Assoc" && isGivenClass(project, call, mod)) return true;
  const statement = enclosingInScope(name).find(({ parent }) => parent?.type === "Statements") ?? call;
  const head = name.tree.text.slice(statement.start, name.start);
  const constants: readonly Bytes[] = head.match(/\b[A-Z][\w\x80-\xff]*/g) ?? [];
  return (
    (constants.length === 0 || constants.includes(mod.name)) && /stub|expect|receive|mock|spy|define_|called/.test(head)
  );
}

/** Many classes can be called `Base`, and they share the search. */
const argumentsByClassName = derivedOnceFor<Bytes, Map<Bytes, Place[]>>(() => new Map());

/** Where the files that name a class give a method's name to a call that may replace the method. */
function argumentsNear(project: Project, className: Bytes, method: Bytes): Place[] {
  return remember(argumentsByClassName(project, className), method, () =>
    project.search.filesNaming(className).flatMap((file) => argumentsIn(project, file, method)),
  );
}

/** One file can hold many classes, and they share the search of it. */
const argumentsByFile = derivedOnceFor<Bytes, Map<SourceFile, Place[]>>(() => new Map());

function argumentsIn(project: Project, file: SourceFile, method: Bytes): Place[] {
  const nodes = project.search.nodesSpelling(method.replace(/=$/, ""), [file]);
  if (nodes.length === 0) return [];
  return remember(argumentsByFile(project, method), file, () =>
    nodes.filter((node) => literalText(node) === method && mayReplaceMethod(callGiven(node))).map(placeOf),
  );
}

function mayReplaceMethod(call: Node<"Call"> | undefined): boolean {
  return !!call && !SENDS.has(call.name) && !/^(?:respond_to\?|with|attr_(?:reader|writer|accessor))$/.test(call.name);
}

/** `deprecate_methods(Client.singleton_class, :timeout)` and `Client.singleton_class.deprecate :timeout`. */
function isGivenClass(project: Project, call: Node<"Call">, owner: Namespace): boolean {
  const classAt = (node: Node): Namespace | null => project.selves.valueOf(referenceTo(node), siteOf(call)).of.attached;
  if (/^(?:assert|refute)/.test(call.name) || DECLARATIONS.has(call.name)) return false;
  return (
    (!!call.receiver && classAt(call.receiver) === singletonOf(owner)) ||
    argumentsOf(call)
      .map(classAt)
      .some((each) => each === owner || each === singletonOf(owner))
  );
}
