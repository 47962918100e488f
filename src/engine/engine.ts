import { FACT_NODES } from "../facts/gather.js";
import { isParsed, parseFile, type ParsedFile } from "../facts/parsed-file.js";
import { byPath, type FileError, type SourceFile } from "../files/source-file.js";
import { ParsePool } from "../parser/index.js";
import type { ProjectInput } from "../project/project.js";
import { TRANSFORMS } from "../transforms/index.js";
import type { Settings } from "../transforms/settings.js";
import { isTemplateAfterAll, templatesIn } from "./embedded-templates.js";
import { type Gap, gapOf } from "./gap.js";
import type { FileChange, Finding, Outcome } from "./outcome.js";
import { RevisedProject } from "./revisions.js";
import { Rounds } from "./rounds.js";

export type Accept = (finding: Finding) => boolean;

export interface EngineOptions {
  /** The project has a gemspec. */
  readonly library: boolean;
  /** Files and folders of the project whose contents stay unknown. */
  readonly unreadable?: readonly FileError[];
  /** Files that a sparse checkout leaves out. They are as unknown, and no error. */
  readonly absent?: readonly string[];
  /** It may have been given some of the sources already. Without one, this thread parses them all. */
  readonly pool?: ParsePool;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
  /** Visit every node for facts, search every file for a name, and keep no tree. The result is the same, and slower. */
  readonly exhaustive?: boolean;
}

/** Turns files into findings and new bytes, without touching the disk. */
export class Engine {
  private constructor(
    private readonly input: Omit<ProjectInput, "locate">,
    private readonly errors: readonly FileError[],
    private readonly gap: Gap | undefined,
  ) {}

  static open(sources: readonly SourceFile[], options: EngineOptions): Engine {
    const { library, unreadable = [], absent = [], exhaustive = false, pool = new ParsePool(FACT_NODES, 1) } = options;
    const ruby = sources.filter(({ kind }) => kind === "ruby");
    const results = new Map<SourceFile, ParsedFile | FileError>();
    for (const file of ruby) pool.add(file);
    pool.drain((file, result) => {
      results.set(file, parseFile(file, exhaustive, result));
      options.onProgress?.(results.size, ruby.length);
    });
    pool.close();

    const parsed: ParsedFile[] = [];
    const opaque = sources.filter(({ kind }) => kind !== "ruby");
    const errors: FileError[] = [];
    for (const file of ruby) {
      const result = results.get(file) ?? parseFile(file, exhaustive);
      if (isParsed(result)) {
        parsed.push(result);
        opaque.push(...templatesIn(result));
      } else if (isTemplateAfterAll(file)) opaque.push({ ...file, kind: "template" });
      else {
        // Without its NUL bytes, UTF-16 spells names as ASCII does.
        opaque.push({ ...file, text: file.text.replaceAll("\0", "") });
        // A broken file outside the paths is not this run's business, unless a finding names it.
        if (file.editable) errors.push(result);
      }
    }
    return new Engine(
      { parsed, opaque, library, exhaustive },
      [...unreadable, ...errors].sort(byPath),
      gapOf(unreadable, absent),
    );
  }

  /** False when no other file of the project could bring a finding to the editable ones. */
  hasCandidates(settings: Settings): boolean {
    return this.input.parsed.some(
      (each) => each.file.editable && settings.transforms.some((name) => TRANSFORMS[name].mayApply(each, settings)),
    );
  }

  /** A fix is applied when its status allows and `accept` agrees. Any choice of fixes gives a whole, valid result. */
  run(settings: Settings, accept: Accept = () => true): Outcome {
    const outcome = new Rounds(new RevisedProject(this.input), settings, accept, this.gap).finish();
    const isApplied = (id: string): boolean => outcome.findings.some((finding) => finding.id === id && finding.applied);
    const changesOf = (id: string): readonly FileChange[] => {
      const changes = outcome.changesOf(id);
      // It was worked out on text that another fix wrote. A run of its own shows what it does without that one.
      return changes.length === 0 && isApplied(id) ? this.run(settings, (each) => each.id === id).changes : changes;
    };
    return { ...outcome, changesOf, errors: this.errors };
  }
}
