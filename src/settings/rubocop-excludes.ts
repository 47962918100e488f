import { dirname, isAbsolute } from "node:path";
import { isScalar, isSeq, parseDocument } from "yaml";
import { nameFrom } from "../files/paths.js";
import { matchGlobs, type PathTest } from "./globs.js";

export interface RubocopExcludes {
  readonly excludes: PathTest;
  /** Whether some of the list could not be understood. */
  readonly partial: boolean;
}

/** Stands where ERB would print. RuboCop runs that code, and lapidary runs none. */
const COMPUTED = "lapidary-computed";

/** `section` is the file's `AllCops:` key with all that belongs to it. */
export function parseRubocopExcludes(path: string, section: string): RubocopExcludes {
  const folder = dirname(path);
  const document = parseDocument(section.replace(/<%=[^]*?%>/g, COMPUTED).replace(/<%[^]*?%>/g, ""), {
    uniqueKeys: false,
  });
  const list = document.getIn(["AllCops", "Exclude"], true);
  const items = isSeq(list) ? list.items : [list];
  const globs: string[] = [];
  const expressions: RegExp[] = [];
  let partial = document.errors.length > 0;

  for (const item of items) {
    if (item === undefined || (isScalar(item) && item.value === null)) continue;
    if (!isScalar(item) || typeof item.value !== "string" || item.value.includes(COMPUTED)) {
      partial = true;
    } else if (item.tag === "!ruby/regexp") {
      const expression = fromRubyRegexp(item.value);
      if (expression) expressions.push(expression);
      else partial = true;
    } else if (item.value !== "") {
      globs.push(isAbsolute(item.value) ? nameFrom(folder, item.value) : item.value);
    }
  }
  const matches = matchGlobs(folder, globs);
  // RuboCop tries a regexp on the absolute path.
  return { excludes: (file) => matches(file) || expressions.some((expression) => expression.test(file)), partial };
}

const RUBY_ESCAPES: Record<string, string> = { "\\A": "^", "\\z": "$", "\\Z": "$", "\\h": "[0-9a-fA-F]" };

function fromRubyRegexp(literal: string): RegExp | undefined {
  const [, source, flags] = /^\/(.*)\/([im]*)$/s.exec(literal) ?? [];
  // JavaScript would take `[[:alpha:]]` and `\p{L}` without complaint, and match something else.
  if (source === undefined || /\[:\w+:\]|\\p\{/.test(source)) return undefined;
  try {
    const translated = source.replace(/\\./g, (escape) => RUBY_ESCAPES[escape] ?? escape);
    return new RegExp(translated, flags?.includes("i") ? "i" : "");
  } catch {
    return undefined;
  }
}
