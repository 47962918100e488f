/* A global that one class uses, and that other code at most sets up, becomes that class's own. */
import type { Definition, VariableUse } from "../../facts/facts.js";
import type { Bytes } from "../../files/source-file.js";
import { DECLARATIONS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { assignmentsTo } from "../../project/assignments.js";
import { derivedOnce } from "../../project/derived.js";
import { isUnconditional, loadingOf } from "../../project/loading.js";
import type { Namespace } from "../../project/namespace.js";
import { isUniversal, outsideOwnerOfMethod, unknownAncestorOf } from "../../project/outside.js";
import { usesOn } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { anInstanceOf, singletonOf } from "../../project/selves.js";
import { uncertaintyOf } from "../../project/uncertain-names.js";
import { indentOf, indentUnit, startOfComments } from "../../rewriter/layout.js";
import { isOnSelf } from "../../syntax/calls.js";
import { statementsOf } from "../../syntax/expressions.js";
import { isBlankLine, startsLine } from "../../syntax/lines.js";
import { contains, nodesInScope } from "../../syntax/nodes.js";
import { nameAt, snakeCase } from "../accessors/names.js";
import type { Slot } from "../accessors/singleton-block.js";
import { mayInitialize, mayNameAccessor, type Home } from "./home.js";

export function homeInOwnClass(project: Project, name: Bytes, uses: readonly VariableUse[]): Home | undefined {
  const classAround = ({ frame }: VariableUse): Namespace | undefined => {
    const [innermost] = project.constants.nesting(frame);
    return innermost?.attached ?? innermost;
  };
  const users = uses.filter((use) => classAround(use) !== undefined || !isSetUp(use));
  const owner = users[0] && classAround(users[0]);
  const initial = uses.find((use) => !users.includes(use)) ?? uses.find(mayInitialize);
  const accessor = snakeCase(name.slice(1));
  if (!owner?.path || !initial || users.some((use) => classAround(use) !== owner)) return undefined;
  if (!mayNameAccessor(project, name, accessor) || !hasRoomFor(project, owner, accessor)) return undefined;
  const names = new Map(uses.map((use) => [use, nameAt(project, owner, use)]));
  if ([...names.values()].includes(undefined)) return undefined;

  const definition = owner.definitions.find((each) => isLoadedBeforeAll(project, each, uses));
  const body = definition && project.nodeAt(definition);
  const slot = body?.type === "Class" || body?.type === "Module" ? slotIn(body) : undefined;
  return slot && { label: owner.label, accessor, slot, initial, nameAt: (use) => names.get(use) ?? owner.label };
}

function isSetUp(use: VariableUse): boolean {
  return use.frame.kind === "file" && mayInitialize(use);
}

function isLoadedBeforeAll(project: Project, body: Definition, uses: readonly VariableUse[]): boolean {
  if (mayBeReloaded(project, body)) return false;
  const later = uses.filter((use) => use.file !== body.file || !contains(body, use));
  return (
    later.length === 0 ||
    (isUnconditional(project.nodeAt(body)) && later.every((use) => loadingOf(project).hasRun(body, use)))
  );
}

const autoloadsLib = derivedOnce((project) =>
  ["autoload_lib", "autoload_paths", "eager_load_paths", "enable_reloading"].some(
    (name) => project.search.nodesNamed(name).length > 0,
  ),
);

/** A global outlives a reload, while a class that is removed and loaded again starts with no variables. */
function mayBeReloaded(project: Project, body: Definition): boolean {
  const { path } = body.file;
  if (/(?:^|\/)app\//.test(path) || (/(?:^|\/)lib\//.test(path) && autoloadsLib(project))) return true;
  const outer = project.constants.nesting(body.frame).map(({ name }) => name);
  return [...outer, ...(body.name?.parts ?? [])].some((name) =>
    project.spelledReflections(name).some(({ call }) => call === "remove_const"),
  );
}

/** The class object has no such method or instance variable, nor can it come by one unseen. */
function hasRoomFor(project: Project, owner: Namespace, accessor: Bytes): boolean {
  const singleton = singletonOf(owner);
  const variable = `@${accessor}`;
  const isTaken = (name: Bytes): boolean =>
    project.methodsInFamily(singleton, name).length > 0 ||
    project.methodsNamed(name).has(project.constants.object) ||
    !!outsideOwnerOfMethod(project, singleton, name) ||
    !!uncertaintyOf(project, singleton, name);
  const isUnseen = (mod: Namespace): boolean =>
    !isUniversal(mod.classOrModule) && (mod.computedSuperclass || mod.computedMixin);
  return (
    ![accessor, `${accessor}=`].some(isTaken) &&
    ![owner, singleton].some(
      (each) => unknownAncestorOf(project, each) ?? [...project.ancestry.ancestorsOf(each)].some(isUnseen),
    ) &&
    project.methodsInFamily(singleton, "method_missing").length === 0 &&
    usesOn(project, variable, anInstanceOf(singleton)).length === 0 &&
    assignmentsTo(project, variable, anInstanceOf(singleton)).length === 0 &&
    project.spelledReflections(variable).length === 0 &&
    !isFrozen(project, owner)
  );
}

function isFrozen(project: Project, owner: Namespace): boolean {
  return project.search
    .nodesNamed("freeze", new Set([...project.search.filesNaming(owner.name), ...project.filesOfFamily(owner)]))
    .some((call) => (isOnSelf(call) ? project.selfAt(call).of.attached === owner : call.receiver?.name === owner.name));
}

/** In the body's own `class << self`, if nothing above that can run a use; else in a new one, below the mixins. */
function slotIn(body: Node<"Class" | "Module">): Slot | undefined {
  const { file, text } = body.tree;
  const statements = statementsOf(body.body);
  const active = statements.find((each) => isSingletonBody(each) || !(isDeclaration(each) || each.type === "Def"));
  const [member] = active?.type === "SingletonClass" && isSingletonBody(active) ? statementsOf(active.body) : [];
  const next = member ?? statements.find((each) => !isDeclaration(each) || (each.type === "Call" && !each.arguments));
  if (!next || !startsLine(text, next.start)) return undefined;

  const [at, indent, unit] = [startOfComments(next), indentOf(next), indentUnit(next)];
  if (member) return { file, at, before: "", after: "\n\n", indent, unit, isShared: true };
  const gap = next === statements[0] || isBlankLine(text, at - 1) ? "" : "\n";
  const [before, after] = [`${gap}${indent}class << self\n`, `\n${indent}end\n\n`];
  return { file, at, before, after, indent: indent + unit, unit, isShared: false };
}

function isSingletonBody(statement: Node): boolean {
  return statement.type === "SingletonClass" && statement.expression.type === "Self";
}

/** A mixin, an attribute or a constant that runs none of the class's code. */
function isDeclaration(statement: Node): boolean {
  const isIdle = ({ type, name }: Node): boolean =>
    type === "Call"
      ? /^(?:include|extend|prepend)$/.test(name) || DECLARATIONS.has(name)
      : !/^(?:Global|Def$)/.test(type);
  return /^(?:Call|ConstantWrite)$/.test(statement.type) && nodesInScope(statement).every(isIdle);
}
