import type { Project } from "../../project/project.js";
import { paddingFor } from "../../rewriter/alignment.js";
import type { Settings } from "../settings.js";
import type { Proposal } from "../transform.js";

/** Pads the assignments that the proposals rename, so that they still line up once all are applied. */
export function aligned(project: Project, proposals: readonly Proposal[], { unsafe }: Settings): Proposal[] {
  const applied = proposals.filter(({ objections }) => unsafe || !objections.some(Boolean));
  const paddings = paddingFor(
    applied.flatMap(({ fix }) => fix?.edits ?? []),
    (file, offset) => /Write$|^Call$|^ConstantPath$/.test(project.treeOf(file).nodeAt(offset).type),
  );
  return proposals.map(({ fix, ...proposal }) => ({
    ...proposal,
    fix: fix && { ...fix, edits: fix.edits.flatMap((edit) => [edit, ...(paddings.get(edit) ?? [])]) },
  }));
}
