/* The class methods that Active Record's `scope` and `enum` make, also of names that a list or a constant gives. */
import { siteOf, type Site } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isOnSelf } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { textOf } from "../syntax/nodes.js";
import { mayBeNamedBy } from "./definers.js";
import { derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** Where the class's family may get a singleton method of this name. */
export function scopeNamed(project: Project, singleton: Namespace, name: Bytes): Site | undefined {
  const mayGive = (argument: Node, word: Bytes): boolean => mayBeNamedBy(project, singleton, argument, word);
  const isScope = (call: Node<"Call">): boolean => {
    const [first, body] = argumentsOf(call);
    return !!first && !!body && mayGive(first, name);
  };
  const isEnum = (call: Node<"Call">): boolean => {
    const words = /(?:pre|suf)fix\b/.test(textOf(call)) ? partsOf(name) : [name.replace(/^not_/, "")];
    return valuesOf(call).some((values) => words.some((word) => mayGive(values, word)));
  };
  const mod = singleton.classOrModule;
  return macrosOf(project, mod).find((site) => {
    const call = project.nodeAt(site, "Call");
    return call.name === "scope" ? isScope(call) : isEnum(call);
  });
}

const macrosOf = derivedOnceFor((project, mod: Namespace): Site[] =>
  mod.kind === "class" ? ["scope", "enum"].flatMap((macro) => callsInFamily(project, mod, macro).map(siteOf)) : [],
);

function callsInFamily(project: Project, mod: Namespace, macro: Bytes): Node<"Call">[] {
  const family = project.ancestry.familyOf(mod);
  return project.search
    .nodesNamedIn(macro, project.filesOfFamily(mod))
    .flatMap((call) =>
      call.type === "Call" && isOnSelf(call) && family.has(project.selfAt(call).of.classOrModule) ? call : [],
    );
}

/** The `STATUSES` of `enum :status, STATUSES` and of `enum status: STATUSES`. */
function valuesOf(call: Node<"Call">): Node[] {
  return argumentsOf(call)
    .flatMap((each) => (each.type === "KeywordHash" ? each.elements.map((pair) => pair.value ?? pair) : each))
    .filter((each) => literalText(each) === undefined && !/^(?:True|False|Nil|Integer)$/.test(each.type));
}

/** What is left of a name without a prefix or a suffix. */
function partsOf(name: Bytes): Bytes[] {
  const words = name.split("_");
  return words.flatMap((_, index) => [words.slice(index).join("_"), words.slice(0, index + 1).join("_")]);
}
