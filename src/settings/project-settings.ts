import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { causeOf, LapidaryError } from "../files/failure.js";
import { nameFrom } from "../files/paths.js";
import { folderOf, governingFolders, type Scope } from "../files/scope.js";
import type { SettingsFile } from "./config-file.js";
import type { PathTest } from "./globs.js";
import type { Config } from "./options.js";

export interface ProjectSettings {
  readonly config: Config;
  readonly excludes: PathTest;
  readonly remarks: readonly string[];
}

/** Up to the next top-level key. The rest of the file is often long, and may hold ERB that is not YAML. */
const ALL_COPS = /^["']?AllCops["']?:.*(?:\r?\n(?![\w"']).*)*/m;

/** The YAML and glob libraries are loaded only for a project that has a use for them. */
export async function readProjectSettings(scope: Scope): Promise<ProjectSettings> {
  const tests: PathTest[] = [];
  const remarks: string[] = [];
  let config: Config = {};

  const [own, rival] = nearestFiles(scope, ".lapidary.yml");
  if (own && rival) {
    throw new LapidaryError(`both ${own.name} and ${rival.name} apply; run lapidary once for each project`);
  }
  if (own) {
    const { parseConfig } = await import("./config-file.js");
    const parsed = parseConfig(own, scope.cwd);
    config = parsed.config;
    tests.push(parsed.excludes);
  }

  for (const { path, name, text } of nearestFiles(scope, ".rubocop.yml")) {
    const section = ALL_COPS.exec(text)?.[0];
    if (!section?.includes("Exclude")) continue;
    const { parseRubocopExcludes } = await import("./rubocop-excludes.js");
    const { excludes, partial } = parseRubocopExcludes(path, section);
    tests.push(excludes);
    if (partial) {
      remarks.push(`${name}: part of AllCops/Exclude needs Ruby to be read; list those paths in .lapidary.yml.`);
    }
  }
  return { config, excludes: (path) => tests.some((test) => test(path)), remarks };
}

function nearestFiles({ cwd, roots, targets }: Scope, fileName: string): SettingsFile[] {
  const starts = roots.length > 0 ? roots : [...new Set(targets.map(folderOf))];
  const paths = starts.flatMap(
    (start) =>
      governingFolders(start)
        .map((folder) => join(folder, fileName))
        .find((path) => existsSync(path)) ?? [],
  );
  return [...new Set(paths)].map((path) => {
    const name = nameFrom(cwd, path);
    try {
      return { path, name, text: decode(readFileSync(path)) };
    } catch (error) {
      throw new LapidaryError(`${name} cannot be read: ${causeOf(error)}`);
    }
  });
}

/** YAML allows UTF-16, and Windows PowerShell's `>` writes it. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
