/* Whether a class can be the value of a computed superclass, as in `class Page < Site.base`. */
import { frameOf, methodAround } from "../facts/frames.js";
import type { SourceFile } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, callTaking } from "../syntax/calls.js";
import { assignedValue, literalText, withoutParentheses } from "../syntax/expressions.js";
import { localAt } from "../syntax/locals.js";
import { likelyCalleesOf } from "./calls.js";
import { derivedOnce } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

const MAX_INDIRECTION = 3;
const FINDS_CONSTANT = /^(?:const_get|constantize|safe_constantize)$/;

export function mayBeComputedParent(project: Project, mod: Namespace, isTest: (file: SourceFile) => boolean): boolean {
  return computedChildren(project).some((definition) => {
    // Tests make anonymous subclasses by the hundred, of the classes that they name.
    if (!definition.name && isTest(definition.file) && !definition.file.text.includes(mod.name)) return false;
    const node = project.nodeAt(definition);
    const maker = assignedValue(node) ?? node;
    const parent = maker.type === "Class" ? maker.superclass : maker.type === "Call" ? argumentsOf(maker)[0] : null;
    return !!parent && mayGive(project, parent, mod, 0);
  });
}

const computedChildren = derivedOnce((project) =>
  project.constants.object.directDescendants
    .filter(({ computedSuperclass }) => computedSuperclass)
    .flatMap(({ definitions }) => definitions),
);

function mayGive(project: Project, expression: Node, mod: Namespace, depth: number): boolean {
  const node = withoutParentheses(expression);
  const inAny = (nodes: readonly (Node | null | undefined)[], deeper = 0): boolean =>
    depth + deeper <= MAX_INDIRECTION && nodes.some((each) => each && mayGive(project, each, mod, depth + deeper));
  switch (node.type) {
    case "ConstantRead":
    case "ConstantPath":
      return node.name === mod.name;
    case "Statements":
      return inAny([node.body.at(-1)]);
    case "If":
    case "Unless":
    case "Else":
    case "Case":
    case "When":
    case "Or":
      return inAny(node.children());
    case "LocalVariableRead":
      return inAny(localAt(node)?.mentions.map(assignedValue) ?? [], 1);
    case "Call": {
      if (FINDS_CONSTANT.test(node.name)) return isSpelledNear(project, node, mod);
      const methods = likelyCalleesOf(project, node).filter(({ kind }) => kind === "def");
      return inAny(
        methods.map((method) => project.nodeAt(method, "Def").body),
        1,
      );
    }
    default:
      return inAny([assignedValue(node)]);
  }
}

/** Whether the class's name is a string or a symbol in the file of the call, or in an argument of the method around it. */
function isSpelledNear(project: Project, call: Node, mod: Namespace): boolean {
  const isName = (node: Node): boolean => literalText(node)?.replace(/^.*::/, "") === mod.name;
  if (mod.name === "") return false;
  if (project.nodesSpelling(mod.name, [call.tree.file]).some(isName)) return true;
  const method = methodAround(frameOf(call))?.name;
  return (
    method !== undefined &&
    project
      .nodesSpelling(mod.name, project.filesSpelling(mod.name))
      .some((node) => isName(node) && callTaking(node)?.name === method)
  );
}
