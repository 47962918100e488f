/* The places that ask a method for its answer. */
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { words } from "../../knowledge/core-methods.js";
import { isCoreMethod } from "../../knowledge/core-names.js";
import type { Node } from "../../parser/index.js";
import { calleesOf } from "../../project/calls.js";
import { derivedOnceFor } from "../../project/derived.js";
import type { Value } from "../../project/namespace.js";
import { overlap } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { callTaking, definedName, isOnSelf, nameSentBy } from "../../syntax/calls.js";
import { enclosingInScope, scopeOf } from "../../syntax/nodes.js";
import { waitsByName } from "./waiting.js";

/** A call on an unknown receiver may be to any of this many methods of one name. Past that, it needs a hint. */
const FEW_NAMESAKES = 3;
const VERDICTS = words("all? any? count detect find none? reject reject! delete_if");

/**
 * The calls that may run `method`, a `def` or the block of a `define_method`, by its name or an alias; and for
 * `wait_for(:ready?)`, the symbol.
 */
export function callersOf(project: Project, method: Node): Node[] {
  const name = definedName(method);
  if (name === undefined || (method.type !== "Def" && method.type !== "Block")) return [];
  const self = project.selfAt(method.body ?? method);
  return [name, ...aliasNamesOf(project, method, name)].flatMap((each) =>
    callsTo(project, each, self, method.tree.file),
  );
}

/** The `def` around `node`, or the block of a `define_method`. */
export function methodOf(node: Node): Node {
  return (
    enclosingInScope(node).find((outer) => outer.type === "Block" && definedName(outer) !== undefined) ?? scopeOf(node)
  );
}

function aliasNamesOf(project: Project, { tree }: Node, name: Bytes): Bytes[] {
  return aliasesIn(project, tree.file).flatMap((each) => (each.original === name ? each.name : []));
}

const aliasesIn = derivedOnceFor((project, file: SourceFile) =>
  project.factsOf(file).methods.filter(({ original }) => original !== undefined),
);

function callsTo(project: Project, name: Bytes, self: Value, home: SourceFile): Node[] {
  const owner = self.of.classOrModule;
  const isRare = project.definitionsOf(name).length <= FEW_NAMESAKES && !isCoreMethod(name);
  const naming = project.search.filesNaming(name);
  const near = isRare
    ? undefined
    : new Set([home, ...owner.definitions.map(({ file }) => file), ...project.search.filesNaming(owner.name)]);
  const family = project.ancestry.familyOf(self.of);
  const isRelated = (file: SourceFile): boolean => project.filesOfFamily(self.of).has(file);
  const files = near ? naming.filter((file) => near.has(file) || isRelated(file)) : naming;

  return project.search.nodesSpelling(name, files).flatMap((node) => {
    // `jobs.all?(&:done?)` asks each of them, and its own answer follows theirs.
    const iterator = node.type === "Symbol" && node.parent?.type === "BlockArgument" ? node.parent.parent : undefined;
    if (iterator) return VERDICTS.has(iterator.name ?? "") && !isCoreMethod(name) ? iterator : [];
    const call = node.type === "Symbol" ? callTaking(node) : node;
    if (call?.type !== "Call") return [];
    if (nameSentBy(call) !== name) return node !== call && waitsByName(project, call) ? node : [];
    if (isOnSelf(call)) return overlap(project, self, project.selfAt(call)) === "no" ? [] : call;
    const callees = calleesOf(project, call);
    if (callees.length > 0) return callees.some((each) => family.has(project.selves.ownerOf(each))) ? call : [];
    if (call.receiver?.type.startsWith("Constant") && /[a-z]/.test(call.receiver.name ?? "")) return [];
    return !isCoreMethod(name) || isNamedAfter(call.receiver, owner.name) ? call : [];
  });
}

/** `job` and `@export_job` for an ExportJob. */
function isNamedAfter(receiver: Node | null, className: Bytes): boolean {
  const word = receiver?.name?.replace(/^@+|_/g, "");
  return !!word && className.toLowerCase().endsWith(word);
}
