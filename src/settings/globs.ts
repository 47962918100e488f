import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import picomatch from "picomatch";
import { quickTestFor } from "../files/glob-literals.js";
import { isWithin, nameFrom } from "../files/paths.js";
import type { Inclusions } from "../files/listing.js";
import { reject } from "./options.js";

/** Takes an absolute path. */
export type PathTest = (path: string) => boolean;

const WHOLE_FOLDER = /\*\*(\/\*)?$/;

export function checkGlob(glob: unknown, label: string): string {
  if (typeof glob !== "string" || glob === "") return reject(label, "a glob or a list of globs", glob);
  // A name in another code page would match nothing, and the file that it stands for would be edited.
  if (glob.includes("\uFFFD")) return reject(label, "written in UTF-8", glob);
  return glob.startsWith("!") ? reject(label, "a glob without a leading !", glob) : glob;
}

/** Globs are relative to `folder`. One that matches a folder matches all that is in it. */
export function matchGlobs(folder: string, globs: readonly string[]): PathTest {
  const patterns = globs.map(trimmed).flatMap((glob) => (WHOLE_FOLDER.test(glob) ? [glob] : [glob, `${glob}/**`]));
  return matchPatterns(folder, patterns);
}

/**
 * Files are known by their real paths, so the plain start of each glob is also taken as a path, through any links. That
 * lets `old (copy)` mean itself too.
 */
export function matchExclusions(folder: string, globs: readonly string[]): PathTest {
  const tests = globs.map(trimmed).flatMap((glob): PathTest[] => {
    const [, plain = "", rest = ""] = /^([^*?[{]*)(?:\/(.*))?$/.exec(glob) ?? [];
    const path = resolve(folder, plain);
    if (!plain || !existsSync(path)) return [];
    const real = realpathSync.native(path);
    // A link to a folder above itself is never followed.
    if (real !== path && isWithin(real, path)) return [];
    return real === path && !plain.includes("(")
      ? []
      : [rest ? matchGlobs(real, [rest]) : (each) => isWithin(real, each)];
  });
  tests.push(matchGlobs(folder, globs));
  return (path) => tests.some((test) => test(path));
}

/** As a shell completes them, these may be absolute, or lead out of the working directory. */
export function matchGivenGlobs(cwd: string, globs: readonly string[]): PathTest {
  const tests = [globs].flat().map((given) => {
    const glob = checkGlob(given, "exclude");
    const way = /^(?:\/|(?:\.\.?(?:\/|$))*)/.exec(glob)?.[0] ?? "";
    return matchExclusions(resolve(cwd, way), [glob.slice(way.length)]);
  });
  return (path) => tests.some((test) => test(path));
}

/** A folder that is included holds files of all kinds, so only a glob for the file itself makes it Ruby. */
export function matchInclusions(folder: string, globs: readonly string[]): Inclusions | undefined {
  if (globs.length === 0) return undefined;
  const ofFiles = globs.map(trimmed).filter((glob) => !WHOLE_FOLDER.test(glob));
  return { isOwn: matchGlobs(folder, globs), isRuby: matchPatterns(folder, ofFiles) };
}

function trimmed(glob: string): string {
  return glob.replace(/^\.?\/|\/$|^\.$/g, "") || "**";
}

function matchPatterns(folder: string, patterns: readonly string[]): PathTest {
  const expressions = patterns.map((pattern) => picomatch.makeRe(pattern, { dot: true, nonegate: true }));
  const mayMatch = quickTestFor(patterns);
  return (path) => {
    const name = nameFrom(folder, path);
    return mayMatch.test(name) && isWithin(folder, path) && expressions.some((expression) => expression.test(name));
  };
}
