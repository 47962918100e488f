import { FACT_NODES } from "../facts/gather.js";
import { isParsed, parseFile, type ParsedFile } from "../facts/parsed-file.js";
import { byPath, type FileError, type SourceFile } from "../files/source-file.js";
import { ParsePool } from "../parser/index.js";
import type { ProjectInput } from "../project/project.js";
import { TRANSFORMS } from "../transforms/index.js";
import type { Settings } from "../transforms/settings.js";
import type { FileChange, Finding, Outcome } from "./outcome.js";
import { RevisedProject } from "./revisions.js";
import { Rounds } from "./rounds.js";

export type Accept = (finding: Finding) => boolean;

export interface EngineOptions {
  /** The project has a gemspec. */
  readonly library: boolean;
  /** Files and folders of the project whose contents stay unknown. */
  readonly unreadable?: readonly FileError[];
  /** It may have been given some of the sources already. Without one, this thread parses them all. */
  readonly pool?: ParsePool;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
  /** Visit every node for facts, and search every file for a name. The result is the same, and slower. */
  readonly exhaustive?: boolean;
}

/** Turns files into findings and new bytes, without touching the disk. */
export class Engine {
  private constructor(
    private readonly input: Omit<ProjectInput, "locate">,
    private readonly errors: readonly FileError[],
    private readonly unreadable: readonly FileError[],
  ) {}

  static open(sources: readonly SourceFile[], options: EngineOptions): Engine {
    const { library, unreadable = [], exhaustive = false, pool = new ParsePool(FACT_NODES, 1) } = options;
    const ruby = sources.filter(({ kind }) => kind === "ruby");
    const results = new Map<SourceFile, ParsedFile | FileError>();
    for (const file of ruby) pool.add(file);
    pool.drain((file, result) => {
      results.set(file, parseFile(file, exhaustive, result));
      options.onProgress?.(results.size, ruby.length);
    });
    pool.close();

    const parsed: ParsedFile[] = [];
    const opaque = sources.filter(({ kind }) => kind === "template");
    const errors: FileError[] = [];
    for (const file of ruby) {
      const result = results.get(file) ?? parseFile(file, exhaustive);
      if (isParsed(result)) {
        parsed.push(result);
        if (result.source.hasData) opaque.push(...templateAfterEnd(file));
      } else if (isGeneratorTemplate(file)) opaque.push({ ...file, kind: "template" });
      else {
        // Without its NUL bytes, UTF-16 spells names as ASCII does.
        opaque.push({ ...file, text: file.text.replaceAll("\0", "") });
        // A broken file outside the paths is not this run's business, unless a finding names it.
        if (file.editable) errors.push(result);
      }
    }
    return new Engine({ parsed, opaque, library, exhaustive }, [...unreadable, ...errors].sort(byPath), unreadable);
  }

  /** False when no other file of the project could bring a finding to the editable ones. */
  hasCandidates(settings: Settings): boolean {
    return this.input.parsed.some(
      (each) => each.file.editable && settings.transforms.some((name) => TRANSFORMS[name].mayApply(each, settings)),
    );
  }

  /** A fix is applied when its status allows and `accept` agrees. Any choice of fixes gives a whole, valid result. */
  run(settings: Settings, accept: Accept = () => true): Outcome {
    const outcome = new Rounds(new RevisedProject(this.input), settings, accept, this.unreadable[0]).finish();
    const isApplied = (id: string): boolean => outcome.findings.some((finding) => finding.id === id && finding.applied);
    const changesOf = (id: string): readonly FileChange[] => {
      const changes = outcome.changesOf(id);
      // It was worked out on text that another fix wrote. A run of its own shows what it does without that one.
      return changes.length === 0 && isApplied(id) ? this.run(settings, (each) => each.id === id).changes : changes;
    };
    return { ...outcome, changesOf, errors: this.errors };
  }
}

/** Generators keep ERB in files named like the Ruby that they produce. */
function isGeneratorTemplate({ path, text }: SourceFile): boolean {
  return /(?:^|\/)templates?\//.test(path) && text.includes("<%") && text.includes("%>");
}

/** ERB after `__END__`, as a template whose lines are numbered as the file's are. */
function templateAfterEnd(file: SourceFile): SourceFile[] {
  const start = file.text.indexOf("\n__END__");
  if (start < 0 || !file.text.includes("<%", start)) return [];
  return [
    { ...file, kind: "template", text: file.text.slice(0, start).replace(/[^\n]/g, " ") + file.text.slice(start) },
  ];
}
