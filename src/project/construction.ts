/* Code that runs only while an object is being made. */
import { frameOf } from "../facts/frames.js";
import type { SourceFile } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { isOnSelf } from "../syntax/calls.js";
import { scopeOf } from "../syntax/nodes.js";
import { isInInitialize } from "./assignments.js";
import { derived } from "./derived.js";
import type { Project } from "./project.js";
import { isVisible } from "./visibility.js";

/** Whether `node` stands in a private method that nothing names but calls in `initialize`. */
export function runsOnlyInInitialize(project: Project, node: Node): boolean {
  const method = scopeOf(node);
  return method.type === "Def" && frameOf(node).kind === "method" && isStepOfInitialize(project, method);
}

const isStepOfInitialize = derived((project, method: Node<"Def">): boolean => {
  const { name, body } = method;
  if (!body || method.receiver || !/^\w+[?!]?$/.test(name) || isVisible(project, method, name)) return false;
  const { of } = project.selfAt(body);
  const mentionsIn = (files: Iterable<SourceFile>): Node[] =>
    project.search.nodesSpelling(name, files).filter((each) => each !== method);
  const areSteps = (mentions: readonly Node[]): boolean =>
    mentions.every((each) => each.type === "Call" && isOnSelf(each) && isInInitialize(project, frameOf(each)));
  // The method's own file nearly always settles it, and a family can have thousands.
  const own = mentionsIn([method.tree.file]);
  if (!areSteps(own)) return false;
  const others = mentionsIn(project.filesOfFamily(of));
  return own.length + others.length > 0 && areSteps(others);
});
