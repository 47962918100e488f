import type { Accept } from "../engine/engine.js";
import type { Finding, Outcome } from "../engine/outcome.js";
import { patchOf } from "../report/diff.js";
import type { Applied } from "../report/result.js";
import { analyse, type Analysis, type CommandOptions } from "./analysis.js";
import type { ApplyOptions, Migration } from "./api.js";

export class Plan implements Migration {
  readonly outcome: Outcome;

  private constructor(
    readonly analysis: Analysis,
    accept?: Accept,
  ) {
    this.outcome = analysis.run(accept);
  }

  static async make(options: CommandOptions): Promise<Plan> {
    return new Plan(await analyse(options));
  }

  get findings() {
    return this.outcome.findings;
  }

  get errors() {
    return this.outcome.errors;
  }

  get remarks() {
    return this.outcome.remarks;
  }

  get changed() {
    return this.outcome.changes.map((change) => change.path);
  }

  filter(keep: (finding: Finding) => boolean): Plan {
    // Asked once for each fix, so that a predicate with a memory ("the first ten") holds in every later run.
    const kept = new Set(this.findings.filter((finding) => finding.applied && keep(finding)).map(({ id }) => id));
    return new Plan(this.analysis, (finding) => kept.has(finding.id));
  }

  diff(): Buffer {
    return Buffer.from(patchOf(this.outcome.changes, this.analysis.scope).text, "latin1");
  }

  async apply(options: ApplyOptions = {}, onStep?: (description: string) => void): Promise<Applied> {
    const { apply } = await import("./apply.js");
    return apply(this.analysis, this.outcome, options, onStep);
  }
}
