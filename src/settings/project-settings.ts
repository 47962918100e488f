import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { remember } from "../collections/maps.js";
import { LapidaryError } from "../files/failure.js";
import type { InclusionsIn } from "../files/listing.js";
import { isWithin, nameFrom } from "../files/paths.js";
import { folderOf, governingFolders, repositoryTop, type Scope } from "../files/scope.js";
import { DEFAULT_LINE_LENGTH } from "../transforms/settings.js";
import { parseConfig } from "./config-file.js";
import type { PathTest } from "./globs.js";
import type { Config } from "./options.js";
import { LinterFiles } from "./rubocop.js";
import { readSettingsFile } from "./settings-file.js";

export interface ProjectSettings {
  readonly config: Config;
  readonly excludes: PathTest;
  readonly inclusionsIn: InclusionsIn;
  /** It grows as `excludes` comes upon the files of subfolders. */
  readonly remarks: ReadonlySet<string>;
}

/** What the settings files in a folder, and in those above it, say of the files in it. */
interface FolderSettings {
  readonly excludes: readonly PathTest[];
  readonly lineLength: number;
}

const NONE: FolderSettings = { excludes: [], lineLength: DEFAULT_LINE_LENGTH };
/** RuboCop looks for the later ones only at the top of a project. */
const RUBOCOP_FILES = [".rubocop.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"];

export function readProjectSettings(scope: Scope): ProjectSettings {
  const { cwd, homes, targets } = scope;
  const starts = homes.length > 0 ? homes : [...new Set(targets.map(folderOf))];
  const path = ownFile(starts, cwd);
  const own = path === undefined ? undefined : parseConfig(readSettingsFile(path, cwd), cwd);

  const remarks = new Set<string>();
  const others = new Map<string, ReturnType<typeof parseConfig> | undefined>();
  /** Every file says what is excluded and included below it. The options are those of one. */
  const configIn = (folder: string) =>
    remember(others, folder, () => {
      const file = join(folder, ".lapidary.yml");
      if (file === path || !existsSync(file)) return file === path ? own : undefined;
      try {
        return parseConfig(readSettingsFile(file, cwd), cwd);
      } catch (error) {
        if (!(error instanceof LapidaryError)) throw error;
        remarks.add(`${error.message}; that file was passed over.`);
        return undefined;
      }
    });
  const tops = starts.map((start) => repositoryTop(start) ?? (isWithin(cwd, start) ? cwd : start));
  const settingsOf = folderSettings(new LinterFiles(cwd, remarks), tops, homes, (folder) => configIn(folder)?.excludes);
  return {
    config: { ...own?.config, lineLength: (file) => settingsOf(dirname(resolve(cwd, file))).lineLength },
    excludes: (file) => own?.excludes(file) === true || settingsOf(dirname(file)).excludes.some((test) => test(file)),
    inclusionsIn: (folder) => configIn(folder)?.include,
    remarks,
  };
}

function ownFile(starts: readonly string[], cwd: string): string | undefined {
  const nearest = (start: string) =>
    governingFolders(start)
      .map((folder) => join(folder, ".lapidary.yml"))
      .find((path) => existsSync(path)) ?? [];
  const [own, rival] = new Set(starts.flatMap(nearest));
  if (own && rival) {
    const names = `${nameFrom(cwd, own)} and ${nameFrom(cwd, rival)}`;
    throw new LapidaryError(`both ${names} apply; run lapidary once for each project`);
  }
  return own;
}

/** A subfolder's own .rubocop.yml replaces the cops' settings, and leaves what those above it exclude excluded. */
function folderSettings(
  files: LinterFiles,
  tops: readonly string[],
  homes: readonly string[],
  excludesIn: (folder: string) => PathTest | undefined,
) {
  const known = new Map<string, FolderSettings>();
  const settingsOf = (folder: string): FolderSettings =>
    remember(known, folder, () => {
      if (!tops.some((top) => isWithin(top, folder))) return NONE;
      const above = dirname(folder) === folder ? NONE : settingsOf(dirname(folder));
      const names = tops.includes(folder) || homes.includes(folder) ? RUBOCOP_FILES : RUBOCOP_FILES.slice(0, 1);
      const path = names.map((name) => join(folder, name)).find((each) => existsSync(each));
      const rubocop = path === undefined ? undefined : files.rubocop(path, folder);
      const standard = join(folder, ".standard.yml");
      const ignored = existsSync(standard) ? files.standard(standard) : [];
      return {
        excludes: [...above.excludes, ...(rubocop?.excludes ?? []), ...ignored, ...[excludesIn(folder) ?? []].flat()],
        lineLength: rubocop?.lineLength ?? above.lineLength,
      };
    });
  return settingsOf;
}
