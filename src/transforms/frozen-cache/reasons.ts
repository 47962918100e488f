import type { Reasons } from "../reason.js";

export const FROZEN_CACHE_REASONS = {
  "used-elsewhere": {
    statuses: ["refused"],
    cause: "Other code reads or assigns the variable",
  },
  "no-initialize": {
    statuses: ["refused"],
    cause:
      "Some object would have no hash of its own: a `Data` has no `initialize`, a subclass's skips `super`, or `initialize_copy` or `marshal_load` builds it",
  },
} as const satisfies Reasons;
