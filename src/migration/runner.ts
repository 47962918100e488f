import { byPath } from "../files/read.js";
import type { FileError } from "../files/source-file.js";
import type { Settings, TransformName } from "../transforms/settings.js";
import type { Engine } from "./engine.js";
import type { Finding, Outcome } from "./outcome.js";

export type Accept = (finding: Finding) => boolean;
export type Runner = (accept?: Accept) => Outcome;

/** These rename a variable in every file. One use left behind raises NameError or reads nil. */
const RENAMING: readonly TransformName[] = ["class-vars", "globals"];

const UNCHECKED = "What could not be read may use the same variables, and no fix was checked against it.";

/** Runs the engine with one project's settings, allowing for the files that it could not be shown. */
export function runnerFor(
  engine: Engine,
  settings: Settings,
  unreadable: readonly FileError[],
  remarks: readonly string[],
): Runner {
  const [hidden] = unreadable;
  const isInDoubt = (finding: Finding) => finding.status === "safe" && RENAMING.includes(finding.transform);
  const isHeldBack = (finding: Finding) => hidden !== undefined && !settings.unsafe && isInDoubt(finding);

  return (accept = () => true) => {
    const outcome = engine.run(settings, (finding) => !isHeldBack(finding) && accept(finding));
    return {
      findings: outcome.findings.map((finding) => (hidden && isInDoubt(finding) ? doubted(finding, hidden) : finding)),
      changes: outcome.changes,
      errors: [...unreadable, ...outcome.errors].sort(byPath),
      remarks: [...remarks, ...(hidden ? [UNCHECKED] : []), ...outcome.remarks],
      changesOf(id) {
        const changes = outcome.changesOf(id);
        if (changes.length > 0 || !outcome.findings.some((finding) => finding.id === id && finding.applied)) {
          return changes;
        }
        // It was worked out on text that another fix wrote. A run of its own shows what it does without that one.
        return engine.run(settings, (finding) => finding.id === id).changes;
      },
    };
  };
}

function doubted(finding: Finding, { path }: FileError): Finding {
  const advice = "make it readable, or --unsafe rewrites the other files";
  const message = `${finding.message}; but ${path} could not be read and may use it too: ${advice}`;
  return { ...finding, status: "unsafe", reason: "unreadable-file", message };
}
