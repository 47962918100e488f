/* The few WebAssembly instructions that the changes to Prism are written in. Every value is an i32. */

export type Code = readonly number[];

/** Five bytes, the most that a 32-bit number takes, are valid for any that is not negative. */
export function encoded(value: number): Code {
  return [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}

const NO_RESULT = 0x40;
const END = 0x0b;

export const loop = (...body: Code[]): Code => [0x03, NO_RESULT, ...body.flat(), END];
export const ifThen = (condition: Code, ...body: Code[]): Code => [...condition, 0x04, NO_RESULT, ...body.flat(), END];
/** In an `ifThen` directly inside a `loop`. */
export const CONTINUE: Code = [0x0c, 1];
export const returning = (value: Code = []): Code => [...value, 0x0f];
export const call = (index: number, argument: Code): Code => [...argument, 0x10, ...encoded(index)];

export const constant = (value: number): Code => [0x41, ...encoded(value)];
/** Parameters are the first locals. */
export const local = (index: number): Code => [0x20, index];
export const setLocal = (index: number, value: Code): Code => [...value, 0x21, index];

export const load = (address: Code, offset = 0): Code => [...address, 0x28, 2, offset];
export const store = (address: Code, value: Code): Code => [...address, ...value, 0x36, 2, 0];
export const storeByte = (address: Code, value: Code): Code => [...address, ...value, 0x3a, 0, 0];
export const copy = (to: Code, from: Code, size: Code): Code => [...to, ...from, ...size, 0xfc, 10, 0, 0];

/** All are unsigned. */
const operator =
  (code: number) =>
  (left: Code, right: Code): Code => [...left, ...right, code];
export const isLess = operator(0x49);
export const isAtLeast = operator(0x4f);
export const plus = operator(0x6a);
export const minus = operator(0x6b);
export const or = operator(0x72);
export const shiftLeft = operator(0x74);
export const shiftRight = operator(0x76);
