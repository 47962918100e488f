import type { FileError, SourceFile } from "../files/source-file.js";
import type { NameFilter } from "../ruby/name-filter.js";
import { parse } from "../ruby/parser.js";
import type { Serialized } from "../ruby/prism.js";
import { Tree } from "../ruby/tree.js";
import type { Facts } from "./facts.js";
import { gatherFacts } from "./gather.js";

/** A file with its facts. The tree that they came from is dropped, and read again only for the files that need it. */
export class ParsedFile {
  private kept: Tree | undefined;

  private constructor(
    readonly file: SourceFile,
    readonly facts: Facts,
    readonly names: NameFilter,
    private readonly serialized: Uint8Array,
  ) {}

  static from(file: SourceFile, ready?: Serialized, exhaustive?: boolean): ParsedFile | FileError {
    const result = parse(file, ready);
    return "error" in result
      ? result.error
      : new ParsedFile(file, gatherFacts(result.tree, exhaustive), result.tree.reader.nameFilter(), result.serialized);
  }

  get tree(): Tree {
    return (this.kept ??= new Tree(this.file, this.serialized));
  }
}
