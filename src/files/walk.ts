import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { causeOf, codeOf } from "./failure.js";
import { IgnoreRules } from "./gitignore.js";
import { guessKind, hasRubyShebang, type Kind } from "./kinds.js";
import { isWithin, nameFrom, withSeparator } from "./paths.js";
import type { Scope } from "./scope.js";

export interface FoundFile {
  readonly kind: Kind;
  /** Reached from a path that the user named, and not by a link that leaves the project. */
  readonly targeted: boolean;
}

export interface Listing {
  /** By real path, so that a file reached twice is there once. */
  readonly files: ReadonlyMap<string, FoundFile>;
  /** Folders that could not be listed, each with the cause. */
  readonly closed: ReadonlyMap<string, string>;
}

type OnFile = (path: string, file: FoundFile) => void;

const SKIPPED_FOLDERS = new Set(["vendor", "node_modules", "tmp", ".git", ".hg", ".svn", ".bundle"]);

/** `onFile` hears of each file as it is found. */
export function listFiles(scope: Scope, onFile: OnFile): Listing {
  return new Walk(scope, onFile);
}

class Walk implements Listing {
  readonly files = new Map<string, FoundFile>();
  readonly closed = new Map<string, string>();
  private readonly entered = new Set<string>();
  /** The project, and the folders named besides. */
  private readonly homes: readonly string[];
  /** Where links lead that may be read but not written. They wait, as the first visit to a file settles its mark. */
  private readonly postponed: (() => void)[] = [];

  constructor(
    { targets, roots }: Scope,
    private readonly onFile: OnFile,
  ) {
    this.homes = [...roots, ...targets.filter((target) => target.isFolder).map((target) => target.path)];
    for (const { path, isFolder } of targets) {
      if (isFolder) this.start(path, true);
      else if (statSync(path, { throwIfNoEntry: false })?.isFile()) {
        this.add(path, guessKind(basename(path)) ?? "script", true);
      }
    }
    for (const root of roots) this.start(root, false);
    for (const visit of this.postponed) visit();
  }

  private start(folder: string, targeted: boolean): void {
    if (!this.entered.has(folder)) this.enter(folder, IgnoreRules.above(folder), targeted);
  }

  private enter(folder: string, inherited: IgnoreRules, targeted: boolean): void {
    if (this.entered.has(folder)) return;
    this.entered.add(folder);
    const entries = this.list(folder);
    const rules = entries.some((entry) => entry.name === ".gitignore") ? inherited.adding(folder) : inherited;
    const prefix = withSeparator(folder);

    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.isFile()) {
        const guess = guessKind(entry.name);
        if (guess && !rules.ignores(path, false)) this.add(path, guess, targeted);
      } else if (SKIPPED_FOLDERS.has(entry.name)) {
        continue;
      } else if (entry.isDirectory()) {
        if (!rules.ignores(path, true)) this.enter(path, rules.entering(path), targeted);
      } else if (entry.isSymbolicLink() && !rules.ignores(path, false)) {
        this.follow(path, targeted);
      }
    }
  }

  private list(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if (codeOf(error) !== "ENOENT") this.closed.set(folder, causeOf(error));
      return [];
    }
  }

  private add(path: string, guess: Kind | "script", targeted: boolean): void {
    if (this.files.has(path) || (guess === "script" && !hasRubyShebang(path))) return;
    const file = { kind: guess === "script" ? "ruby" : guess, targeted };
    this.files.set(path, file);
    this.onFile(path, file);
  }

  private follow(link: string, targeted: boolean): void {
    const end = endOf(link);
    // A link to a folder above itself is a loop, and one above the project would take in all its neighbours.
    if (!end || isWithin(end.path, link)) return;
    const visit = (writable: boolean) => {
      const guess = guessKind(basename(link));
      if (end.stats.isDirectory()) this.start(end.path, writable);
      else if (end.stats.isFile() && guess) this.add(end.path, guess, writable);
    };
    if (targeted && this.isOwn(end.path, end.stats.isDirectory())) visit(true);
    else this.postponed.push(() => visit(false));
  }

  private isOwn(path: string, isFolder: boolean): boolean {
    const isPlainlyIn = (home: string) =>
      isWithin(home, path) &&
      !nameFrom(home, path)
        .split("/")
        .some((name) => SKIPPED_FOLDERS.has(name));
    return this.homes.some(isPlainlyIn) && !IgnoreRules.hide(path, isFolder);
  }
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
