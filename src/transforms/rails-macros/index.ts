/*
 * `mattr_accessor`, `cattr_reader` and their kin keep their value in a class variable. This gives a module a singleton
 * accessor in their place, and a class a `class_attribute`. Where those would change behaviour, a private module
 * holds the value.
 *
 *   mattr_accessor :heat, default: 900      singleton_class.attr_accessor :heat
 *                                           @heat = 900
 */
import type { Reflection } from "../../facts/facts.js";
import { placeOf } from "../../facts/frames.js";
import { fromBytes } from "../../files/source-file.js";
import { isLibraryCode, isPatched } from "../../project/libraries.js";
import type { Project } from "../../project/project.js";
import { mayRunAgain } from "../../project/redefinition.js";
import { isFinal } from "../../project/subclasses.js";
import type { Fix } from "../../rewriter/edit.js";
import { aligned } from "../accessors/aligned.js";
import { isMacroCall, sweptByName } from "../class-vars/hazards.js";
import { findMacroVariables, type MacroVariable } from "../class-vars/macro-variables.js";
import { signatureNote } from "../class-vars/signatures.js";
import { isTally } from "../class-vars/strategy.js";
import type { Settings, Strategy } from "../settings.js";
import {
  isObjection,
  isRefused,
  refused,
  unsafe,
  type Objection,
  type Proposal,
  type Transform,
} from "../transform.js";
import { clashWithClassAttribute, copiesOf, mayGetOwnVariable } from "./clashes.js";
import { asClassAttribute, asSingletonAccessor, inHolder, type Conversion } from "./forms.js";
import { objectionsToMacro } from "./guards.js";
import { argumentFor, hasDefault, readMacro, type Macro } from "./macro.js";
import { mayBeMixedIn } from "./mixing.js";
import { sectionOf } from "./replacement.js";
import { mayBeWrittenByName, strayWrites } from "./writes.js";

export const railsMacros: Transform = {
  description: "turn cattr_* and mattr_* into singleton accessors or class_attribute",
  cop: "Style/ClassVars",
  renames: true,
  unblocksItself: true,
  mayApply: ({ facts }) =>
    facts.reflections.some(isMacroCall) || facts.variables.some(({ name }) => name.startsWith("@@")),
  run({ project, settings, targets }) {
    const facts = [...targets].map((file) => project.factsOf(file));
    const calls = facts.flatMap(({ reflections }) => reflections.filter(isMacroCall));
    const names = new Set([
      ...calls.flatMap(({ name }) => (name.suffix === null ? name.prefix : [])),
      ...facts.flatMap(({ variables }) => variables.flatMap(({ name }) => (name.startsWith("@@") ? name : []))),
    ]);
    const proposals = [...names].flatMap((name) => {
      const variables = findMacroVariables(project, name);
      const isWanted = ({ declarations, uses }: MacroVariable): boolean =>
        [...declarations, ...uses.map(({ site }) => site)].some(({ file }) => targets.has(file));
      return variables.filter(isWanted).map((variable) => propose(project, settings, variable, variables));
    });
    const computed = calls.filter(({ name }) => name.suffix !== null).map((site) => computedName(project, site));
    return { proposals: [...aligned(project, proposals, settings), ...computed] };
  },
};

function computedName(project: Project, site: Reflection): Proposal {
  const message = `${site.call} at ${project.locate(site)} takes a computed name; spell the names out`;
  return { places: [site], message: "", objections: [refused("computed-name", message)] };
}

interface Result {
  readonly fix: Fix;
  readonly form: string;
  readonly objections?: readonly (Objection | undefined)[];
  readonly note?: string;
}

function propose(
  project: Project,
  settings: Settings,
  variable: MacroVariable,
  namesakes: readonly MacroVariable[],
): Proposal {
  const { name, owner, placement, declarations, uses } = variable;
  // The name stays in its place while the other names of its call are taken out.
  const places = [
    placeOf(argumentFor(project, declarations[0])),
    ...declarations,
    ...uses.map(({ site }) => site),
  ] as const;
  const read = declarations.map((site) => readMacro(project, site));
  const [macro, ...others] = read.filter((each): each is Macro => !isObjection(each));
  const macros = macro ? [macro, ...others] : [];
  const objections = [...read.filter(isObjection), ...objectionsToMacro(project, variable, macros, namesakes)];
  if (!macro || isRefused(objections)) return { places, message: "", objections };

  const { path } = macro.site.file;
  const isModule = placement === "own" && owner.kind === "module";
  const hasAccessors = macros.some(({ instanceReader, instanceWriter }) => instanceReader || instanceWriter);
  const isNamed = (): boolean =>
    copiesOf(project, name.slice(2), new Set(owner.definitions.map(({ file }) => file))).some(
      (node) => project.selfAt(node).of === owner.singleton,
    );
  const hasInstances = hasAccessors && (!isModule || mayBeMixedIn(project, owner) || isNamed());
  const conversion = {
    project,
    variable,
    macros: [macro, ...others] as const,
    hasInstances,
    width: settings.lineLength(path),
  };
  const result = convert(
    conversion,
    settings.strategyFor({ path, owner: fromBytes(owner.label), name: fromBytes(name) }),
  );
  if (isObjection(result)) return { places, message: "", objections: [result, ...objections] };

  const notes = [result.note, signatureNote(project, name)].filter(Boolean);
  const whose =
    placement === "own"
      ? owner.label
      : `each class that ${placement === "includers" ? "includes" : "calls"} ${owner.label}`;
  return {
    places,
    message: [`${name} of ${whose} becomes ${result.form}`, ...notes].join("; "),
    noteworthy: notes.length > 0,
    objections: [...objections, ...(result.objections ?? [])],
    fix: result.fix,
  };
}

function convert(conversion: Conversion, strategy: Strategy): Result | Objection {
  const { project, variable, macros, hasInstances } = conversion;
  const { name, owner, placement, uses } = variable;
  const where = `${macros[0].site.call} at ${project.locate(macros[0].site)}`;
  if (strategy === "constant")
    return refused("not-constant", `${name} cannot be a constant: ${where} gives it accessors; try --strategy auto`);
  if (placement !== "own") {
    if (strategy === "auto" || strategy === "lookup") return perClassValue(conversion, strategy);
    return refused(
      "macro-position",
      `${where} declares ${name} in several classes, as only class_attribute can; use --strategy lookup`,
    );
  }
  if (hasInstances && macros.some(({ call }) => sectionOf(call) === "module_function"))
    return refused(
      "macro-position",
      `${where} is below module_function, where no method for ${name} can go; move it above`,
    );

  const isAlone = owner.kind === "module" || (isFinal(project, owner) && strategy === "auto" && !hasInstances);
  if (isAlone || strategy === "shared" || uses.some(isTally)) return oneValue(conversion, isAlone);
  if (strategy === "inherited") {
    const fix = asSingletonAccessor(conversion, true) ?? blocked(conversion);
    const note = "a write reaches only the class it is made on, and its later subclasses";
    return isObjection(fix) ? fix : { fix, form: "a class instance variable, copied to each new subclass", note };
  }
  const result = perClassValue(conversion, strategy);
  if (strategy !== "auto") return result;
  if (isObjection(result)) return oneValue(conversion, false);
  if (!mayBeWrittenByName(project, variable, macros[0]) && !mayGetOwnVariable(project, variable, macros[0]))
    return result;
  const held = oneValue(conversion, false);
  if (!isObjection(held)) return held;
  const doubt = unsafe(
    "subclass-write",
    `${variable.name} may be written by name through a subclass or an instance, and with class_attribute that write would be its own; if it never is, use --unsafe`,
  );
  return { ...result, objections: result.objections?.some(Boolean) ? result.objections : [doubt] };
}

/** A subclass would inherit a singleton accessor and not its value, so only a class that has none can keep one. */
function oneValue(conversion: Conversion, isAlone: boolean): Result | Objection {
  const { project, variable } = conversion;
  const own = isAlone && !sweptByName(project, variable) ? asSingletonAccessor(conversion, false) : undefined;
  if (own && !isObjection(own)) return { fix: own, form: "an instance variable behind a singleton accessor" };
  const fix = inHolder(conversion);
  return fix ? { fix, form: fix.place } : blocked(conversion);
}

function perClassValue(conversion: Conversion, strategy: Strategy): Result | Objection {
  const { project, variable, macros } = conversion;
  const { name, owner, hosts, placement } = variable;
  const [macro] = macros;
  const clash = clashWithClassAttribute(project, variable, macro);
  const objection =
    clash &&
    (clash.isSure ? refused : unsafe)(
      "accessor-clash",
      `${name} would differ as a class_attribute: ${clash.what} at ${project.locate(clash.place)}; give that another name`,
    );
  // Under `auto`, an owner's variable has the holder to fall back on.
  if (objection && (clash.isSure || (placement === "own" && strategy === "auto"))) return objection;
  // Called again without a default, a macro keeps the value, and `class_attribute` clears it.
  const isCleared = placement === "own" && !hasDefault(macro) && mayRunAgain(project, macro.call);
  const fix = isCleared ? undefined : asClassAttribute(conversion, strategy === "lookup");
  if (!fix) return blocked(conversion);

  const form = "a class_attribute";
  const writes = placement === "callers" ? [] : strayWrites(project, variable, macro);
  if (strategy === "lookup") {
    const spelled = variable.uses.filter((use) => use.access !== "read" && (use.inMethod || use.scope !== owner));
    const places = new Set([...writes, ...spelled.map(({ site }) => site)].map(project.locate));
    const note = `a write made through a subclass or an instance becomes its own at ${[...places].join(", ")}`;
    return { fix, form, objections: [objection], ...(places.size > 0 && { note }) };
  }
  const isOpen = [owner, ...hosts].some((each) => isLibraryCode(project, each) || isPatched(each));
  const [write] = writes;
  const cause = write ? `at ${project.locate(write)}` : macro.writer && isOpen ? "outside the project" : undefined;
  const message = `${name} may be written through a subclass or an instance ${cause ?? ""}, and with class_attribute that write would be its own; if that is wanted, use --strategy lookup`;
  return { fix, form, objections: [cause === undefined ? undefined : unsafe("subclass-write", message), objection] };
}

function blocked({ project, variable: { name, reflective }, macros: [{ site }] }: Conversion): Objection {
  const [byName] = reflective;
  if (byName)
    return refused(
      "reflection",
      `${byName.site.call} at ${project.locate(byName.site)} names ${name}; use the accessor there`,
    );
  return refused(
    "macro-position",
    `nothing can stand in for ${site.call} at ${project.locate(site)} before every use of ${name}, with its comments kept; declare it once, on a line of its own, above its uses`,
  );
}
