/* Code that reaches a class variable by its name, where no edit can follow. */
import { matches, type Evaluation, type Mention, type Reflection } from "../../facts/facts.js";
import { methodAround, type Reference, type Site } from "../../facts/frames.js";
import { CLASS_VARIABLE_MACROS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import type { Overlap } from "../../project/ancestors.js";
import { scopeAt } from "../../project/class-variables.js";
import { mayCompute } from "../../project/definers.js";
import { derivedOnce } from "../../project/derived.js";
import type { Namespace } from "../../project/namespace.js";
import { isUniversal } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { isSweep } from "../../project/setters.js";
import { handoversOf } from "../../project/uncertain-names.js";
import { mayBeGiven } from "../../project/unknown-objects.js";
import { offsetsOfWord } from "../../project/words.js";
import { descendants } from "../../syntax/nodes.js";
import { gravest, refused, unparsedMention, unsafe, type Objection } from "../transform.js";
import { computedReflection } from "./naming.js";
import type { JudgedVariable } from "./variables.js";

/** Whether code run on `receiver` can see the owner's class variables. */
function reach(project: Project, receiver: Reference, site: Site, owner: Namespace): Overlap {
  const { ancestry, selves } = project;
  const { of, exact } = selves.valueOf(receiver, site);
  const target = of.attached?.attached ?? of.classOrModule;
  if (of === selves.unknownClass || isUniversal(of)) return "maybe";
  // The methods of a module that extends a class run with that class as `self`.
  const classes = of.attached
    ? [target]
    : [...ancestry.descendantsOf(of)].flatMap((descendant) => descendant.attached ?? []);
  const isRelated = (mod: Namespace): boolean =>
    exact
      ? ancestry.ancestorsOf(mod).has(owner) || ancestry.ancestorsOf(owner).has(mod)
      : ancestry.familyOf(mod).has(owner);
  if (classes.some(isRelated)) return "yes";
  return !of.attached && of.kind === "module" && (of.mixedInAnywhere || of.directDescendants.length === 0)
    ? "maybe"
    : "no";
}

/** The macros themselves compute names; what they reach is known from their calls. */
function isMacroSource({ frame }: Site): boolean {
  return CLASS_VARIABLE_MACROS.has(methodAround(frame)?.name ?? "");
}

export function isMacroCall(site: Reflection): boolean {
  return CLASS_VARIABLE_MACROS.has(site.call) && !isMacroSource(site);
}

export function reachedByName(project: Project, variable: JudgedVariable): Objection | undefined {
  const { name, owner, reflective, declarations } = variable;
  const objections = project.reflectionsOn(name).map((site) => {
    if (!site.name.prefix.startsWith("@@") || isMacroSource(site)) return undefined;
    if (reflective.some((use) => use.site === site)) return undefined;
    // rails-macros compares the macros of one name itself.
    if (declarations && isMacroCall(site) && site.name.suffix === null) return undefined;
    const reaches = reach(project, site.receiver, site, owner);
    // A list of names gives no value away; the call that then gets one is judged by itself.
    if (reaches === "no" || (reaches === "maybe" && site.call === "class_variables")) return undefined;

    if (site.name.suffix !== null && !mayCompute(project, site, name)) return undefined;
    if (reaches === "maybe" && site.name.suffix !== null && !mayBeGiven(project, site, owner)) return undefined;

    const call = `${site.call} at ${project.locate(site)}`;
    if (CLASS_VARIABLE_MACROS.has(site.call) && !declarations) {
      const advice =
        site.name.suffix === null
          ? "turn the rails-macros transform on"
          : "spell its names out for the rails-macros transform";
      return refused("rails-macro", `${call} keeps its value in ${name}; ${advice}`);
    }
    if (site.name.suffix === null) {
      return refused(
        "reflection",
        `${call} names ${name} on a receiver that may be ${owner.label}; call it on the class by name`,
      );
    }
    if (reaches === "yes")
      return refused("computed-name", `${call} can reach ${name} by a computed name; spell the name out`);
    return unsafe(
      "computed-name",
      `${call} computes a name on an unknown receiver; if it never reaches ${name}, use --unsafe`,
    );
  });
  return gravest(objections);
}

/** `delegate :size, to: :@@items` */
export function handedAway(project: Project, { name, owner }: JudgedVariable): Objection | undefined {
  const site = handoversOf(project, name).find(
    (each) =>
      project.ancestry.familyOf(scopeAt(project, each.frame)).has(owner) ||
      offsetsOfWord(each.file, owner.name).length > 0,
  );
  return (
    site &&
    refused(
      "reflection",
      `the name ${name} is handed to ${site.call || "other code"} at ${project.locate(site)}; use an accessor there`,
    )
  );
}

const classVariableMentions = derivedOnce((project) =>
  project.all("mentions").filter(({ name }) => name.prefix.startsWith("@@")),
);

export function namedInEval(project: Project, { name, owner }: JudgedVariable): Objection | undefined {
  const mention = classVariableMentions(project).find(
    (each) => matches(each.name, name) && !isMacroSource(each) && mayBeEvaluatedFor(project, each, owner),
  );
  return (
    mention &&
    refused(
      "eval-string",
      `a string at ${project.locate(mention)} can name ${name} in evaluated code; turn that code into a block`,
    )
  );
}

function mayBeEvaluatedFor(project: Project, mention: Mention, owner: Namespace): boolean {
  const { evaluation, name, file } = mention;
  const isSpelled = name.suffix === null;
  const isAimedAt = (answer: Overlap, site: Site): boolean =>
    answer === "yes" || (answer === "maybe" && (isSpelled || mayBeGiven(project, site, owner)));
  const reaches = (each: Evaluation): boolean =>
    (each.frame.kind !== "file" && project.ancestry.familyOf(scopeAt(project, each.frame)).has(owner)) ||
    isAimedAt(reach(project, each.receiver, each, owner), each);
  if (mention.isTemplate) return isSpelled;
  if (evaluation) return reaches(evaluation) || opensClass(project.nodeAt(evaluation));

  // Any other string may end up in an eval that takes its text from elsewhere.
  if (project.factsOf(file).evaluations.some((each) => each.code === "text" && (isSpelled || reaches(each))))
    return true;
  const runsOnOwner = (each: Evaluation): boolean =>
    (each.code === "text" || each.code === "string") && reach(project, each.receiver, each, owner) === "yes";
  return isSpelled && project.all("evaluations").some(runsOnOwner);
}

function opensClass(evaluation: Node): boolean {
  return descendants(evaluation).some(
    (node) => node.type === "String" && /\b(?:class|module) +[A-Z:]/.test(node.content),
  );
}

export function namedInOpaqueFile(project: Project, { name }: JudgedVariable): Objection | undefined {
  const [place] = project.templateMentions(name);
  if (!place) return unparsedMention(project, name);
  return refused(
    "template",
    `${name} is named at ${project.locate(place)}, in a file that lapidary never edits; use an accessor there`,
  );
}

/** The sweeps that empty an unknown object, as a test's helper does to make a module forget. */
const blindResets = derivedOnce((project) =>
  project.computedReflections.filter(
    (site) =>
      (site.setsNil || site.call === "remove_instance_variable") &&
      project.selves.valueOf(site.receiver, site).of === project.selves.unknownClass &&
      isSweep(site),
  ),
);

/** `instance_variables.each { ... }` would take in the new instance variable too. */
export function sweptByName(
  project: Project,
  { name, owner }: Pick<JudgedVariable, "name" | "owner">,
): Objection | undefined {
  const sweep =
    computedReflection(project, owner, /instance_variable(?:_set)?$/).find(isSweep) ??
    blindResets(project).find((site) => mayBeGiven(project, site, owner));
  return (
    sweep &&
    unsafe(
      "computed-name",
      `${sweep.call} at ${project.locate(sweep)} would reach the variable that replaces ${name}; if that is harmless, use --unsafe`,
    )
  );
}
