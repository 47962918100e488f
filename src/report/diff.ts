import { dirname, resolve } from "node:path";
import { commonFolder, isWithin, nameFrom } from "../files/paths.js";
import { repositoryTop, type Scope } from "../files/scope.js";
import { type Bytes, toBytes } from "../files/source-file.js";
import type { FileChange } from "../engine/outcome.js";
import { hunksOf } from "./hunks.js";

export interface Patch {
  readonly text: Bytes;
  /** Where `git apply` has to run, if not in the working directory. */
  readonly elsewhere?: string;
}

/**
 * Names files as `git diff` does, from the top of the repository, so that `git apply` takes the patch in the working
 * directory. git applies nothing outside that directory, so a patch that reaches out is made for a folder that holds
 * all of its files.
 */
export function patchOf(changes: readonly FileChange[], { cwd, roots }: Pick<Scope, "cwd" | "roots">): Patch {
  const folders = changes.map(({ path }) => dirname(resolve(cwd, path)));
  const isLocal = folders.every((folder) => isWithin(cwd, folder));
  const holder = isLocal ? cwd : (commonFolder([...roots, ...folders]) ?? cwd);
  const base = repositoryTop(holder) ?? holder;

  const text = changes.map((change) => {
    const name = nameFrom(base, resolve(cwd, change.path));
    const [from, to] = [quoted(`a/${name}`), quoted(`b/${name}`)];
    // In the wrong folder, git skips a file with this header in silence, and could so apply half of a fix.
    // Without the header it fails.
    const header = isLocal ? `diff --git ${from} ${to}\n` : "";
    const end = name.includes(" ") ? "\t\n" : "\n";
    return `${header}--- ${from}${end}+++ ${to}${end}${hunksOf(change)}`;
  });
  return { text: text.join(""), elsewhere: isLocal ? undefined : base };
}

/** git's quoting with `core.quotePath` off: letters of any script stay readable. */
function quoted(name: string): Bytes {
  const octal = (byte: number) => `\\${byte.toString(8).padStart(3, "0")}`;
  const escaped = name
    .replace(/["\\]/g, "\\$&")
    .replace(/\p{Cc}/gu, (character) => [...Buffer.from(character)].map(octal).join(""));
  return toBytes(escaped === name ? name : `"${escaped}"`);
}
