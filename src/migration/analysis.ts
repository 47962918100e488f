/* Reads the settings and the files, and sets the engine up for them. */
import { Engine, type Accept } from "../engine/engine.js";
import type { Outcome } from "../engine/outcome.js";
import { FACT_NODES } from "../facts/gather.js";
import { LapidaryError } from "../files/failure.js";
import { nameFrom } from "../files/paths.js";
import { readProject } from "../files/read.js";
import { folderOf, resolveScope, type Scope } from "../files/scope.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { ParsePool } from "../parser/index.js";
import type { PathTest } from "../settings/globs.js";
import { count, settingsFrom } from "../settings/options.js";
import { readProjectSettings } from "../settings/project-settings.js";
import type { PlanOptions } from "./api.js";

/** What the command can ask for beyond what scripts can. */
export interface CommandOptions extends PlanOptions {
  readonly unsaved?: { readonly path: string; readonly text: Bytes };
  readonly onProgress?: (done: number, total: number) => void;
}

export type Runner = (accept?: Accept) => Outcome;

export interface Analysis {
  readonly scope: Scope;
  readonly sources: readonly SourceFile[];
  readonly run: Runner;
}

export async function analyse(options: CommandOptions): Promise<Analysis> {
  const { unsaved, onProgress } = options;
  const threads = options.threads === undefined ? undefined : count(options.threads, "threads");
  const scope = resolveScope({ ...options, unsaved: unsaved?.path });
  const { config, excludes, remarks } = await readProjectSettings(scope);
  const settings = settingsFrom(options, config);
  const isChanged = options.changed === undefined ? () => true : await changedTest(scope, options.changed);
  const mayEdit = (path: string) => isChanged(path) && !excludes(path);

  const open = (part: Scope): Analysis & { engine: Engine } => {
    const pool = new ParsePool(FACT_NODES, threads);
    try {
      const onRead = (file: SourceFile): void => pool.add(file);
      const { sources, library, unreadable } = readProject(part, { mayEdit, unsaved: unsaved?.text, onRead });
      const skipped = skippedTargets(scope, [...sources, ...unreadable], excludes);
      const engine = Engine.open(sources, { library, unreadable, pool, onProgress });
      const run: Runner = (accept) => {
        const outcome = engine.run(settings, accept);
        return { ...outcome, remarks: [...remarks, ...skipped, ...outcome.remarks] };
      };
      return { scope, sources, run, engine };
    } finally {
      pool.close();
    }
  };

  // A commit hook names a few files, and most hold nothing that the rest of the project could make a finding of.
  const named = scope.targets.some(({ isFolder }) => isFolder) ? undefined : open({ ...scope, roots: [] });
  return named && (scope.roots.length === 0 || !named.engine.hasCandidates(settings)) ? named : open(scope);
}

async function changedTest({ targets }: Scope, revision: string): Promise<PathTest> {
  const { Repository } = await import("../files/git.js");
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
