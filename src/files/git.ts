import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { causeOf, LapidaryError } from "./failure.js";
import { repositoryTop } from "./scope.js";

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
    const { status, stdout, stderr } = this.spawn(args, input);
    if (status === 0) return stdout;
    const details = (stderr + stdout).trimEnd();
    throw new LapidaryError(details ? `git ${args[0]} failed:\n${details}` : `git ${args[0]} failed`);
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

  private spawn(args: readonly string[], input?: string) {
    // A hook that runs `lapidary --check` would refuse every commit but the last, unless it can tell them from a person's.
    const env = args[0] === "commit" ? { ...process.env, LAPIDARY_COMMIT: "1" } : process.env;
    const result = spawnSync("git", args, { cwd: this.top, env, input, encoding: "utf8", maxBuffer: Infinity });
    if (result.error && result.status === null) throw new LapidaryError(`git cannot be run: ${causeOf(result.error)}`);
    return result;
  }
}
