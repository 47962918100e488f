import { closeSync, openSync, readSync } from "node:fs";
import { compareText } from "../collections/sorted.js";
import { causeOf, codeOf } from "./failure.js";
import { nameFrom } from "./paths.js";
import type { Scope } from "./scope.js";
import type { Bytes, FileError, SourceFile } from "./source-file.js";
import { listFiles } from "./walk.js";

export interface ProjectFiles {
  /** Sorted by path. */
  readonly sources: readonly SourceFile[];
  /** Files and folders whose contents stay unknown. */
  readonly unreadable: readonly FileError[];
  readonly library: boolean;
}

/** `unsaved` stands for the scope's one target, whatever is on disk. `mayEdit` is given absolute paths. */
export function readProject(scope: Scope, mayEdit: (path: string) => boolean, unsaved?: Bytes): ProjectFiles {
  const { files, closed } = listFiles(scope);
  const name = (path: string) => nameFrom(scope.cwd, path) || ".";
  const sources: SourceFile[] = [];
  const unreadable = [...closed].map(([path, cause]) => ({ path: name(path), message: `cannot be listed: ${cause}` }));

  const replaced = scope.targets[0]?.path;
  if (unsaved !== undefined && replaced !== undefined) {
    sources.push({ path: name(replaced), text: unsaved, kind: "ruby", editable: mayEdit(replaced) });
  }
  for (const [path, { kind, targeted }] of files) {
    if (unsaved !== undefined && path === replaced) continue;
    try {
      const text = readBytes(path);
      sources.push({ path: name(path), text, kind, editable: targeted && kind === "ruby" && mayEdit(path) });
    } catch (error) {
      unreadable.push({ path: name(path), message: `cannot be read: ${whyUnreadable(path, error)}` });
    }
  }
  return {
    sources: sources.sort(byPath),
    unreadable: unreadable.sort(byPath),
    library: [...files.keys()].some((path) => path.endsWith(".gemspec")),
  };
}

const chunk = Buffer.allocUnsafeSlow(256 * 1024);

/**
 * `readFileSync` asks for the size and makes a buffer for each file, which is a third of the time on a large project.
 */
function readBytes(path: string): Bytes {
  const descriptor = openSync(path, "r");
  try {
    let text = "";
    for (let length; (length = readSync(descriptor, chunk)) > 0;) text += chunk.toString("latin1", 0, length);
    return text;
  } finally {
    closeSync(descriptor);
  }
}

function whyUnreadable(path: string, error: unknown): string {
  if (error instanceof RangeError) return "it is too large to hold in memory";
  return codeOf(error) === "ENOENT" && path.includes("\uFFFD") ? "its name is not valid UTF-8" : causeOf(error);
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return compareText(a.path, b.path);
}
