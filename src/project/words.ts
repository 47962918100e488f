/* Searching a file's text for a name. */
import { groupBy } from "../collections/maps.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { lineStart } from "../syntax/lines.js";

/** Past this, a file is indexed, so that one with many findings is not read through for each. */
const MAX_SEARCHED_BYTES = 5_000_000;
const MIN_INDEXED_SIZE = 50_000;

const searches = new WeakMap<SourceFile, { bytes: number; index?: Map<Bytes, number[]> }>();

export function offsetsOf(text: Bytes, needle: Bytes): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) found.push(at);
  return found;
}

/** Where `word`, with any sigil, stands whole. */
export function offsetsOfWord(file: SourceFile, word: Bytes): number[] {
  // The name of an anonymous class.
  if (word === "") return [];
  const { text } = file;
  const offsets = (text.length >= MIN_INDEXED_SIZE && fromIndex(file, word)) || offsetsOf(text, word);
  if (offsets.length === 0) return offsets;
  const before = /^[@$]/.test(word) ? /@/ : /[\w@$\x80-\xff]/;
  const startsWord = (at: number): boolean =>
    !before.test(text[at - 1] ?? "") || (at === 3 && lineStart(text, at) === at);
  return offsets.filter((at) => startsWord(at) && !/[\w\x80-\xff]/.test(text[at + word.length] ?? ""));
}

function fromIndex(file: SourceFile, word: Bytes): number[] | undefined {
  const search = searches.get(file) ?? { bytes: 0 };
  searches.set(file, search);
  const core = /\w+/.exec(word);
  if (!core || (search.bytes += file.text.length) < MAX_SEARCHED_BYTES) return undefined;
  search.index ??= new Map(
    [...groupBy(file.text.matchAll(/\w+/g), ([each]) => each)].map(([each, matches]) => [
      each,
      matches.map(({ index }) => index),
    ]),
  );
  return (search.index.get(core[0]) ?? []).map((at) => at - core.index).filter((at) => file.text.startsWith(word, at));
}
