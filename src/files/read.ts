import { BatchReader } from "./batch-reader.js";
import { causeOf, codeOf } from "./failure.js";
import { nameFrom } from "./paths.js";
import type { Scope } from "./scope.js";
import { byPath, type Bytes, type FileError, type SourceFile } from "./source-file.js";
import { listFiles } from "./walk.js";

export interface ProjectFiles {
  /** Sorted by path. */
  readonly sources: readonly SourceFile[];
  /** Files and folders whose contents stay unknown. */
  readonly unreadable: readonly FileError[];
  readonly library: boolean;
}

export interface ReadOptions {
  /** Is given absolute paths. */
  readonly mayEdit: (path: string) => boolean;
  /** Stands for the scope's one target, whatever is on disk. */
  readonly unsaved?: Bytes | undefined;
  /** Hears of each file on disk soon after it is read. */
  readonly onRead?: (file: SourceFile) => void;
}

export function readProject(scope: Scope, { mayEdit, unsaved, onRead }: ReadOptions): ProjectFiles {
  const name = (path: string) => nameFrom(scope.cwd, path) || ".";
  const sources: SourceFile[] = [];
  const unreadable: FileError[] = [];

  const replaced = scope.targets[0]?.path;
  if (unsaved !== undefined && replaced !== undefined) {
    sources.push({ path: name(replaced), text: unsaved, kind: "ruby", editable: mayEdit(replaced) });
  }
  const reader = new BatchReader();
  const { files, closed } = listFiles(scope, (path, { kind, targeted }) => {
    if (unsaved !== undefined && path === replaced) return;
    try {
      reader.read(path, (text) => {
        const file = { path: name(path), text, kind, editable: targeted && kind === "ruby" && mayEdit(path) };
        sources.push(file);
        onRead?.(file);
      });
    } catch (error) {
      unreadable.push({ path: name(path), message: `cannot be read: ${whyUnreadable(path, error)}` });
    }
    if (reader.isFull) reader.flush();
  });
  reader.flush();
  for (const [path, cause] of closed) unreadable.push({ path: name(path), message: `cannot be listed: ${cause}` });
  return {
    sources: sources.sort(byPath),
    unreadable: unreadable.sort(byPath),
    library: [...files.keys()].some((path) => path.endsWith(".gemspec")),
  };
}

function whyUnreadable(path: string, error: unknown): string {
  if (error instanceof RangeError) return "it is too large to hold in memory";
  return codeOf(error) === "ENOENT" && path.includes("\uFFFD") ? "its name is not valid UTF-8" : causeOf(error);
}
