/* Who can assign an instance variable of some object. */
import type { Bytes } from "../files/source-file.js";
import { UNIVERSAL_MODULES } from "../ruby/core-constants.js";
import type { Overlap } from "./ancestors.js";
import { matches } from "./facts.js";
import { methodAround, type Frame, type Place, type Site } from "./frames.js";
import type { Mod } from "./mod.js";
import type { Project } from "./project.js";
import type { Value } from "./selves.js";

export interface Assignment {
  /** `writer` is an `attr_writer`; `reflection` sets it by name; `text` is an eval string or a template. */
  readonly kind: "direct" | "writer" | "reflection" | "removal" | "text";
  readonly place: Place;
  /** Null in a template. */
  readonly frame: Frame | null;
  /** False where it takes a computed name, or an unknown receiver, superclass or mixin, for this to be the same variable. */
  readonly sure: boolean;
}

export function assignmentsTo(project: Project, name: Bytes, self: Value): Assignment[] {
  const { selves } = project;
  const found: Assignment[] = [];
  const add = (
    kind: Assignment["kind"],
    site: Site,
    target: Value,
    isNamed = true,
    needed: readonly Overlap[] = ["yes", "maybe"],
  ): void => {
    const answer = overlap(project, self, target);
    if (needed.includes(answer))
      found.push({ kind, place: site, frame: site.frame, sure: answer === "yes" && isNamed });
  };

  for (const use of project.usesOf(name)) if (use.access !== "read") add("direct", use, selves.at(use.frame));
  for (const [of, methods] of project.methodsNamed(`${name.slice(1)}=`)) {
    for (const method of methods)
      if (method.kind === "writer") add("writer", method, { of, exact: false, certain: true });
  }

  // `attr_writer(*FIELDS)`, or a macro's `attr_writer(name)`, counts where the family spells the name.
  for (const [of, methods] of project.methodsNamed("")) {
    const [method] = methods;
    if (!method || !project.ancestry.familyOf(self.of).has(of) || !project.isNamedInFamily(self.of, name.slice(1)))
      continue;
    add("writer", method, { of, exact: false, certain: true }, false);
  }

  for (const site of project.reflectionsOn(name)) {
    const kind =
      site.call === "instance_variable_set"
        ? "reflection"
        : site.call === "remove_instance_variable"
          ? "removal"
          : undefined;
    if (!kind) continue;
    const target = selves.valueOf(site.receiver, site);
    // Serializers and test tools set any name on any object. That alone says nothing about this variable.
    const isAimed = site.name.suffix !== "" || site.name.prefix !== "@";
    if (isAimed || (site.setsNil && site.receiver.kind === "unknown"))
      add(kind, site, target, site.name.suffix === null);
    else if (!isUniversal(target.of) && (!isInMacro(site.frame) || project.isNamedInFamily(self.of, name.slice(1))))
      add(kind, site, target, false, ["yes"]);
  }

  for (const mention of project.all("mentions")) {
    if (!mention.assigns || !matches(mention.name, name)) continue;
    const { evaluation } = mention;
    const target = evaluation ? selves.valueOf(evaluation.receiver, evaluation) : selves.at(mention.frame);
    if (!evaluation && !project.factsOf(mention.file).evaluations.some(({ code }) => code === "text")) continue;
    // The string may define instance methods of the class that evaluates it.
    const isNamed = mention.name.suffix === null;
    if (isNamed || !isUniversal(target.of))
      add("text", mention, { ...target, certain: false }, isNamed, isNamed ? undefined : ["yes"]);
  }

  for (const place of project.opaqueMentions(name, "template")) {
    const isAssigned = /^(?:\s*(?:[-+*]|\|\||&&)?=(?![=~>])|")/.test(place.file.text.slice(place.end, place.end + 20));
    if (isAssigned) found.push({ kind: "text", place, frame: null, sure: false });
  }
  return found;
}

/** A method that a macro defines sets only the names that the macro was given. */
function isInMacro(frame: Frame): boolean {
  return frame.kind === "block" && (frame.call === "define_method" || isInMacro(frame.parent));
}

/** Whether the two can be one object. */
export function overlap(project: Project, a: Value, b: Value): Overlap {
  if (a.exact && b.exact && a.certain && b.certain) return a.of === b.of ? "yes" : "no";
  const answers = kindsOf(a).flatMap((one) => kindsOf(b).map((other) => project.ancestry.overlap(one, other)));
  if (answers.includes("yes")) return "yes";
  return answers.includes("maybe") || sharesView(a.of, b.of) ? "maybe" : "no";
}

/** A block in a class body, such as a callback, often runs on the instances. */
function kindsOf({ of, certain }: Value): Mod[] {
  return !certain && of.represents ? [of, of.represents] : [of];
}

/** Rails mixes every helper into the view, and copies the controller's instance variables there. */
function sharesView(a: Mod, b: Mod): boolean {
  return (
    a.kind === "module" && a.name.endsWith("Helper") && !b.attached && /(?:Helper|Controller|Mailer)$/.test(b.name)
  );
}

function isUniversal(mod: Mod): boolean {
  return UNIVERSAL_MODULES.has(mod.name) && mod.path?.length === 1;
}

/** Whether the code runs as part of `initialize`, and not later from a block that it stores. */
export function isInInitialize(project: Project, frame: Frame | null): boolean {
  if (frame?.kind === "block") return project.selves.keepsSelf(frame) && isInInitialize(project, frame.parent);
  return frame?.kind === "method" && frame.name === "initialize" && !project.selves.at(frame).of.attached;
}

/** Whether the code runs once, as its class is defined. */
export function isInBody(project: Project, frame: Frame | null): boolean {
  if (frame?.kind === "block") return project.selves.keepsSelf(frame) && isInBody(project, frame.parent);
  return !!frame && frame.kind !== "method";
}

/** `Inbox#reload (lib/inbox.rb:14)` */
export function describePlace(project: Project, place: Place, frame: Frame | null): Bytes {
  const method = frame && methodAround(frame);
  if (!method) return `at ${project.locate(place)}`;
  const { of } = project.selves.at(method);
  const owner = (of.attached ?? of).name ? `${of.label}${of.attached ? "." : "#"}` : "";
  return `in ${owner}${method.name} (${project.locate(place)})`;
}
