import { setFlagsFromString } from "node:v8";
import type { FileError, SourceFile } from "../files/source-file.js";
import { ParsedFile } from "../project/parsed-file.js";
import type { ProjectInput } from "../project/project.js";
import { serializeAll } from "../ruby/parse-pool.js";
import { obstacle } from "../ruby/parser.js";
import type { Settings } from "../transforms/settings.js";
import { Run } from "./engine-run.js";
import { State } from "./engine-state.js";
import type { Finding, Outcome } from "./outcome.js";

/** Past this much source, only the likeliest files keep their serialized trees. */
const MAX_KEPT_BYTES = 30_000_000;

export interface EngineOptions {
  /** The project has a gemspec. */
  readonly library: boolean;
  readonly threads?: number | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
  /** Read the inside of every method, even where no fact can be. The result is the same, and slower. */
  readonly exhaustive?: boolean;
}

/** Turns files into findings and new bytes, without touching the disk. */
export class Engine {
  private constructor(
    private readonly input: Omit<ProjectInput, "locate">,
    private readonly errors: readonly FileError[],
  ) {}

  static async open(sources: readonly SourceFile[], options: EngineOptions): Promise<Engine> {
    const ruby = sources.filter(({ kind }) => kind === "ruby");
    const results = new Map<SourceFile, ParsedFile | FileError>();
    // V8 lets a large heap grow to several times what is alive before it collects.
    if (ruby.reduce((sum, { text }) => sum + text.length, 0) > 2 * MAX_KEPT_BYTES)
      setFlagsFromString("--heap-growing-percent=35");
    let size = 0;
    await serializeAll(
      ruby.filter((file) => !obstacle(file)),
      options.threads,
      (file, serialized) => {
        const result = ParsedFile.from(file, serialized, options.exhaustive);
        results.set(file, result);
        const isSpare = (size += file.text.length) > MAX_KEPT_BYTES && !file.text.includes("||=");
        if (isSpare && result instanceof ParsedFile) result.dropSerialized();
        options.onProgress?.(results.size, ruby.length);
      },
    );

    const parsed: ParsedFile[] = [];
    const opaque = sources.filter(({ kind }) => kind === "template");
    const errors: FileError[] = [];
    for (const file of ruby) {
      const result = results.get(file) ?? ParsedFile.from(file);
      if (result instanceof ParsedFile) {
        parsed.push(result);
        opaque.push(...templateAfterEnd(file));
      } else if (isGeneratorTemplate(file)) opaque.push({ ...file, kind: "template" });
      else {
        // Without its NUL bytes, UTF-16 spells names as ASCII does.
        opaque.push({ ...file, text: file.text.replaceAll("\0", "") });
        // A broken file outside the paths is not this run's business, unless a finding names it.
        if (file.editable) errors.push(result);
      }
    }
    return new Engine({ parsed, opaque, library: options.library }, errors);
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
