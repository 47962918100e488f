/* Why a class variable must be left as it is. */
import { scopeAt } from "../../project/class-variables.js";
import { derivedOnce } from "../../project/derived.js";
import { matches, type Evaluation, type Mixin } from "../../project/facts.js";
import { methodAround, type Place, type Reference, type Site } from "../../project/frames.js";
import type { Mod } from "../../project/mod.js";
import type { Project } from "../../project/project.js";
import { isPlainAncestor, isRails, UNIVERSAL_MODULES } from "../../ruby/core-constants.js";
import { CLASS_VARIABLE_MACRO } from "../../ruby/core-methods.js";
import { contains, descendants, enclosingInScope, textOf, type Node } from "../../ruby/node.js";
import { statementsOf } from "../../ruby/syntax.js";
import { definedAround, definedCheck, readsValue } from "../accessors/uses.js";
import { gravest, refused, unparsedMention, unsafe, type Objection } from "../transform.js";
import { computedReflection } from "./naming.js";
import { creates, withOwner, type ClassVariable, type OwnedVariable, type Use } from "./variables.js";

type Guard = (project: Project, variable: OwnedVariable) => Objection | undefined;

export function findOwner(project: Project, variable: ClassVariable): OwnedVariable | Objection {
  const { name, uses, roots } = variable;
  const [owner, rival] = roots;
  const where = (mod: Mod): string => `${mod.label} (${project.locate(placeIn(variable, mod))})`;
  const global = uses.find(
    ({ scope }) => scope.path?.length === 1 && ["Object", "Kernel", "BasicObject"].includes(scope.name),
  );
  if (global) {
    return refused(
      "no-single-owner",
      `${name} is used at the top level or in ${where(global.scope)}, which every class shares; move it into a class of its own`,
    );
  }
  if (!owner || rival) {
    return refused(
      "no-single-owner",
      `${name} belongs to ${roots.map(where).join(" or to ")}, whichever assigns it first; give each its own name`,
    );
  }

  const owned = withOwner(variable, owner);
  const isSet = ({ site, scope }: OwnedVariable["reflective"][number]): boolean =>
    scope === owner && site.call === "class_variable_set";
  if (uses.some((use) => use.scope === owner && creates(use)) || variable.reflective.some(isSet)) return owned;
  return (
    reachedByName(project, owned) ??
    refused(
      "no-owner",
      `${name} is used in ${where(owner)}, but neither it nor a known ancestor assigns it; assign it there, or analyse the code that does`,
    )
  );
}

export function objectionTo(project: Project, variable: OwnedVariable): Objection | undefined {
  const guards: Guard[] = [
    reachedByName,
    namedInEval,
    namedInOpaqueFile,
    ownerByLoadOrder,
    nameErrorExpected,
    insideDefined,
    unknownAncestor,
  ];
  return gravest(guards.map((guard) => guard(project, variable)));
}

function placeIn({ uses, reflective }: ClassVariable, mod: Mod): Place {
  return ([...uses, ...reflective].find(({ scope }) => scope === mod) ?? uses[0]).site;
}

/** Whether code run on `receiver` can see the owner's class variables. */
function reach(project: Project, receiver: Reference, site: Site, owner: Mod): "yes" | "maybe" | "no" {
  const { ancestry, selves } = project;
  const { of, exact } = selves.valueOf(receiver, site);
  const target = of.attached?.attached ?? of.attached ?? of;
  if (of === selves.anyone || (UNIVERSAL_MODULES.has(of.name) && of.path?.length === 1)) return "maybe";
  // The methods of a module that extends a class run with that class as `self`.
  const classes = of.attached ? [target] : [...ancestry.hostsOf(of)].flatMap((host) => host.attached ?? []);
  const isRelated = (mod: Mod): boolean =>
    exact
      ? ancestry.ancestorsOf(mod).has(owner) || ancestry.ancestorsOf(owner).has(mod)
      : ancestry.familyOf(mod).has(owner);
  if (classes.some(isRelated)) return "yes";
  return !of.attached && of.kind === "module" && (of.loose || of.heirs.length === 0) ? "maybe" : "no";
}

/** The macros themselves compute names; what they reach is known from their calls. */
function isMacroSource({ frame }: Site): boolean {
  return CLASS_VARIABLE_MACRO.test(methodAround(frame)?.name ?? "");
}

function reachedByName(project: Project, { name, owner, reflective }: OwnedVariable): Objection | undefined {
  const objections = project.reflectionsOn(name).map((site) => {
    if (!site.name.prefix.startsWith("@@") || isMacroSource(site)) return undefined;
    if (reflective.some((use) => use.site === site)) return undefined;
    const reaches = reach(project, site.receiver, site, owner);
    // A list of names gives no value away; the call that then gets one is judged by itself.
    if (reaches === "no" || (reaches === "maybe" && site.call === "class_variables")) return undefined;

    const call = `${site.call} at ${project.locate(site)}`;
    if (CLASS_VARIABLE_MACRO.test(site.call)) {
      return refused("rails-macro", `${call} keeps its value in ${name}; replace the macro first`);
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

const classVariableMentions = derivedOnce((project) =>
  project.all("mentions").filter(({ name }) => name.prefix.startsWith("@@")),
);

function namedInEval(project: Project, { name, owner }: OwnedVariable): Objection | undefined {
  const reaches = (evaluation: Evaluation): boolean =>
    project.ancestry.familyOf(scopeAt(project, evaluation.frame)).has(owner) && evaluation.frame.kind !== "file"
      ? true
      : reach(project, evaluation.receiver, evaluation, owner) !== "no";

  const mention = classVariableMentions(project).find((each) => {
    if (!matches(each.name, name) || isMacroSource(each)) return false;
    const opensClass = (): boolean =>
      descendants(project.nodeAt(each.evaluation ?? each)).some(
        (node) => node.type === "String" && /\b(?:class|module) +[A-Z:]/.test(node.content),
      );
    if (each.isTemplate) return each.name.suffix === null;
    if (each.evaluation) return reaches(each.evaluation) || opensClass();
    // Any string may end up in an eval that takes its text from elsewhere.
    const near = project
      .factsOf(each.file)
      .evaluations.some(
        (evaluation) => evaluation.code === "text" && (each.name.suffix === null || reaches(evaluation)),
      );
    if (near || each.name.suffix !== null) return near;
    return project
      .all("evaluations")
      .some(
        (evaluation) =>
          (evaluation.code === "text" || evaluation.code === "string") &&
          reach(project, evaluation.receiver, evaluation, owner) === "yes",
      );
  });
  return (
    mention &&
    refused(
      "eval-string",
      `a string at ${project.locate(mention)} can name ${name} in evaluated code; turn that code into a block`,
    )
  );
}

function namedInOpaqueFile(project: Project, { name }: OwnedVariable): Objection | undefined {
  const [place] = project.templateMentions(name);
  if (!place) return unparsedMention(project, name);
  return refused(
    "template",
    `${name} is named at ${project.locate(place)}, in a file that lapidary never edits; use an accessor there`,
  );
}

/** Until the owner has the variable, a subclass that assigns it gets one of its own. */
function ownerByLoadOrder(
  project: Project,
  { name, owner, uses, reflective, initial }: OwnedVariable,
): Objection | undefined {
  const sets = reflective.filter(
    ({ site, exact, scope }) =>
      site.call === "class_variable_set" && (scope !== owner || (!exact && owner.kind === "class")),
  );
  const rivals = [...uses.filter((use) => use.scope !== owner && creates(use)), ...sets];
  const early = rivals.find(({ site, scope }) => {
    if (!initial) return true;
    if (methodAround(site.frame)) return false;
    const isEarlier = site.file === initial.site.file && site.start < initial.site.start;
    return isEarlier || (owner.kind === "module" && scope !== owner && !isMixedInBy(project, owner, scope, site));
  });
  return (
    early &&
    refused(
      "no-single-owner",
      `${name} is assigned at ${project.locate(early.site)}, perhaps before ${owner.label} has it, and would then be a second variable; assign it in the body of ${owner.label} first`,
    )
  );
}

/** `@@x = 1; include Owner` makes a second variable before the first comes into sight. */
function isMixedInBy(project: Project, module: Mod, scope: Mod, site: Site): boolean {
  const hosts = project.ancestry.hostsOf(module);
  const isEarlierMixin = (mixin: Mixin): boolean =>
    mixin.start < site.start &&
    scopeAt(project, mixin.frame) === scope &&
    hosts.has(project.selves.valueOf(mixin.module, mixin).of.attached ?? project.constants.object);
  return (
    scope.superclasses.some((superclass) => hosts.has(superclass)) ||
    project.factsOf(site.file).mixins.some(isEarlierMixin)
  );
}

/** A read before any assignment will give nil. That matters to code which waits for the NameError. */
function nameErrorExpected(project: Project, variable: OwnedVariable): Objection | undefined {
  const { name, uses, initial, reflective } = variable;
  const isRemoved = reflective.some(({ site }) => site.call === "remove_class_variable");
  const mayBeUnset = (site: Site): boolean =>
    !initial ||
    isRemoved ||
    (site.file === initial.site.file && site.end <= initial.site.end && !methodAround(site.frame));
  const reads = [
    ...uses.filter(({ node, access }) => readsValue(node) && access !== "or-write").map(({ site }) => site),
    ...reflective.map(({ site }) => site).filter(({ call }) => call === "class_variable_get"),
  ];
  const read = reads.find((site) => mayBeUnset(site) && isRescued(project.nodeAt(site), uses));
  return (
    read &&
    refused(
      "name-error",
      `the NameError of an unset ${name} is rescued at ${project.locate(read)}; test with defined? instead`,
    )
  );
}

function isRescued(node: Node, uses: readonly Use[]): boolean {
  return enclosingInScope(node).some((outer) => {
    if (outer.type === "RescueModifier") return contains(outer.expression, node);
    if (outer.type !== "Begin" || !outer.statements || !contains(outer.statements, node)) return false;
    for (let clause = outer.rescueClause; clause?.type === "Rescue"; clause = clause.subsequent) {
      const caught = clause.exceptions.map(textOf).join() || "StandardError";
      if (
        /\b(?:NameError|StandardError|Exception)\b/.test(caught) &&
        (caught.includes("NameError") ||
          statementsOf(outer.statements).at(-1) === node ||
          uses.some((use) => use.site.file === node.tree.file && contains(outer.rescueClause ?? outer, use.node)))
      )
        return true;
    }
    return false;
  });
}

/** `defined?(@@x.size)` is nil while the variable is unset, and `defined?(@@x = 1)` names a kind of expression. */
function insideDefined(project: Project, { name, uses, initial }: OwnedVariable): Objection | undefined {
  const use = uses.find(
    ({ node, access }) => definedAround(node) && !definedCheck(node) && (!initial || access !== "read"),
  );
  return (
    use &&
    refused(
      "defined-expression",
      `defined? at ${project.locate(use.site)} asks about an expression with ${name} in it; ask about the variable alone`,
    )
  );
}

/** `instance_variables.each { ... }` would take in the new instance variable too. */
export function sweptByName(project: Project, { name, owner }: OwnedVariable): Objection | undefined {
  const sweep = computedReflection(project, owner, /instance_variable(?:_set)?$/).find(({ frame, file }) => {
    const { start, end } = methodAround(frame) ?? frame;
    return /\binstance_variables\b/.test(file.text.slice(start, end));
  });
  return (
    sweep &&
    unsafe(
      "computed-name",
      `${sweep.call} at ${project.locate(sweep)} would reach the variable that replaces ${name}; if that is harmless, use --unsafe`,
    )
  );
}

/** Code outside the project may be the real owner. The signs are a variable nobody reads, or nobody sets up. */
function unknownAncestor(project: Project, { name, owner, uses, initial }: OwnedVariable): Objection | undefined {
  const universal = project.ancestry.ancestorsOf(project.constants.object);
  const ancestors = [...project.ancestry.ancestorsOf(owner)].filter((mod) => !universal.has(mod));
  const isRead = uses.some(({ node }) => readsValue(node));
  const isSetUp = initial !== undefined || uses.some(({ access, node }) => access === "or-write" || definedCheck(node));
  const foreign = ancestors.find(
    (mod) => mod.kind === "external" && (!isPlainAncestor(mod.label) || (!isRead && isRails(mod.label))),
  );
  const isPatch = owner.namespace?.kind === "external";
  const isUnknown = foreign !== undefined || isPatch || ancestors.some((mod) => mod.computedSuperclass);
  if (isUnknown && !(isRead && isSetUp)) {
    const holder = foreign?.label ?? (isPatch ? `the rest of ${owner.label}` : `the superclass of ${owner.label}`);
    return unsafe(
      "unknown-ancestor",
      `${name} may belong to ${holder}, which is outside the project; if it does not, use --unsafe`,
    );
  }

  const stranger = project.usesOf(name).find(({ frame }) => {
    const scope = scopeAt(project, frame);
    return (
      !uses.some((use) => use.scope === scope) &&
      (mayInherit(project, scope, owner) || mayInherit(project, owner, scope))
    );
  });
  return (
    stranger &&
    unsafe(
      "unknown-ancestor",
      `${name} at ${project.locate(stranger)} may be the same variable, through a computed superclass or mixin; if it is not, use --unsafe`,
    )
  );
}

function mayInherit(project: Project, heir: Mod, ancestor: Mod): boolean {
  const lineage = [...project.ancestry.ancestorsOf(heir)].filter((mod) => mod !== project.constants.object);
  if (lineage.some((mod) => mod.computedSuperclass)) return true;
  return ancestor.kind === "module" && (project.ancestry.isLoose(ancestor) || lineage.some((mod) => mod.computedMixin));
}
