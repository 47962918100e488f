/* The module that holds the globals of no one class. */
import type { VariableUse } from "../../facts/facts.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import type { Node, Tree } from "../../parser/index.js";
import { derivedOnce } from "../../project/derived.js";
import { isUnconditional } from "../../project/loading.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import { indentOf, startOfComments } from "../../rewriter/layout.js";
import { assignmentStatement, statementsOf } from "../../syntax/expressions.js";
import { isBlankLine, startsLine } from "../../syntax/lines.js";
import { descendants, enclosing } from "../../syntax/nodes.js";
import { firstFree, seesTopLevel, snakeCase } from "../accessors/names.js";
import type { Slot } from "../accessors/singleton-block.js";
import type { Objection } from "../transform.js";
import { loadOrder } from "./guards.js";
import { mayInitialize, mayNameAccessor, ownGlobals, type Home } from "./home.js";

/** Nothing where several files use the global, and none sets it as it loads. */
export function homeInModule(project: Project, name: Bytes, uses: readonly VariableUse[]): Home | undefined {
  const writes = uses.filter(mayInitialize);
  const initials = writes.filter((use) => isUnconditional(assignmentStatement(project.nodeAt(use))));
  const isInOneFile = uses.every(({ file }) => file === uses[0]?.file);
  const doubtAbout = ({ file }: VariableUse): Objection | undefined => {
    const { start } = anchorIn(project, file);
    return loadOrder(project, uses, { file, start, end: start });
  };
  const initial = initials.find((use) => !doubtAbout(use)) ?? initials[0] ?? (isInOneFile ? writes[0] : undefined);
  if (!initial) return undefined;

  const module = moduleName(project);
  return {
    label: module,
    accessor: accessorName(project, module, name),
    slot: slotBefore(anchorIn(project, initial.file), module),
    initial,
    nameAt: ({ frame }) => (seesTopLevel(project, frame) ? module : `::${module}`),
    objection: doubtAbout(initial),
  };
}

/** `Globals`, unless the project uses that name for anything but a top-level module that holds only `class << self`. */
const moduleName = derivedOnce((project): Bytes => {
  return firstFree(["Globals", "ProjectGlobals"], (name) => {
    const definitions = project.all("definitions").filter((each) => each.name?.parts.includes(name));
    if (definitions.length === 0) return project.search.nodesNamed(name).length === 0;
    return definitions.every(
      (each) =>
        each.kind === "module" &&
        each.frame.kind === "file" &&
        each.name?.parts.length === 1 &&
        holdsOnlyAccessors(project.nodeAt(each)),
    );
  });
});

function holdsOnlyAccessors(module: Node): boolean {
  return module.type === "Module" && statementsOf(module.body).every(({ type }) => type === "SingletonClass");
}

/** The file's first statement that uses one of the project's globals. All of the file's accessors go above it. */
function anchorIn(project: Project, file: SourceFile): Node {
  const isAssigned = ({ name }: VariableUse): boolean => project.usesOf(name).some(({ access }) => access !== "read");
  const first = ownGlobals(project, file).find(isAssigned);
  const node = first ? project.nodeAt(first) : project.treeOf(file).root;
  // The last two are the program and its list of statements.
  return [node, ...enclosing(node)].at(-3) ?? node;
}

function slotBefore(statement: Node, module: Bytes): Slot {
  const { file, text } = statement.tree;
  const unit = unitOfFile(statement.tree);
  if (!startsLine(text, statement.start)) {
    const [before, after] = [`module ${module}; class << self; `, "; end; end; "];
    return { file, at: statement.start, before, after, indent: null, unit, isShared: false };
  }
  const at = startOfComments(statement);
  const gap = text[at - 1] !== "\n" || isBlankLine(text, at - 1) ? "" : "\n";
  const [before, after] = [`${gap}module ${module}\n${unit}class << self\n`, `\n${unit}end\nend\n\n`];
  return { file, at, before, after, indent: unit + unit, unit, isShared: false };
}

/** A script may indent nothing but the later lines of a value, which are lined up and show no level. */
function unitOfFile({ root, text }: Tree): Bytes {
  const nested = descendants(root).find(
    (node) => node.type === "Statements" && startsLine(text, node.start) && indentOf(node) !== "",
  );
  return nested ? indentOf(nested) : "  ";
}

function accessorName(project: Project, module: Bytes, global: Bytes): Bytes {
  const mod = project.constants.object.constants.get(module)?.mod;
  const isTaken = (name: Bytes): boolean => !!mod && project.methodsInFamily(singletonOf(mod), name).length > 0;
  const base = snakeCase(global.slice(1));
  return firstFree([base, `${base}_value`], (name) => mayNameAccessor(project, global, name) && !isTaken(name));
}
