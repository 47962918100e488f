import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { causeOf, LapidaryError } from "./failure.js";
import { commonFolder, isWithin, upwardFrom } from "./paths.js";

/** A path that the user named. */
export interface Target {
  readonly given: string;
  /** Absolute, with links resolved. */
  readonly path: string;
  readonly isFolder: boolean;
}

/** Targets say what may be edited; roots say what is analysed besides. */
export interface Scope {
  readonly cwd: string;
  readonly targets: readonly Target[];
  /** The top of the repository, or outside git the home. One, unless the targets lie in no project or in several. */
  readonly roots: readonly string[];
  /** The nearest gem or application around the targets, whose settings apply. */
  readonly homes: readonly string[];
}

export interface ScopeRequest {
  readonly cwd?: string;
  readonly paths?: readonly string[];
  readonly root?: string;
  /** A file whose text comes from the caller, so that it need not exist. */
  readonly unsaved?: string;
}

const HOME_MARKERS = new Set([".lapidary.yml", "Gemfile", ".git"]);

export function resolveScope(request: ScopeRequest): Scope {
  if (typeof (request.paths as unknown) === "string") throw new LapidaryError("paths must be a list");
  // An unset variable in `--write "$FILE"` would otherwise stand for the whole project.
  if ([request.cwd, request.root, request.unsaved, ...(request.paths ?? [])].includes("")) {
    throw new LapidaryError('a path is empty; for the working directory, write "."');
  }
  const cwd = existingFolder(process.cwd(), request.cwd ?? ".");
  const root = request.root === undefined ? undefined : existingFolder(cwd, request.root);
  const fallback = root === undefined || isWithin(root, cwd) ? "." : root;
  const targets =
    request.unsaved === undefined
      ? (request.paths?.length ? request.paths : [fallback]).map((given) => existingTarget(cwd, given))
      : [{ given: request.unsaved, path: realOrFuturePath(resolve(cwd, request.unsaved)), isFolder: false }];
  if (root === undefined) {
    const folders = [...new Set(targets.map(folderOf))];
    const homes = homesOf(folders);
    return {
      cwd,
      targets,
      homes,
      roots: [
        ...new Set(
          [...homes, ...folders].flatMap((folder) => repositoryTop(folder) ?? (homes.includes(folder) ? folder : [])),
        ),
      ],
    };
  }

  const stray = targets.find((target) => !isWithin(root, target.path));
  if (stray) throw new LapidaryError(`${stray.given} lies outside the project's root, ${request.root}`);
  return { cwd, targets, roots: [root], homes: [root] };
}

export function folderOf(target: Target): string {
  return target.isFolder ? target.path : dirname(target.path);
}

export function repositoryTop(folder: string): string | undefined {
  return upwardFrom(folder).find((candidate) => existsSync(join(candidate, ".git")));
}

/** From the folder up to the top of its repository: the folders whose settings apply to it. */
export function governingFolders(folder: string): string[] {
  const top = repositoryTop(folder) ?? folder;
  return upwardFrom(folder).filter((candidate) => isWithin(top, candidate));
}

function homesOf(folders: readonly string[]): string[] {
  const common = commonFolder(folders);
  const shared = common === undefined ? undefined : nearestHome(common);
  if (shared !== undefined) return [shared];
  return folders.length === 1 ? [] : [...new Set(folders.flatMap((folder) => nearestHome(folder) ?? []))];
}

function nearestHome(folder: string): string | undefined {
  return upwardFrom(folder).find((candidate) => {
    try {
      return readdirSync(candidate).some((name) => HOME_MARKERS.has(name) || name.endsWith(".gemspec"));
    } catch {
      // A folder above the user's own may allow passage but no listing.
      return false;
    }
  });
}

function existingTarget(cwd: string, given: string): Target {
  try {
    const path = realpathSync.native(resolve(cwd, given));
    return { given, path, isFolder: statSync(path).isDirectory() };
  } catch (error) {
    throw new LapidaryError(`${given}: ${causeOf(error)}`);
  }
}

function existingFolder(cwd: string, given: string): string {
  const target = existingTarget(cwd, given);
  if (!target.isFolder) throw new LapidaryError(`${given}: not a folder`);
  return target.path;
}

function realOrFuturePath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realOrFuturePath(dirname(path)), basename(path));
}
