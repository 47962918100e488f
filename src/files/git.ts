import type * as ChildProcess from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { causeOf, LapidaryError } from "./failure.js";
import { nameFrom } from "./paths.js";
import { repositoryTop } from "./scope.js";

/** Something under a folder. */
export interface Entry {
  /** From that folder, with forward slashes. */
  readonly name: string;
  /** A `checkout` is another repository. An `absent` file is one that git does not expect on disk. */
  readonly type: "file" | "link" | "checkout" | "absent" | "closed";
  /** Why a `closed` folder could not be listed. */
  readonly cause?: string;
}

/** git sets these for a hook. They tie every git command below it to that hook's repository, wherever it runs. */
const HOOK_VARIABLES =
  /^GIT_(?:DIR|COMMON_DIR|(?:IMPLICIT_)?WORK_TREE|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|GRAFT_FILE|SHALLOW_FILE)$/;

/** By what each leaves in the git directory. A commit would end it, become part of it or use up its message. */
const OPERATIONS = {
  "rebase-merge": "a rebase",
  "rebase-apply": "a rebase or git am",
  MERGE_HEAD: "a merge",
  SQUASH_MSG: "a squash merge",
  CHERRY_PICK_HEAD: "a cherry-pick",
  REVERT_HEAD: "a revert",
  sequencer: "a cherry-pick or a revert",
  MERGE_MSG: "a cherry-pick or a revert",
};

export function environmentOutsideHook(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name)));
}

/** Arguments go to git as they are, never through a shell. */
export class Repository {
  private constructor(readonly top: string) {}

  /** `purpose` names the flag that needs the repository. */
  static holding(folder: string, purpose: string): Repository {
    const top = repositoryTop(folder);
    if (top === undefined) throw new LapidaryError(`${purpose} needs a git repository, and ${folder} is not in one`);
    return new Repository(top);
  }

  run(args: readonly string[], input?: string): string {
    return this.succeed(args, { input, env: args[0] === "commit" ? ownCommit() : {} }).stdout;
  }

  /** What git tracks under the folder, or would offer to add. */
  entriesIn(folder: string): Entry[] {
    const args = ["ls-files", "-z", "-t", "--stage", "--cached", "--others", "--exclude-standard"];
    const { stdout, stderr } = this.succeed(args, { cwd: folder, env: { LC_ALL: "C" } });
    const entries: Entry[] = [];
    const newLinks: string[] = [];
    // `? NAME` for each untracked file, and then `TAG MODE HASH STAGE<tab>NAME`.
    for (const line of stdout.split("\0").slice(0, -1)) {
      if (line.startsWith("?")) {
        const name = line.slice(2);
        const isLink = lstatSync(join(folder, name), { throwIfNoEntry: false })?.isSymbolicLink();
        if (isLink) newLinks.push(`${name}/`);
        entries.push({ name, type: name.endsWith("/") ? "checkout" : isLink ? "link" : "file" });
      } else {
        const name = line.slice(line.indexOf("\t") + 1);
        // What was a folder of tracked files may have become a link.
        if (!newLinks.some((link) => name.startsWith(link)))
          entries.push({ name, type: typeOfTracked(line, folder, name) });
      }
    }
    for (const [, name = "", cause = ""] of stderr.matchAll(/^warning: could not open directory '(.*)': (.*)/gm)) {
      entries.push({ name: `${nameFrom(folder, join(this.top, name))}/`, type: "closed", cause: cause.toLowerCase() });
    }
    return entries;
  }

  ignores(folder: string): boolean {
    return (
      folder !== this.top &&
      this.spawn(["check-ignore", "--quiet", "--no-index", "--", `./${nameFrom(this.top, folder)}`]).status === 0
    );
  }

  /** "a rebase", while one is under way. */
  unfinishedOperation(): string | undefined {
    const folder = this.run(["rev-parse", "--absolute-git-dir"]).replace(/\n$/, "");
    // With reftable, the heads are no files.
    const isThere = (name: string) => existsSync(join(folder, name)) || (name.endsWith("_HEAD") && this.commitOf(name));
    return Object.entries(OPERATIONS).find(([name]) => isThere(name))?.[1];
  }

  /** For a command that prints names from the top of the repository, each ended by NUL. Returns absolute paths. */
  paths(args: readonly string[]): string[] {
    return this.run(args)
      .split("\0")
      .filter(Boolean)
      .map((name) => join(this.top, name));
  }

  commitOf(revision: string): string | undefined {
    const { status, stdout, stderr } = this.spawn([
      "rev-parse",
      "--verify",
      "--quiet",
      "--end-of-options",
      `${revision}^{commit}`,
    ]);
    // 1 is "no such revision". 128 is git refusing to work here, as in a repository that another user owns.
    if (status === 128 && stderr) throw new LapidaryError(`git rev-parse failed:\n${stderr.trimEnd()}`);
    return status === 0 ? stdout.trim() : undefined;
  }

  /** Absolute paths of the files that differ from the revision, staged or not, and of those that git does not track. */
  changedSince(revision: string): string[] {
    const untracked = this.paths(["ls-files", "-z", "--others", "--exclude-standard"]);
    const commit = this.commitOf(revision);
    if (commit) return [...untracked, ...this.differing(commit)];
    // Before the first commit, every file is new.
    if (revision === "HEAD") return [...untracked, ...this.paths(["ls-files", "-z"])];
    throw new LapidaryError(`--changed: git knows no revision "${revision}"`);
  }

  differing(...against: string[]): string[] {
    return this.paths(["diff", "--name-only", "-z", "--no-renames", ...against, "--"]);
  }

  private succeed(args: readonly string[], options: Invocation) {
    const result = this.spawn(args, options);
    if (result.status === 0) return result;
    const details = (result.stderr + result.stdout).trimEnd();
    throw new LapidaryError(details ? `git ${args[0]} failed:\n${details}` : `git ${args[0]} failed`);
  }

  private spawn(args: readonly string[], { cwd = this.top, input, env: added }: Invocation = {}) {
    // Loading it takes a run that needs no git some milliseconds.
    const { spawnSync } = createRequire(import.meta.url)("node:child_process") as typeof ChildProcess;
    const env = { ...environmentOutsideHook(), ...added };
    const result = spawnSync("git", args, { cwd, env, input, encoding: "utf8", maxBuffer: Infinity });
    if (result.error && result.status === null) throw new LapidaryError(`git cannot be run: ${causeOf(result.error)}`);
    return result;
  }
}

/**
 * A hook that runs `lapidary --check` would refuse every commit but the last, unless it can tell them from a person's.
 * The pre-commit framework passes over the hooks that SKIP lists.
 */
function ownCommit(): NodeJS.ProcessEnv {
  return { LAPIDARY_COMMIT: "1", SKIP: [process.env.SKIP ?? [], "lapidary-check", "lapidary-write"].flat().join(",") };
}

interface Invocation {
  readonly cwd?: string;
  readonly input?: string | undefined;
  readonly env?: NodeJS.ProcessEnv;
}

function typeOfTracked(line: string, folder: string, name: string): Entry["type"] {
  if (line.startsWith("160000", 2)) return "checkout";
  if (line.startsWith("120000", 2)) return hasBecomeFile(join(folder, name)) ? "file" : "link";
  return line.startsWith("S") ? "absent" : "file";
}

/** `sed -i` turns a link into a file. Where git makes no links, it leaves a file too, which holds only the target's path. */
function hasBecomeFile(link: string): boolean {
  try {
    return lstatSync(link).isFile() && readFileSync(link).includes("\n");
  } catch {
    return false;
  }
}
