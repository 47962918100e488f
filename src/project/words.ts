/* Searching a file's text for a name. */
import { HashIndex } from "../collections/hash-index.js";
import { remember } from "../collections/maps.js";
import { hashOf } from "../collections/name-hash.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { lineStart } from "../syntax/lines.js";

/** Past this, a file is indexed, so that one with many findings is not read through for each. */
const MAX_SEARCHES = 500;
const MIN_INDEXED_SIZE = 50_000;

interface Search {
  count: number;
  /** The offsets of the file's words. */
  index: HashIndex | undefined;
}

const searches = new WeakMap<SourceFile, Search>();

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
  const search = remember(searches, file, (): Search => ({ count: 0, index: undefined }));
  const core = ++search.count > MAX_SEARCHES && /\w+/.exec(word);
  if (!core) return undefined;
  return (search.index ??= indexOf(file.text))
    .valuesOf(hashOf(core[0]))
    .map((at) => at - core.index)
    .filter((at) => file.text.startsWith(word, at));
}

function indexOf(text: Bytes): HashIndex {
  const offsets = new HashIndex(text.length >> 3);
  for (const { 0: word, index } of text.matchAll(/\w+/g)) offsets.add(hashOf(word), index);
  return offsets;
}
