/* What .rubocop.yml, the files that it inherits from, and .standard.yml say. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { commonFolder, isWithin, nameFrom } from "../files/paths.js";
import { DEFAULT_LINE_LENGTH } from "../transforms/settings.js";
import { fnmatchExpression } from "./fnmatch.js";
import type { PathTest } from "./globs.js";
import { COMPUTED, listOf, type Mapping, mappingOf, readKeys } from "./linter-yaml.js";
import { readSettingsFile } from "./settings-file.js";

/** A file with what it inherits. A key that it does not set is absent. */
interface Resolved {
  readonly exclude?: readonly PathTest[];
  /** Its `inherit_mode` adds to an inherited Exclude, instead of replacing that. */
  readonly merges?: boolean;
  readonly disabledByDefault?: unknown;
  readonly layoutEnabled?: unknown;
  readonly lineLength?: Mapping;
}

const KEYS = ["AllCops", "inherit_from", "inherit_mode", "Layout", "Layout/LineLength", "Metrics/LineLength"];
const ADVICE = "list the paths that it excludes in .lapidary.yml.";

export class LinterFiles {
  constructor(
    private readonly cwd: string,
    private readonly remarks: Set<string>,
  ) {}

  /** `folder` is where RuboCop would run. A cop's own `Exclude` is a backlog, and hides nothing. */
  rubocop(path: string, folder: string): { excludes: readonly PathTest[]; lineLength: number } {
    const resolved = this.resolve(path, folder, []);
    return { excludes: resolved.exclude ?? [], lineLength: lineLengthOf(resolved) };
  }

  /** An entry that lists cops is a backlog too. */
  standard(path: string): PathTest[] {
    const globs = listOf(this.read(path, ["ignore"]).ignore).flatMap((entry) =>
      typeof entry === "string"
        ? entry
        : Object.entries(mappingOf(entry)).flatMap(([glob, cops]) => (listOf(cops).includes("AllCops") ? glob : [])),
    );
    return this.testsOf(globs, dirname(path), path, "ignore");
  }

  private resolve(path: string, workFolder: string, inheritors: readonly string[]): Resolved {
    if (inheritors.includes(path)) return {};
    const file = this.read(path, KEYS);
    const parents = listOf(file.inherit_from).flatMap((name) => this.localFiles(name, path));
    const allCops = mappingOf(file.AllCops);
    const folder = basename(path).startsWith(".rubocop") ? dirname(path) : workFolder;
    const cop = file["Layout/LineLength"] ?? file["Metrics/LineLength"];
    const own: Resolved = {
      exclude:
        "Exclude" in allCops ? this.testsOf(listOf(allCops.Exclude), folder, path, "AllCops/Exclude") : undefined,
      merges: mergesExclude(allCops.inherit_mode) ?? mergesExclude(file.inherit_mode),
      disabledByDefault: allCops.DisabledByDefault,
      layoutEnabled: mappingOf(file.Layout).Enabled,
      lineLength: cop === undefined ? undefined : mappingOf(cop),
    };
    return parents.map((parent) => this.resolve(parent, workFolder, [...inheritors, path])).reduceRight(inherit, own);
  }

  private read(path: string, keys: readonly string[]): Mapping {
    const { name, text } = readSettingsFile(path, this.cwd);
    const values = readKeys(text, keys);
    if (!values) this.remarks.add(`${name} could not be read as YAML; ${ADVICE}`);
    return values ?? {};
  }

  private localFiles(name: unknown, inheritor: string): string[] {
    if (typeof name !== "string" || /^https?:/.test(name) || name.includes(COMPUTED)) return [];
    const path = resolve(dirname(inheritor), name);
    if (/[*{[?]/.test(name)) return filesMatching(dirname(inheritor), nameFrom(dirname(inheritor), path).split("/"));
    if (existsSync(path)) return [path];
    this.remarks.add(`${nameFrom(this.cwd, inheritor)} inherits from ${name}, which is missing; ${ADVICE}`);
    return [];
  }

  private testsOf(patterns: readonly unknown[], folder: string, path: string, key: string): PathTest[] {
    return patterns.flatMap((pattern) => {
      // RuboCop tries a regexp on the absolute path.
      if (pattern instanceof RegExp) return (file: string) => pattern.test(file);
      const isPlain = typeof pattern === "string" && !pattern.includes(COMPUTED);
      if (isPlain && !pattern.includes("\uFFFD")) return globTest(folder, pattern);
      const cause = isPlain ? "is not written in UTF-8" : "needs Ruby to be read";
      const name = nameFrom(this.cwd, path);
      this.remarks.add(`${name}: part of ${key} ${cause}; list those paths in .lapidary.yml.`);
      return [];
    });
  }
}

function mergesExclude(mode: unknown): boolean | undefined {
  const { merge, override } = mappingOf(mode);
  return listOf(override).includes("Exclude") ? false : listOf(merge).includes("Exclude") ? true : undefined;
}

function inherit(derived: Resolved, base: Resolved): Resolved {
  const merges = derived.merges ?? base.merges;
  // Disabling a department outweighs an inherited `Enabled: true` of one of its cops.
  const inherited = derived.layoutEnabled === false ? { Enabled: false } : {};
  return {
    exclude: merges && base.exclude ? [...base.exclude, ...(derived.exclude ?? [])] : (derived.exclude ?? base.exclude),
    merges,
    disabledByDefault: derived.disabledByDefault ?? base.disabledByDefault,
    layoutEnabled: derived.layoutEnabled ?? base.layoutEnabled,
    lineLength: base.lineLength ? { ...base.lineLength, ...inherited, ...derived.lineLength } : derived.lineLength,
  };
}

function lineLengthOf({ lineLength: cop, layoutEnabled, disabledByDefault }: Resolved): number {
  const isEnabled = cop?.Enabled ?? layoutEnabled ?? (cop !== undefined || disabledByDefault !== true);
  if (isEnabled === false) return Infinity;
  return typeof cop?.Max === "number" && cop.Max > 0 ? cop.Max : DEFAULT_LINE_LENGTH;
}

function globTest(folder: string, glob: string): PathTest {
  const absolute = resolve(folder, glob);
  // The folders above the pattern are no part of it, whatever characters their names hold.
  const base = commonFolder([folder, dirname(absolute)]) ?? folder;
  const expression = fnmatchExpression(nameFrom(base, absolute));
  return (path) => path === absolute || (isWithin(base, path) && expression.test(nameFrom(base, path)));
}

function filesMatching(path: string, [segment, ...rest]: readonly string[]): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (segment === undefined) return stats?.isFile() ? [path] : [];
  if (!stats?.isDirectory()) return [];
  if (!/[*{[?]/.test(segment)) return filesMatching(join(path, segment), rest);
  const expression = fnmatchExpression(segment);
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => expression.test(name) && (segment.startsWith(".") || !name.startsWith(".")),
  );
  if (segment !== "**" || rest.length === 0)
    return entries.flatMap(({ name }) => filesMatching(join(path, name), rest));
  const folders = entries.filter((entry) => entry.isDirectory() && entry.name !== "node_modules");
  return [
    ...filesMatching(path, rest),
    ...folders.flatMap(({ name }) => filesMatching(join(path, name), [segment, ...rest])),
  ];
}
