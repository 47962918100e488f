/* Why a global must be left as it is. */
import { matches, type VariableUse } from "../../facts/facts.js";
import { toBytes, type Bytes, type SourceFile } from "../../files/source-file.js";
import type { Loading } from "../../project/loading.js";
import type { Project } from "../../project/project.js";
import { handoversOf } from "../../project/uncertain-names.js";
import { enclosing } from "../../syntax/nodes.js";
import { definedAround, definedCheck } from "../accessors/uses.js";
import { refused, unparsedMention, unsafe, type Objection } from "../transform.js";

export function reachedByName(project: Project, name: Bytes, uses: readonly VariableUse[]): Objection | undefined {
  const hook = project.reflectionsOn(name).find(({ call }) => call === "alias" || call === "trace_var");
  if (hook)
    return refused(
      "aliased",
      `${name} is ${hook.call === "alias" ? "aliased" : "traced"} at ${project.locate(hook)}, which an accessor cannot be; remove that first`,
    );

  const [handover] = handoversOf(project, name);
  if (handover)
    return refused(
      "eval-string",
      `the name ${name} is handed to ${handover.call || "other code"} at ${project.locate(handover)}; give that a method instead`,
    );

  const takesText = (file: SourceFile): boolean =>
    project.factsOf(file).evaluations.some(({ code }) => code === "text");
  const mention = project
    .all("mentions")
    .find(
      (each) =>
        each.name.prefix.startsWith("$") &&
        matches(each.name, name) &&
        (each.evaluation ?? (each.name.suffix === null && (each.isTemplate || takesText(each.file)))),
    );
  if (mention)
    return refused(
      "eval-string",
      `a string at ${project.locate(mention)} can name ${name} in evaluated code; turn that code into a block`,
    );

  const [template] = project.templateMentions(name);
  if (template)
    return refused(
      "template",
      `${name} is named at ${project.locate(template)}, in a file that lapidary never edits; change that file by hand`,
    );

  const early = uses.find((use) => enclosing(project.nodeAt(use)).some(({ type }) => type === "PreExecution"));
  if (early)
    return refused(
      "load-order",
      `${name} is used in a BEGIN block at ${project.locate(early)}, before any module exists; move that code`,
    );

  const asked = uses.find((use) => definedAround(project.nodeAt(use)) && !definedCheck(project.nodeAt(use)));
  if (asked)
    return refused(
      "defined-expression",
      `defined? at ${project.locate(asked)} asks about an expression with ${name} in it; ask about the variable alone`,
    );
  return unparsedMention(project, name);
}

/** A global exists from the start; the module, only once `home` has been loaded as far as `offset`. */
export function loadOrder(
  project: Project,
  loading: Loading,
  uses: readonly VariableUse[],
  home: SourceFile,
  offset: number,
): Objection | undefined {
  const tooEarly = loading.loadedBefore(home, offset, false);
  const seen = new Set([home]);
  const stray = uses.find((use) => {
    if (seen.has(use.file)) return false;
    seen.add(use.file);
    // The file that asks for `home` may be one that `home` is still loading.
    const before = loading.loadedBefore(use.file, use.start, true);
    return tooEarly.has(use.file) || !before.has(home);
  });
  return (
    stray &&
    unsafe(
      "load-order",
      `${stray.name} is used at ${project.locate(stray)}, which is not known to load ${toBytes(home.path)} first; require it there, or use --unsafe`,
    )
  );
}

/** `$TESTING = true` with no reader in the project is a message to some other code. */
export function neverRead(project: Project, name: Bytes, uses: readonly VariableUse[]): Objection | undefined {
  const [first] = uses;
  if (!first || uses.some(({ access }) => access !== "write" && access !== "target")) return undefined;
  return unsafe(
    "never-read",
    `${name} is set at ${project.locate(first)} and never read, so a library may be its reader; if none is, use --unsafe`,
  );
}
