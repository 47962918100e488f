import { fromBytes, type FileError, type SourceFile } from "../files/source-file.js";
import { lineNumber } from "./lines.js";
import { serialize, type Serialized } from "./prism.js";
import { TooDeepError } from "./serialization.js";
import { Tree } from "./tree.js";

const MAX_MEGABYTES = 10;
const TOO_DEEP = "the code is nested too deeply: the limit is 1,000 levels of syntax, or about 300 blocks";

export type Parse = { readonly serialized: Uint8Array; readonly tree: Tree } | { readonly error: FileError };

/** Why a file is not given to the parser at all. */
export function obstacle({ text }: SourceFile): string | undefined {
  if (text.length > MAX_MEGABYTES * 1024 * 1024) return `the file is larger than the limit of ${MAX_MEGABYTES} MB`;
  // Without a byte-order mark, NUL bytes are what gives UTF-16 away.
  if (/^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff|[^\0]\0[^\0]\0|\0[^\0]\0[^\0]|[^\0]\0\0\0[^\0]\0)/.test(text)) {
    return "the file is saved as UTF-16 or UTF-32, which Ruby cannot run; save it as UTF-8";
  }
  return undefined;
}

/** `ready` is the parser's output, where another thread has already made it. */
export function parse(file: SourceFile, ready?: Serialized): Parse {
  const { path } = file;
  const message = obstacle(file);
  if (message) return { error: { path, message } };

  const serialized = ready ?? serialize(file.text);
  if (serialized === "too-deep") return { error: { path, message: TOO_DEEP } };
  if (serialized === "crashed") return { error: { path, message: "the parser failed on this file" } };

  const tree = new Tree(file, serialized);
  const [problem] = tree.reader.errors;
  if (problem?.message.includes("too deep")) return { error: { path, message: TOO_DEEP } };
  if (problem) return { error: { path, line: lineNumber(file, problem.offset), message: fromBytes(problem.message) } };
  try {
    tree.read();
    return { serialized, tree };
  } catch (error) {
    if (error instanceof TooDeepError) return { error: { path, message: TOO_DEEP } };
    throw error;
  }
}
