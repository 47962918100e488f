/* Where the files that are never parsed spell a variable. */
import { groupBy, remember } from "../collections/maps.js";
import type { Place } from "../facts/frames.js";
import { rubyPartsOf } from "../files/embedded-ruby.js";
import type { Bytes, SourceFile } from "../files/source-file.js";

const SPELLINGS = { "@@": /@@[\w\x80-\xff]+/g, "@": /(?<!@)@[\w\x80-\xff]+/g, $: /\$[\w\x80-\xff]+/g };
type Sigil = keyof typeof SPELLINGS;

/** Each kind of variable is indexed when the first of it is asked for, so that a file is read only if it matters. */
export class Mentions {
  private readonly bySigil = new Map<Sigil, Map<Bytes, Place[]>>();

  constructor(private readonly files: readonly SourceFile[]) {}

  of(variable: Bytes): readonly Place[] {
    const sigil = variable.startsWith("@@") ? "@@" : variable.startsWith("@") ? "@" : "$";
    const index = remember(this.bySigil, sigil, () =>
      groupBy(
        this.files.flatMap((file) => variablesIn(file, sigil)),
        ({ file, start, end }) => file.text.slice(start, end),
      ),
    );
    return index.get(variable) ?? [];
  }
}

/** Outside a template, `@name` is a decorator, an address or a handle. */
function variablesIn(file: SourceFile, sigil: Sigil): Place[] {
  if ((sigil === "@" && file.kind !== "template") || !file.text.includes(sigil)) return [];
  const isRuby = file.kind === "text" ? rubyPartsOf(file) : () => true;
  return [...file.text.matchAll(SPELLINGS[sigil])]
    .filter(({ index }) => isRuby(index))
    .map(({ 0: name, index }) => ({ file, start: index, end: index + name.length }));
}
