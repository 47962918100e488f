/* Finds a name where certain calls are given it, as `:label` is in `respond_to?(:label)`. */
import { groupBy } from "../collections/maps.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { callTaking } from "../syntax/calls.js";
import { derivedOnce } from "./derived.js";
import type { Project } from "./project.js";

/** Gives a search for the symbols and strings. Few are ever asked for, so they are found in the text, and read only then. */
export function firstArgumentsTo(calls: readonly Bytes[]): (project: Project, name: Bytes) => Node[] {
  const pattern = new RegExp(`\\b(?:${calls.join("|").replaceAll("?", "\\?")})[ (]+[:"'](\\w+=?)`, "g");
  const byName = derivedOnce((project) => {
    const files = new Set(calls.flatMap((call) => project.search.filesNaming(call)));
    const found = [...files].flatMap((file) =>
      [...file.text.matchAll(pattern)].map(({ 0: text, 1: name, index }) => ({
        file,
        name,
        at: index + text.length - 1,
      })),
    );
    return groupBy(found, ({ name }) => name);
  });
  return (project, name) =>
    (byName(project).get(name) ?? [])
      .map(({ file, at }) => project.treeOf(file).nodeAt(at))
      .filter((node) => calls.includes(callTaking(node)?.name ?? ""));
}
