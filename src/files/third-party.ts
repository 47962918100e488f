/* Folders whose code is not the project's own. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { remember } from "../collections/maps.js";
import type { Bytes } from "./source-file.js";

const SUSPECTS = /(?<=^|\/)(?:node_modules|\.bundle|\.git|\.hg|\.svn|vendor|tmp)(?=\/)/g;

/** Takes names from `top`. That of a folder ends with a slash. */
export class ThirdParty {
  private readonly bundles = new Map<string, boolean>();

  constructor(private readonly top: string) {}

  /** `app/controllers/vendor` may be the project's own, unlike the `vendor` and `tmp` that Bundler and Rails fill. */
  leavesOut(name: string): boolean {
    if (name.search(SUSPECTS) < 0) return false;
    return [...name.matchAll(SUSPECTS)].some(
      ({ 0: folder, index }) =>
        (folder !== "vendor" && folder !== "tmp") || index === 0 || this.holdsBundle(name.slice(0, index)),
    );
  }

  /** The innermost folder called `vendor` that holds the file. */
  vendorOf(name: string): string | undefined {
    const index = `/${name}`.lastIndexOf("/vendor/");
    return index < 0 ? undefined : join(this.top, name.slice(0, index), "vendor");
  }

  private holdsBundle(folder: string): boolean {
    return remember(this.bundles, folder, () => holdsBundle(join(this.top, folder)));
  }
}

export function holdsBundle(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => /^(?:Gemfile|gems\.rb|.*\.gemspec)$/.test(name));
  } catch {
    // A sparse checkout lacks the folder.
    return false;
  }
}

/** `name` starts within a `vendor` folder. A copied gem keeps its `lib`, and may have a `Vendor` of its own. */
export function opensVendorNamespace(name: string, text: Bytes): boolean {
  return (
    !/(?:^|\/)lib\//.test(name) &&
    /^[ \t]*(?:class|module) +(?:\w*::)*Vendor(?:::\w|\b[^\n;]*[\n;]\s*(?:#[^\n]*\n\s*)*(?:class|module) +[A-Z])/m.test(
      text,
    )
  );
}
