/* What lets code scanning know a result again after the lines above it have changed. */
import { createHash } from "node:crypto";
import { remember } from "../collections/maps.js";
import type { Finding } from "../engine/outcome.js";
import { fromBytes, type SourceFile } from "../files/source-file.js";

const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = "\uFFFF";

/** The function is to be given the findings in their order. */
export function fingerprinter(sources: readonly SourceFile[]): (finding: Finding) => Record<string, string> {
  const files = new Map(sources.map((file) => [file.path, file]));
  const windows = new Map<string, string[]>();
  const seen = new Map<string, number>();
  return ({ path, line, transform }) => {
    const all = remember(windows, path, () => windowsOf(fromBytes(files.get(path)?.text ?? "")));
    const window = all[line - 1] ?? "";
    const occurrence = all.slice(0, line).filter((other) => other === window).length;
    const content = `\0${transform}\0${window.split("\n")[0] ?? ""}`;
    const rank = (seen.get(path + content) ?? 0) + 1;
    seen.set(path + content, rank);
    return {
      primaryLocationLineHash: `${hashOf(window)}:${occurrence}`,
      // GitHub reads only the first, which is the same for two findings on a line.
      "finding/v1": `${createHash("sha256").update(content).digest("hex").slice(0, 16)}:${rank}`,
    };
  };
}

/** For each line, the first characters from there on that are not blanks. */
function windowsOf(source: string): string[] {
  const text = source.replace(/[ \t]/g, "").replace(/\r\n?/g, "\n") + END_OF_FILE;
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return starts.map((start) => text.slice(start, start + WINDOW).padEnd(WINDOW, "\0"));
}

/** GitHub's upload action works out this hash too, and warns of a result that has another. */
function hashOf(window: string): string {
  let hash = 0n;
  for (let index = 0; index < window.length; index++) {
    hash = BigInt.asUintN(64, hash * BASE + BigInt(window.charCodeAt(index)));
  }
  return hash.toString(16);
}
