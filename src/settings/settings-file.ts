import { readFileSync } from "node:fs";
import { causeOf, LapidaryError } from "../files/failure.js";
import { nameFrom } from "../files/paths.js";

export interface SettingsFile {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  /** Its lines end with LF. */
  readonly text: string;
}

export function readSettingsFile(path: string, cwd: string): SettingsFile {
  const name = nameFrom(cwd, path);
  try {
    return { path, name, text: decode(readFileSync(path)).replace(/\r\n?/g, "\n") };
  } catch (error) {
    throw new LapidaryError(`${name} cannot be read: ${causeOf(error)}`);
  }
}

/** YAML allows UTF-16, with or without a mark, and Windows PowerShell's `>` writes it. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  const encoding = /^(?:fffe|..00)$/.test(mark) ? "utf-16le" : /^(?:feff|00..)$/.test(mark) ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}
