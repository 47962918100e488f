import type { Reasons } from "../reason.js";

export const MEMOIZE_REASONS = {
  "assigned-elsewhere": {
    statuses: ["refused", "unsafe"],
    cause:
      "Other code sets it to nil or to a truthy value, or may do so through a computed name or an unknown object. Refused where a writer, reflection or another assignment can store a nil that lapidary cannot convert",
  },
  "retry-argument": {
    statuses: ["unsafe"],
    cause: "The value depends on an argument or a block that is not in the key",
  },
  "retry-state": {
    statuses: ["unsafe"],
    cause:
      "It depends on something that changes later: a variable, a container, a record's attribute, a class's name. Calls are followed four deep",
  },
  "retry-effect": {
    statuses: ["unsafe"],
    cause: "It depends on a queue, a stream, the clock, chance, a lock, the session, or a file that may appear",
  },
  "retry-loop": {
    statuses: ["unsafe"],
    cause: "The `||=` stands in a loop that waits for a value",
  },
  "unknown-object": {
    statuses: ["unsafe"],
    cause: "The class of `self` is unknown, so other assignments cannot be found",
  },
  "hash-escapes": {
    statuses: ["unsafe"],
    cause: "The hash is handed to other code, which could store nil in it",
  },
  "hash-default": {
    statuses: ["refused"],
    cause: "The hash has a default, which `||=` sees and `key?` does not",
  },
  "complex-key": {
    statuses: ["refused"],
    cause: "The key holds a comment or a heredoc",
  },
  "frozen-object": {
    statuses: ["refused"],
    cause: "The cache raises FrozenError; [`frozen-cache`](frozen-cache.md) mends it",
  },
} as const satisfies Reasons;
