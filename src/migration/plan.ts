import { LapidaryError } from "../files/failure.js";
import { nameFrom } from "../files/paths.js";
import { readProject } from "../files/read.js";
import { folderOf, resolveScope, type Scope } from "../files/scope.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { SIGNS_OF_FACTS } from "../project/gather.js";
import { patchOf } from "../report/diff.js";
import { ParsePool } from "../ruby/parse-pool.js";
import type { Applied, ApplyOptions, Migration, PlanOptions } from "./api.js";
import { Engine } from "./engine.js";
import type { PathTest } from "./globs.js";
import { count, settingsFrom } from "./options.js";
import type { Finding, Outcome } from "./outcome.js";
import { readProjectSettings } from "./project-settings.js";
import { type Accept, runnerFor, type Runner } from "./runner.js";

/** What the command can ask for beyond what scripts can. */
export interface CommandOptions extends PlanOptions {
  readonly unsaved?: { readonly path: string; readonly text: Bytes };
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Analysis {
  readonly scope: Scope;
  readonly sources: readonly SourceFile[];
  readonly run: Runner;
}

export class Plan implements Migration {
  readonly outcome: Outcome;

  private constructor(
    readonly analysis: Analysis,
    accept?: Accept,
  ) {
    this.outcome = analysis.run(accept);
  }

  static async make(options: CommandOptions): Promise<Plan> {
    const { unsaved, onProgress } = options;
    const threads = options.threads === undefined ? undefined : count(options.threads, "threads");
    const scope = resolveScope({ ...options, unsaved: unsaved?.path });
    const { config, excludes, remarks } = await readProjectSettings(scope);
    const settings = settingsFrom(options, config);
    const isChanged = options.changed === undefined ? () => true : await changedTest(scope, options.changed);

    const mayEdit = (path: string) => isChanged(path) && !excludes(path);
    const pool = new ParsePool(SIGNS_OF_FACTS, threads);
    try {
      const onRead = (file: SourceFile): void => pool.add(file);
      const { sources, library, unreadable } = readProject(scope, { mayEdit, unsaved: unsaved?.text, onRead });
      const skipped = skippedTargets(scope, [...sources, ...unreadable], excludes);
      const engine = Engine.open(sources, { library, pool, onProgress });
      return new Plan({ scope, sources, run: runnerFor(engine, settings, unreadable, [...remarks, ...skipped]) });
    } finally {
      pool.close();
    }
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

async function changedTest({ targets }: Scope, revision: string): Promise<PathTest> {
  const { Repository } = await import("./git.js");
  const repositories = [...new Set(targets.map(folderOf))].map((folder) => Repository.holding(folder, "--changed"));
  const distinct = new Map(repositories.map((repository) => [repository.top, repository]));
  const changed = new Set([...distinct.values()].flatMap((repository) => repository.changedSince(revision)));
  return (path) => changed.has(path);
}

/** A path that was named and yields nothing must not look like a clean one. */
function skippedTargets(scope: Scope, files: readonly { path: string; kind?: string }[], excludes: PathTest): string[] {
  const ruby = new Set(files.filter((file) => file.kind !== "template").map((file) => file.path));
  const foreign = scope.targets.filter(({ path, isFolder }) => !isFolder && !ruby.has(nameFrom(scope.cwd, path)));
  const [first] = foreign;
  if (first && foreign.length === scope.targets.length) {
    throw new LapidaryError(`${first.given} is not a Ruby file by its name or first line; --stdin takes any source`);
  }
  return scope.targets.flatMap((target) => {
    if (foreign.includes(target)) return `${target.given} was skipped: it is not a Ruby file.`;
    return excludes(target.path) ? `${target.given} was skipped: .lapidary.yml or .rubocop.yml excludes it.` : [];
  });
}
