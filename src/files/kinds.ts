import { closeSync, openSync, readSync } from "node:fs";
import type { SourceFile } from "./source-file.js";

export type Kind = SourceFile["kind"];

/** A `script` is Ruby if its first line says so. */
type Guess = Kind | "script";

const RUBY = [".rb", ".rake", ".ru", ".gemspec", "Rakefile"];
const VIEWS = [".erb", ".rhtml", ".haml", ".slim", ".jbuilder", ".builder", ".rsb", ".rabl"];
const C_SOURCES = [".c", ".h", ".cc", ".cpp", ".hpp"];
const SCRIPTS = [".cgi", ".fcgi"];

const GUESSES = new Map<string, Guess>([
  ...RUBY.map((ending) => [ending, "ruby"] as const),
  ...[...VIEWS, ...C_SOURCES].map((ending) => [ending, "template"] as const),
  ...SCRIPTS.map((ending) => [ending, "script"] as const),
]);

export function guessKind(name: string): Guess | undefined {
  const dot = name.lastIndexOf(".");
  return dot < 0 ? (GUESSES.get(name) ?? "script") : GUESSES.get(name.slice(dot));
}

const firstBytes = Buffer.alloc(256);

export function hasRubyShebang(path: string): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const length = readSync(descriptor, firstBytes);
    return /^(?:\xEF\xBB\xBF)?#!.*[/ \t](?:j|truffle)?ruby[\d.]*(?:\s|$)/.test(
      firstBytes.toString("latin1", 0, length),
    );
  } catch {
    // Nothing marks it as Ruby, and a project may well hold a key or a log that is closed to this user.
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
