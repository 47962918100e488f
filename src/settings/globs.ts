import picomatch from "picomatch";
import { quickTestFor } from "../files/glob-literals.js";
import { isWithin, nameFrom } from "../files/paths.js";

/** Takes an absolute path. */
export type PathTest = (path: string) => boolean;

/** Globs are relative to `folder`. One that matches a folder matches all that is in it. */
export function matchGlobs(folder: string, globs: readonly string[]): PathTest {
  const patterns = globs.flatMap((glob) => {
    const trimmed = glob.replace(/^\.?\/|\/$/g, "");
    if (trimmed === "" || trimmed === ".") return ["**"];
    return /\*\*(\/\*)?$/.test(trimmed) ? [trimmed] : [trimmed, `${trimmed}/**`];
  });
  const expressions = patterns.map((pattern) => picomatch.makeRe(pattern, { dot: true, nonegate: true }));
  const mayMatch = quickTestFor(patterns);
  return (path) => {
    const name = nameFrom(folder, path);
    return mayMatch.test(name) && isWithin(folder, path) && expressions.some((expression) => expression.test(name));
  };
}
