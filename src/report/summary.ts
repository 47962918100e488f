import { groupBy } from "../collections/maps.js";
import type { FileError } from "../files/source-file.js";
import type { Finding } from "../engine/outcome.js";
import { TRANSFORM_NAMES, type TransformName } from "../transforms/settings.js";
import type { Palette } from "./colour.js";
import { countRubyFiles, type RunReport, verdictOf } from "./run-report.js";
import { plural, printable, shellWord } from "./wording.js";

export interface SummaryOptions {
  readonly palette: Palette;
  /** The user's own command, ready to be given another flag. Absent where running it again would make no sense. */
  readonly command?: string;
  /** False when stdout has carried the findings already. */
  readonly listFindings: boolean;
  /** A person is reading, and has not asked for every line. */
  readonly mayGroup: boolean;
  /** Where `git apply` has to run, if not in the working directory. */
  readonly elsewhere?: string;
}

/** About a screen. */
const MAX_LISTED = 20;

/** What was left and why, then the totals, then what to type next: the end is what stays on the screen. */
export function renderSummary(report: RunReport, options: SummaryOptions): string {
  const { palette, listFindings } = options;
  const left = listFindings ? report.findings.filter((finding) => !finding.applied && finding.status !== "safe") : [];
  const notable = report.findings.filter(
    (finding) => listFindings && finding.applied && (finding.noteworthy || finding.status === "unsafe"),
  );
  const section = (title: string, lines: string[]) => (lines.length > 0 ? [palette.bold(title), ...lines] : []);
  const describe = (finding: Finding) => findingLine(finding, palette);

  const paragraphs = [
    options.mayGroup && left.length > MAX_LISTED
      ? section("Left alone, by reason, with the first of each:", byReason(left, options))
      : section("Left alone:", left.map(describe)),
    section(report.written ? "Rewritten, and worth a look:" : "To rewrite, and worth a look:", notable.map(describe)),
    section(
      "Taken back, as the verify command failed:",
      report.takenBack.flatMap(({ finding, output }) => [
        describe(finding),
        ...output.split("\n").map((line) => palette.dim(`  | ${printable(line)}`)),
      ]),
    ),
    report.errors.map((error) => errorLine(error, palette)),
    [...totals(report, palette), ...report.remarks.map(printable)],
    report.commits.map(({ hash, subject }) => `Committed ${palette.yellow(hash.slice(0, 10))} ${subject}`),
    [...nextSteps(report, options), ...explainStep(left, palette)],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

function byReason(left: readonly Finding[], { palette, command }: SummaryOptions): string[] {
  const groups = [...groupBy(left, (finding) => labelOf(finding, palette))].sort(([, a], [, b]) => b.length - a.length);
  const width = String(groups[0]?.[1].length).length;
  const lines = groups.flatMap(([label, findings]) => [
    `  ${String(findings.length).padStart(width)} ${label}`,
    ...findings
      .slice(0, 1)
      .map((first) => `  ${" ".repeat(width)} ${placeOf(first, palette)}: ${printable(first.message)}`),
  ]);
  const typed = command === undefined ? "add --list-all" : `lapidary --list-all ${command}`.trimEnd();
  return [...lines, `To list all ${left.length}: ${palette.bold(printable(typed))}`];
}

function explainStep([first]: readonly Finding[], palette: Palette): string[] {
  return first?.reason ? [`To see what a reason means: ${palette.bold(`lapidary --explain ${first.reason}`)}`] : [];
}

export function findingLine(finding: Finding, palette: Palette): string {
  return `${placeOf(finding, palette)}: ${labelOf(finding, palette)}: ${printable(finding.message)}`;
}

function placeOf({ path, line, column }: Finding, palette: Palette): string {
  return palette.cyan(printable(`${path}:${line}:${column}`));
}

function labelOf(finding: Finding, palette: Palette): string {
  const colour = { safe: palette.green, unsafe: palette.yellow, refused: palette.magenta }[finding.status];
  return colour(`${finding.transform}, ${verdictOf(finding)}`);
}

export function errorLine({ path, line, message }: FileError, palette: Palette): string {
  const place = printable(line === undefined ? path : `${path}:${line}`);
  return `${palette.cyan(place)}: ${palette.red("error")}: ${printable(message)}`;
}

function totals(report: RunReport, palette: Palette): string[] {
  const { files, analysed } = countRubyFiles(report);
  if (analysed === 0) {
    const hasFolder = report.scope.targets.some(({ isFolder }) => isFolder);
    return [`Found no Ruby files.${hasFolder ? " Ignored files and third-party code are read only if named." : ""}`];
  }
  const others = analysed > files ? `, and read ${analysed - files} more of the project` : "";
  const rows = TRANSFORM_NAMES.map((name) => [name, tally(report, name)] as const).filter(([, text]) => text);
  const width = Math.max(0, ...rows.map(([name]) => name.length));
  return [
    palette.bold(`Checked ${plural(files, "Ruby file")}${others}${rows.length > 0 ? ":" : "."}`),
    ...rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`),
  ];
}

function tally({ findings, takenBack, written }: RunReport, transform: TransformName): string {
  const failed = new Set(takenBack.map(({ finding }) => finding.id));
  const done = written ? "rewritten" : "to rewrite";
  const fates = findings
    .filter((finding) => finding.transform === transform)
    .map(({ applied, id, status }) => (applied ? done : failed.has(id) ? "taken back" : status));
  return [done, "taken back", "safe", "unsafe", "refused"]
    .map((fate) => ({ fate, count: fates.filter((other) => other === fate).length }))
    .filter(({ count }) => count > 0)
    .map(({ fate, count }) => `${count} ${fate === "safe" ? "skipped" : fate}`)
    .join(", ");
}

function nextSteps(report: RunReport, { palette, command, elsewhere }: SummaryOptions): string[] {
  const { changed, findings, errors, takenBack, commits, written } = report;
  const typed = (flag: string) => palette.bold(printable(`lapidary ${flag} ${command}`.trimEnd()));
  const files = plural(changed.length, "file");
  const lines: string[] = [];

  if (changed.length === 0) {
    lines.push(written && findings.length > 0 ? "Nothing was rewritten." : "Nothing to rewrite.");
  } else if (written) {
    const review = commits.length > 0 ? `git log -p -${commits.length}` : "git diff";
    lines.push(
      command === undefined ? "Printed the rewritten source." : `Rewrote ${files}. To review: ${palette.bold(review)}`,
    );
  } else {
    lines.push(`Nothing was written.${command === undefined ? "" : ` To rewrite ${files}: ${typed("--write")}`}`);
  }
  if (elsewhere !== undefined) {
    lines.push(`The diff reaches outside this folder. To apply it: git -C ${printable(shellWord(elsewhere))} apply`);
  }
  const held = findings.filter((finding) => finding.status === "unsafe" && !finding.applied).length;
  if (held > 0 && command !== undefined && !command.split(" ").includes("--unsafe")) {
    lines.push(`To see the diff with ${plural(held, "unsafe fix")} too: ${typed("--unsafe")}`);
  }
  if (takenBack.length > 0) lines.push("To keep a fix from being tried again, mark its line: # lapidary:disable NAME");
  const rest = countRubyFiles(report).files > errors.length ? "; the other files were processed" : "";
  if (errors.length > 0) lines.push(`${plural(errors.length, "error")}, listed above${rest}.`);
  return lines;
}
