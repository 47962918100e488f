/* `class_attribute` is in a file of its own, which only a Rails application is sure to have loaded. */
import type { Node } from "../../parser/index.js";
import { derivedOnce } from "../../project/derived.js";
import { isLibraryFile } from "../../project/libraries.js";
import type { Project } from "../../project/project.js";
import { insert, type Edit } from "../../rewriter/edit.js";
import { isAloneOnLines, lineAfter, startOfComments } from "../../rewriter/layout.js";
import { argumentsOf } from "../../syntax/calls.js";
import { literalText, statementsOf } from "../../syntax/expressions.js";
import { startsLine } from "../../syntax/lines.js";
import { textOf } from "../../syntax/nodes.js";

const FEATURE = "active_support/core_ext/class/attribute";
const LOADS_IT = /^(?:active_support\/(?:all|core_ext(?:\/class(?:\/attribute)?)?)|rails(?:\/all)?)$/;

const applicationFolders = derivedOnce((project) =>
  project.files.flatMap(({ path }) => /^(.*\/|)config\/(?:application|environment)\.rb$/.exec(path)?.[1] ?? []),
);

/** Paths are relative to the working folder, which may lie inside the application or outside it. */
function isInApplication(project: Project, path: string): boolean {
  return applicationFolders(project).some((folder) => /^(?:\.\.\/)*$/.test(folder) || path.startsWith(folder));
}

export function requireClassAttribute(project: Project, call: Node): Edit[] {
  const { tree } = call;
  const { file, text } = tree;
  const isLoadedByRails =
    /(?:^|\/)app\/\w+\//.test(file.path) || (isInApplication(project, file.path) && !isLibraryFile(project, file));
  const statements = statementsOf(tree.root.statements);
  const requires = statements.filter(
    (each) => each.type === "Call" && /^require(?:_relative)?$/.test(each.name) && each.end < call.start,
  );
  const features = requires.map((each) => (each.type === "Call" && literalText(argumentsOf(each)[0])) || "");
  if (isLoadedByRails || features.some((feature) => LOADS_IT.test(feature))) return [];

  // A `require_relative` may be what sets up Bundler, as a test's helper does.
  const last = requires.findLast(isAloneOnLines);
  const line = last && textOf(last).includes("'") ? `require '${FEATURE}'` : `require "${FEATURE}"`;
  if (last) return [insert(file, lineAfter(tree, last.end), `${line}\n`, -10)];
  const [first = call] = statements;
  return [
    startsLine(text, first.start)
      ? insert(file, startOfComments(first), `${line}\n\n`, -10)
      : insert(file, first.start, `${line}; `, -10),
  ];
}
