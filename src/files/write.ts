import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { causeOf, codeOf } from "./failure.js";
import type { Bytes, FileError } from "./source-file.js";

export interface Replacement {
  readonly path: string;
  /** What the file must still hold. */
  readonly before: Bytes;
  readonly after: Bytes;
}

export interface WriteFailure {
  readonly errors: readonly FileError[];
  /** Files that hold the new text, because putting the old one back failed as well. */
  readonly stranded: readonly FileError[];
}

interface Staged extends Replacement {
  readonly file: string;
  readonly next: string;
  readonly previous: string;
}

const CHANGED_SINCE_READ = "it has changed since it was read";

/**
 * Replaces all of the files or none. Everything that needs disk space comes first, in files beside the originals.
 * What follows, and what undoes it, is only renames. It never yields, so a signal's listener cannot run halfway.
 */
export function replaceFiles(cwd: string, replacements: readonly Replacement[]): WriteFailure | undefined {
  const stamp = `.lapidary-${process.pid}-${Date.now().toString(36)}`;
  const staged = replacements.map((replacement, index): Staged => {
    const file = resolve(cwd, replacement.path);
    const stem = join(dirname(file), `${stamp}-${index}`);
    return { ...replacement, file, next: `${stem}.new`, previous: `${stem}.old` };
  });

  const errors = staged.flatMap((entry) => attempt(entry, stage) ?? []);
  const failure = errors.length > 0 ? { errors, stranded: [] } : swapAll(staged);
  for (const entry of staged) {
    discard(entry.next);
    if (!failure?.stranded.some(({ path }) => path === entry.path)) discard(entry.previous);
  }
  return failure;
}

export function holds(file: string, text: Bytes): boolean {
  try {
    return fs.readFileSync(file, "latin1") === text;
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    throw error;
  }
}

function attempt(entry: Staged, step: (entry: Staged) => void): FileError | undefined {
  try {
    step(entry);
    return undefined;
  } catch (error) {
    return { path: entry.path, message: `cannot be written: ${causeOf(error)}` };
  }
}

function stage({ file, next, previous, after }: Staged): void {
  const stats = fs.lstatSync(file);
  if (!stats.isFile()) throw new Error(CHANGED_SINCE_READ);
  // A rename needs no right to the file itself, and root passes every access check.
  if ((stats.mode & 0o222) === 0) throw new Error("it is read-only");
  fs.accessSync(file, fs.constants.W_OK);

  const descriptor = fs.openSync(next, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, after, "latin1");
    keepOwner(descriptor, stats);
    fs.fchmodSync(descriptor, stats.mode & 0o7777);
    // Some file systems admit to being full only now.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }

  try {
    fs.linkSync(file, previous);
  } catch {
    // FAT, and many shared folders, have no hard links.
    fs.copyFileSync(file, previous, fs.constants.COPYFILE_EXCL);
  }
}

/** Only root may give a file away, but a member of its group can keep the group. */
function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      return;
    } catch {
      continue;
    }
  }
}

function swapAll(staged: readonly Staged[]): WriteFailure | undefined {
  // Checked for all first: each failure found by a swap costs the caller another round.
  const errors = staged.flatMap((entry) => attempt(entry, checkUnchanged) ?? []);
  if (errors.length > 0) return { errors, stranded: [] };

  for (const [index, entry] of staged.entries()) {
    const error = attempt(entry, ({ next, file }) => fs.renameSync(next, file));
    if (error) return { errors: [error], stranded: staged.slice(0, index).flatMap(putBack) };
  }
  return undefined;
}

function checkUnchanged({ file, before }: Staged): void {
  if (!holds(file, before)) throw new Error(CHANGED_SINCE_READ);
}

function putBack({ path, file, previous }: Staged): FileError[] {
  try {
    fs.renameSync(previous, file);
    return [];
  } catch (error) {
    return [{ path, message: `was rewritten and cannot be put back: ${causeOf(error)}; its old text is ${previous}` }];
  }
}

function discard(file: string): void {
  try {
    fs.unlinkSync(file);
  } catch {
    // It was renamed or never made. Failing that, a stray file is no reason to report a finished write as failed.
  }
}
