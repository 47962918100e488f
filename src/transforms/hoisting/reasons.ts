/* The reasons that several hoists give in the same sense. */
import type { Reason } from "../reason.js";

export const BINDING = {
  statuses: ["refused"],
  cause: "`binding`, `eval` or `local_variables` would see the new local",
  remedy: "Move the loop into a method of its own, or hoist by hand if the new local is harmless.",
} as const satisfies Reason;

export const PROC_ESCAPES = {
  statuses: ["unsafe"],
  cause: "The proc is given to other code, which could run it with `instance_exec`",
  remedy: "Pass --unsafe if that code only calls the proc.",
} as const satisfies Reason;

/** A class whose `initialize` sets `@low`, with more lines. */
export function classWith(...lines: readonly string[]): string {
  const body = ["def initialize(low) = @low = low", ...lines];
  return `class Band\n${body.map((line) => `  ${line}\n`).join("")}end\n`;
}
