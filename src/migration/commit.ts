import { dirname, resolve } from "node:path";
import type { Finding } from "../engine/outcome.js";
import { LapidaryError } from "../files/failure.js";
import { Repository } from "../files/git.js";
import { commonFolder, nameFrom } from "../files/paths.js";
import type { Commit } from "../report/result.js";
import { plural, printable } from "../report/wording.js";
import { describeTransform } from "../transforms/index.js";
import { TRANSFORM_NAMES, type TransformName } from "../transforms/settings.js";
import type { Interrupts } from "./interrupts.js";
import type { WorkingTree } from "./working-tree.js";

const SUBJECTS: Record<TransformName, string> = {
  "class-vars": "Replace class variables",
  "rails-macros": "Replace the class variables behind Rails macros",
  globals: "Replace global variables with accessors",
  "frozen-cache": "Make caches work in frozen objects",
  "freeze-inputs": "Freeze the collections that caches are computed from",
  memoize: "Memoize nil and false results",
  "hoist-readers": "Hoist repeated readers out of blocks",
  "hoist-ivars": "Hoist instance variables out of blocks",
  "hoist-invariants": "Hoist invariant arithmetic out of loops",
  "hoist-constants": "Hoist constants out of blocks",
  "specialize-procs": "Choose a proc once instead of testing on every call",
};

const LISTED_FIXES = 50;

/** Finds, before anything is written, whatever would keep a commit from holding lapidary's edits alone. */
export function repositoryToCommitIn(cwd: string, paths: readonly string[], fallback: string): Repository {
  const files = paths.map((path) => resolve(cwd, path));
  const repository = Repository.holding(commonFolder(files.map((file) => dirname(file))) ?? fallback, "--commit");
  if (files.length === 0) return repository;

  const operation = repository.unfinishedOperation();
  if (operation)
    throw new LapidaryError(
      `--commit cannot run during ${operation}; finish it first, or give it up with its --abort or git reset`,
    );
  // `H` is an ordinary tracked file. git does not look for changes in one marked assume-unchanged or skip-worktree.
  const entries = repository.run(["ls-files", "-z", "-v"]).split("\0");
  const watched = new Set(entries.filter((entry) => entry.startsWith("H ")).map((entry) => entry.slice(2)));
  const dirty = new Set([...repository.differing(), ...repository.differing("--cached")]);
  const blocking = files.filter((file) => dirty.has(file) || !watched.has(nameFrom(repository.top, file)));
  if (blocking.length > 0) {
    const heading = "--commit would edit files that have uncommitted changes or are not tracked; commit or stash them:";
    throw new LapidaryError([heading, ...blocking.map((file) => printable(nameFrom(cwd, file)))].join("\n"));
  }
  repository.run(["var", "GIT_COMMITTER_IDENT"]);
  return repository;
}

/**
 * Commits the fixes that the tree holds. The files go through each commit's state, as hooks look at them, and end as
 * they began whatever happens.
 */
export async function commitEach(tree: WorkingTree, repository: Repository, interrupts: Interrupts): Promise<Commit[]> {
  const fixes = tree.applied;
  const commits: Commit[] = [];
  const committed = new Map<string, string>();
  const knownErrors = tree.errors.length;
  try {
    for (const [index, transform] of TRANSFORM_NAMES.entries()) {
      const isDue = (fix: Finding) => TRANSFORM_NAMES.indexOf(fix.transform) <= index;
      if (!fixes.some((fix) => fix.transform === transform) || (await interrupts.arrived())) continue;
      tree.moveTo(fixes.filter(isDue));
      const [disturbed] = tree.disturbed();
      if (disturbed !== undefined) throw new LapidaryError(`${disturbed} was changed by something else`);
      const error = tree.errors[knownErrors];
      if (error) throw new LapidaryError(`${error.path} ${error.message}`);

      const changes = tree.outcome.changes.filter(({ path, after }) => committed.get(path) !== after);
      if (changes.length === 0) continue;
      const name = (path: string) => nameFrom(repository.top, resolve(tree.cwd, path));
      const own = fixes.filter((fix) => fix.transform === transform);
      const message = messageFor(transform, own, changes.length, name);
      // With paths, git commits those files alone and leaves the rest of the index as it is.
      repository.run(
        ["commit", "--quiet", "--only", "--message", message, "--pathspec-from-file=-", "--pathspec-file-nul"],
        changes.map(({ path }) => `:(literal)${name(path)}\0`).join(""),
      );
      commits.push({ hash: repository.run(["rev-parse", "HEAD"]).trim(), subject: SUBJECTS[transform] });
      for (const { path, after } of changes) committed.set(path, after);
    }
  } catch (error) {
    if (!(error instanceof LapidaryError)) throw error;
    if (!(await interrupts.arrived())) {
      const state = `committing stopped after ${plural(commits.length, "commit")}; the other fixes are left uncommitted`;
      throw new LapidaryError(`${state}. ${error.message}`);
    }
  } finally {
    tree.moveTo(fixes);
  }
  return commits;
}

function messageFor(
  transform: TransformName,
  fixes: readonly Finding[],
  files: number,
  name: (path: string) => string,
): string {
  const lines = fixes.slice(0, LISTED_FIXES).map((fix) => {
    const status = fix.status === "unsafe" ? " (unsafe)" : "";
    return printable(`- ${name(fix.path)}:${fix.line}${status}: ${fix.message}`);
  });
  if (fixes.length > LISTED_FIXES) lines.push(`- and ${fixes.length - LISTED_FIXES} more`);
  const totals = `${plural(fixes.length, "fix")} in ${plural(files, "file")}, by lapidary's ${transform} transform.`;
  return [SUBJECTS[transform], "", totals, `Its purpose is to ${describeTransform(transform)}.`, "", ...lines].join(
    "\n",
  );
}
