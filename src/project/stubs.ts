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
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";
import { singletonOf } from "./selves.js";

/** Where a test stubs a method of the class or of a subclass, or other code hands its name away together with one. */
export function stubOf(project: Project, owner: Namespace, method: Bytes): Node | undefined {
  for (const mod of owner.kind === "class" ? project.ancestry.descendantsOf(owner).list : [owner]) {
    const stub = mod.name === "" ? undefined : stubOn(project, mod, method);
    if (stub) return stub;
  }
  return undefined;
}

function stubOn(project: Project, owner: Namespace, method: Bytes): Node | undefined {
  const nodes = argumentsNear(project, owner.name, method).map((place) => project.nodeAt(place));
  return nodes.find((node) => {
    const call = callGiven(node);
    if (!call) return false;
    if (node.parent?.type !== "Assoc" && isGivenClass(project, call, owner)) return true;
    const statement = enclosingInScope(node).find(({ parent }) => parent?.type === "Statements") ?? call;
    const head = node.tree.text.slice(statement.start, node.start);
    const constants: readonly Bytes[] = head.match(/\b[A-Z][\w\x80-\xff]*/g) ?? [];
    return (
      (constants.length === 0 || constants.includes(owner.name)) &&
      /stub|expect|receive|mock|spy|define_|called/.test(head)
    );
  });
}

/** Many classes can be called `Base`, and they share the search. */
const argumentsByClassName = derivedOnceFor<Bytes, Map<Bytes, Place[]>>(() => new Map());

/** Where the files that name a class give a method's name to a call that may replace the method. */
function argumentsNear(project: Project, className: Bytes, method: Bytes): Place[] {
  return remember(argumentsByClassName(project, className), method, () =>
    project.search.filesNaming(className).flatMap((file) => argumentsIn(project, file, method)),
  );
}

/** So do the classes of one file. */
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
