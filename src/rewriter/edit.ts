import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Node, Range } from "../parser/index.js";

/**
 * Text that several fixes share around what they insert at one offset, as a `class << self` block is shared by the
 * accessors in it. It is written once, around the insertions of whichever fixes are applied.
 */
export interface Wrapper {
  /** Wrappers with the same rank and opening are the same. Lower ranks come first. */
  readonly rank: number;
  readonly open: Bytes;
  readonly separator: Bytes;
  readonly close: Bytes;
  /** In a list that grows longer than `width`, this takes the place of a separator and begins the next line. */
  readonly again?: Bytes;
  readonly width?: number;
  /** The list continues one that ends at this column. */
  readonly used?: number;
}

/** Replaces a range, or inserts when the range is empty. "\n" in the text stands for the file's own line end. */
export interface Edit extends Range {
  readonly file: SourceFile;
  readonly text: Bytes;
  /** Outermost first. */
  readonly wrappers?: readonly Wrapper[];
  /** Orders insertions at one offset; then their text does. */
  readonly rank?: number;
  /** It replaces whole lines, and the blank lines that this leaves over go too. */
  readonly isParagraph?: boolean;
}

/** Something that only one fix of a pass may take, such as a new name. */
export interface Claim {
  readonly name: string;
  /** Where it is taken, such as some classes; without them, everywhere. Claims of one name give scopes all, or none. */
  readonly scopes?: readonly unknown[];
  /** The fixes of one party may share it. */
  readonly party?: string;
}

/** Applied whole or not at all. */
export interface Fix {
  readonly edits: readonly Edit[];
  readonly claims?: readonly Claim[];
}

export function replace(file: SourceFile, { start, end }: Range, text: Bytes): Edit {
  return { file, start, end, text };
}

export function replaceNode(node: Node, text: Bytes): Edit {
  return replace(node.tree.file, node, text);
}

export function insert(file: SourceFile, at: number, text: Bytes, rank = 0, wrappers: readonly Wrapper[] = []): Edit {
  return { file, start: at, end: at, text, rank, wrappers };
}

/** Insertions around nested nodes nest as the nodes do. */
export function surround(node: Node, before: Bytes, after: Bytes): Edit[] {
  const { file } = node.tree;
  const innermost = Number.MAX_SAFE_INTEGER;
  const edits = [
    insert(file, node.start, before, innermost - node.end),
    insert(file, node.end, after, -innermost + (file.text.length - node.start)),
  ];
  return edits.filter(({ text }) => text);
}
