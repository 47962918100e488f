/* Reads the settings and the files, and sets the engine up for them. */
import { Engine, type Accept } from "../engine/engine.js";
import type { Outcome } from "../engine/outcome.js";
import { FACT_NODES } from "../facts/gather.js";
import { Repository } from "../files/git.js";
import { nameFrom } from "../files/paths.js";
import { type ProjectFiles, readProject } from "../files/read.js";
import { folderOf, resolveScope, type Scope } from "../files/scope.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { ParsePool } from "../parser/index.js";
import { plural } from "../report/wording.js";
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
  const { config, inclusionsIn, remarks, ...project } = readProjectSettings(scope);
  const settings = settingsFrom(options, config);
  const given = options.exclude && (await import("../settings/globs.js")).matchGivenGlobs(scope.cwd, options.exclude);
  const excludes: PathTest = (path) => given?.(path) === true || project.excludes(path);
  const isChanged = options.changed === undefined ? () => true : changedTest(scope, options.changed);
  const mayEdit = (path: string) => isChanged(path) && !excludes(path);

  const open = (part: Scope): Analysis & { engine: Engine } => {
    const pool = new ParsePool(FACT_NODES, threads);
    try {
      const files = readProject(part, {
        mayEdit,
        inclusionsIn,
        unsaved: unsaved?.text,
        onListed: (count) => pool.expect(count),
        onRead: (file) => pool.add(file),
      });
      const { sources, library, unreadable, absent } = files;
      const skipped = [...skippedTargets(scope, files, excludes), ...generatedRemark(sources)];
      const engine = Engine.open(sources, { library, unreadable, absent, pool, onProgress });
      const run: Runner = (accept) => {
        const outcome = engine.run(settings, accept);
        return { ...outcome, remarks: [...remarks, ...files.remarks, ...skipped, ...outcome.remarks] };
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

function changedTest({ targets }: Scope, revision: string): PathTest {
  const repositories = [...new Set(targets.map(folderOf))].map((folder) => Repository.holding(folder, "--changed"));
  const distinct = new Map(repositories.map((repository) => [repository.top, repository]));
  const changed = new Set([...distinct.values()].flatMap((repository) => repository.changedSince(revision)));
  return (path) => changed.has(path);
}

/** A path that was named and yields nothing must not look like a clean one. */
function skippedTargets({ cwd, targets }: Scope, { sources, unreadable }: ProjectFiles, excludes: PathTest): string[] {
  const ruby = new Set([...sources.filter(({ kind }) => kind === "ruby"), ...unreadable].map(({ path }) => path));
  return targets.flatMap(({ given, path, isFolder }) => {
    if (!isFolder && !ruby.has(nameFrom(cwd, path))) return `${given} was skipped: it is not a Ruby file.`;
    return excludes(path) ? `${given} was skipped: it is excluded.` : [];
  });
}

function generatedRemark(sources: readonly SourceFile[]): string[] {
  const [first, ...others] = sources.filter(({ generated }) => generated);
  if (!first) return [];
  const names = others.length > 0 ? `${first.path} and ${others.length} more` : first.path;
  return [`Analysed ${plural(others.length + 1, "generated file")} without editing: ${names}.`];
}
