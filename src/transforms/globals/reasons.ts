import type { Reasons } from "../reason.js";

export const GLOBALS_REASONS = {
  "load-order": {
    statuses: ["refused", "unsafe"],
    cause: "A use may run before the module exists",
  },
  "never-read": {
    statuses: ["unsafe"],
    cause: "The project only sets it, so its reader may be a library",
  },
  "no-initial-value": {
    statuses: ["refused"],
    cause: "Several files use it, and none sets it as it loads",
  },
  aliased: {
    statuses: ["refused"],
    cause: "It is aliased, or traced with `trace_var`",
  },
  "eval-string": {
    statuses: ["refused"],
    cause: "A string that may be evaluated names it",
  },
  template: {
    statuses: ["refused"],
    cause: "A template or a C extension's source names it",
  },
  "defined-expression": {
    statuses: ["refused"],
    cause: "`defined?` asks about a larger expression",
  },
} as const satisfies Reasons;
