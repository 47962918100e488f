/* YAML as RuboCop and Standard load it, without running Ruby. */
import { parseDocument, type ScalarTag } from "yaml";

/** Stands where ERB would print. RuboCop runs that code, and lapidary runs none. */
export const COMPUTED = "lapidary-computed";

export type Mapping = Readonly<Record<string, unknown>>;

/** A top-level key with all that belongs to it. */
const SECTION = /^["']?([\w/]+)["']? *:.*(?:\n(?![\w"'<]).*)*/gm;

const RUBY_REGEXP: ScalarTag = { tag: "!ruby/regexp", resolve: (literal) => fromRubyRegexp(literal) ?? COMPUTED };

/**
 * The file's top-level `keys`, or nothing if they are not valid YAML. The other sections are often thousands of lines,
 * and are parsed only if they hold an anchor.
 */
export function readKeys(text: string, keys: readonly string[]): Mapping | undefined {
  const source = text
    .replace(/<%=[^]*?%>/g, COMPUTED)
    .replace(/<%[^]*?%>/g, "")
    .replace(SECTION, (section, key: string) => (keys.includes(key) || /[\s[{,]&\w/.test(section) ? section : ""))
    .replace(/^#.*\n|^\n/gm, "");
  if (source.trim() === "") return {};
  const document = parseDocument(source, {
    version: "1.1",
    uniqueKeys: false,
    customTags: [RUBY_REGEXP],
    logLevel: "silent",
  });
  try {
    return document.errors.length > 0 ? undefined : mappingOf(document.toJS({ maxAliasCount: 10_000 }));
  } catch {
    // An alias has no anchor.
    return undefined;
  }
}

export function mappingOf(value: unknown): Mapping {
  return typeof value === "object" && value !== null ? (value as Mapping) : {};
}

/** As Ruby's `Array()`. */
export function listOf(value: unknown): unknown[] {
  return [value].flat(2).filter((each) => each !== undefined && each !== null);
}

const RUBY_ESCAPES: Record<string, string> = { "\\A": "^", "\\z": "$", "\\Z": "$", "\\h": "[0-9a-fA-F]" };

function fromRubyRegexp(literal: string): RegExp | undefined {
  const [, source, flags] = /^\/(.*)\/([im]*)$/s.exec(literal) ?? [];
  // JavaScript would take `[[:alpha:]]` and `\p{L}` without complaint, and match something else.
  if (source === undefined || source.includes(COMPUTED) || /\[:\w+:\]|\\p\{/.test(source)) return undefined;
  try {
    const translated = source.replace(/\\./g, (escape) => RUBY_ESCAPES[escape] ?? escape);
    return new RegExp(translated, flags?.includes("i") ? "i" : "");
  } catch {
    return undefined;
  }
}
