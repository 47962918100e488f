import { stripVTControlCharacters } from "node:util";
import type { Finding } from "../engine/outcome.js";
import { LapidaryError } from "../files/failure.js";
import type { TakenBack } from "../report/result.js";
import { plural } from "../report/wording.js";
import type { Interrupts } from "./interrupts.js";
import { runInShell } from "./shell-command.js";
import type { WorkingTree } from "./working-tree.js";

export interface Verification {
  readonly command: string;
  readonly seconds: number;
  readonly interrupts: Interrupts;
  readonly onStep?: (description: string) => void;
}

/**
 * Leaves the tree with a set of fixes under which the command was seen to pass, however it ends.
 *
 * It looks for the first fix that fails on top of those before it, drops that one, and tries all the rest at once.
 * That takes about log n runs for each bad fix, and needs no fix to be independent of the others.
 */
export async function verify(tree: WorkingTree, verification: Verification): Promise<TakenBack[]> {
  const { command, seconds, interrupts, onStep } = verification;
  const takenBack: TakenBack[] = [];
  let verified: readonly Finding[] = [];
  let runs = 0;

  /** The command's output if it fails. Nothing is learnt from a run that was interrupted. */
  const failureWith = async (fixes: readonly Finding[]): Promise<string | undefined> => {
    tree.moveTo(fixes);
    if (!holdsOnly(tree, fixes)) throw unwritable(tree);
    if (await interrupts.arrived()) return "";
    onStep?.(`Verifying, run ${++runs}: ${fixes.length} of ${plural(tree.fixes.length, "fix")}`);
    const { passed, output } = await runInShell(command, tree.cwd, seconds, interrupts.signal);
    if (passed) verified = tree.applied;
    return passed ? undefined : stripVTControlCharacters(output);
  };

  try {
    const already = await failureWith([]);
    if (already !== undefined && !interrupts.received) {
      throw new LapidaryError(`the verify command fails before any fix, so nothing was written:\n${already}`);
    }
    let candidates = tree.fixes;
    let good = 0;
    while (good < candidates.length && !(await interrupts.arrived())) {
      let output = await failureWith(candidates);
      if (output === undefined) break;
      let bad = candidates.length;
      while (bad - good > 1 && !interrupts.received) {
        const middle = (good + bad) >> 1;
        const failure = await failureWith(candidates.slice(0, middle));
        if (failure === undefined) good = middle;
        else [bad, output] = [middle, failure];
      }
      const finding = candidates[good];
      if (finding) takenBack.push({ finding, output });
      candidates = candidates.toSpliced(good, 1);
    }
  } finally {
    tree.moveTo(verified);
  }
  if (tree.applied.length !== verified.length || !holdsOnly(tree, verified)) throw unwritable(tree);
  return takenBack;
}

function holdsOnly(tree: WorkingTree, fixes: readonly Finding[]): boolean {
  const ids = new Set(fixes.map((fix) => fix.id));
  return tree.applied.every((fix) => ids.has(fix.id));
}

/** A fix that cannot be taken back spoils every later run, so there is no going on. */
function unwritable(tree: WorkingTree): LapidaryError {
  const lines = tree.errors.map(({ path, message }) => `${path} ${message}`);
  return new LapidaryError(
    ["verifying stopped; the fixes that touch these files stay as they were, unverified:", ...lines].join("\n"),
  );
}
