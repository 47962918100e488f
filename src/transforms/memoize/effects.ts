/* What a value reads from outside the program's own variables, where that can answer differently later. */
import { placeOf, referenceTo, siteOf } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import {
  AMBIENT,
  ATTEMPT,
  CLASS_LOOKUPS,
  CONSUME,
  DEFINITIONS,
  FILE_READS,
  FILE_TESTS,
  LOADED_CLASSES,
  MODEL_QUERIES,
  PASSING_FAILURES,
  PROGRESS,
  QUERIES,
} from "../../knowledge/changing-results.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import type { Node } from "../../parser/index.js";
import { derivedOnceFor } from "../../project/derived.js";
import type { Holder } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, symbolPassedBy } from "../../syntax/calls.js";
import { assignedValue } from "../../syntax/expressions.js";
import { enclosingInScope, textOf } from "../../syntax/nodes.js";
import { unwrapped } from "../../syntax/sorbet.js";
import type { Cache } from "./caches.js";
import type { Decider } from "./deciders.js";
import { isRecord } from "./outside-state.js";

/** Completes "the value depends on ...". */
export function effectAt(project: Project, decider: Decider): Bytes | undefined {
  const { node, callees } = decider;
  if (node.type === "Rescue") {
    const error = node.exceptions.map(textOf).find((text) => PASSING_FAILURES.test(text));
    return error && `whether ${error} is raised at ${project.locate(placeOf(node))}`;
  }
  // With this flag, Process.wait and its like give nil for as long as the child runs.
  if (node.name === "WNOHANG") return `whether a child process has ended at ${project.locate(placeOf(node))}`;
  if (callees.length > 0) return undefined;
  const changes = node.type === "Call" ? isChanging(node, decider) : changesByName(symbolPassedBy(node) ?? "", decider);
  return changes ? describe(project, node) : undefined;
}

function isChanging(call: Node<"Call">, decider: Decider): boolean {
  const { name, receiver } = call;
  const on = receiver?.type.startsWith("Constant") ? receiver.name : undefined;
  if (on === "Dir" && /^(?:\[\]|entries|children|each_child|empty\?)$/.test(name)) return !decider.onlyRaises;
  if (name === "system") return !!call.arguments;
  if (CONSUME.has(name) && isFreshCollection(receiver)) return false;
  if (decider.isRescued && isFileRead(call)) return true;
  const isClock = name === "new" && !call.arguments && on === "Time";
  return isClock || mayTimeOut(call) || changesByName(name, decider);
}

/** `thread.join(0)` and `IO.select` give nil when the time is up. */
function mayTimeOut(call: Node<"Call">): boolean {
  if (call.name === "join") return /^(?:Integer|Float)$/.test(argumentsOf(call)[0]?.type ?? "");
  return call.name === "select" && call.receiver?.name === "IO";
}

/** All that is known of the call in `workers.none?(&:alive?)`. */
function changesByName(name: Bytes, { onlyRaises, isRescued }: Decider): boolean {
  if (FILE_TESTS.has(name)) return !onlyRaises;
  if (CLASS_LOOKUPS.has(name)) return isRescued;
  return CONSUME.has(name) || ATTEMPT.has(name) || AMBIENT.has(name) || PROGRESS.has(name) || LOADED_CLASSES.has(name);
}

function isFileRead({ name, receiver }: Node<"Call">): boolean {
  return FILE_READS.has(name) || (receiver?.name === "File" && /^(?:open|new|size|foreach)$/.test(name));
}

function isFreshCollection(node: Node | null): boolean {
  return (
    node?.type === "Array" ||
    (node?.type === "Call" && /^(?:split|dup|map|sort|to_a|chars|lines|scan)$/.test(node.name))
  );
}

/** What holds still for one object's short life, but not for the life of the process. */
export function slowChangeAt(project: Project, { node, callees }: Decider): Bytes | undefined {
  const where = (what: string): Bytes => `${what}, through ${describe(project, node)}`;
  if (node.type.endsWith("XString")) return `a command at ${project.locate(placeOf(node))}`;
  if (node.type !== "Call") return undefined;
  const { name } = node;
  if (QUERIES.has(name) || name.startsWith("find_by_")) return where("a database");
  if (callees.some(({ kind }) => kind !== "other")) return undefined;
  if (isQueryOnModel(project, node)) return where("a database");
  if (name === "cache" && node.receiver?.name === "Rails") return where("a store");
  if (isFileRead(node) || FILE_TESTS.has(name)) return where("the file system");
  return DEFINITIONS.has(name) || CLASS_LOOKUPS.has(name) ? where("what is loaded so far") : undefined;
}

/** Any method that a record's class gets from outside, or one of Active Record's names on a class of the kind. */
function isQueryOnModel(project: Project, call: Node<"Call">): boolean {
  const model = project.selves.valueOf(referenceTo(call.receiver), siteOf(call)).of.attached;
  if (!model || call.name === "new") return false;
  if (MODEL_QUERIES.has(call.name)) return /[a-z]/.test(model.name) || isRecord(project, model);
  return !isCoreMethod(call.name) && isRecord(project, model);
}

function describe(project: Project, call: Node): Bytes {
  return `the call to ${symbolPassedBy(call) ?? call.name ?? ""} at ${project.locate(placeOf(call))}`;
}

const mayKeepAnInstance = derivedOnceFor((_, { text }: SourceFile) =>
  /(?:@\w+|\b[A-Z]\w*) *(?:\|\|)?= *(?:T\.let\()?(?:[\w:]+\.)?new\b/.test(text),
);

/** `def self.instance = @instance ||= new`, or `DEFAULT = new`, in the class's own files. */
const keepsAnInstance = derivedOnceFor((project, mod: Namespace): boolean => {
  const files = new Set(mod.definitions.map(({ file }) => file).filter((file) => mayKeepAnInstance(project, file)));
  const isKept = (call: Node): boolean =>
    enclosingInScope(call).some((outer) => {
      const lasts =
        /^(?:ClassVariable|Constant)/.test(outer.type) ||
        (outer.type.startsWith("InstanceVariable") && !!project.selfAt(outer).of.attached);
      const value = lasts ? assignedValue(outer) : undefined;
      return !!value && unwrapped(value) === call;
    });
  return project.search
    .nodesSpelling("new", files)
    .some(
      (call) =>
        call.type === "Call" &&
        isKept(call) &&
        project.selves.valueOf(referenceTo(call.receiver), siteOf(call)).of.attached === mod,
    );
});

/** Whether the cache is on a class, a module or a Singleton, or in a hash that they hold. */
export function lastsForTheProcess(project: Project, { self }: Cache, holder: Holder | undefined): boolean {
  if (holder && !holder.self) return true;
  const { ancestry } = project;
  const isShared = ({ attached }: Namespace): boolean => !!attached;
  if (ancestry.descendantsOf(self.of).list.some(isShared)) return true;
  const hasModuleFunctions = self.of.definitions.some(({ file }) =>
    project
      .factsOf(file)
      .modifiers.some(
        ({ call, frame }) => call === "module_function" && project.selves.at(frame).of.attached === self.of,
      ),
  );
  return (
    hasModuleFunctions ||
    keepsAnInstance(project, self.of) ||
    [...ancestry.ancestorsOf(self.of)].some(({ name, kind }) => name === "Singleton" && kind !== "class")
  );
}
