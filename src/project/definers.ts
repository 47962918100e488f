/* Methods that a computed name defines, as `attr_writer(*KEYS)` and `define_method(name)` do. */
import { matches, type Definer, type Definition, type ListedName, type Reflection } from "../facts/facts.js";
import { constantName, frameOf, methodAround, placeOf, siteOf, type Place, type Site } from "../facts/frames.js";
import { isNameArgument } from "../facts/name-arguments.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, messageOf } from "../syntax/calls.js";
import { assignedValue, literalText } from "../syntax/expressions.js";
import { listIteratedBy } from "../syntax/locals.js";
import { ByOwner } from "./by-owner.js";
import { derivedOnce, derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

const MAX_INDIRECTION = 3;

const definersByOwner = derivedOnce(
  (project) =>
    new ByOwner(project.ancestry, project.all("definers"), (definer) => {
      const owner = project.selves.valueOf(definer.receiver, definer).of.represents;
      return owner ? [owner] : [];
    }),
);

const definersIn = derivedOnceFor((project, mod: Namespace): Definer[] =>
  definersByOwner(project).within(project.ancestry.familyOf(mod)),
);

/** The definers that may give an instance of `mod` a method of this name. A writer goes by its name without the `=`. */
export function definersOf(project: Project, mod: Namespace, name: Bytes): Definer[] {
  return definersIn(project, mod).filter((definer) => {
    const { prefix, suffix } = definer.name;
    if (name.length <= prefix.length + suffix.length || !matches(definer.name, name)) return false;
    const part = name.slice(prefix.length, name.length - suffix.length);
    const names = namesGivenTo(project, definer);
    return names === "any" || (names === "listed" ? isGivenToMacro(project, mod, definer, part) : names.has(part));
  });
}

/** `listed` is for a macro's parameter, which can only be a name that some class body gives the macro. */
type Names = ReadonlySet<Bytes> | "listed" | "any";

const namesGivenTo = derivedOnceFor((project, { file, source }: Definer): Names =>
  namesIn(project, project.nodeAt({ file, ...source }), 0),
);

/** Whether an argument that names methods of `mod` may be, or may list, `name`. */
export function mayBeNamedBy(project: Project, mod: Namespace, argument: Node, name: Bytes): boolean {
  const names = namesIn(project, argument, 0);
  return (
    names === "any" || (names === "listed" ? isGivenToMacro(project, mod, siteOf(argument), name) : names.has(name))
  );
}

/** Whether the macro around `site` may be given the name: in a body of the family, itself or through a constant. */
export function isGivenToMacro(project: Project, mod: Namespace, site: Site, name: Bytes): boolean {
  if (listingsIn(project, mod, name).length > 0) return true;
  const macro = methodAround(site.frame)?.name;
  return (
    macro !== undefined &&
    constantArgumentsIn(project, mod.classOrModule).some((each) => each.macro === macro && each.names.has(name))
  );
}

/** The lists that the bodies of a class and of its ancestors give to macros by a constant, as in `options Keys::ALL`. */
const constantArgumentsIn = derivedOnceFor((project, mod: Namespace) =>
  [...project.ancestry.ancestorsOf(mod)].flatMap(({ definitions }) =>
    definitions.flatMap((body) => constantArgumentsOf(project, body)),
  ),
);

const CALL_WITH_CONSTANT = /\n[ \t]*[a-z_]\w*[ (]\**[\w:]*[A-Z]{2}/g;

const constantArgumentsOf = derivedOnceFor(
  (project, body: Definition): { macro: Bytes; names: ReadonlySet<Bytes> }[] => {
    const { file, start, end } = body;
    return [...file.text.slice(start, end).matchAll(CALL_WITH_CONSTANT)].flatMap(({ 0: line, index }) => {
      const call = project.treeOf(file).nodeAt(start + index + line.search(/\S/));
      if (call.type !== "Call" || methodAround(frameOf(call))) return [];
      const lists = argumentsOf(call).map((arg) => namesIn(project, arg, 0));
      return lists.flatMap((names) => (typeof names === "string" ? [] : { macro: call.name, names }));
    });
  },
);

/** False where the name comes from a list that lacks it, as in `%w[host].each { |key| class_variable_set("@@#{key}", 1) }`. */
export function mayCompute(project: Project, site: Reflection, variable: Bytes): boolean {
  const [argument] = messageOf(project.nodeAt(site, "Call")).args;
  const [part, second] = argument?.type.startsWith("Interpolated")
    ? argument.children().filter(({ type }) => type !== "String")
    : [];
  const names = part && !second ? namesIn(project, part, 0) : "any";
  const { prefix, suffix } = site.name;
  return typeof names === "string" || [...names].some((each) => prefix + each + (suffix ?? "") === variable);
}

function namesIn(project: Project, node: Node | null | undefined, depth: number): Names {
  if (!node || depth > MAX_INDIRECTION) return "any";
  const inAll = (nodes: readonly (Node | null | undefined)[], deeper = 0): Names => {
    const all = nodes.map((each) => namesIn(project, each, depth + deeper));
    if (all.includes("any")) return "any";
    return all.includes("listed")
      ? "listed"
      : new Set(all.flatMap((names) => (typeof names === "string" ? [] : [...names])));
  };
  switch (node.type) {
    case "Symbol":
    case "String":
      return new Set([node.content]);
    case "Array":
    case "Hash":
    case "Statements":
    case "EmbeddedStatements":
    case "Parentheses":
    case "Splat":
    case "AssocSplat":
      return inAll(node.children());
    case "Assoc":
      return literalText(node.value) === undefined ? inAll([node.key]) : inAll([node.key, node.value]);
    case "Call":
      if (node.name === "+") return inAll([node.receiver, ...argumentsOf(node)]);
      return /^(?:freeze|keys|values|to_s|to_sym|flatten|uniq|dup|-)$/.test(node.name)
        ? inAll([node.receiver])
        : unlessInMacro(node);
    case "ConstantRead":
    case "ConstantPath": {
      const name = constantName(node);
      const definitions = (name && project.constants.find(name, siteOf(node))?.definitions) ?? [];
      return definitions.length === 0
        ? "any"
        : inAll(
            definitions.map((each) => assignedValue(project.nodeAt(each))),
            1,
          );
    }
    default: {
      const list = listIteratedBy(node);
      return list ? inAll([list], 1) : unlessInMacro(node);
    }
  }
}

function unlessInMacro(node: Node): Names {
  return methodAround(frameOf(node)) ? "listed" : "any";
}

const listingsByOwner = derivedOnceFor(
  (project, name: Bytes) =>
    new ByOwner(project.ancestry, project.listingsOf(name), ({ frame }) => {
      const { of } = project.selves.at(frame);
      return [of, of.classOrModule];
    }),
);

/** Where the bodies of the family list the name, or give it to a macro. */
export function listingsIn(project: Project, mod: Namespace, name: Bytes): ListedName[] {
  return listingsByOwner(project, name).within(project.ancestry.familyOf(mod));
}

const evalsByOwner = derivedOnce(
  (project) =>
    new ByOwner(
      project.ancestry,
      project.all("evaluations").filter(({ code }) => code === "string" || code === "text"),
      (each) => {
        const { of } = project.selves.valueOf(each.receiver, each);
        return [of.represents ?? of];
      },
    ),
);

/** A string that may define the method, in a file that evaluates strings on the family: by name, or from a list there. */
export function evaluatedDefinitionOf(project: Project, mod: Namespace, method: Bytes): Place | undefined {
  const evals = evalsByOwner(project).within(project.ancestry.familyOf(mod));
  const node = project.search
    .nodesSpelling(method, new Set(evals.map(({ file }) => file)))
    .find((each) => isNameArgument(each, method) || (each.type === "String" && each.content.includes(`def ${method}`)));
  return node && placeOf(node);
}
