/* The class variables that macros declare: who owns each, and which spelled uses belong to it. */
import { groupBy } from "../../collections/maps.js";
import type { Reflection } from "../../facts/facts.js";
import type { Bytes } from "../../files/source-file.js";
import { CLASS_VARIABLE_MACROS } from "../../knowledge/core-methods.js";
import { includersOf } from "../../project/hooks.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { findVariables, reflectiveUses, type ReflectiveUse, type Use } from "./variables.js";

/**
 * `own`: the macro is called on the owner itself. `includers`: the owner is a module, and each class that includes it gets
 * a variable. `callers`: it stands in a method or block, and declares one in whatever class runs that.
 */
export type Placement = "own" | "includers" | "callers";

export interface MacroVariable {
  /** With its `@@`. */
  readonly name: Bytes;
  readonly owner: Namespace;
  readonly placement: Placement;
  /** The classes or the module that hold the variable, as far as they are known. */
  readonly hosts: readonly Namespace[];
  readonly declarations: readonly [Reflection, ...Reflection[]];
  readonly uses: readonly Use[];
  readonly reflective: readonly ReflectiveUse[];
}

export function findMacroVariables(project: Project, name: Bytes): MacroVariable[] {
  const sites = project.spelledReflections(name).filter(({ call }) => CLASS_VARIABLE_MACROS.has(call));
  if (sites.length === 0) return [];
  const spelled = findVariables(project, name);
  const groups = groupBy(sites, (site) => {
    const { owner, placement } = placeOfMacro(project, site);
    return placement === "own" ? owner : site;
  });

  return [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const { owner, placement } = placeOfMacro(project, first);
    const hosts = placement === "own" ? [owner] : placement === "includers" ? includersOf(owner) : [];
    const isRelated = ({ scope }: Use | ReflectiveUse): boolean =>
      scope === owner || hosts.some((host) => areRelated(project, host, scope));
    const related = spelled.filter(({ uses }) => uses.some(isRelated));
    const uses = related.flatMap((each) => each.uses);
    const reflective = reflectiveUses(project, name).filter(isRelated);
    return { name, owner, placement, hosts, declarations: [first, ...rest] as const, uses, reflective };
  });
}

export function areRelated({ ancestry }: Project, a: Namespace, b: Namespace): boolean {
  return ancestry.ancestorsOf(a).has(b) || ancestry.ancestorsOf(b).has(a);
}

function placeOfMacro(project: Project, site: Reflection): { owner: Namespace; placement: Placement } {
  const { of, exact, certain } = project.selves.valueOf(site.receiver, site);
  const { attached } = of;
  // An anonymous class goes by locals, which hide its subclasses and its writers.
  const isKnown = attached && (attached.name !== "" || attached.kind !== "class");
  if (isKnown && exact && certain && of === attached.singleton) return { owner: attached, placement: "own" };
  if (attached && of === attached.includerSingleton) return { owner: attached, placement: "includers" };
  return { owner: attached ?? of, placement: "callers" };
}
