/* From a word in the text to its nodes. */
import { remember } from "../collections/maps.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { hashOf } from "../ruby/name-hash.js";
import type { Node } from "../ruby/node.js";
import { derived } from "./derived.js";
import type { ParsedFile } from "./parsed-file.js";
import type { Project } from "./project.js";
import { offsetsOfWord } from "./words.js";

const searchesIn = derived<SourceFile, Map<Bytes, Node[]>>(() => new Map());

export function nodesSpelling(project: Project, word: Bytes, files: Iterable<SourceFile>): Node[] {
  const found: Node[] = [];
  for (const file of files) {
    const search = (): Node[] => searchFile(project, file, word);
    for (const node of remember(searchesIn(project, file), word, search)) found.push(node);
  }
  return found;
}

/** In the order in which the text spells their names. */
export function operandsIn(project: Project, { file, packed }: ParsedFile, name: Bytes): Node[] {
  const startOfName = (node: Node): number => (node.type === "Call" ? node.messageLoc?.start : undefined) ?? node.start;
  return packed
    .operandsWith(hashOf(name))
    .map(({ start, end }) => project.nodeAt({ file, start, end }))
    .filter((node) => node.name === name && node.type !== "Def")
    .sort((a, b) => startOfName(a) - startOfName(b));
}

function searchFile(project: Project, file: SourceFile, word: Bytes): Node[] {
  const found: Node[] = [];
  for (const offset of offsetsOfWord(file, word)) {
    const tree = project.treeOf(file);
    if (!tree.commentAt(offset)) found.push(tree.nodeAt(offset));
  }
  return found;
}
