/* Lays out the accessors that several fixes add to one class or module, in one `class << self`. */
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { insert, type Edit, type Wrapper } from "../../rewriter/edit.js";
import { indented } from "../../rewriter/layout.js";
import { lineStart } from "../../syntax/lines.js";

export type AttributeMacro = "attr_accessor" | "attr_reader" | "attr_writer";

export interface Attribute {
  readonly macro: AttributeMacro;
  readonly name: Bytes;
  readonly hidden: boolean;
  /** Whole lines to put above it. */
  readonly comments?: Bytes;
  /** Its type in RBS. */
  readonly type?: Bytes | undefined;
}

export type Member =
  | Attribute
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
  /** Orders the slots at one offset. */
  readonly rank?: number;
  /** The end of each list of attributes that is there already, and can take one more. */
  readonly lists?: ReadonlyMap<Bytes, number>;
  /** Each attribute gets a line of its own. */
  readonly separates?: boolean;
  /** Where public attributes go in a file that writes `singleton_class.attr_accessor`. */
  readonly bare?: Slot | undefined;
}

const MACRO_RANKS = { attr_accessor: 1, attr_reader: 2, attr_writer: 3 };

export function attribute(name: Bytes, reads: boolean, writes: boolean, hidden = false): Attribute[] {
  if (!reads && !writes) return [];
  return [{ macro: reads && writes ? "attr_accessor" : reads ? "attr_reader" : "attr_writer", name, hidden }];
}

/** A public reader and writer of one name make an `attr_accessor`. */
export function joinAttributes(members: readonly Member[]): Member[] {
  const [first, second] = members.filter((each): each is Attribute => "macro" in each && !each.hidden);
  if (!first || second?.name !== first.name || second.comments) return [...members];
  return members.flatMap((each) =>
    each === second ? [] : each === first ? { ...first, macro: "attr_accessor" } : each,
  );
}

/** Whether the code gives each attribute a line of its own, where it could have listed them. */
export function separatesAttributes(code: Bytes, receiver: "" | "singleton_class."): boolean {
  return new RegExp(`^[ \\t]*(${receiver}attr_\\w+) :\\w+\\r?\\n[ \\t]*\\1 :\\w+\\r?$`, "m").test(code);
}

/** A project that allows longer lines does not ask for them. */
const WIDEST_LIST = 120;

/** `order` sorts this fix's members among those of other fixes. `limit` is the longest line allowed. */
export function addMembers(slot: Slot, members: readonly Member[], order: number, limit: number): Edit[] {
  const width = Math.min(limit, WIDEST_LIST);
  return members.flatMap((member) => {
    if (!("macro" in member) || member.hidden) return addMember(slot, member, order, width, "");
    if (slot.bare) return addMember(slot.bare, member, order, width, "singleton_class.");
    const { file } = slot;
    const end = member.comments || slot.separates ? undefined : slot.lists?.get(member.macro);
    if (end === undefined) return addMember(slot, member, order, width, "");
    const column = (slot.indent ?? "").length + member.macro.length + 1;
    const used = end - lineStart(file.text, end);
    const list = { rank: 0, open: "", separator: ", ", close: "", again: `,\n${" ".repeat(column)}`, width, used };
    return insert(file, end, `:${member.name}`, order, [list]);
  });
}

function addMember(slot: Slot, member: Member, order: number, width: number, receiver: Bytes): Edit[] {
  const { file, at, indent, unit } = slot;
  const lay = (lines: Bytes): Bytes =>
    indent === null ? lines.replace(/\t/g, "").replace(/\n+/g, "; ") : indented(lines, indent, unit);
  const [line, gap] = indent === null ? ["; ", "; "] : ["\n", "\n\n"];
  const wrap = (rank: number, open: Bytes, separator: Bytes, close = ""): Wrapper => ({ rank, open, separator, close });
  const list = (rank: number, open: Bytes): Wrapper =>
    indent === null
      ? wrap(rank, open, ", ")
      : { ...wrap(rank, lay(open), ", "), again: `,\n${indent}${" ".repeat(open.length)}`, width };
  const block = wrap(slot.rank ?? 1, slot.before, gap, slot.after);
  const add = (text: Bytes, ...wrappers: Wrapper[]): Edit => insert(file, at, text, order, [block, ...wrappers]);

  if ("onInherited" in member) {
    const hook = wrap(3, lay("def inherited(subclass)") + line, line, line + lay("\tsuper\nend"));
    return [add(lay(`\t${member.onInherited}`), hook)];
  }
  const section = member.hidden && !slot.isShared ? [wrap(4, lay("protected") + gap, gap)] : [];
  const addAttribute = ({ macro, name, comments = "", type }: Attribute): Edit => {
    const declaration = `${receiver}${macro} :${name}${type && indent !== null ? ` #: ${type}` : ""}`;
    if (comments && indent !== null) return add(lay(comments + declaration), ...section, wrap(1.5, "", gap));
    if (type || slot.separates) return add(lay(declaration), ...section, wrap(1, "", line));
    return add(`:${name}`, ...section, wrap(1, "", line), list(MACRO_RANKS[macro], `${receiver}${macro} `));
  };
  const edit = "macro" in member ? addAttribute(member) : add(lay(member.definition), ...section, wrap(2, "", gap));
  if (!member.hidden || !slot.isShared) return [edit];

  const macro = "macro" in member ? member.macro : "attr_reader";
  const names = [macro !== "attr_writer" && member.name, macro !== "attr_reader" && `${member.name}=`];
  const symbols = names.flatMap((name) => (name ? `:${name}` : [])).join(", ");
  return [edit, add(symbols, list(5, "protected "))];
}
