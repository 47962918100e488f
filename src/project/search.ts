/* From a word in the text to its nodes. */
import { remember } from "../collections/maps.js";
import { hashOf } from "../collections/name-hash.js";
import type { Place } from "../facts/frames.js";
import type { ParsedFile } from "../facts/parsed-file.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Node, Tree } from "../parser/index.js";
import { offsetsOfWord } from "./words.js";

/** Remembers each answer for as long as the trees last. */
export class WordSearch {
  private readonly answers = new Map<SourceFile, Map<Bytes, Node[]>>();

  constructor(private readonly treeOf: (file: SourceFile) => Tree) {}

  clear(): void {
    this.answers.clear();
  }

  nodesSpelling(word: Bytes, files: Iterable<SourceFile>): Node[] {
    const found: Node[] = [];
    for (const file of files) {
      const answers = remember(this.answers, file, () => new Map<Bytes, Node[]>());
      for (const node of remember(answers, word, () => this.search(file, word))) found.push(node);
    }
    return found;
  }

  private search(file: SourceFile, word: Bytes): Node[] {
    const found: Node[] = [];
    for (const offset of offsetsOfWord(file, word)) {
      const tree = this.treeOf(file);
      if (!tree.commentAt(offset)) found.push(tree.nodeAt(offset));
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
