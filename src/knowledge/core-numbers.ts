/* What the methods of Integer, Float and Math compute. None changes its receiver or its arguments. */
import { words } from "./core-methods.js";

/** With the word for each in a name. */
export const ARITHMETIC: ReadonlyMap<string, string> = new Map([
  ["+", "plus"],
  ["-", "minus"],
  ["*", "times"],
  ["/", "over"],
  ["%", "modulo"],
  ["**", "to_the"],
]);

export const COMPARISONS = words("< <= > >= == !=");

/** Give an Integer, and raise FloatDomainError for NaN and Infinity. */
export const ROUNDINGS = words("ceil floor round to_i truncate");

export const SIZES = words("length size");

/** Math's functions of any real numbers, by their arity. */
export const TOTAL_FUNCTIONS: ReadonlyMap<string, number> = new Map([
  ...[...words("atan cbrt cos cosh exp sin sinh tan tanh")].map((name) => [name, 1] as const),
  ["hypot", 2],
]);

/** Math's functions of one number that raise Math::DomainError for some. */
export const PARTIAL_FUNCTIONS = words("acos asin log log10 log2 sqrt");

/** Whether a number, or Math, or Kernel only computes with the operands of a call of this name. */
export function isNumberOperation(name: string): boolean {
  const tables = [ARITHMETIC, ROUNDINGS, SIZES, TOTAL_FUNCTIONS, PARTIAL_FUNCTIONS];
  return tables.some((table) => table.has(name)) || /^(?:to_f|abs|-@|Float|Integer)$/.test(name);
}
