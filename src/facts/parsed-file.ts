import { fromBytes, type FileError, type SourceFile } from "../files/source-file.js";
import { parse, ParsedSource, type Parse } from "../parser/index.js";
import { lineNumber } from "../syntax/lines.js";
import type { Facts } from "./facts.js";
import { FACT_NODES, gatherFacts } from "./gather.js";

/** A file with its facts. The nodes that they came from are dropped, and read again only where they are needed. */
export interface ParsedFile {
  readonly file: SourceFile;
  readonly source: ParsedSource;
  readonly facts: Facts;
}

/** `result` is given where another thread has parsed the text already. */
export function parseFile(
  file: SourceFile,
  exhaustive: boolean,
  result: Parse = parse(file.text, FACT_NODES),
): ParsedFile | FileError {
  if ("message" in result) {
    const line = result.offset === undefined ? {} : { line: lineNumber(file, result.offset) };
    return { path: file.path, ...line, message: fromBytes(result.message) };
  }
  const source = new ParsedSource(file, result);
  return { file, source, facts: gatherFacts(source.readTree(), exhaustive) };
}

export function isParsed(result: ParsedFile | FileError): result is ParsedFile {
  return "facts" in result;
}
