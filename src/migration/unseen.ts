import { byPath, type ProjectFiles } from "../files/read.js";
import type { FileError } from "../files/source-file.js";
import type { Settings, TransformName } from "../transforms/settings.js";
import type { Engine } from "./engine.js";
import type { Finding, Outcome } from "./outcome.js";

export type Accept = (finding: Finding) => boolean;
export type Run = (accept?: Accept) => Outcome;

/** These rename a variable in every file. One use left behind raises NameError or reads nil. */
const RENAMING: readonly TransformName[] = ["class-vars", "globals"];

/** Runs the engine, and corrects its outcome for what it was not shown or was not asked to edit. */
export function allowingForUnseen(
  engine: Engine,
  settings: Settings,
  { sources, unreadable }: ProjectFiles,
  remarks: readonly string[],
): Run {
  const [hidden] = unreadable;
  const editable = new Set(sources.filter((source) => source.editable).map((source) => source.path));
  const isInDoubt = (finding: Finding) => finding.status === "safe" && RENAMING.includes(finding.transform);

  return (accept) => {
    const outcome = engine.run(
      settings,
      hidden && !settings.unsafe ? (finding) => !isInDoubt(finding) && (accept?.(finding) ?? true) : accept,
    );
    return {
      findings: outcome.findings.map((finding) => (hidden && isInDoubt(finding) ? doubted(finding, hidden) : finding)),
      changes: outcome.changes,
      // Generator templates are not valid Ruby, and excluding one has to be enough to get a clean exit.
      errors: [...unreadable, ...outcome.errors.filter((error) => editable.has(error.path))].sort(byPath),
      remarks: [
        ...remarks,
        ...(hidden ? [`What could not be read may use the same variables; no fix was checked against it.`] : []),
        ...bystanderRemark(outcome.errors.filter((error) => !editable.has(error.path))),
        ...outcome.remarks,
      ],
      changesOf: (id) => outcome.changesOf(id),
    };
  };
}

function doubted(finding: Finding, { path }: FileError): Finding {
  return {
    ...finding,
    status: "unsafe",
    reason: "unreadable-file",
    message: `${path} could not be read and may use this variable too; make it readable, or --unsafe rewrites the uses in the other files (${finding.message})`,
  };
}

function bystanderRemark(errors: readonly FileError[]): string[] {
  const [first] = errors;
  if (!first) return [];
  const subject = errors.length === 1 ? first.path : `${first.path} and ${errors.length - 1} more`;
  return [`${subject}, not among the files to edit, could not be parsed; variables named there are left alone.`];
}
