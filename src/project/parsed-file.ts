import type { FileError, SourceFile } from "../files/source-file.js";
import type { NameFilter } from "../ruby/name-filter.js";
import { parse } from "../ruby/parser.js";
import { serialize, type Serialized } from "../ruby/prism.js";
import { Tree } from "../ruby/tree.js";
import type { Facts } from "./facts.js";
import { gatherFacts } from "./gather.js";

/** A file with its facts. The tree that they came from is dropped, and read again only for the files that need it. */
export class ParsedFile {
  private constructor(
    readonly file: SourceFile,
    readonly facts: Facts,
    readonly names: NameFilter,
    private serialized: Uint8Array | undefined,
  ) {}

  static from(file: SourceFile, ready?: Serialized, exhaustive?: boolean): ParsedFile | FileError {
    const result = parse(file, ready);
    if ("error" in result) return result.error;
    const { tree, serialized } = result;
    return new ParsedFile(file, gatherFacts(tree, exhaustive), tree.reader.nameFilter(), serialized);
  }

  /** Saves memory, at the price of parsing the file again if its tree is needed. */
  dropSerialized(): void {
    this.serialized = undefined;
  }

  readTree(): Tree {
    const serialized = this.serialized ?? serialize(this.file.text);
    if (typeof serialized === "string") throw new Error(`${this.file.path} could not be parsed a second time`);
    return new Tree(this.file, serialized);
  }
}
