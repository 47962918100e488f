/* Which files make up the project, and which of them the user's paths reach. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { remember } from "../collections/maps.js";
import { isOtherLanguage } from "./embedded-ruby.js";
import { LapidaryError } from "./failure.js";
import { Repository, type Entry } from "./git.js";
import { guessKind, isDocument, type Kind } from "./kinds.js";
import { isWithin, upwardFrom, withSeparator } from "./paths.js";
import { folderOf, governingFolders, repositoryTop, type Scope, type Target } from "./scope.js";
import { hasRubyShebang } from "./shebang.js";
import { holdsBundle, ThirdParty } from "./third-party.js";
import { walk } from "./walk.js";

export interface FoundFile {
  readonly kind: Kind;
  /** Reached from a path that the user named, and not by a link that leaves the project. */
  readonly targeted: boolean;
  /** The `vendor` folder that holds it, unless the user named or included that. */
  readonly vendor?: string | undefined;
}

/** What `include` adds to the project. Both take absolute paths. */
export interface Inclusions {
  readonly isRuby: (path: string) => boolean;
  readonly isOwn: (path: string) => boolean;
}

/** What the `.lapidary.yml` in a folder includes, if it has one. */
export type InclusionsIn = (folder: string) => Inclusions | undefined;

/** Paths are absolute and real, so that a file reached twice is there once. */
export class Listing {
  readonly files = new Map<string, FoundFile>();
  /** Folders that could not be listed, each with the cause. */
  readonly closed = new Map<string, string>();
  /** Files that a sparse checkout leaves out, and that could use a variable. */
  readonly absent: string[] = [];
  readonly remarks: string[] = [];
  private readonly inclusions = new Set<Inclusions>();
  private readonly ignored = new Map<string, boolean>();
  private readonly folders: readonly string[];
  private readonly links: { path: string; targeted: boolean }[] = [];
  private readonly taken: { folder: string; paths: string[] }[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly inclusionsIn: InclusionsIn,
  ) {
    const { targets, roots, homes } = scope;
    this.folders = targets.filter((target) => target.isFolder).map((target) => target.path);
    const around = [...new Set([...homes, ...targets.map(folderOf)])];
    for (const folder of new Set(around.flatMap(governingFolders))) this.noteInclusions(folder);
    for (const target of targets) if (!target.isFolder) this.addNamed(target);
    const starts = [...new Set(roots.length > 0 ? [...roots, ...homes] : [])].sort((a, b) => a.length - b.length);
    for (const folder of starts) if (!this.reaches(folder)) this.take(folder, true);
    for (const target of targets) this.takeAround(target);
    const own = new Map(this.files);
    for (const { path, targeted } of this.links) this.follow(path, targeted, own);
  }

  private noteInclusions(folder: string): void {
    const inclusions = this.inclusionsIn(folder);
    if (inclusions) this.inclusions.add(inclusions);
  }

  private isIncluded(how: keyof Inclusions, path: string): boolean {
    for (const inclusions of this.inclusions) if (inclusions[how](path)) return true;
    return false;
  }

  /**
   * What the project ignores or leaves out is read if it is named. The rest of a variable may lie beside it, so the gem
   * around it is read too, or else all of the folder that is left out.
   */
  private takeAround(target: Target): void {
    const { roots } = this.scope;
    if (!target.isFolder && this.taken.some(({ paths }) => paths.includes(target.path))) return;
    const inside = upwardFrom(folderOf(target)).filter((folder) =>
      roots.some((root) => folder !== root && isWithin(root, folder)),
    );
    const hidden = inside.filter((folder) => existsSync(folder) && (!this.reaches(folder) || this.isIgnored(folder)));
    const around = hidden.find(holdsBundle) ?? hidden.at(-1);
    if (around !== undefined && !this.taken.some(({ folder }) => folder === around)) this.take(around, true);
    if (target.isFolder && !this.reaches(target.path)) this.take(target.path, true);
  }

  /** It may hold a tracked file all the same. */
  private isIgnored(folder: string): boolean {
    return remember(this.ignored, folder, () => {
      try {
        return repositoryTop(folder) !== undefined && Repository.holding(folder, "listing files").ignores(folder);
      } catch (error) {
        if (error instanceof LapidaryError) return false;
        throw error;
      }
    });
  }

  private addNamed({ path, given }: Target): void {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return;
    const guess = guessKind(basename(path));
    const isRuby =
      guess === "ruby" ||
      guessKind(basename(given)) === "ruby" ||
      this.isIncluded("isRuby", resolve(this.scope.cwd, given)) ||
      (guess !== "template" && hasRubyShebang(path));
    if (isRuby) this.files.set(path, { kind: "ruby", targeted: true });
  }

  private reaches(inner: string): boolean {
    const prefix = withSeparator(inner);
    return this.taken.some(
      ({ folder, paths }) =>
        folder === inner || (isWithin(folder, inner) && paths.some((path) => path.startsWith(prefix))),
    );
  }

  private take(folder: string, writable: boolean): void {
    const thirdParty = new ThirdParty(folder);
    const prefix = withSeparator(folder);
    const paths: string[] = [];
    this.taken.push({ folder, paths });
    const prunes = (name: string) =>
      thirdParty.leavesOut(name) && !(this.inclusions.size > 0 && /(?:^|\/)(?:vendor|tmp)\//.test(name));

    const entries = this.entriesOf(folder, prunes);
    for (const { name } of entries) {
      if (`/${name}`.endsWith("/.lapidary.yml") && !thirdParty.leavesOut(name))
        this.noteInclusions(dirname(prefix + name));
    }
    for (const { name, type, cause } of entries) {
      const path = prefix + (sep === "/" ? name : name.replaceAll("/", sep));
      const isIncluded = this.isIncluded("isOwn", path);
      if (!isIncluded && thirdParty.leavesOut(type === "link" ? `${name}/` : name)) continue;
      if (type === "closed") this.closed.set(resolve(path), cause ?? "");
      else if (type === "checkout") {
        // A folder that is no project may hold several.
        if (this.scope.roots.length === 0 && repositoryTop(folder) === undefined) this.take(resolve(path), writable);
      } else if (type === "absent" && !existsSync(path)) {
        if (mayHoldRuby(name)) this.absent.push(path);
      } else {
        paths.push(path);
        const vendor = isIncluded ? undefined : thirdParty.vendorOf(name);
        const namers = writable ? this.folders.filter((named) => isWithin(named, path)) : [];
        const isForeign = vendor !== undefined && !namers.some((named) => isWithin(vendor, named));
        const targeted = namers.length > 0;
        if (type === "link") this.links.push({ path, targeted });
        else this.add(path, name, targeted, isForeign ? vendor : undefined);
      }
    }
  }

  private entriesOf(folder: string, prunes: (name: string) => boolean): Entry[] {
    if (repositoryTop(folder) === undefined) return walk(folder, prunes);
    try {
      return this.isIgnored(folder)
        ? walk(folder, prunes)
        : Repository.holding(folder, "listing files").entriesIn(folder);
    } catch (error) {
      if (!(error instanceof LapidaryError)) throw error;
      const cause = error.message.split("\n").slice(0, 2).join(" ");
      this.remarks.push(`Files that .gitignore matches were not read, even if they are tracked, as ${cause}`);
      return walk(folder, prunes);
    }
  }

  private add(path: string, name: string, targeted: boolean, vendor?: string): void {
    const kind = this.files.has(path) ? undefined : this.kindOf(path, name);
    if (kind) this.files.set(path, { kind, targeted, vendor });
  }

  private kindOf(path: string, name: string): Kind | undefined {
    const guess = this.isIncluded("isRuby", path) ? "ruby" : guessKind(name);
    if (guess !== "script") return guess;
    return hasRubyShebang(path) ? "ruby" : isDocument(name) ? undefined : "text";
  }

  /** Only the project's `own` files are written through a link. */
  private follow(link: string, targeted: boolean, own: ReadonlyMap<string, FoundFile>): void {
    const end = endOf(link);
    // A link to a folder above itself is a loop, and one above the project would take in all its neighbours.
    if (!end || isWithin(end.path, link)) return;
    if (end.stats.isDirectory()) {
      if (!this.reaches(end.path)) this.take(end.path, false);
      if (!targeted || this.folders.some((named) => isWithin(named, end.path))) return;
      for (const [path, file] of own) if (isWithin(end.path, path)) this.files.set(path, { ...file, targeted });
    } else if (end.stats.isFile()) {
      const known = this.files.get(end.path);
      const kind = known && known.kind !== "text" ? known.kind : (this.kindOf(link, basename(link)) ?? known?.kind);
      if (kind)
        this.files.set(end.path, {
          ...known,
          kind,
          targeted: known?.targeted === true || (targeted && own.has(end.path)),
        });
    }
  }
}

/** For a file of which only the name is known. */
function mayHoldRuby(name: string): boolean {
  const guess = guessKind(name);
  if (guess === "script") return !isDocument(name);
  return guess === "text" ? !isOtherLanguage(name) : guess === "ruby" || guess === "template";
}

/** Nothing for a link that dangles or leads to itself: editors leave such links as locks. */
function endOf(link: string) {
  try {
    const path = realpathSync.native(link);
    return { path, stats: statSync(path) };
  } catch {
    return undefined;
  }
}
