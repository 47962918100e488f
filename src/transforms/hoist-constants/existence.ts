/* A hoisted constant is looked up even when the block never runs, so that must neither raise nor load a file. */
import type { Definition } from "../../facts/facts.js";
import type { ConstantName, Frame, Site } from "../../facts/frames.js";
import { CORE_CLASSES, CORE_MODULES } from "../../knowledge/core-constants.js";
import type { Node } from "../../parser/index.js";
import { isUnconditional, type Loading } from "../../project/loading.js";
import { mayHaveOutsideConstant } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { isTopStatement } from "../../syntax/expressions.js";
import { contains } from "../../syntax/nodes.js";
import { seesTopLevel } from "../accessors/names.js";
import { refused, type Objection } from "../transform.js";

export function certainConstant(
  project: Project,
  name: ConstantName,
  site: Site,
  method: Node,
  loading: Loading,
): "class" | "module" | "value" | Objection {
  const { constants } = project;
  const spelled = name.parts.join("::");
  const last = name.parts.at(-1) ?? "";
  const missing = (why: string): Objection =>
    refused(
      "may-be-missing",
      `${spelled} ${why}, so looking it up early could raise or load a file; hoist it by hand if not`,
    );

  const change = project.spelledReflections(last).find(({ call }) => /_set$|^remove_/.test(call));
  if (change)
    return refused(
      "constant-changes",
      `${spelled} is changed by ${change.call} at ${project.locate(change)}; leave it in the block`,
    );
  const lazy = project.modifiersOf(last).find(({ call }) => call === "autoload" || call === "deprecate_constant");
  if (lazy) return missing(`is named by ${lazy.call} at ${project.locate(lazy)}`);
  const [innermost] = constants.nesting(site.frame);
  const ancestors = innermost ? [...project.ancestry.ancestorsOf(innermost.attached ?? innermost)] : [];
  if (!name.absolute && !seesTopLevel(project, site.frame))
    return missing("is looked up from what may be a BasicObject");

  const constant = constants.find(name, site);
  const isCore = name.parts.length === 1 && (!constant || constant.owner === constants.object);
  if (isCore && (CORE_CLASSES.has(last) || CORE_MODULES.has(last))) {
    const unknown = ancestors.find((mod) => mayHaveOutsideConstant(project, mod, last));
    if (unknown && !name.absolute)
      return missing(`may be a constant of ${unknown.label}, which is outside the project`);
    return CORE_CLASSES.has(last) ? "class" : "module";
  }

  const definitions = constant?.definitions ?? [];
  const values = definitions.filter(({ kind }) => kind === "value");
  if (values[0] && definitions.length > 1)
    return refused(
      "constant-changes",
      `${spelled} is assigned more than once, as at ${project.locate(values[0])}; leave it in the block`,
    );
  const isHidden = name.parts.length > 1 && project.modifiersOf(last).some(({ call }) => call === "private_constant");
  const loaded = definitions.find((definition) => isLoadedBefore(project, definition, method, loading));
  if (!loaded || isHidden)
    return missing(
      definitions.length > 0
        ? "is defined neither above this method nor in a file that it requires"
        : "is not defined in the project",
    );
  return loaded.kind;
}

function isLoadedBefore(project: Project, definition: Definition, method: Node, loading: Loading): boolean {
  const { file } = method.tree;
  const isHere = definition.file === file;
  if (isHere ? definition.start > method.start : !loading.loadedBefore(file, method.start, true).has(definition.file))
    return false;
  if (isHere && contains(definition, method)) return definition.kind !== "value";
  const node = project.nodeAt(definition);
  const statement = node.type === "Call" ? node.parent : node;
  if (!isHere) return !!statement && isUnconditional(statement);
  return !!statement && isTopStatement(statement) && alwaysRuns(project, definition.frame, method);
}

function alwaysRuns(project: Project, frame: Frame, method: Node): boolean {
  if (frame.kind === "file" || contains(frame, method)) return true;
  return frame.kind === "module" && isTopStatement(project.nodeAt(frame)) && alwaysRuns(project, frame.parent, method);
}
