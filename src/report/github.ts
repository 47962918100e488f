import { checkoutOf, type RunReport, verdictOf } from "./run-report.js";
import { printable } from "./wording.js";

/** Workflow commands. A fix that is pending is a warning; what lapidary leaves alone, or has written, is a notice. */
export function renderGithub(report: RunReport): string {
  const { nameOf } = checkoutOf(report.scope);
  const failures = new Map(report.takenBack.map(({ finding, output }) => [finding.id, output]));
  const errors = report.errors.map(({ path, line, message }) =>
    annotation("error", { file: nameOf(path), line, title: "lapidary" }, message),
  );
  const findings = report.findings.map((finding) => {
    const title = `lapidary ${finding.transform}: ${verdictOf(finding)}`;
    const place = { file: nameOf(finding.path), line: finding.line, col: finding.column, title };
    const failure = failures.get(finding.id);
    if (failure !== undefined) {
      return annotation("error", place, `${finding.message}\nTaken back, as the verify command failed:\n${failure}`);
    }
    return annotation(finding.applied && !report.written ? "warning" : "notice", place, finding.message);
  });
  return [...errors, ...findings].join("");
}

function annotation(level: string, properties: Record<string, string | number | undefined>, message: string): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${level} ${pairs.join(",")}::${escape(message, /[%\r\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
