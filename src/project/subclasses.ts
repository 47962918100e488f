/* Which subclasses a class can have, besides those that name it as their superclass. */
import { methodAround } from "../facts/frames.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { isTestFile } from "../files/tests.js";
import { TEST_GROUPS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, callTaking, isOnSelf, nameSentBy } from "../syntax/calls.js";
import { isConstantTakenAsValue, literalText } from "../syntax/expressions.js";
import { enclosing } from "../syntax/nodes.js";
import { computedChildren, hasUntracedParent, mayBeComputedParent, namesAsText } from "./computed-superclasses.js";
import { derivedOnce, derivedOnceFor } from "./derived.js";
import { isLibraryCode, isPatched } from "./libraries.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";
import { singletonOf } from "./selves.js";

/** Whether nothing inherits from the class, in the project or outside it. */
export function isFinal(project: Project, mod: Namespace): boolean {
  return !isLibraryCode(project, mod) && !isInheritedInProject(project, mod) && !isPatched(mod);
}

/** Whether the project shows a subclass, or the means to make one. */
export const isInheritedInProject = derivedOnceFor((project, mod: Namespace): boolean => {
  return (
    mod.directDescendants.length > 0 ||
    project.methodsNamed("inherited").has(singletonOf(mod)) ||
    isSpecGroup(project, mod) ||
    subclassesItself(project, mod) ||
    isCalledThroughInstance(project, mod) ||
    isHandedOverAsParent(project, mod) ||
    mayBeComputedParent(project, mod) ||
    isGivenAsParent(project, mod) ||
    project.search.nodesSpelling(mod.name, evaluatingFiles(project)).some(({ type }) => type === "String")
  );
});

const evaluatingFiles = derivedOnce(
  (project) => new Set(project.all("evaluations").flatMap(({ code, file }) => (code === "proc" ? [] : file))),
);

/** Each `describe` in a test's class makes a subclass of it, and so does one in a class method that it inherits. */
function isSpecGroup(project: Project, mod: Namespace): boolean {
  const files = project.filesOfFamily(mod);
  if (project.search.nodesNamedIn("register_spec_type", files).length > 0) return true;
  const singleton = singletonOf(mod);
  const mayRunOnClass = (call: Node): boolean => {
    if (call.type !== "Call" || !call.block || !isOnSelf(call)) return false;
    const { of, exact } = project.selfAt(call);
    return exact ? of === singleton : project.ancestry.ancestorsOf(singleton).has(of);
  };
  const own = [...new Set(mod.definitions.map(({ file }) => file))];
  const groupsNamed = (name: Bytes): Node[] =>
    own.some(isTestFile) ? project.search.nodesNamedIn(name, files) : project.search.nodesNamed(name, own);
  return [...TEST_GROUPS].flatMap(groupsNamed).some(mayRunOnClass);
}

/** `Class.new(self)` in a method that the class inherits, or in a hook of one of its mixins. */
function subclassesItself(project: Project, mod: Namespace): boolean {
  const makers = subclassMakers(project);
  return [mod, singletonOf(mod)].some((each) => makers.some((maker) => project.ancestry.ancestorsOf(each).has(maker)));
}

/** An instance's singleton class is a subclass, so `singleton_class.count` runs a class method on another `self`. */
function isCalledThroughInstance(project: Project, mod: Namespace): boolean {
  return project.search.nodesNamedIn("singleton_class", project.filesOfFamily(mod)).some((node) => {
    const { parent } = node;
    if (parent?.type !== "Call" || parent.receiver !== node) return false;
    const isOfClass = isOnSelf(node) && project.selfAt(node).of.kind === "singleton";
    const universal = project.ancestry.ancestorsOf(singletonOf(project.constants.object));
    const methods = isOfClass ? [] : project.methodsInFamily(singletonOf(mod), nameSentBy(parent));
    return methods.some((method) => !universal.has(project.selves.ownerOf(method)));
  });
}

const subclassMakers = derivedOnce((project) =>
  project.all("definitions").flatMap((definition) => {
    const { kind, target, frame } = definition;
    if (kind !== "class" || (frame.kind !== "block" && !methodAround(frame))) return [];
    if (target?.kind === "hooked") return project.selves.valueOf(target, definition).of;
    return target?.kind === "self" || target?.kind === "class" ? project.selves.at(frame).of : [];
  }),
);

/**
 * A gem may make the subclass: of a class that a setting names, as in `config.parent_mailer = "Mailer"`, or of one given
 * with a body, as in `controller(Base) do`. So may the project's own `class Child < Engine.parent`, of a class that
 * is stored, and its `Class.new(@base)`, of one in a hash.
 */
function isHandedOverAsParent(project: Project, mod: Namespace): boolean {
  if (mod.name === "") return false;
  const { computedFiles, settingFiles } = parentSources(project);
  if (namesAsText(project, mod, [...computedFiles, ...settingFiles]).length > 0) return true;
  return project.search.nodesNamed(mod.name).some((node) => {
    const taker = callTaking(node);
    if (taker?.block?.type === "Block" && isOnSelf(taker) && !taker.block.parameters)
      return !/^(?:describe|context|assert|refute|raise|expect|with_|stub|rescue|suppress)/.test(taker.name);
    const isStored = taker ? taker.name.endsWith("=") : node.parent?.type === "Assoc" || node.parent?.value === node;
    const isOption = node.parent?.type === "Assoc" && !isTestFile(node.tree.file);
    return (isStored && computedFiles.length > 0) || (isOption && hasUntracedParent(project));
  });
}

const parentSources = derivedOnce((project) => ({
  computedFiles: [...computedChildren(project)].flatMap(([file, children]) =>
    children.some(({ name }) => name) ? file : [],
  ),
  settingFiles: project.files.filter(({ path }) => /(?:^|\/)config\//.test(path)),
}));

/** `Class.new(parent)` can get a class that its own file takes as a value, or that its method is called with. */
function isGivenAsParent(project: Project, mod: Namespace): boolean {
  const children = computedChildren(project);
  const named = project.search.nodesNamed(mod.name);
  const specs = new Set(named.flatMap((node) => (callTaking(node)?.name === "describe" ? node.tree.file : [])));
  const isGiven = (node: Node): boolean =>
    (children.has(node.tree.file) && isConstantTakenAsValue(node)) ||
    childMakers(project).has(callTaking(node)?.name ?? "");
  return (
    [...named, ...project.search.nodesNamed("described_class", specs)].some(isGiven) ||
    [...specs].some((spec) => subclassesDescribedClass(project, spec))
  );
}

/** By shared examples, or by rspec-rails' `controller do`. */
function subclassesDescribedClass(project: Project, spec: SourceFile): boolean {
  return (
    subclassingExamples(project).some((name) => spec.text.includes(name)) ||
    project.search
      .nodesNamed("controller", [spec])
      .some((call) => call.type === "Call" && call.block && !call.arguments)
  );
}

/** The names of RSpec's shared examples that have a `Class.new(described_class)`. */
const subclassingExamples = derivedOnce((project) =>
  [...computedChildren(project).values()].flat().flatMap((child) => {
    if (!child.file.text.slice(child.start, child.end).includes("(described_class")) return [];
    const group = enclosing(project.nodeAt(child)).find(({ name }) => name?.startsWith("shared_"));
    return (group?.type === "Call" && literalText(argumentsOf(group)[0])) || [];
  }),
);

/** The names of the methods that make a class with a computed superclass. */
const childMakers = derivedOnce(
  (project) =>
    new Set([...computedChildren(project).values()].flat().flatMap(({ frame }) => methodAround(frame)?.name ?? [])),
);
