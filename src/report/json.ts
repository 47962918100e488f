import { countRubyFiles, type RunReport } from "./run-report.js";
import { printableJson } from "./wording.js";

/** Scripts rely on the keys, so each is named here: a new field of a finding does not get out by itself. */
export function renderJson(report: RunReport): string {
  const { findings, errors, changed, remarks, takenBack, commits, written } = report;
  const withStatus = (status: string) => findings.filter((finding) => finding.status === status).length;
  return printableJson({
    findings: findings.map((finding) => {
      const { transform, path, line, column, endLine, endColumn, status, reason, message, objections, applied, id } =
        finding;
      return { transform, path, line, column, endLine, endColumn, status, reason, message, objections, applied, id };
    }),
    errors: errors.map(({ path, line, message }) => ({ path, line, message })),
    summary: {
      ...countRubyFiles(report),
      changed: changed.length,
      written,
      applied: findings.filter((finding) => finding.applied).length,
      safe: withStatus("safe"),
      unsafe: withStatus("unsafe"),
      refused: withStatus("refused"),
    },
    changed,
    remarks,
    takenBack: takenBack.map(({ finding: { id, transform, path, line }, output }) => {
      return { id, transform, path, line, output };
    }),
    commits,
  });
}
