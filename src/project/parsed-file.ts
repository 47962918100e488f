import { fromBytes, type FileError, type SourceFile } from "../files/source-file.js";
import { lineNumber } from "../ruby/lines.js";
import { PackedTree } from "../ruby/packed-tree.js";
import { parse, type Parse } from "../ruby/parser.js";
import { Tree } from "../ruby/tree.js";
import type { Facts } from "./facts.js";
import { gatherFacts, SIGNS_OF_FACTS } from "./gather.js";

/** A file with its facts. The nodes that they came from are dropped, and read again only where they are needed. */
export interface ParsedFile {
  readonly file: SourceFile;
  readonly packed: PackedTree;
  readonly facts: Facts;
}

/** `result` is given where another thread has parsed the text already. */
export function parseFile(
  file: SourceFile,
  exhaustive: boolean,
  result: Parse = parse(file.text, SIGNS_OF_FACTS),
): ParsedFile | FileError {
  if ("message" in result) {
    const line = result.offset === undefined ? {} : { line: lineNumber(file, result.offset) };
    return { path: file.path, ...line, message: fromBytes(result.message) };
  }
  const packed = new PackedTree(result);
  return { file, packed, facts: gatherFacts(new Tree(file, packed), exhaustive) };
}

export function isParsed(result: ParsedFile | FileError): result is ParsedFile {
  return "facts" in result;
}
