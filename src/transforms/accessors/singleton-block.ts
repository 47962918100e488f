/* Lays out the accessors that several fixes add to one class or module, in one `class << self`. */
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { insert, type Edit, type Wrapper } from "../../rewriter/edit.js";
import { indented } from "../../rewriter/layout.js";

export type Member =
  | { readonly macro: "attr_accessor" | "attr_reader" | "attr_writer"; readonly name: Bytes; readonly hidden: boolean }
  /** A tab in `definition` stands for one level of indentation. */
  | { readonly definition: Bytes; readonly name: Bytes; readonly hidden: boolean }
  /** A line of the one `inherited` hook. */
  | { readonly onInherited: Bytes };

/** Where members go, and the text around all of them. */
export interface Slot {
  readonly file: SourceFile;
  readonly at: number;
  readonly before: Bytes;
  readonly after: Bytes;
  /** Of the members. Null when they must stay on one line, joined by semicolons. */
  readonly indent: Bytes | null;
  readonly unit: Bytes;
  /** More code follows in the same `class << self`, so a bare `protected` would reach too far. */
  readonly isShared: boolean;
}

const MACRO_RANKS = { attr_accessor: 1, attr_reader: 2, attr_writer: 3 };

export function attribute(name: Bytes, reads: boolean, writes: boolean, hidden = false): Member[] {
  if (!reads && !writes) return [];
  return [{ macro: reads && writes ? "attr_accessor" : reads ? "attr_reader" : "attr_writer", name, hidden }];
}

/** `order` sorts this fix's members among those of other fixes. */
export function addMembers(slot: Slot, members: readonly Member[], order: number): Edit[] {
  const { file, at, indent, unit } = slot;
  const lay = (lines: Bytes): Bytes =>
    indent === null ? lines.replace(/\t/g, "").replace(/\n+/g, "; ") : indented(lines, indent, unit);
  const [line, gap] = indent === null ? ["; ", "; "] : ["\n", "\n\n"];
  const wrap = (rank: number, open: Bytes, separator: Bytes, close = ""): Wrapper => ({ rank, open, separator, close });
  const list = (rank: number, open: Bytes): Wrapper => ({ ...wrap(rank, lay(open), ", "), again: line });
  const block = wrap(1, slot.before, gap, slot.after);
  const add = (text: Bytes, ...wrappers: Wrapper[]): Edit => insert(file, at, text, order, [block, ...wrappers]);

  return members.flatMap((member) => {
    if ("onInherited" in member) {
      const hook = wrap(3, lay("def inherited(subclass)") + line, line, line + lay("\tsuper\nend"));
      return add(lay(`\t${member.onInherited}`), hook);
    }
    const section = member.hidden && !slot.isShared ? [wrap(4, lay("protected") + gap, gap)] : [];
    const edit =
      "macro" in member
        ? add(`:${member.name}`, ...section, wrap(1, "", line), list(MACRO_RANKS[member.macro], `${member.macro} `))
        : add(lay(member.definition), ...section, wrap(2, "", gap));
    if (!member.hidden || !slot.isShared) return edit;

    const macro = "macro" in member ? member.macro : "attr_reader";
    const names = [macro !== "attr_writer" && member.name, macro !== "attr_reader" && `${member.name}=`];
    const symbols = names.flatMap((name) => (name ? `:${name}` : [])).join(", ");
    return [edit, add(symbols, list(5, "protected "))];
  });
}
