import type { Reasons } from "../reason.js";

export const HOIST_READERS_REASONS = {
  "variable-changes": {
    statuses: ["unsafe"],
    cause: "The variable has a writer, is assigned outside `initialize`, or is assigned nowhere in the project",
  },
  "set-later": {
    statuses: ["unsafe"],
    cause: "The code can run before `initialize` has assigned the variable",
  },
  "proc-escapes": {
    statuses: ["unsafe"],
    cause: "The proc is given to other code, which could run it with `instance_exec`",
  },
  overridden: {
    statuses: ["refused", "unsafe"],
    cause: "A class of the family defines the method in another way",
  },
  "not-always-reader": {
    statuses: ["refused", "unsafe"],
    cause: "A module leaves the reader to its includers and one may lack it, or it is declared on a condition",
  },
  "unknown-ancestor": {
    statuses: ["unsafe"],
    cause: "A mixin from outside the project could override the reader",
  },
  binding: {
    statuses: ["refused"],
    cause: "`binding`, `eval` or `local_variables` would see the new local",
  },
} as const satisfies Reasons;
