/* What Prism's serialized tree holds besides its nodes. */
import { LapidaryError } from "../files/failure.js";
import type { Bytes } from "../files/source-file.js";
import { Cursor } from "./cursor.js";
import { PRISM_VERSION } from "./schema.js";

/** Past "PRISM". */
const VERSION_AT = 5;
/** Past the version and one flag. */
const HEADER_AT = 9;

export interface SyntaxProblem {
  readonly message: Bytes;
  readonly offset: number;
}

export interface Header {
  readonly bytes: Buffer;
  /** The first syntax error. */
  readonly problem: SyntaxProblem | undefined;
  /** It has an `__END__` line. */
  readonly hasData: boolean;
  readonly commentsAt: number;
  /** The table of names: for each, where it is spelled and its length. */
  readonly namesAt: number;
  readonly nameCount: number;
  readonly rootAt: number;
}

export function readHeader(bytes: Buffer): Header {
  const version = bytes.subarray(VERSION_AT, VERSION_AT + 3).join(".");
  if (version !== PRISM_VERSION) {
    throw new LapidaryError(`@ruby/prism ${version} is installed, and this build of lapidary reads ${PRISM_VERSION}`);
  }
  const cursor = new Cursor(bytes, HEADER_AT);
  cursor.at = cursor.uint() + cursor.at; // the encoding
  cursor.skipNumbers(1); // the first line's number
  cursor.skipNumbers(cursor.uint()); // line offsets
  const commentsAt = cursor.at;
  cursor.skipNumbers(3 * cursor.uint());
  cursor.skipNumbers(4 * cursor.uint()); // magic comments
  const hasData = cursor.byte() !== 0;
  if (hasData) cursor.skipNumbers(2);
  const [problem] = diagnostics(cursor);
  diagnostics(cursor); // warnings
  const namesAt = int32At(bytes, cursor.at);
  cursor.at += 4;
  const nameCount = cursor.uint();
  return { bytes, problem, hasData, commentsAt, namesAt, nameCount, rootAt: cursor.at };
}

function diagnostics(cursor: Cursor): SyntaxProblem[] {
  const found: SyntaxProblem[] = [];
  for (let count = cursor.uint(); count > 0; count--) {
    cursor.skipNumbers(1); // its kind
    found.push({ message: cursor.sized(), offset: cursor.range().start });
    cursor.at++; // its level
  }
  return found;
}

/** The start and then the end of each comment, in order. */
export function readCommentBounds({ bytes, commentsAt }: Pick<Header, "bytes" | "commentsAt">): number[] {
  const cursor = new Cursor(bytes, commentsAt);
  const bounds = new Array<number>(2 * cursor.uint());
  for (let index = 0; index < bounds.length; index += 2) {
    cursor.skipNumbers(1); // its kind
    const { start, end } = cursor.range();
    bounds[index] = start;
    bounds[index + 1] = end;
  }
  return bounds;
}

/** Gives `take` the text that spells a name, and the name's place in it. */
export function spellName<Result>(
  { bytes, namesAt }: Pick<Header, "bytes" | "namesAt">,
  source: Bytes,
  index: number,
  take: (text: Bytes, start: number, end: number) => Result,
): Result {
  const offset = int32At(bytes, namesAt + 8 * index);
  const length = int32At(bytes, namesAt + 8 * index + 4);
  if (offset >= 0) return take(source, offset, offset + length);
  // The sign bit marks a name that is spelled nowhere in the source, such as `x=`.
  const start = offset & 0x7fffffff;
  return take(bytes.toString("latin1", start, start + length), 0, length);
}

function int32At(bytes: Buffer, at: number): number {
  return (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16) | ((bytes[at + 3] ?? 0) << 24);
}
