/* From a word in the text to its nodes. */
import { remember } from "../collections/maps.js";
import { hashOf } from "../collections/name-hash.js";
import type { Place } from "../facts/frames.js";
import type { ParsedFile } from "../facts/parsed-file.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Node, ParsedSource, Tree } from "../parser/index.js";
import { offsetsOfWord } from "./words.js";

/** Remembers each answer for as long as the trees last. */
export class WordSearch {
  private readonly answers = new Map<Bytes, Map<SourceFile, Node[]>>();

  constructor(
    private readonly sourceOf: (file: SourceFile) => ParsedSource,
    private readonly treeOf: (file: SourceFile) => Tree,
  ) {}

  clear(): void {
    this.answers.clear();
  }

  nodesSpelling(word: Bytes, files: Iterable<SourceFile>): Node[] {
    const found: Node[] = [];
    const answers = remember(this.answers, word, () => new Map<SourceFile, Node[]>());
    for (const file of files) {
      const nodes = answers.get(file) ?? this.search(file, word);
      // Most files lack the word, and to say so again is cheaper than to note it.
      if (nodes.length > 0) answers.set(file, nodes);
      for (const node of nodes) found.push(node);
    }
    return found;
  }

  private search(file: SourceFile, word: Bytes): Node[] {
    const found: Node[] = [];
    for (const offset of offsetsOfWord(file, word)) {
      if (!this.sourceOf(file).isInComment(offset)) found.push(this.treeOf(file).nodeAt(offset));
    }
    return found;
  }
}

/** In the order in which the text spells their names. */
export function operandsIn({ file, source }: ParsedFile, name: Bytes, nodeAt: (place: Place) => Node): Node[] {
  const startOfName = (node: Node): number => (node.type === "Call" ? node.messageLoc?.start : undefined) ?? node.start;
  return source
    .operandsWith(hashOf(name))
    .map(({ start, end }) => nodeAt({ file, start, end }))
    .filter((node) => node.name === name && node.type !== "Def")
    .sort((a, b) => startOfName(a) - startOfName(b));
}
