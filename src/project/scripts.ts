/* Scripts that are each a program of their own, and so share no class with one another. */
import { groupBy } from "../collections/maps.js";
import type { Definition } from "../facts/facts.js";
import type { Bytes, SourceFile } from "../files/source-file.js";

function isScript({ path, text }: SourceFile): boolean {
  return text.startsWith("#!") || /(?:^|\/)(?:bin|exe|scripts?|examples?|samples?|benchmarks?)\/[^/]*$/.test(path);
}

/** The top-level classes and modules that only scripts define, several of them, none of which loads another. */
export function namesOfSeparatePrograms(definitions: readonly Definition[]): { file: SourceFile; name: Bytes }[] {
  const topLevel = definitions.filter(
    ({ frame, kind, name }) => frame.kind === "file" && kind !== "value" && name?.parts.length === 1,
  );
  return [...groupBy(topLevel, ({ name }) => name?.parts[0] ?? "")].flatMap(([name, bodies]) => {
    if (bodies.length < 2 || !bodies.every(({ file }) => isScript(file))) return [];
    const files = [...new Set(bodies.map(({ file }) => file))];
    return files.length > 1 && !files.some((file) => mayLoadAny(file, files))
      ? files.map((file) => ({ file, name }))
      : [];
  });
}

function mayLoadAny(file: SourceFile, others: readonly SourceFile[]): boolean {
  const stemOf = ({ path }: SourceFile): string => path.replace(/^.*\/|\.rb$/g, "");
  const stems = new Set(others.filter((other) => other !== file).map(stemOf));
  return [...file.text.matchAll(/\b(?:require|require_relative|load)\b(.*)/g)].some(([, rest = ""]) => {
    const feature = /([\w-]+)(?:\.rb)?["']/.exec(rest)?.[1];
    return feature === undefined || stems.has(feature);
  });
}
