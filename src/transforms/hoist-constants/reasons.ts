import type { Reasons } from "../reason.js";

export const HOIST_CONSTANTS_REASONS = {
  "may-be-missing": {
    statuses: ["refused"],
    cause: "Looking it up could raise NameError or autoload a file",
  },
  "constant-changes": {
    statuses: ["refused"],
    cause: "It is assigned twice, or named by `const_set` or `remove_const`",
  },
  binding: {
    statuses: ["refused"],
    cause: "`binding`, `eval` or `local_variables` would see the new local",
  },
} as const satisfies Reasons;
