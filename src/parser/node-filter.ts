/* What `scan` looks for, as tables that can cross a thread. */
import { hashOf } from "../collections/name-hash.js";
import type { Bytes } from "../files/source-file.js";
import { LAYOUTS } from "./layouts.js";
import type { NodeType } from "./schema.js";

/** What a name may mean. */
export const enum Trait {
  Wanted = 1,
  /** A call by this name may change its receiver, or give a part of it. */
  Operation = 2,
  /** A call by this name may run its block many times. */
  Loop = 4,
  /** In this file, it has been the receiver of an operation. */
  Operand = 8,
}

/**
 * A node is wanted when it is:
 * - of one of the types;
 * - a call or a constant by one of the names, or a call on such a constant;
 * - a call on `self` with no argument or block, in a method's proc or iterator;
 * - a string or symbol that holds `@` or `$`;
 * - a string or symbol of one word in a class body, or there in the block of a call by one of the names.
 */
export interface NodeFilter {
  /** By a layout's code. */
  readonly types: Uint8Array;
  /** By the hash of a name. Two names in one slot only cost a needless look. */
  readonly traits: Uint8Array;
  /** Every name that ends so is one of the names too. */
  readonly ending: Bytes;
}

const SLOTS = 1 << 16;

export interface Interests {
  readonly isWanted: (type: NodeType) => boolean;
  readonly names: Iterable<Bytes>;
  readonly ending: Bytes;
  /** The calls whose receivers are listed as operands. */
  readonly operations: Iterable<Bytes>;
  readonly loops: Iterable<Bytes>;
}

export function nodeFilter({ isWanted, names, ending, operations, loops }: Interests): NodeFilter {
  const traits = new Uint8Array(SLOTS);
  const give = (trait: Trait, holders: Iterable<Bytes>): void => {
    for (const slot of Array.from(holders, (name) => hashOf(name) % SLOTS)) traits[slot] = (traits[slot] ?? 0) | trait;
  };
  give(Trait.Wanted, names);
  give(Trait.Operation, operations);
  give(Trait.Loop, loops);
  return { types: Uint8Array.from(LAYOUTS, ({ type }) => Number(isWanted(type))), traits, ending };
}

/** Of the name that has this hash, and ends at `end` in `text`. */
export function traitsOf({ traits, ending }: NodeFilter, hash: number, text: Bytes, end: number): number {
  const listed = traits[hash % SLOTS] ?? 0;
  const last = text[end - 1];
  if (last === "!" || (last === "=" && text[end - 2] !== "=")) return listed | Trait.Operation;
  return last === ending[ending.length - 1] && text.endsWith(ending, end) ? listed | Trait.Wanted : listed;
}
