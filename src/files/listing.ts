/* Which files make up the project, and which of them the user's paths reach. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { isOtherLanguage } from "./embedded-ruby.js";
import { LapidaryError } from "./failure.js";
import { type Entry, Repository } from "./git.js";
import { guessKind, hasRubyShebang, isDocument, type Kind } from "./kinds.js";
import { isWithin, withSeparator } from "./paths.js";
import { repositoryTop, type Scope, type Target } from "./scope.js";
import { ThirdParty } from "./third-party.js";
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

/** Paths are absolute and real, so that a file reached twice is there once. */
export class Listing {
  readonly files = new Map<string, FoundFile>();
  /** Folders that could not be listed, each with the cause. */
  readonly closed = new Map<string, string>();
  /** Files that a sparse checkout leaves out, and that could use a variable. */
  readonly absent: string[] = [];
  readonly remarks: string[] = [];
  private readonly folders: readonly string[];
  private readonly links: { path: string; targeted: boolean }[] = [];
  private readonly taken: { folder: string; paths: string[] }[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly include?: Inclusions,
  ) {
    const { targets, roots, homes } = scope;
    this.folders = targets.filter((target) => target.isFolder).map((target) => target.path);
    for (const target of targets) if (!target.isFolder) this.addNamed(target);
    // What the repository ignores or leaves out is read if it is named, together with the gem that it lies in.
    const starts = [...new Set([...roots, ...homes, ...this.folders])].sort((a, b) => a.length - b.length);
    for (const folder of starts) if (!this.reaches(folder)) this.take(folder, true);
    const own = new Map(this.files);
    for (const { path, targeted } of this.links) this.follow(path, targeted, own);
  }

  private addNamed({ path, given }: Target): void {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return;
    const guess = guessKind(basename(path));
    const isRuby =
      guess === "ruby" ||
      guessKind(basename(given)) === "ruby" ||
      this.include?.isRuby(resolve(this.scope.cwd, given)) ||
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
    const { include } = this;
    const thirdParty = new ThirdParty(folder);
    const prefix = withSeparator(folder);
    const paths: string[] = [];
    this.taken.push({ folder, paths });
    const prunes = (name: string) => thirdParty.leavesOut(name) && !(include && /(?:^|\/)(?:vendor|tmp)\//.test(name));

    for (const { name, type, cause } of this.entriesOf(folder, prunes)) {
      const path = prefix + (sep === "/" ? name : name.replaceAll("/", sep));
      const isIncluded = include?.isOwn(path) === true;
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
      const repository = Repository.holding(folder, "listing files");
      const entries = repository.entriesIn(folder);
      return entries.length === 0 && repository.ignores(folder) ? walk(folder, prunes) : entries;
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
    const guess = this.include?.isRuby(path) ? "ruby" : guessKind(name);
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
