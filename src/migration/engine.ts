import { setFlagsFromString } from "node:v8";
import type { FileError, SourceFile } from "../files/source-file.js";
import { SIGNS_OF_FACTS } from "../project/gather.js";
import { isParsed, parseFile, type ParsedFile } from "../project/parsed-file.js";
import type { ProjectInput } from "../project/project.js";
import { ParsePool } from "../ruby/parse-pool.js";
import type { Settings } from "../transforms/settings.js";
import { Run } from "./engine-run.js";
import { State } from "./engine-state.js";
import type { Finding, Outcome } from "./outcome.js";

/** Past this much source, memory matters more than the time spent collecting garbage. */
const MUCH_SOURCE = 60_000_000;

export interface EngineOptions {
  /** The project has a gemspec. */
  readonly library: boolean;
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
  ) {}

  static open(sources: readonly SourceFile[], options: EngineOptions): Engine {
    const { library, exhaustive = false, pool = new ParsePool(SIGNS_OF_FACTS, 1) } = options;
    const ruby = sources.filter(({ kind }) => kind === "ruby");
    const results = new Map<SourceFile, ParsedFile | FileError>();
    // V8 lets a large heap grow to several times what is alive before it collects.
    if (ruby.reduce((sum, { text }) => sum + text.length, 0) > MUCH_SOURCE)
      setFlagsFromString("--heap-growing-percent=35");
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
        if (result.packed.hasData) opaque.push(...templateAfterEnd(file));
      } else if (isGeneratorTemplate(file)) opaque.push({ ...file, kind: "template" });
      else {
        // Without its NUL bytes, UTF-16 spells names as ASCII does.
        opaque.push({ ...file, text: file.text.replaceAll("\0", "") });
        // A broken file outside the paths is not this run's business, unless a finding names it.
        if (file.editable) errors.push(result);
      }
    }
    return new Engine({ parsed, opaque, library, exhaustive }, errors);
  }

  /** A fix is applied when its status allows and `accept` agrees. Any choice of fixes gives a whole, valid result. */
  run(settings: Settings, accept: (finding: Finding) => boolean = () => true): Outcome {
    return { ...new Run(new State(this.input), settings, accept).finish(), errors: this.errors };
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
