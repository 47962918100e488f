/* What `scan` looks for, as tables that can cross a thread. */
import type { Bytes } from "../files/source-file.js";
import { ITERATORS, LOOKUPS, MUTATORS, PROC_MAKERS } from "./core-methods.js";
import { hashOf } from "./name-hash.js";
import type { NodeType } from "./node.js";
import { LAYOUTS } from "./layouts.js";

/** What a name may mean. */
export const enum Trait {
  Sign = 1,
  /** A call by this name may change its receiver, or give a part of it. */
  Operation = 2,
  /** A call by this name may run its block many times. */
  Loop = 4,
  /** In this file, it has been the receiver of an operation. */
  Operand = 8,
}

/**
 * A node is a sign when it is:
 * - of one of the types;
 * - a call or a constant by one of the names, or a call on such a constant;
 * - a call on `self` with no argument or block, in a method's proc or iterator;
 * - a string or symbol that holds `@` or `$`;
 * - a string or symbol of one word in a class body, or there in the block of a call by one of the names.
 */
export interface Signs {
  /** By a layout's code. */
  readonly types: Uint8Array;
  /** By the hash of a name. Two names in one slot only cost a needless look. */
  readonly traits: Uint8Array;
  /** Every name that ends so is one of the names too. */
  readonly ending: Bytes;
}

const SLOTS = 1 << 16;

export function signsOf(isSign: (type: NodeType) => boolean, names: Iterable<Bytes>, ending: Bytes): Signs {
  const traits = new Uint8Array(SLOTS);
  const give = (trait: Trait, holders: Iterable<Bytes>): void => {
    for (const slot of Array.from(holders, (name) => hashOf(name) % SLOTS)) traits[slot] = (traits[slot] ?? 0) | trait;
  };
  give(Trait.Sign, names);
  give(Trait.Operation, [...MUTATORS, ...LOOKUPS]);
  give(Trait.Loop, [...ITERATORS, ...PROC_MAKERS]);
  return { types: Uint8Array.from(LAYOUTS, ({ type }) => Number(isSign(type))), traits, ending };
}

/** Of the name that has this hash, and ends at `end` in `text`. */
export function traitsOf({ traits, ending }: Signs, hash: number, text: Bytes, end: number): number {
  const listed = traits[hash % SLOTS] ?? 0;
  const last = text[end - 1];
  if (last === "!" || (last === "=" && text[end - 2] !== "=")) return listed | Trait.Operation;
  return last === ending[ending.length - 1] && text.endsWith(ending, end) ? listed | Trait.Sign : listed;
}
