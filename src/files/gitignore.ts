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

  /**
   * What the folder inherits from those above it. Its own `.gitignore` is added by the walk. It was asked for, so a
   * file that ignores it, and with it all that it holds, is set aside.
   */
  static above(folder: string): IgnoreRules {
    const folders = governingFolders(folder).reverse();
    const local = new IgnoreRules([]).adding(folders[0] ?? folder, ".git/info/exclude");
    const { layers } = folders.slice(0, -1).reduce((rules, parent) => rules.adding(parent), local);
    return new IgnoreRules(layers.filter((layer) => layer.folder === folder || !test(layer, folder, true).ignored));
  }

  adding(folder: string, file = ".gitignore"): IgnoreRules {
    let patterns: string;
    try {
      patterns = readFileSync(join(folder, file), "utf8").replace(/^\uFEFF/, "");
    } catch {
      // git too goes on without an ignore file that it cannot read.
      return this;
    }
    if (!/^[^#\r\n]/m.test(patterns)) return this;
    const mayMatch = quickTestFor(patterns.split(/\r?\n/).filter((line) => line !== "" && !line.startsWith("#")));
    return new IgnoreRules([{ folder, rules: noRules().add(patterns), mayMatch }, ...this.layers]);
  }

  /** Where a nearer file takes back a folder that a farther one ignores, the farther one's other patterns still hold. */
  entering(folder: string): IgnoreRules {
    const layers = this.layers.map((layer) => {
      if (!test(layer, folder, true).ignored) return layer;
      const name = nameFrom(layer.folder, folder).replace(/[\\*?[\]]/g, "\\$&");
      return { ...layer, rules: noRules().add(layer.rules).add(`!/${name}/`) };
    });
    return new IgnoreRules(layers);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const layer of this.layers) {
      const { ignored, unignored } = test(layer, path, isFolder);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

function noRules(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

const UNMATCHED = { ignored: false, unignored: false };

function test({ folder, rules, mayMatch }: Layer, path: string, isFolder: boolean) {
  const name = nameFrom(folder, path);
  return mayMatch.test(name) ? rules.test(name + (isFolder ? "/" : "")) : UNMATCHED;
}
