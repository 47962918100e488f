import type { Outcome } from "../engine/outcome.js";
import { byPath } from "../files/source-file.js";
import type { Applied, Commit, TakenBack } from "../report/result.js";
import { plural } from "../report/wording.js";
import { count, DEFAULT_VERIFY_SECONDS, reject } from "../settings/options.js";
import type { Analysis } from "./analysis.js";
import type { ApplyOptions } from "./api.js";
import { Interrupted, Interrupts } from "./interrupts.js";
import { WorkingTree } from "./working-tree.js";

/** Writes the planned fixes, then verifies and commits them if asked to. */
export async function apply(
  { scope, run }: Analysis,
  planned: Outcome,
  { verify: command, verifyTimeout = DEFAULT_VERIFY_SECONDS, commit }: ApplyOptions,
  onStep?: (description: string) => void,
): Promise<Applied> {
  const seconds = count(verifyTimeout, "verifyTimeout");
  // An unset variable in `--verify "$TEST"` would otherwise pass every fix.
  if (command?.trim() === "") reject("verify", "a command", command);
  const committing = commit ? await import("./commit.js") : undefined;
  const paths = planned.changes.map((change) => change.path);
  const repository = committing?.repositoryToCommitIn(scope.cwd, paths, scope.roots[0] ?? scope.cwd);

  const tree = new WorkingTree(scope.cwd, run, planned);
  const interrupts = new Interrupts();
  let takenBack: TakenBack[] = [];
  let commits: Commit[] = [];
  try {
    if (command === undefined) {
      tree.moveTo(tree.fixes);
    } else {
      const { verify } = await import("./verify.js");
      takenBack = await verify(tree, { command, seconds, interrupts, onStep });
    }
    if (committing && repository) {
      onStep?.("Committing");
      commits = await committing.commitEach(tree, repository, interrupts);
    }
    await interrupts.arrived();
  } finally {
    interrupts.close();
  }

  if (interrupts.received) {
    const held = `the files hold ${tree.applied.length} of ${plural(tree.fixes.length, "fix")}`;
    const verified = command === undefined ? ", each whole" : ", the last state that was verified";
    const committed = commit ? `; ${plural(commits.length, "commit")} made` : "";
    throw new Interrupted(interrupts.received, held + verified + committed);
  }
  const { outcome } = tree;
  const unwritten = tree.errors.length > 0 ? ["Every fix that touches an unwritable file was left out, whole."] : [];
  return {
    findings: outcome.findings,
    errors: [...outcome.errors, ...tree.errors].sort(byPath),
    remarks: [...unwritten, ...outcome.remarks],
    changed: outcome.changes.map((change) => change.path),
    takenBack: takenBack.map(({ finding, output }) => ({ finding: { ...finding, applied: false }, output })),
    commits,
  };
}
