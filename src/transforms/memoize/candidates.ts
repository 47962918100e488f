/* The project's methods that a call may run, where the model cannot tell that it does. They count only as hazards. */
import { matches, type Method } from "../../facts/facts.js";
import { siteOf } from "../../facts/frames.js";
import { namePattern } from "../../facts/gather-dynamic.js";
import type { Bytes } from "../../files/source-file.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import type { Node } from "../../parser/index.js";
import { classOfReceiver } from "../../project/calls.js";
import { definersOf } from "../../project/definers.js";
import { isAssignment, type Holder } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import { outsideOwnerOfMethod } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { isVisible } from "../../project/visibility.js";
import { argumentsOf, isOnSelf, nameSentBy, SENDS } from "../../syntax/calls.js";
import { instanceHolderOf, namesakesOf, withDelegates } from "./dispatch.js";
import { isRecord } from "./outside-state.js";

/** `callees` are the methods that the call is known to run, `depth` calls away from the cache. */
export function candidatesFor(
  project: Project,
  call: Node<"Call">,
  callees: readonly Method[],
  depth: number,
): Method[] {
  const name = nameSentBy(call);
  if (SENDS.has(name) && isOnSelf(call)) return readersSentTo(project, call);
  // Further from the cache, a guess finds state that is only set up, and holds back caches that maintainers do convert.
  const collaborator = depth === 0 ? collaboratorOf(project, call, name) : undefined;
  if (callees.length > 0) return collaborator ? replacements(project, collaborator, name, callees) : [];
  if (!collaborator && !isOnSelf(call) && isCoreMethod(name)) return [];
  const mod = classOfReceiver(project, call);
  if (mod) return unspelledMethods(project, mod, name).flatMap((method) => withDelegates(project, method));
  // Every attribute of a record can be assigned, so to guess at one would hold back whatever asks a record anything.
  const isPlain = (method: Method): boolean => !isRecord(project, project.selves.ownerOf(method));
  return collaborator ? implementations(project, call, name).filter(isPlain) : [];
}

/** The attributes of its own file that `public_send(field)` or `send("#{kind}_zip")` may read. */
function readersSentTo(project: Project, call: Node<"Call">): Method[] {
  const pattern = namePattern(argumentsOf(call)[0]);
  const family = project.ancestry.familyOf(project.selfAt(call).of);
  return project
    .factsOf(call.tree.file)
    .methods.filter(
      (each) => each.kind === "reader" && matches(pattern, each.name) && family.has(project.selves.ownerOf(each)),
    );
}

/** The instance variable that is asked, where the project has a method of that name. */
function collaboratorOf(project: Project, { receiver }: Node<"Call">, name: Bytes): Holder | undefined {
  return receiver && project.definitionsOf(name).length > 0 ? instanceHolderOf(project, receiver) : undefined;
}

/** What `define_method("#{state}?")` or `method_missing` makes of the name, as a method of that name. */
function unspelledMethods(project: Project, mod: Namespace, name: Bytes): Method[] {
  const defined = definersOf(project, mod, name)
    .filter(({ kind }) => kind !== "writer")
    .map(({ file, start, end, frame, kind, receiver }): Method => {
      return { file, start, end, frame, name, original: undefined, kind, inside: null, receiver };
    });
  const missing = project.methodsCalled(mod, "method_missing").map((each) => ({ ...each, name, original: each.name }));
  const all = [...defined, ...missing];
  return all.length > 0 && outsideOwnerOfMethod(project, mod, name) === undefined ? all : [];
}

/** For an object of unknown class: the few methods of that name, or else that of the class which it is named after. */
function implementations(project: Project, call: Node<"Call">, name: Bytes): Method[] {
  const namesakes = publicNamesakesOf(project, name);
  if (namesakes.length > 0) return namesakes;
  const className = (call.receiver?.name ?? "").replace(/(?:^@?_*|_)([a-z])/g, (_, first: string) =>
    first.toUpperCase(),
  );
  const mod = project.constants.find({ parts: [className], absolute: false }, siteOf(call))?.mod;
  return mod ? project.methodsCalled(mod, name).flatMap((method) => withDelegates(project, method)) : [];
}

/** A subclass may put another object in the variable than the class itself does. */
function replacements(project: Project, { self, nodes }: Holder, name: Bytes, callees: readonly Method[]): Method[] {
  const others = publicNamesakesOf(project, name).filter((method) => !callees.includes(method));
  if (others.length === 0 || !self) return [];
  const lineage = project.ancestry.ancestorsOf(self.of);
  return nodes.some((node) => isAssignment(node) && !lineage.has(project.selfAt(node).of)) ? others : [];
}

/** A call with a receiver cannot reach a private method. */
function publicNamesakesOf(project: Project, name: Bytes): Method[] {
  return namesakesOf(project, name).filter((method) => isVisible(project, project.nodeAt(method), name));
}
