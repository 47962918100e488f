/* Which classes can be the value of a computed superclass, as in `class Page < Site.base`. */
import { groupBy } from "../collections/maps.js";
import type { Definition } from "../facts/facts.js";
import { constantName, methodAround, referenceTo, siteOf, type ConstantName, type Site } from "../facts/frames.js";
import { namePattern } from "../facts/gather-dynamic.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { isTestFile } from "../files/tests.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, callTaking, isOnSelf } from "../syntax/calls.js";
import { assignedValue, literalText, withoutParentheses } from "../syntax/expressions.js";
import { listIteratedBy, localAt } from "../syntax/locals.js";
import { descendants } from "../syntax/nodes.js";
import { likelyCalleesOf } from "./calls.js";
import { derivedOnce, derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";
import { singletonOf } from "./selves.js";
import { mayBeGiven } from "./unknown-objects.js";

const MAX_INDIRECTION = 3;
const FINDS_CONSTANT = /^(?:const_get|constantize|safe_constantize)$/;
const LISTS_DESCENDANTS = /^(?:descendants|subclasses)$/;

/** The classes that an expression can give. */
type Parent =
  | (Site & { readonly kind: "named"; readonly name: ConstantName })
  | (Site & { readonly kind: "class-of-object" })
  | (Site & { readonly kind: "descendant"; readonly of: Namespace })
  | Lookup;

/** Whatever `const_get` finds there. */
interface Lookup extends Site {
  readonly kind: "lookup";
  /** The method that gives the text which is looked up: `parent`, in `Admin.parent.constantize`. */
  readonly setting: Bytes | undefined;
  /** How that text ends, as `"#{kind}Exporter"` does. */
  readonly suffix: Bytes;
}

export function mayBeComputedParent(project: Project, mod: Namespace): boolean {
  if (mod.name === "") return false;
  return [...computedChildren(project)].some(([file, children]) => {
    // Tests make anonymous subclasses by the hundred, of the classes that they name.
    const isUnrelated = isTestFile(file) && !file.text.includes(mod.name);
    return children.some(
      (child) =>
        !(isUnrelated && !child.name) && parentsOf(project, child).some((parent) => mayBe(project, parent, mod)),
    );
  });
}

function mayBe(project: Project, parent: Parent, mod: Namespace): boolean {
  switch (parent.kind) {
    case "named":
      return parent.name.parts.at(-1) === mod.name;
    case "class-of-object":
      return mayBeGiven(project, parent, mod);
    case "descendant":
      return project.ancestry.ancestorsOf(mod).has(parent.of);
    case "lookup":
      return mayBeLookedUp(project, parent, mod);
  }
}

/** Whether code outside the tests makes a subclass of a class that cannot be followed, as `Class.new(@base)` does. */
export const hasUntracedParent = derivedOnce((project) =>
  [...computedChildren(project)].some(
    ([file, children]) =>
      !isTestFile(file) &&
      children.some((child) => child.target?.kind === "unknown" && parentsOf(project, child).length === 0),
  ),
);

/** The classes that the code names, and that a computed superclass of `mod` can be. */
export function possibleSuperclassesOf(project: Project, mod: Namespace): Namespace[] {
  if (!mod.computedSuperclass) return [];
  return mod.classOrModule.definitions
    .flatMap((child) => parentsOf(project, child))
    .flatMap((parent) => (parent.kind === "named" && project.constants.resolve(parent.name, parent)) || [])
    .map((parent) => (mod.attached ? singletonOf(parent) : parent));
}

/** The definitions of the classes whose superclass is computed, by file. */
export const computedChildren = derivedOnce((project) =>
  groupBy(
    project.constants.object.directDescendants
      .filter(({ computedSuperclass }) => computedSuperclass)
      .flatMap(({ definitions }) => definitions),
    ({ file }) => file,
  ),
);

const parentsOf = derivedOnceFor((project, child: Definition): Parent[] => {
  const node = project.nodeAt(child);
  const maker = assignedValue(node) ?? node;
  const parent = maker.type === "Class" ? maker.superclass : maker.type === "Call" ? argumentsOf(maker)[0] : null;
  return parent ? givenBy(project, parent, 0) : [];
});

function givenBy(project: Project, expression: Node, depth: number): Parent[] {
  const node = withoutParentheses(expression);
  const byAny = (nodes: readonly (Node | null | undefined)[], deeper = 0): Parent[] =>
    depth + deeper > MAX_INDIRECTION
      ? []
      : nodes.flatMap((each) => (each ? givenBy(project, each, depth + deeper) : []));
  switch (node.type) {
    case "ConstantRead":
    case "ConstantPath": {
      const name = constantName(node) ?? { parts: [node.name ?? ""], absolute: false };
      const values =
        project.constants.find(name, siteOf(node))?.definitions.filter(({ kind }) => kind === "value") ?? [];
      return [
        { ...siteOf(node), kind: "named", name },
        ...byAny(
          values.map((each) => assignedValue(project.nodeAt(each))),
          1,
        ),
      ];
    }
    case "Statements":
      return byAny([node.body.at(-1)]);
    case "If":
    case "Unless":
    case "Else":
    case "Case":
    case "When":
    case "Or":
      return byAny(node.children());
    case "LocalVariableRead":
    case "ItLocalVariableRead":
      return [
        ...descendantsIn(project, listIteratedBy(node)),
        ...byAny(localAt(node)?.mentions.map(assignedValue) ?? [], 1),
      ];
    case "Call": {
      if (FINDS_CONSTANT.test(node.name)) return [lookupBy(node)];
      if (node.name === "class" && !isOnSelf(node)) return [{ ...siteOf(node), kind: "class-of-object" }];
      const methods = likelyCalleesOf(project, node).filter(({ kind }) => kind === "def");
      return byAny(
        methods.map((method) => project.nodeAt(method, "Def").body),
        1,
      );
    }
    default:
      return byAny([assignedValue(node)]);
  }
}

/** `Report.descendants`, and what is picked from it, as by `Report.descendants.select(&:visible?)`. */
function descendantsIn(project: Project, list: Node | null | undefined): Parent[] {
  if (list?.type !== "Call") return [];
  if (!LISTS_DESCENDANTS.test(list.name)) return descendantsIn(project, list.receiver);
  const of = project.selves.valueOf(referenceTo(list.receiver), siteOf(list)).of.attached;
  return of ? [{ ...siteOf(list), kind: "descendant", of }] : [];
}

function lookupBy(call: Node<"Call">): Lookup {
  const text = call.name === "const_get" ? argumentsOf(call)[0] : (call.receiver ?? undefined);
  const setting = descendants(text ?? null).find(
    ({ type, receiver }) => type === "Call" && receiver?.type.startsWith("Constant"),
  );
  return {
    ...siteOf(call),
    kind: "lookup",
    setting: setting?.name ?? undefined,
    suffix: namePattern(text).suffix ?? "",
  };
}

function mayBeLookedUp(project: Project, lookup: Lookup, mod: Namespace): boolean {
  const { suffix, setting } = lookup;
  if (suffix && mod.label.endsWith(suffix)) return true;
  return (
    isSpelledNear(project, lookup, mod) ||
    (!!setting && namesAsText(project, mod, filesWithSetting(project, setting)).length > 0)
  );
}

/** Those that define it, declare it by a macro, or assign it. */
const filesWithSetting = derivedOnceFor((project, name: Bytes): Set<SourceFile> => {
  const declarations = [...project.definitionsOf(name), ...project.listingsOf(name)];
  return new Set([...declarations.map(({ file }) => file), ...project.search.filesNaming(`${name}=`)]);
});

/** Whether the class's name is a string or a symbol in the file of the call, or in an argument of the method around it. */
function isSpelledNear(project: Project, { file, frame }: Site, mod: Namespace): boolean {
  if (namesAsText(project, mod, [file]).length > 0) return true;
  const method = methodAround(frame)?.name;
  return method !== undefined && takersOfName(project, mod).has(method);
}

const takersOfName = derivedOnceFor(
  (project, mod: Namespace) =>
    new Set(namesAsText(project, mod, project.search.filesNaming(mod.name)).map((node) => callTaking(node)?.name)),
);

/** The strings and symbols that spell the class's name, alone or after its namespace. */
export function namesAsText(project: Project, mod: Namespace, files: Iterable<SourceFile>): Node[] {
  return project.search
    .nodesSpelling(mod.name, files)
    .filter((node) => literalText(node)?.replace(/^.*::/, "") === mod.name);
}
