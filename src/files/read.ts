import { groupBy } from "../collections/maps.js";
import { BatchReader } from "./batch-reader.js";
import { causeOf, codeOf } from "./failure.js";
import { isGenerated } from "./generated.js";
import { isGemspec } from "./kinds.js";
import { LazyFile } from "./lazy-file.js";
import { Listing, type FoundFile, type InclusionsIn } from "./listing.js";
import { nameFrom } from "./paths.js";
import type { Scope } from "./scope.js";
import { byPath, type Bytes, type FileError, type SourceFile } from "./source-file.js";
import { opensVendorNamespace } from "./third-party.js";

export interface ProjectFiles {
  /** Sorted by path. */
  readonly sources: readonly SourceFile[];
  /** Files and folders whose contents stay unknown. */
  readonly unreadable: readonly FileError[];
  /** Files that a sparse checkout leaves out. Their contents stay unknown too, through nobody's fault. */
  readonly absent: readonly string[];
  readonly library: boolean;
  readonly remarks: readonly string[];
}

export interface ReadOptions {
  /** Is given absolute paths. */
  readonly mayEdit: (path: string) => boolean;
  readonly inclusionsIn: InclusionsIn;
  /** Stands for the scope's one target, whatever is on disk. */
  readonly unsaved?: Bytes | undefined;
  /** Hears how many Ruby files there are, before any is read. */
  readonly onListed?: (count: number) => void;
  /** Hears of each Ruby file and template soon after it is read. */
  readonly onRead?: (file: SourceFile) => void;
}

/** git lists a tracked file until its deletion is staged. */
const DELETED = new Set<string | undefined>(["ENOENT", "ENOTDIR", "EISDIR"]);

export function readProject(scope: Scope, options: ReadOptions): ProjectFiles {
  const { mayEdit, inclusionsIn, unsaved, onListed, onRead } = options;
  const name = (path: string) => nameFrom(scope.cwd, path) || ".";
  const sources: SourceFile[] = [];
  const unreadable: FileError[] = [];
  const vendored: { path: string; text: Bytes; found: FoundFile }[] = [];

  const add = (path: string, text: Bytes, { kind, targeted }: FoundFile): void => {
    const isWanted = targeted && kind === "ruby" && mayEdit(path);
    const generated = isWanted && isGenerated(text);
    const file = { path: name(path), text, kind, editable: isWanted && !generated, generated };
    sources.push(file);
    onRead?.(file);
  };

  const { files, closed, absent, remarks } = new Listing(scope, inclusionsIn);
  onListed?.([...files.values()].filter(({ kind }) => kind === "ruby").length);
  const replaced = scope.targets[0]?.path;
  if (unsaved !== undefined && replaced !== undefined) {
    files.delete(replaced);
    add(replaced, unsaved, { kind: "ruby", targeted: true });
  }
  const reader = new BatchReader();
  for (const [path, found] of files) {
    if (found.kind === "text" || found.kind === "signature") {
      sources.push(new LazyFile(name(path), found.kind, path));
      continue;
    }
    try {
      reader.read(path, (text) => (found.vendor ? vendored.push({ path, text, found }) : add(path, text, found)));
    } catch (error) {
      const cause = whyUnreadable(path, error);
      if (cause) unreadable.push({ path: name(path), message: `cannot be read: ${cause}` });
    }
    if (reader.isFull) reader.flush();
  }
  reader.flush();
  for (const [vendor = "", held] of groupBy(vendored, ({ found }) => found.vendor)) {
    const isOwn = held.some(({ path, text }) => opensVendorNamespace(nameFrom(vendor, path), text));
    if (!isOwn && held.some(({ found }) => found.targeted && found.kind === "ruby"))
      remarks.push(`${name(vendor)} was read as third-party code, and not edited; name it to edit it.`);
    for (const { path, text, found } of held) add(path, text, { ...found, targeted: found.targeted && isOwn });
  }

  for (const [path, cause] of closed) unreadable.push({ path: name(path), message: `cannot be listed: ${cause}` });
  return {
    sources: sources.sort(byPath),
    unreadable: unreadable.sort(byPath),
    absent: absent.map(name),
    library: [...files].some(([path, { vendor }]) => !vendor && isGemspec(name(path))),
    remarks,
  };
}

function whyUnreadable(path: string, error: unknown): string | undefined {
  if (error instanceof RangeError) return "it is too large to hold in memory";
  if (codeOf(error) === "ENOENT" && path.includes("\uFFFD")) return "its name is not valid UTF-8";
  return DELETED.has(codeOf(error)) ? undefined : causeOf(error);
}
