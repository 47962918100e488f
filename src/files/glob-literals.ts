/** Nothing in these characters has a special meaning to `.gitignore` or to a glob, but for `*` and a leading `!`. */
const SIMPLE = /^!?[\w./*-]*$/;
/** More would make the search slow on a long path. */
const MAX_LITERALS = 2;
/** Past this, compiling the search costs more than it saves. */
const MAX_GLOBS = 1000;

/**
 * A test that every path passes which one of the globs can match, and that few others pass. It is one search, where
 * the globs themselves take a slow one each.
 */
export function quickTestFor(globs: readonly string[]): RegExp {
  if (globs.length > MAX_GLOBS) return /^/;
  return new RegExp(globs.map((glob) => literalsOf(glob).join(".*")).join("|"), "s");
}

/** None, which any path has, for a glob with brackets, braces, escapes or the like. After `***`, picomatch misreads a dot. */
function literalsOf(glob: string): string[] {
  const literals =
    SIMPLE.test(glob) && !glob.includes("***") ? glob.split(/[!*/]/).filter((part) => /[^.]/.test(part)) : [];
  return literals.slice(-MAX_LITERALS).map((literal) => literal.replaceAll(".", "\\."));
}
