import type { Bytes } from "../files/source-file.js";
import { Plan } from "../migration/plan.js";
import { displayDiff, paletteFor } from "../report/colour.js";
import { patchOf } from "../report/diff.js";
import { renderJson } from "../report/json.js";
import type { Applied } from "../report/result.js";
import type { RunReport } from "../report/run-report.js";
import { errorLine, renderSummary } from "../report/summary.js";
import type { Format } from "./flags.js";
import { Progress } from "./progress.js";
import type { Request } from "./request.js";
import { print, readStdin, tell } from "./streams.js";
import { version } from "./version.js";

interface Output {
  readonly data: string | Buffer;
  readonly elsewhere?: string;
}

/** Returns the exit status. */
export async function runCommand(request: Request): Promise<number> {
  const unsaved = request.stdin === undefined ? undefined : { path: request.stdin, text: await readStdin() };
  const plan = await withProgress((progress) =>
    Plan.make({ ...request.plan, unsaved, onProgress: (done, total) => progress.count(done, total) }),
  );
  const { findings, errors, remarks, changed, analysis, outcome } = plan;
  const proposed = { findings, errors, remarks, changed, takenBack: [], commits: [] };
  const report: RunReport = {
    ...(request.write && !unsaved ? await write(plan, request) : proposed),
    scope: analysis.scope,
    sources: analysis.sources,
    written: request.write,
    changesOf: (id) => outcome.changesOf(id),
  };

  const { data, elsewhere } = await outputOf(report, plan, request.format, unsaved?.text);
  const palette = paletteFor(process.stderr);
  if (data.length === 0 || (await print(data))) {
    const command = unsaved ? undefined : request.selection;
    const gap = data.length > 0 && process.stdout.isTTY ? "\n" : "";
    const mayGroup = process.stderr.isTTY && !request.listAll;
    tell(
      gap + renderSummary(report, { palette, command, elsewhere, listFindings: request.format === "diff", mayGroup }),
    );
  } else {
    for (const error of report.errors) tell(`${errorLine(error, palette)}\n`);
  }

  if (report.errors.length > 0) return 2;
  return report.takenBack.length > 0 || (request.check && report.changed.length > 0) ? 1 : 0;
}

async function write(plan: Plan, request: Request): Promise<Applied> {
  const chosen = request.interactive ? await (await import("./prompts.js")).chooseFixes(plan) : plan;
  return withProgress((progress) => chosen.apply(request.apply, (step) => progress.show(step)));
}

function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const progress = new Progress();
  return work(progress).finally(() => progress.clear());
}

async function outputOf(report: RunReport, { outcome }: Plan, format: Format, stdin?: Bytes): Promise<Output> {
  if (format === "json") return { data: renderJson(report) };
  if (format === "github") return { data: (await import("../report/github.js")).renderGithub(report) };
  if (format === "sarif") return { data: (await import("../report/sarif.js")).renderSarif(report, version()) };
  if (report.written) {
    // An editor replaces its buffer with this, so a source that is left alone is printed too.
    return { data: stdin === undefined ? "" : Buffer.from(outcome.changes[0]?.after ?? stdin, "latin1") };
  }
  const { text, elsewhere } = patchOf(outcome.changes, report.scope);
  const data = process.stdout.isTTY ? displayDiff(text, paletteFor(process.stdout)) : Buffer.from(text, "latin1");
  return { data, elsewhere };
}
