import { isUtf8 } from "node:buffer";
import { pathToFileURL } from "node:url";
import { remember } from "../collections/maps.js";
import { countBefore } from "../collections/sorted.js";
import type { FileChange, Finding } from "../engine/outcome.js";
import { withSeparator } from "../files/paths.js";
import { fromBytes, type Bytes } from "../files/source-file.js";
import { BOM } from "../syntax/lines.js";
import { describeTransform } from "../transforms/index.js";
import { TRANSFORM_NAMES } from "../transforms/settings.js";
import { disablingOf, purposeOf, reasonsOf } from "./explanations.js";
import { fingerprinter } from "./fingerprints.js";
import { checkoutOf, type RunReport } from "./run-report.js";
import { printableJson } from "./wording.js";

export function renderSarif(report: RunReport, version: string): string {
  const { top, nameOf } = checkoutOf(report.scope);
  const artifact = (path: string) => ({
    uri: nameOf(path).split("/").map(encodeURIComponent).join("/"),
    uriBaseId: "SRCROOT",
  });
  const located = (path: string, region?: object) => [
    { physicalLocation: { artifactLocation: artifact(path), region } },
  ];
  const rewritten = new Set(report.written ? report.changed : []);
  const failures = new Map(report.takenBack.map(({ finding, output }) => [finding.id, output]));
  const texts = new Map<string, SourceText>();
  const fingerprintsOf = fingerprinter(report.sources);

  const fixesOf = (finding: Finding) => {
    const changes = finding.status === "refused" ? [] : report.changesOf(finding.id);
    // A fix is given against the files as they were read, and would spoil one that has been rewritten since.
    if (changes.length === 0 || changes.some(({ path }) => rewritten.has(path))) return undefined;
    const artifactChanges = changes.map((change) => {
      const text = remember(texts, change.path, () => new SourceText(change.before));
      return { artifactLocation: artifact(change.path), replacements: replacementsOf(change, text) };
    });
    return [{ description: { text: `Apply the ${finding.status} ${finding.transform} fix` }, artifactChanges }];
  };

  const results = report.findings.map((finding) => ({
    ruleId: finding.transform,
    ruleIndex: TRANSFORM_NAMES.indexOf(finding.transform),
    level: failures.has(finding.id) ? "error" : finding.applied && !report.written ? "warning" : "note",
    message: messageOf(finding.message),
    locations: located(finding.path, {
      startLine: finding.line,
      startColumn: finding.column,
      endLine: finding.endLine,
      endColumn: finding.endColumn,
    }),
    partialFingerprints: fingerprintsOf(finding),
    fixes: fixesOf(finding),
    properties: {
      status: finding.status,
      reason: finding.reason,
      applied: finding.applied,
      verifyOutput: failures.get(finding.id),
    },
  }));
  const toolExecutionNotifications = report.errors.map(({ path, line, message }) => ({
    level: "error",
    message: messageOf(message),
    locations: located(path, line === undefined ? undefined : { startLine: line }),
  }));
  const rules = TRANSFORM_NAMES.map((id) => ({
    id,
    shortDescription: messageOf(describeTransform(id)),
    fullDescription: messageOf(purposeOf(id)),
    help: messageOf(
      [purposeOf(id), reasonsOf(id), disablingOf(id), `For an example, run: lapidary --explain ${id}`].join("\n\n"),
    ),
  }));

  return printableJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "lapidary", version, rules } },
        invocations: [{ executionSuccessful: report.errors.length === 0, toolExecutionNotifications }],
        originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(withSeparator(top)).href } },
        defaultEncoding: "utf-8",
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  });
}

/** In SARIF, a single brace begins a placeholder. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&") };
}

/** Lines and columns mean nothing in a file whose encoding SARIF is not told, so such a file gets byte ranges. */
function replacementsOf({ splices }: FileChange, text: SourceText): object[] {
  return splices.map(({ start, end, text: inserted }) => {
    if (!text.isUtf8) {
      const binary = Buffer.from(inserted, "latin1").toString("base64");
      return { deletedRegion: { byteOffset: start, byteLength: end - start }, insertedContent: { binary } };
    }
    const [startLine, startColumn] = text.positionOf(start);
    const [endLine, endColumn] = text.positionOf(end);
    const deletedRegion = { startLine, startColumn, endLine, endColumn };
    return { deletedRegion, insertedContent: { text: fromBytes(inserted) } };
  });
}

class SourceText {
  readonly isUtf8: boolean;
  private readonly lineStarts: number[];

  constructor(private readonly bytes: Bytes) {
    this.isUtf8 = isUtf8(Buffer.from(bytes, "latin1"));
    const first = bytes.startsWith(BOM) ? BOM.length : 0;
    this.lineStarts = [first, ...Array.from(bytes.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  positionOf(offset: number): [line: number, column: number] {
    const line = countBefore(this.lineStarts, (start) => start <= offset) || 1;
    return [line, fromBytes(this.bytes.slice(this.lineStarts[line - 1], offset)).length + 1];
  }
}
