/* Which of a class's bodies gets its new accessors: the one that loads before any code can call them. */
import { placeOf, type Place } from "../../facts/frames.js";
import type { SourceFile } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { loadingOf } from "../../project/loading.js";
import type { Project } from "../../project/project.js";
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { runsCode } from "./statements.js";
import { bodyAround, creates, isInSureBody, isNamedAfter, type OwnedVariable, type Use } from "./variables.js";

export type Body = Node<"Class" | "Module">;

/**
 * The owner's body that is loaded before any of `callers` runs; nothing when that depends on the order of files.
 * A read cannot have run before an assignment, so the one file that assigns will do for all.
 */
export function homeOf(project: Project, variable: OwnedVariable, callers: readonly Use[]): Body | undefined {
  const home = likelyHomeOf(project, variable, callers);
  return home && (requiredAbove(project, home, variable, callers) ?? home);
}

/** A part of the class that the file requires above its own body loads first, and matters if it runs a caller then. */
function requiredAbove(
  project: Project,
  home: Body,
  variable: OwnedVariable,
  callers: readonly Use[],
): Body | undefined {
  const creators = variable.uses.filter(
    (use) => use.node.tree !== home.tree && use.scope === variable.owner && creates(use) && isInSureBody(use, variable),
  );
  const runsCaller = (body: Body): boolean =>
    callers.some(({ node }) => node.tree === body.tree) &&
    [
      ...statementsOf(body.body),
      ...statementsOf(body.tree.root.statements).filter(({ start }) => start > body.end),
    ].some(runsCode);
  return creators
    .flatMap(({ node }) => bodyAround(node) ?? [])
    .find((body) => loadingOf(project).hasRun(placeOf(body), placeOf(home)) && runsCaller(body));
}

function likelyHomeOf(project: Project, variable: OwnedVariable, callers: readonly Use[]): Body | undefined {
  const { owner, uses, initial } = variable;
  const own = uses.filter(({ scope }) => scope === owner);
  const filesOf = (some: readonly { site: Place }[]): SourceFile[] => [...new Set(some.map(({ site }) => site.file))];
  const primary = owner.definitions.filter(({ file }) => isNamedAfter(file, owner));
  const choices = [
    callers.every(({ scope }) => scope === owner) ? filesOf(callers) : [],
    filesOf(own.filter(creates)),
    filesOf(primary.map((site) => ({ site }))),
    filesOf(initial ? own.filter((use) => creates(use) && !use.inMethod) : []),
  ];
  const [only] = choices.find((files) => files.length === 1) ?? [];
  const use = own.find((each) => each.site.file === only && isInSureBody(each, variable));
  if (use) return bodyAround(use.node);
  const definition = primary.find(({ file }) => file === only);
  const node = definition && project.nodeAt(definition);
  return (node?.type === "Class" || node?.type === "Module") && isTopStatement(node) ? node : undefined;
}
