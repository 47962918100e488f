/* From a word in the text to its nodes. */
import { remember } from "../collections/maps.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Node } from "../ruby/node.js";
import { derived } from "./derived.js";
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

export function nodesCalled(project: Project, name: Bytes, files: Iterable<SourceFile>): Node[] {
  return nodesSpelling(project, name.replace(/=$/, ""), files).filter(
    (node) => node.name === name && node.type !== "Def",
  );
}

function searchFile(project: Project, file: SourceFile, word: Bytes): Node[] {
  const found: Node[] = [];
  for (const offset of offsetsOfWord(file, word)) {
    const tree = project.treeOf(file);
    if (!tree.commentAt(offset)) found.push(tree.nodeAt(offset));
  }
  return found;
}
