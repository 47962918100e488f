import type { Bytes, SourceFile } from "../files/source-file.js";
import { readHeader } from "./header.js";
import type { NodeFilter } from "./node-filter.js";
import { pack } from "./packed-tree.js";
import { withSerialized, type Grammar } from "./prism.js";
import { scan, TooDeepError } from "./scan.js";

const MAX_MEGABYTES = 10;
const TOO_DEEP = { message: "the code is nested too deeply: the limit is 1,000 levels of syntax, or about 300 blocks" };
const CRASHED = { message: "the parser failed on this file" };

export interface Failure {
  readonly message: Bytes;
  /** Of a syntax error. */
  readonly offset?: number;
}

/** The bytes of a `PackedTree`, or why there are none. Either can cross a thread. */
export type Parse = Uint8Array | Failure;

/** Why a file is not given to the parser at all. */
export function obstacle({ text }: Pick<SourceFile, "text">): string | undefined {
  if (text.length > MAX_MEGABYTES * 1024 * 1024) return `the file is larger than the limit of ${MAX_MEGABYTES} MB`;
  // Without a byte-order mark, NUL bytes are what gives UTF-16 away.
  if (/^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff|[^\0]\0[^\0]\0|\0[^\0]\0[^\0]|[^\0]\0\0\0[^\0]\0)/.test(text)) {
    return "the file is saved as UTF-16 or UTF-32, which Ruby cannot run; save it as UTF-8";
  }
  return undefined;
}

export function parse(text: Bytes, filter: NodeFilter): Parse {
  const message = obstacle({ text });
  if (message) return { message };
  const latest = parseAs("latest", text, filter);
  if (!("offset" in latest)) return latest;
  // Ruby 3.4 rejects some code that 3.3 runs, such as `self[:a, ttl: 1] = x`.
  const older = parseAs("3.3", text, filter);
  return "message" in older ? latest : older;
}

function parseAs(grammar: Grammar, text: Bytes, filter: NodeFilter): Parse {
  const result = withSerialized(text, grammar, (serialized) => scanAndPack(serialized, text, filter));
  return result === "too-deep" ? TOO_DEEP : result === "crashed" ? CRASHED : result;
}

function scanAndPack(serialized: Buffer, text: Bytes, filter: NodeFilter): Parse {
  const header = readHeader(serialized);
  if (header.problem) return header.problem.message.includes("too deep") ? TOO_DEEP : header.problem;
  try {
    return pack(header, scan(header, text, filter));
  } catch (error) {
    if (error instanceof TooDeepError) return TOO_DEEP;
    throw error;
  }
}
