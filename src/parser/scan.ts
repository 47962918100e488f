/*
 * The one pass over every node of a file. It makes no nodes. It writes into the serialized tree, over things that
 * lapidary has no use for: a node's id gives way to its size, so that a reader can step over it, and its flags to marks,
 * which lead to the few nodes worth making.
 */
import { hashOf } from "../collections/name-hash.js";
import type { Bytes } from "../files/source-file.js";
import { Cursor, SHARED_STRING } from "./cursor.js";
import { spellName, type Header } from "./header.js";
import { Kind, LAYOUTS, Mark, UNKNOWN_NODE } from "./layouts.js";
import { Trait, traitsOf, type NodeFilter } from "./node-filter.js";

/** Deeper trees would exhaust the stack of the code that reads them. */
const MAX_DEPTH = 1000;

export class TooDeepError extends Error {}

export interface Scanned {
  /** The positions of the strings that begin like a heredoc. */
  readonly heredocs: readonly number[];
  /** The position and then the size of each node whose size did not fit in place of its id, in order. */
  readonly largeNodes: readonly number[];
  /** The hash of every method, variable and constant that the file names. */
  readonly names: readonly number[];
  /** The hash of the name of each call whose value is indexed, assigned into or perhaps changed, also through a local. */
  readonly operands: readonly number[];
  /** The start and then the end of each operand. */
  readonly operandRanges: readonly number[];
}

export function scan(header: Header, text: Bytes, filter: NodeFilter): Scanned {
  const scanner = new Scanner(header, text, filter);
  scanner.node(0, Within.File, 0);
  scanner.noteCopiedOperands();
  const largeNodes: number[] = [];
  for (const { position, size } of scanner.large.sort((a, b) => a.position - b.position))
    largeNodes.push(position, size);
  const { heredocs, names, operands, operandRanges } = scanner;
  return { heredocs, names, operands, operandRanges, largeNodes };
}

const enum Role {
  Plain,
  Call,
  Constant,
  /** `a.b += 1`, `a[b] ||= c` and the like. */
  Update,
  LocalWrite,
  Quoted,
  /** It stands for its last child, and takes that one's name. */
  Wrapper,
  /** From here on, each changes what its inside is within. */
  Body,
  Method,
  Block,
  Lambda,
}

const ROLE_PATTERNS: readonly (readonly [Role, RegExp])[] = [
  [Role.Call, /^Call$/],
  [Role.Constant, /^Constant(?:Read|Path)$/],
  [Role.Update, /^(?:Call|Index)./],
  [Role.Body, /^(?:Class|Module|SingletonClass)$/],
  [Role.Method, /^Def$/],
  [Role.Block, /^Block$/],
  [Role.Lambda, /^Lambda$/],
  [Role.LocalWrite, /^LocalVariableWrite$/],
  [Role.Wrapper, /^(?:Parentheses|Statements)$/],
  [Role.Quoted, /String$/],
];
const ROLES = LAYOUTS.map(({ type }) => ROLE_PATTERNS.find(([, pattern]) => pattern.test(type))?.[0] ?? Role.Plain);

const SELF_CODE = LAYOUTS.findIndex(({ type }) => type === "Self") + 1;

const enum Holds {
  /** Any character but a letter, a digit and `_`. */
  Other = 1,
  Sigil = 2,
}

const CHARACTERS = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /\w/.test(character) ? 0 : /[@$]/.test(character) ? Holds.Sigil : Holds.Other;
});

const enum Within {
  File,
  Body,
  /** In a block of a class body, unless its call is wanted. */
  Block,
  Method,
  Loop,
}

/** `call` holds the traits of the call that a block is given to. */
function inside(role: Role, around: Within, call: number): Within {
  if (role === Role.Body) return Within.Body;
  if (role === Role.Method) return Within.Method;
  if (around === Within.Method) return role === Role.Lambda || call & Trait.Loop ? Within.Loop : around;
  return around === Within.Body && role === Role.Block && !(call & Trait.Wanted) ? Within.Block : around;
}

/** What `node` gives holds the node's marks, then whether it is a call, then the number of its name. */
const IS_CALL = 4;
const NAME_SHIFT = 3;

class Scanner extends Cursor {
  readonly heredocs: number[] = [];
  readonly large: { position: number; size: number }[] = [];
  private readonly copies: { local: number; value: number; start: number; end: number }[] = [];
  readonly names: number[] = [];
  readonly operands: number[] = [];
  readonly operandRanges: number[] = [];
  /** Of the node just passed, or of the one that it wraps. */
  private lastStart = 0;
  private lastEnd = 0;
  /** For each name, by its number in the tree. Numbers start at 1. */
  private readonly traits: number[] = [0];

  constructor(
    header: Header,
    private readonly text: Bytes,
    private readonly filter: NodeFilter,
  ) {
    super(header.bytes, header.rootAt);
    const note = (spelling: Bytes, start: number, end: number): void => {
      const hash = hashOf(spelling, start, end);
      this.names.push(hash);
      this.traits.push(traitsOf(filter, hash, spelling, end));
    };
    for (let index = 0; index < header.nameCount; index++) spellName(header, text, index, note);
  }

  /** `parentName` is the number of the name of the node around it, once that has been passed. */
  node(depth: number, within: Within, parentName: number): number {
    const { bytes, traits } = this;
    const position = this.at;
    const code = this.byte() - 1;
    const kinds = LAYOUTS[code]?.kinds;
    if (!kinds) throw new Error(UNKNOWN_NODE);
    if (depth >= MAX_DEPTH && kinds.length > 0) throw new TooDeepError();
    const role = ROLES[code] ?? Role.Plain;
    this.skipNumbers(1);
    const idEnd = this.at;
    const start = this.uint();
    const end = start + this.uint();
    if (role === Role.Method) this.at += 4;
    const flagsAt = this.at;
    this.skipNumbers(1);

    let marks = this.filter.types[code] ? Mark.Wanted : 0;
    const inner = role < Role.Body ? within : inside(role, within, role === Role.Block ? (traits[parentName] ?? 0) : 0);
    if (role === Role.Quoted && this.text[start] === "<") this.heredocs.push(position);

    let name = 0;
    /** What `node` gave for its receiver, or for the value that it gives a local. */
    let first = 0;
    let firstStart = 0;
    let firstEnd = 0;
    let isPlain = true;
    for (let slot = 0; slot < kinds.length; slot++) {
      const kind = kinds[slot] ?? Kind.Node;
      if (kind <= Kind.Nodes) {
        for (let count = kind === Kind.Nodes ? this.uint() : 1; count > 0; count--) {
          const childCode = bytes[this.at];
          const child = childCode === 0 ? this.byte() : this.node(depth + 1, inner, name);
          if (childCode !== 0 && childCode !== SELF_CODE) isPlain = false;
          if (child & (Mark.Wanted | Mark.HoldsWanted)) marks |= Mark.HoldsWanted;
          if (slot > 0 && role !== Role.LocalWrite) continue;
          first = child;
          firstStart = this.lastStart;
          firstEnd = this.lastEnd;
        }
      } else if (kind === Kind.Name || kind === Kind.NameOrNull) {
        const number = this.uint();
        name ||= number;
      } else if (kind === Kind.String) {
        const holds = this.characters();
        if (holds & Holds.Sigil || (holds === 0 && within === Within.Body)) marks |= Mark.Wanted;
      } else this.skipValue(kind);
    }

    const own = role === Role.Call || role === Role.Constant ? (traits[name] ?? 0) : 0;
    if ((role === Role.Call ? own | (traits[first >> NAME_SHIFT] ?? 0) : own) & Trait.Wanted) marks |= Mark.Wanted;
    if (role === Role.Call && isPlain && within === Within.Loop) marks |= Mark.Wanted;
    if (role === Role.Update || own & Trait.Operation) this.noteOperand(first, firstStart, firstEnd);
    if (role === Role.LocalWrite && first & IS_CALL)
      this.copies.push({ local: name, value: first, start: firstStart, end: firstEnd });
    bytes[flagsAt] = ((bytes[flagsAt] ?? 0) & (0x80 | Mark.SafeNavigation)) | marks;
    this.writeSize(position, idEnd);
    if (role === Role.Wrapper) return (first & ~(Mark.Wanted | Mark.HoldsWanted)) | marks;
    this.lastStart = start;
    this.lastEnd = end;
    return (name << NAME_SHIFT) | (role === Role.Call ? IS_CALL : 0) | marks;
  }

  /** After `list = rows`, what is done to `list` is done to `rows`. */
  noteCopiedOperands(): void {
    for (const { local, value, start, end } of this.copies)
      if ((this.traits[local] ?? 0) & Trait.Operand) this.noteOperand(value, start, end);
  }

  /** Passes a string field, and tells what kinds of character it holds. */
  private characters(): number {
    const isShared = this.byte() === SHARED_STRING;
    const start = isShared ? this.uint() : 0;
    const length = this.uint();
    let holds = 0;
    for (let index = 0; index < length; index++)
      holds |= CHARACTERS[isShared ? this.text.charCodeAt(start + index) : this.byte()] ?? Holds.Other;
    return holds;
  }

  /** `operand` is what `node` gave for it. */
  private noteOperand(operand: number, start: number, end: number): void {
    const name = operand >> NAME_SHIFT;
    this.traits[name] = (this.traits[name] ?? 0) | Trait.Operand;
    if (!(operand & IS_CALL)) return;
    this.operands.push(this.names[name - 1] ?? 0);
    this.operandRanges.push(start, end);
  }

  /** In as many bytes as the id took, and as 0 where those are too few. */
  private writeSize(position: number, idEnd: number): void {
    let size = this.at - position;
    if (size >>> (7 * (idEnd - position - 1)) !== 0) {
      this.large.push({ position, size });
      size = 0;
    }
    for (let at = position + 1; at < idEnd; at++, size >>>= 7)
      this.bytes[at] = (size & 0x7f) | (at < idEnd - 1 ? 0x80 : 0);
  }
}
