/* A hoisted constant is looked up even when the block never runs, so that must neither raise nor load a file. */
import type { Definition } from "../../facts/facts.js";
import { constantName, placeOf, siteOf, type ConstantName, type Frame, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { CORE_CLASSES, CORE_FLOATS, CORE_MODULES } from "../../knowledge/core-constants.js";
import { PRINTS } from "../../knowledge/core-effects.js";
import { RAISE } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { codeRunBy } from "../../project/calls.js";
import { ownInheritance } from "../../project/inheritance.js";
import { isUnconditional, loadingOf } from "../../project/loading.js";
import type { Constant, Namespace } from "../../project/namespace.js";
import { mayHaveOutsideConstant } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { isOnSelf, messageOf } from "../../syntax/calls.js";
import { isTopStatement, literalText } from "../../syntax/expressions.js";
import { contains, nodesInScope } from "../../syntax/nodes.js";
import { seesTopLevel } from "../accessors/names.js";
import { refused, type Objection } from "../transform.js";
import type { Hoist } from "./hoist.js";

export interface HoistedConstant {
  readonly kind: Definition["kind"];
  /** Absent for one of Ruby's own. */
  readonly definition?: Definition | undefined;
  readonly objections: readonly Objection[];
}

/** What the constant `read` is, and why it cannot be looked up before the hoist's statement. */
export function constantAbove(
  project: Project,
  read: Node,
  hoist: Pick<Hoist, "scope" | "statement">,
): HoistedConstant {
  const name = constantName(read) ?? { parts: [], absolute: false };
  const site = siteOf(read);
  const constant = project.constants.find(name, site);
  const definitions = constant?.definitions ?? [];
  const core = coreKind(project, name, constant);
  const start = hoist.scope.type === "Def" ? hoist.scope : hoist.statement;
  const definition = core ? undefined : definitions.find((each) => isLoadedBefore(project, each, start));

  const doubt =
    lookupDoubt(project, name, site) ??
    (core ? shadowedFromOutside(project, name, site) : undefinedDoubt(project, name, site, constant, definition));
  const change = changeOf(project, name, definitions, hoist.scope);
  const spelled = name.parts.join("::");
  const objections = [
    change && refused("constant-changes", `${spelled} ${change}; leave it in the block`),
    doubt &&
      refused(
        "may-be-missing",
        `${spelled} ${doubt}, so looking it up early could raise or load a file; hoist it by hand if not`,
      ),
  ];
  return { kind: core ?? definitions[0]?.kind ?? "value", definition, objections: objections.filter((each) => !!each) };
}

function coreKind(
  project: Project,
  { parts }: ConstantName,
  constant: Constant | undefined,
): Definition["kind"] | undefined {
  const spelled = parts.join("::");
  if (CORE_FLOATS.has(spelled)) return constant?.definitions.length ? undefined : "value";
  if (constant && constant.owner !== project.constants.object) return undefined;
  return CORE_CLASSES.has(spelled) ? "class" : CORE_MODULES.has(spelled) ? "module" : undefined;
}

function changeOf(
  project: Project,
  { parts }: ConstantName,
  definitions: readonly Definition[],
  scope: Node,
): Bytes | undefined {
  const change = parts
    .flatMap((part) => project.spelledReflections(part))
    .find(({ call }) => /_set$|^remove_/.test(call));
  if (change) return `is changed by ${change.call} at ${project.locate(change)}`;
  const value = definitions.find(({ kind }) => kind === "value");
  if (value && definitions.length > 1) return `is assigned more than once, as at ${project.locate(value)}`;

  // `stub_const("Pager::SIZE", 1)`, or `const_set(name, 1)`, between the new local and a read.
  const replacer = codeRunBy(project, nodesInScope(scope)).find((node) => {
    if (node.type !== "Call") return false;
    const { name, args } = messageOf(node);
    if (/^(?:const_set|remove_const)$/.test(name)) return literalText(args[0]) === undefined;
    const names =
      isOnSelf(node) || name.includes("const") ? args.flatMap((arg) => literalText(arg)?.split("::") ?? []) : [];
    return names.some((each) => parts.includes(each)) && !PRINTS.has(name) && !RAISE.has(name);
  });
  return replacer && `may be replaced by ${replacer.name ?? ""} at ${project.locate(placeOf(replacer))}`;
}

function lookupDoubt(project: Project, name: ConstantName, site: Site): Bytes | undefined {
  const lazy = name.parts
    .flatMap((part) => project.modifiersOf(part))
    .find(({ call }) => call === "autoload" || call === "deprecate_constant");
  if (lazy) return `is named by ${lazy.call} at ${project.locate(lazy)}`;
  return name.absolute || seesTopLevel(project, site.frame) ? undefined : "is looked up from what may be a BasicObject";
}

function shadowedFromOutside(project: Project, name: ConstantName, site: Site): Bytes | undefined {
  const [innermost] = name.absolute ? [] : project.constants.nesting(site.frame);
  const ancestors = innermost ? [...project.ancestry.ancestorsOf(innermost.classOrModule)] : [];
  const unknown = ancestors.find((mod) => mayHaveOutsideConstant(project, mod, name.parts[0] ?? ""));
  return unknown && `may be a constant of ${unknown.label}, which is outside the project`;
}

function undefinedDoubt(
  project: Project,
  { parts, absolute }: ConstantName,
  site: Site,
  constant: Constant | undefined,
  loaded: Definition | undefined,
): Bytes | undefined {
  if (!constant?.definitions.length) return "is not defined in the project";
  if (!loaded) return "is defined neither above this code nor in a file that it requires";
  const isPrivate = (part: Bytes): boolean => project.modifiersOf(part).some(({ call }) => call === "private_constant");
  if (parts.slice(1).some(isPrivate)) return "may be private";

  const { constants } = project;
  const nesting = absolute ? [] : constants.nesting(site.frame);
  const surelyHas = (mod: Namespace, ancestor: Namespace): boolean =>
    project.ancestry.surelyInherits(mod, ancestor) && ownInheritance(project, mod, ancestor) === "yes";
  // In `class << self`, the constants of the class's ancestors are out of sight.
  let from = nesting[0];
  for (let length = 1; length <= parts.length; length++) {
    const found = constants.find({ parts: parts.slice(0, length), absolute }, site);
    const owner = found?.owner;
    const isDirect = owner === from || (length === 1 && [constants.object, ...nesting].some((each) => each === owner));
    if (owner && !isDirect && !surelyHas(from ?? constants.object, owner))
      return `comes from ${owner.label}, which may not be mixed in`;
    from = found?.mod;
  }
  return undefined;
}

function isLoadedBefore(project: Project, definition: Definition, code: Node): boolean {
  const { file } = code.tree;
  const isHere = definition.file === file;
  if (isHere ? definition.start > code.start : !loadingOf(project).hasRun(definition, placeOf(code))) return false;
  if (isHere && contains(definition, code)) return definition.kind !== "value";
  const node = project.nodeAt(definition);
  const statement = node.type === "Call" ? node.parent : node;
  if (!isHere) return !!statement && isUnconditional(statement);
  return !!statement && isTopStatement(statement) && alwaysRuns(project, definition.frame, code);
}

function alwaysRuns(project: Project, frame: Frame, code: Node): boolean {
  if (frame.kind === "file" || contains(frame, code)) return true;
  return frame.kind === "module" && isTopStatement(project.nodeAt(frame)) && alwaysRuns(project, frame.parent, code);
}
