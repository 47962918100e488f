import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { remember } from "../collections/maps.js";
import { LapidaryError } from "../files/failure.js";
import type { Inclusions } from "../files/listing.js";
import { isWithin, nameFrom } from "../files/paths.js";
import { folderOf, governingFolders, repositoryTop, type Scope } from "../files/scope.js";
import { DEFAULT_LINE_LENGTH } from "../transforms/settings.js";
import type { PathTest } from "./globs.js";
import type { Config } from "./options.js";
import { LinterFiles } from "./rubocop.js";
import { readSettingsFile } from "./settings-file.js";

export interface ProjectSettings {
  readonly config: Config;
  readonly excludes: PathTest;
  readonly include?: Inclusions | undefined;
  /** It grows as `excludes` comes upon the files of subfolders. */
  readonly remarks: ReadonlySet<string>;
}

/** What the linters' files in a folder, and in those above it, say of the files in it. */
interface FolderSettings {
  readonly excludes: readonly PathTest[];
  readonly lineLength: number;
}

const NONE: FolderSettings = { excludes: [], lineLength: DEFAULT_LINE_LENGTH };
/** RuboCop looks for the later ones only at the top of a project. */
const RUBOCOP_FILES = [".rubocop.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"];

export async function readProjectSettings(scope: Scope): Promise<ProjectSettings> {
  const { cwd, homes, targets } = scope;
  const starts = homes.length > 0 ? homes : [...new Set(targets.map(folderOf))];
  const path = ownFile(starts, cwd);
  const own =
    path === undefined ? undefined : (await import("./config-file.js")).parseConfig(readSettingsFile(path, cwd), cwd);

  const remarks = new Set<string>();
  const tops = starts.map((start) => repositoryTop(start) ?? (isWithin(cwd, start) ? cwd : start));
  const settingsOf = linterSettings(new LinterFiles(cwd, remarks), tops, homes);
  return {
    config: { ...own?.config, lineLength: (file) => settingsOf(dirname(resolve(cwd, file))).lineLength },
    excludes: (file) => own?.excludes(file) === true || settingsOf(dirname(file)).excludes.some((test) => test(file)),
    include: own?.include,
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
function linterSettings(files: LinterFiles, tops: readonly string[], homes: readonly string[]) {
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
        excludes: [...above.excludes, ...(rubocop?.excludes ?? []), ...ignored],
        lineLength: rubocop?.lineLength ?? above.lineLength,
      };
    });
  return settingsOf;
}
