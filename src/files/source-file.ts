import { compareText } from "../collections/sorted.js";

/**
 * Bytes held in a string, one character a byte (Latin-1). Prism's offsets count bytes and magic-string's count
 * characters, so in this form they agree, and every byte survives whatever the file's real encoding is.
 */
export type Bytes = string;

export interface SourceFile {
  /** Relative to the working directory, with forward slashes. Reports show this name. */
  readonly path: string;
  readonly text: Bytes;
  /**
   * Only `ruby` is parsed or edited. A `template` (ERB, Haml, Slim, or a C extension) is searched for variables, and any
   * other `text` for class variables and globals. A `signature` (RBS or RBI) declares them, and uses none.
   */
  readonly kind: "ruby" | "template" | "text" | "signature";
  /** False for a file that is analysed but lies outside the paths, or is excluded. */
  readonly editable: boolean;
  /** It would be editable, but its header says that a tool wrote it. */
  readonly generated?: boolean;
}

/** A file that could not be read, parsed or written. */
export interface FileError {
  readonly path: string;
  readonly line?: number;
  readonly message: string;
}

export function toBytes(text: string): Bytes {
  return Buffer.from(text, "utf8").toString("latin1");
}

/** For showing source text to a person. Bytes that are not UTF-8 become U+FFFD. */
export function fromBytes(bytes: Bytes): string {
  return Buffer.from(bytes, "latin1").toString("utf8");
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return compareText(a.path, b.path);
}
