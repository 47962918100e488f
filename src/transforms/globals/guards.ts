/* Why a global must be left as it is. */
import { groupBy } from "../../collections/maps.js";
import { matches, type Mention, type VariableUse } from "../../facts/facts.js";
import { methodAround, type Place } from "../../facts/frames.js";
import { toBytes, type Bytes, type SourceFile } from "../../files/source-file.js";
import { RAISE } from "../../knowledge/core-results.js";
import type { Tree } from "../../parser/index.js";
import { derivedOnce } from "../../project/derived.js";
import { isUnconditional, loadingOf } from "../../project/loading.js";
import type { Project } from "../../project/project.js";
import { handoversOf } from "../../project/uncertain-names.js";
import { offsetsOfWord } from "../../project/words.js";
import { argumentsOf, callTaking } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { contains, enclosing } from "../../syntax/nodes.js";
import { definedAround, definedCheck } from "../accessors/uses.js";
import { refused, unparsedMention, unsafe, type Objection } from "../transform.js";

export function objectionsTo(project: Project, name: Bytes, uses: readonly VariableUse[]): (Objection | undefined)[] {
  return [
    aliased(project, name),
    namedInString(project, name),
    namedInTemplate(project, name),
    usedInBegin(project, name, uses),
    askedAbout(project, name, uses),
    setBySwitch(project, name, uses),
    unparsedMention(project, name),
    neverRead(project, name, uses),
  ];
}

function aliased(project: Project, name: Bytes): Objection | undefined {
  const hook = project.reflectionsOn(name).find(({ call }) => call === "alias" || call === "trace_var");
  return (
    hook &&
    refused(
      "aliased",
      `${name} is ${hook.call === "alias" ? "aliased" : "traced"} at ${project.locate(hook)}, which an accessor cannot be; remove that first`,
    )
  );
}

/** A global means the same in every binding, so a string that names it can be evaluated anywhere, by any code. */
function namedInString(project: Project, name: Bytes): Objection | undefined {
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
        mayBeAimedAt(project, each, name) &&
        (each.evaluation ?? (each.name.suffix === null && (each.isTemplate || takesText(each.file)))),
    );
  if (mention)
    return refused(
      "eval-string",
      `a string at ${project.locate(mention)} can name ${name} in evaluated code; turn that code into a block`,
    );

  for (const file of project.files) {
    const start = offsetsOfWord(file, name).find((offset) => mayBeCode(project.treeOf(file), offset));
    if (start === undefined) continue;
    const where = project.locate({ file, start, end: start + name.length });
    return unsafe("eval-string", `the text at ${where} names ${name}; if nothing ever runs it as Ruby, use --unsafe`);
  }
  return undefined;
}

/** `eval "$#{stream}"` in a helper reaches a global whose name is spelled, or that is used where a name is computed. */
function mayBeAimedAt(project: Project, { name: pattern, file, frame }: Mention, name: Bytes): boolean {
  const method = methodAround(frame);
  if (pattern.prefix !== "$" || pattern.suffix !== "" || !method) return true;
  const word = name.slice(1);
  const users = new Set(project.usesOf(name).map((use) => use.file));
  const calls = project.search.nodesNamed(method.name === "initialize" ? "new" : method.name, users);
  return (
    users.has(file) ||
    calls.some(
      (call) => call.type === "Call" && argumentsOf(call).some(({ type }) => !/^(?:Symbol|String|Integer)$/.test(type)),
    ) ||
    project.search.nodesSpelling(word, project.files).some((node) => literalText(node) === word) ||
    project.search.nodesNamed("global_variables").length > 0
  );
}

/** A string, a symbol, a command or the data after `__END__`, unless it only words a message or names a test. */
function mayBeCode(tree: Tree, offset: number): boolean {
  if (tree.commentAt(offset)) return false;
  if (offset >= tree.root.end && !tree.heredocAt(offset)) return true;
  const node = tree.nodeAt(offset);
  if (!/String$|^Symbol$/.test(node.type)) return false;
  const call = callTaking(node.parent?.type === "InterpolatedString" ? node.parent : node);
  const isProse = !!call && (/^(?:describe|context|it|test|warn)$/.test(call.name) || RAISE.has(call.name));
  return !isProse || !!call.receiver;
}

function namedInTemplate(project: Project, name: Bytes): Objection | undefined {
  const [template] = project.templateMentions(name);
  return (
    template &&
    refused(
      "template",
      `${name} is named at ${project.locate(template)}, in a file that lapidary never edits; change that file by hand`,
    )
  );
}

function usedInBegin(project: Project, name: Bytes, uses: readonly VariableUse[]): Objection | undefined {
  const early = uses.find((use) => enclosing(project.nodeAt(use)).some(({ type }) => type === "PreExecution"));
  return (
    early &&
    refused(
      "load-order",
      `${name} is used in a BEGIN block at ${project.locate(early)}, before any module exists; move that code`,
    )
  );
}

function askedAbout(project: Project, name: Bytes, uses: readonly VariableUse[]): Objection | undefined {
  const asked = uses.find((use) => definedAround(project.nodeAt(use)) && !definedCheck(project.nodeAt(use)));
  return (
    asked &&
    refused(
      "defined-expression",
      `defined? at ${project.locate(asked)} asks about an expression with ${name} in it; ask about the variable alone`,
    )
  );
}

const scriptsWithSwitches = derivedOnce((project) =>
  project.files.filter(({ text }) => /^#![^\n]*ruby[^\n]*[ \t]-[acdlnpvwyU]*s/.test(text)),
);

/** Under `ruby -s`, the argument `-verbose` sets `$verbose` before the script starts. */
function setBySwitch(project: Project, name: Bytes, uses: readonly VariableUse[]): Objection | undefined {
  const script = scriptsWithSwitches(project).find((each) =>
    uses.some(({ file }) => loadingOf(project).mayLoad(each).has(file)),
  );
  const [first, second] = uses;
  const isOverwritten =
    first?.access === "write" &&
    uses.every(({ file }) => file === first.file) &&
    isUnconditional(project.nodeAt(first)) &&
    !(second && contains(first, second));
  if (!script || isOverwritten) return undefined;
  return refused(
    "command-line",
    `${toBytes(script.path)} runs with ruby -s, so that -${name.slice(1)} on its command line sets ${name}; read that option with OptionParser first`,
  );
}

/** A global exists from the start; its accessor, only once `home` has been loaded. */
export function loadOrder(project: Project, uses: readonly VariableUse[], home: Place): Objection | undefined {
  const firsts = [...groupBy(uses, ({ file }) => file).values()].flatMap((group) => group[0] ?? []);
  const stray = firsts.find((use) => use.file !== home.file && !loadingOf(project).hasRun(home, use));
  return (
    stray &&
    unsafe(
      "load-order",
      `${stray.name} is used at ${project.locate(stray)}, which is not known to load ${toBytes(home.file.path)} first; require it there, or use --unsafe`,
    )
  );
}

/** `$TESTING = true` with no reader in the project is a message to some other code. */
function neverRead(project: Project, name: Bytes, uses: readonly VariableUse[]): Objection | undefined {
  const [first] = uses;
  if (!first || uses.some(({ access }) => access !== "write" && access !== "target")) return undefined;
  return unsafe(
    "never-read",
    `${name} is set at ${project.locate(first)} and never read, so a library may be its reader; if none is, use --unsafe`,
  );
}
