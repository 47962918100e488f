import { resolve } from "node:path";
import type { Finding, Outcome } from "../engine/outcome.js";
import { LapidaryError } from "../files/failure.js";
import type { Bytes, FileError } from "../files/source-file.js";
import { holds, replaceFiles, type Replacement } from "../files/write.js";
import type { Runner } from "./analysis.js";

/** The files on disk, moved from one set of whole fixes to another. */
export class WorkingTree {
  /** The fixes on offer, in the order of the report. */
  readonly fixes: readonly Finding[];
  readonly errors: FileError[] = [];
  private current: Outcome | undefined;
  private ids: ReadonlySet<string> = new Set();
  /** Fixes that touch a file which cannot be written. Each stays as it is, in or out, in all of its files. */
  private readonly pinned = new Set<string>();

  constructor(
    readonly cwd: string,
    private readonly run: Runner,
    private readonly planned: Outcome,
  ) {
    this.fixes = planned.findings.filter((finding) => finding.applied);
  }

  /** What the disk holds. */
  get outcome(): Outcome {
    return (this.current ??= this.fixes.length === 0 ? this.planned : this.run(() => false));
  }

  get applied(): Finding[] {
    return this.outcome.findings.filter((finding) => finding.applied);
  }

  /** A file that cannot be written is added to `errors`, and the fixes that do not touch it go ahead. */
  moveTo(fixes: readonly Finding[]): void {
    const wanted = new Set(fixes.map((fix) => fix.id));
    for (;;) {
      const ids = new Set(
        this.fixes.map(({ id }) => id).filter((id) => (this.pinned.has(id) ? this.ids : wanted).has(id)),
      );
      if (ids.size === this.ids.size && [...ids].every((id) => this.ids.has(id))) return;
      const outcome = ids.size === this.fixes.length ? this.planned : this.run((finding) => ids.has(finding.id));
      const failure = replaceFiles(this.cwd, this.replacementsFor(outcome));
      if (!failure) {
        this.current = outcome;
        this.ids = ids;
        return;
      }
      if (failure.stranded.length > 0) {
        const lines = [...failure.errors, ...failure.stranded].map(({ path, message }) => `${path} ${message}`);
        throw new LapidaryError(["writing failed, and so did undoing it:", ...lines].join("\n"));
      }
      this.errors.push(...failure.errors.filter(({ path }) => !this.errors.some((known) => known.path === path)));
      this.pinFixesOf(new Set(failure.errors.map(({ path }) => path)));
    }
  }

  /** The rewritten files that something else has changed since. */
  disturbed(): string[] {
    const changes = this.outcome.changes.filter(({ path, after }) => !holds(resolve(this.cwd, path), after));
    return changes.map(({ path }) => path);
  }

  private replacementsFor({ changes }: Outcome): Replacement[] {
    const texts = new Map<string, { before: Bytes; after: Bytes }>();
    for (const { path, before, after } of this.current?.changes ?? [])
      texts.set(path, { before: after, after: before });
    for (const { path, before, after } of changes)
      texts.set(path, { before: texts.get(path)?.before ?? before, after });
    return [...texts].map(([path, text]) => ({ path, ...text })).filter(({ before, after }) => before !== after);
  }

  /** Always pins at least one more fix, so that `moveTo` ends. */
  private pinFixesOf(paths: ReadonlySet<string>): void {
    const free = this.fixes
      .filter((fix) => !this.pinned.has(fix.id))
      .map((fix) => ({ fix, changes: this.planned.changesOf(fix.id) }));
    const touching = free.filter(({ fix, changes }) => [fix, ...changes].some(({ path }) => paths.has(path)));
    // A fix that builds on another cannot say alone which files it edits.
    const dependent = free.filter(({ changes }) => changes.length === 0);
    for (const { fix } of [touching, dependent].find((group) => group.length > 0) ?? free) this.pinned.add(fix.id);
  }
}
