/* The class methods that Active Record's `scope` and `enum` make, also of names that a list or a constant gives. */
import { siteOf, type Site } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isOnSelf } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { mayBeNamedBy } from "./definers.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** Where the class's family may get a singleton method of this name. */
export function scopeNamed(project: Project, singleton: Namespace, name: Bytes): Site | undefined {
  const files = project.filesOfFamily(singleton.classOrModule);
  const family = project.ancestry.familyOf(singleton.classOrModule);
  const isInFamily = (call: Node): call is Node<"Call"> =>
    call.type === "Call" && isOnSelf(call) && family.has(project.selfAt(call).of.classOrModule);
  const mayName = (argument: Node, word: Bytes): boolean => mayBeNamedBy(project, singleton, argument, word);
  const call =
    project.search
      .nodesNamedIn("scope", files)
      .filter(isInFamily)
      .find(
        (scope) =>
          argumentsOf(scope).length > 1 &&
          argumentsOf(scope)
            .slice(0, 1)
            .some((each) => mayName(each, name)),
      ) ??
    project.search
      .nodesNamedIn("enum", files)
      .filter(isInFamily)
      .find((each) => valuesOf(each).some((values) => partsOf(name).some((part) => mayName(values, part))));
  return call && siteOf(call);
}

/** The `STATUSES` of `enum :status, STATUSES` and of `enum status: STATUSES`. */
function valuesOf(call: Node<"Call">): Node[] {
  return argumentsOf(call)
    .flatMap((each) => (each.type === "KeywordHash" ? each.elements.map((pair) => pair.value ?? pair) : each))
    .filter((each) => literalText(each) === undefined && !/^(?:True|False|Nil|Integer)$/.test(each.type));
}

/** A value's scopes may have a prefix or a suffix, as `not_failed` has. */
function partsOf(name: Bytes): Bytes[] {
  const words = name.split("_");
  return words.flatMap((_, index) => [words.slice(index).join("_"), words.slice(0, index + 1).join("_")]);
}
