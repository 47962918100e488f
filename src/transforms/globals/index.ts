/*
 * A global that the project defines becomes an accessor on a module, defined where the global is first set.
 *
 *   $done = 0      module Globals
 *                    class << self
 *                      attr_accessor :done
 *                    end
 *                  end
 *
 *                  Globals.done = 0
 */
import type { VariableUse } from "../../facts/facts.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { isBuiltInGlobal } from "../../knowledge/core-globals.js";
import { KEYWORDS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { isUnconditional, Loading } from "../../project/loading.js";
import { isMethodOfEveryClass } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import { indentUnit, startOfComments } from "../../rewriter/layout.js";
import { assignmentStatement, statementsOf } from "../../syntax/expressions.js";
import { isBlankLine, startsLine } from "../../syntax/lines.js";
import { enclosing } from "../../syntax/nodes.js";
import { isVariable } from "../../syntax/variables.js";
import { firstFree, seesTopLevel, snakeCase } from "../accessors/names.js";
import { addMembers, attribute, type Slot } from "../accessors/singleton-block.js";
import { rewriteThrough } from "../accessors/uses.js";
import { refused, type Proposal, type Transform } from "../transform.js";
import { loadOrder, neverRead, reachedByName } from "./guards.js";

export const globals: Transform = {
  description: "turn the project's own global variables into accessors on a module",
  cop: "Style/GlobalVars",
  renames: true,
  mayApply: ({ facts }) => facts.variables.some(({ name }) => name.startsWith("$") && !isBuiltInGlobal(name)),
  run({ project, targets }) {
    const names = new Set([...targets].flatMap((file) => ownGlobals(project, file).map(({ name }) => name)));
    const loading = new Loading(project);
    const module = names.size > 0 ? moduleName(project) : "";
    return { proposals: [...names].flatMap((name) => propose(project, loading, module, name) ?? []) };
  },
};

/** mkmf has more globals than any table can list, so a file that uses it keeps them all. */
function ownGlobals(project: Project, file: SourceFile): VariableUse[] {
  const uses = project.factsOf(file).variables.filter(({ name }) => name.startsWith("$") && !isBuiltInGlobal(name));
  return uses.length > 0 && usesMkmf(file) ? [] : uses;
}

function usesMkmf({ path, text }: SourceFile): boolean {
  return /(?:^|\/)(?:mkmf|extconf)\.rb$/.test(path) || /^\s*require\W+mkmf\b/m.test(text);
}

/** `Globals`, unless that is anything but a module at the top level. */
function moduleName(project: Project): Bytes {
  return firstFree(["Globals", "ProjectGlobals"], (name) => {
    const definitions = project.all("definitions").filter((each) => each.name?.parts.includes(name));
    if (definitions.length === 0) return project.nodesNamed(name).length === 0;
    return definitions.every(
      (each) =>
        each.kind === "module" &&
        each.frame.kind === "file" &&
        each.name?.parts.length === 1 &&
        holdsOnlyAccessors(project.nodeAt(each)),
    );
  });
}

function holdsOnlyAccessors(module: Node): boolean {
  return module.type === "Module" && statementsOf(module.body).every(({ type }) => type === "SingletonClass");
}

function propose(project: Project, loading: Loading, module: Bytes, name: Bytes): Proposal | undefined {
  const uses = project.usesOf(name);
  const writes = uses.filter(({ access }) => access === "write" || access === "or-write" || access === "target");
  const [firstWrite] = writes;
  if (!firstWrite || uses.some(({ file }) => usesMkmf(file))) return undefined;

  const files = [...new Set(uses.map(({ file }) => file))];
  const initials = writes.filter((use) => isUnconditional(assignmentStatement(project.nodeAt(use))));
  const candidates = files.length === 1 ? [initials[0] ?? firstWrite] : initials;
  const initial =
    candidates.find((use) => !loadOrder(project, loading, uses, use.file, anchorIn(project, use.file).start)) ??
    candidates[0];
  const places = [initial ?? firstWrite, ...uses] as const;
  if (!initial) {
    const message = `${name} is used in ${files.length} files, and none sets it as it loads; set it at the top of a file that the others require`;
    return { places, message, objections: [refused("no-initial-value", message)] };
  }

  const anchor = anchorIn(project, initial.file);
  const accessor = accessorName(project, module, name);
  const edits = uses.flatMap((use) => {
    const node = project.nodeAt(use);
    return isVariable(node)
      ? rewriteThrough(node, seesTopLevel(project, use.frame) ? module : `::${module}`, accessor, "global-variable")
      : [];
  });
  edits.push(...addMembers(slotBefore(anchor, module), attribute(accessor, true, true), initial.start));
  const objections = [
    reachedByName(project, name, uses),
    loadOrder(project, loading, uses, initial.file, anchor.start),
    neverRead(project, name, uses),
  ];
  return {
    places,
    message: `${name} becomes ${module}.${accessor}`,
    objections,
    fix: { edits, claims: [`${module}.${accessor}`] },
  };
}

/** The file's first statement that uses one of the project's globals. All of the file's accessors go above it. */
function anchorIn(project: Project, file: SourceFile): Node {
  const isAssigned = ({ name }: VariableUse): boolean => project.usesOf(name).some(({ access }) => access !== "read");
  const first = ownGlobals(project, file).find(isAssigned);
  const node = first ? project.nodeAt(first) : project.treeOf(file).root;
  return [node, ...enclosing(node)].at(-3) ?? node;
}

function slotBefore(statement: Node, module: Bytes): Slot {
  const { file, text } = statement.tree;
  const unit = indentUnit(statement);
  if (!startsLine(text, statement.start)) {
    return {
      file,
      at: statement.start,
      before: `module ${module}; class << self; `,
      after: "; end; end; ",
      indent: null,
      unit,
      isShared: false,
    };
  }
  const at = startOfComments(statement);
  const gap = text[at - 1] !== "\n" || isBlankLine(text, at - 1) ? "" : "\n";
  const before = `${gap}module ${module}\n${unit}class << self\n`;
  return {
    file,
    at,
    before,
    after: `\n${unit}end\nend\n\n`,
    indent: unit + unit,
    unit,
    isShared: false,
  };
}

function accessorName(project: Project, module: Bytes, global: Bytes): Bytes {
  const mod = project.constants.object.constants.get(module)?.mod;
  const isTaken = (name: Bytes): boolean => !!mod && project.methodsInFamily(singletonOf(mod), name).length > 0;
  const [own, base] = [global.slice(1), snakeCase(global.slice(1))];
  const isOthers = (name: Bytes): boolean => name !== own && project.usesOf(`$${name}`).length > 0;
  return firstFree(
    [base, `${base}_value`],
    (name) => !isOthers(name) && !isMethodOfEveryClass(name) && !KEYWORDS.has(name) && !isTaken(name),
  );
}
