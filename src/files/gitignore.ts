import { readFileSync } from "node:fs";
import { join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { quickTestFor } from "./glob-literals.js";
import { nameFrom } from "./paths.js";
import { governingFolders } from "./scope.js";

interface Layer {
  readonly folder: string;
  readonly rules: Ignore;
  readonly mayMatch: RegExp;
}

/** The ignore files that apply in one folder, the nearest first. */
export class IgnoreRules {
  private constructor(private readonly layers: readonly Layer[]) {}

  /** What the folder inherits from those above it. Its own `.gitignore` is added by the walk. */
  static above(folder: string): IgnoreRules {
    return IgnoreRules.over(folder).entering(folder);
  }

  /** For a path that no walk has led to. */
  static hide(path: string, isFolder: boolean): boolean {
    return IgnoreRules.over(path).ignores(path, isFolder);
  }

  private static over(path: string): IgnoreRules {
    const folders = governingFolders(path).reverse();
    const local = new IgnoreRules([]).adding(folders[0] ?? path, ".git/info/exclude");
    return folders.slice(0, -1).reduce((rules, parent) => rules.adding(parent), local);
  }

  adding(folder: string, file = ".gitignore"): IgnoreRules {
    let patterns: string;
    try {
      patterns = readFileSync(join(folder, file), "utf8");
    } catch {
      // git too goes on without an ignore file that it cannot read.
      return this;
    }
    if (!/^[^#\s]/m.test(patterns)) return this;
    const mayMatch = quickTestFor(patterns.split(/\r?\n/).filter((line) => line !== "" && !line.startsWith("#")));
    const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
    return new IgnoreRules([{ folder, rules, mayMatch }, ...this.layers]);
  }

  /**
   * A file that ignores a folder ignores all that is in it. Where the folder is entered anyway, because it was named
   * or a nearer file takes it back, that file has to be set aside.
   */
  entering(folder: string): IgnoreRules {
    const kept = this.layers.filter((layer) => layer.folder === folder || !test(layer, folder, true).ignored);
    return kept.length === this.layers.length ? this : new IgnoreRules(kept);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const layer of this.layers) {
      const { ignored, unignored } = test(layer, path, isFolder);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

const UNMATCHED = { ignored: false, unignored: false };

function test({ folder, rules, mayMatch }: Layer, path: string, isFolder: boolean) {
  const name = nameFrom(folder, path);
  return mayMatch.test(name) ? rules.test(name + (isFolder ? "/" : "")) : UNMATCHED;
}
