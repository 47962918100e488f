import { BINDING, classWith, PROC_ESCAPES } from "../hoisting/reasons.js";
import type { Reasons } from "../reason.js";

const FILTER = "def filter = proc { |value| value > @low }";

export const HOIST_IVARS_REASONS = {
  "variable-changes": {
    statuses: ["refused"],
    cause: "The variable has a writer, is assigned outside `initialize`, or is assigned nowhere in the project",
    remedy: "Assign it only in `initialize`, or hoist by hand if it stays the same while the block runs.",
    example: classWith("attr_writer :low", FILTER),
  },
  "set-later": {
    statuses: ["refused"],
    cause: "The code can run before `initialize` has assigned the variable",
    remedy: "Assign the variable first in `initialize`.",
    example: `class Band\n  def initialize(low)\n    @filter = filter\n    @low = low\n  end\n  ${FILTER}\nend\n`,
  },
  "proc-escapes": { ...PROC_ESCAPES, example: classWith("def watch(feed) = feed.on(proc { |value| value > @low })") },
  binding: { ...BINDING, example: classWith("def filter(code) = proc { |value| value > @low && eval(code) }") },
} as const satisfies Reasons;
