import type { Reasons } from "../reason.js";

export const HOIST_IVARS_REASONS = {
  "variable-changes": {
    statuses: ["refused"],
    cause: "The variable has a writer, is assigned outside `initialize`, or is assigned nowhere in the project",
  },
  "set-later": {
    statuses: ["refused"],
    cause: "The code can run before `initialize` has assigned the variable",
  },
  "proc-escapes": {
    statuses: ["unsafe"],
    cause: "The proc is given to other code, which could run it with `instance_exec`",
  },
  binding: {
    statuses: ["refused"],
    cause: "`binding`, `eval` or `local_variables` would see the new local",
  },
} as const satisfies Reasons;
