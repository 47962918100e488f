/* From a name to the files that use it, and to its nodes. */
import { remember } from "../collections/maps.js";
import { hashOf } from "../collections/name-hash.js";
import type { Place } from "../facts/frames.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Node, Tree } from "../parser/index.js";
import type { FamilyFiles } from "./family-files.js";
import type { FileTable } from "./file-table.js";
import { offsetsOfWord } from "./words.js";

interface Trees {
  treeOf(file: SourceFile): Tree;
  nodeAt(place: Place): Node;
}

/** Remembers what it finds for as long as the trees last. */
export class Search {
  private readonly answers = new Map<Bytes, Map<SourceFile, Node[]>>();

  constructor(
    private readonly table: FileTable,
    private readonly trees: Trees,
  ) {}

  clear(): void {
    this.answers.clear();
  }

  /** The files that may use a method, a constant or a variable of this name. */
  filesNaming(name: Bytes): readonly SourceFile[] {
    return this.table.naming(name, "names");
  }

  /** Those of `filesNaming` whose text has the name. */
  filesSpelling(name: Bytes): SourceFile[] {
    return this.filesNaming(name).filter((file) => offsetsOfWord(file, name.replace(/=$/, "")).length > 0);
  }

  /** The innermost node at each place where `word` stands whole, outside comments. */
  nodesSpelling(word: Bytes, files: Iterable<SourceFile>): Node[] {
    const found: Node[] = [];
    const answers = remember(this.answers, word, () => new Map<SourceFile, Node[]>());
    for (const file of files) {
      const nodes = answers.get(file) ?? this.nodesIn(file, word);
      // Most files lack the word, and to say so again is cheaper than to note it.
      if (nodes.length > 0) answers.set(file, nodes);
      for (const node of nodes) found.push(node);
    }
    return found;
  }

  /** The calls to a method, or the uses of a constant, of this name; in every file, unless some are given. */
  nodesNamed(name: Bytes, files: Iterable<SourceFile> = this.filesNaming(name)): Node[] {
    return this.nodesSpelling(name.replace(/=$/, ""), files).filter(
      (node) => node.name === name && node.type !== "Def",
    );
  }

  /** Those of `nodesNamed` in the files of a family. */
  nodesNamedIn(name: Bytes, family: FamilyFiles): Node[] {
    return this.nodesNamed(
      name,
      this.filesNaming(name).filter((file) => family.has(file)),
    );
  }

  /** The calls by this name whose value is indexed, assigned into or changed, and perhaps others by it. */
  operandsNamed(name: Bytes): Node[] {
    const nodes = this.table.exhaustive
      ? this.nodesNamed(name)
      : this.table.naming(name, "operands").flatMap((file) => this.operandsIn(file, name));
    return nodes.filter((node) => node.type === "Call" && node.name === name);
  }

  private nodesIn(file: SourceFile, word: Bytes): Node[] {
    const found: Node[] = [];
    for (const offset of offsetsOfWord(file, word)) {
      if (!this.table.get(file).source.isInComment(offset)) found.push(this.trees.treeOf(file).nodeAt(offset));
    }
    return found;
  }

  /** In the order in which the text spells their names. */
  private operandsIn(file: SourceFile, name: Bytes): Node[] {
    const startOfName = (node: Node): number =>
      (node.type === "Call" ? node.messageLoc?.start : undefined) ?? node.start;
    return this.table
      .get(file)
      .source.operandsWith(hashOf(name))
      .map(({ start, end }) => this.trees.nodeAt({ file, start, end }))
      .sort((a, b) => startOfName(a) - startOfName(b));
  }
}
