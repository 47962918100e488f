import type { Reasons } from "../reason.js";

/** A class that freezes itself, with a cache and one more line. */
function frozenBill(line: string): string {
  return `class Bill
  def initialize(lines)
    @lines = lines
    freeze
  end

  def total = @total ||= @lines.sum
  ${line}
end`;
}

export const FROZEN_CACHE_REASONS = {
  "used-elsewhere": {
    statuses: ["refused"],
    cause: "Other code reads or assigns the variable",
    remedy: "Call the caching method there instead",
    example: frozenBill("def free? = @total == 0"),
  },
  "no-initialize": {
    statuses: ["refused"],
    cause:
      "Some object would have no hash of its own: a `Data` has no `initialize`, a subclass's skips or puts off `super`, a hook replaces it, or `allocate`, `initialize_copy` or `marshal_load` builds it",
    remedy: "Move the cache by hand, and make the hash wherever an object is built",
    example: frozenBill("def self.blank = allocate"),
  },
  "copied-object": {
    statuses: ["refused"],
    cause: "The object copies itself, or has a way to change what the value reads. A `dup` would share the hash",
    remedy: "Move the cache by hand, and give each copy a new hash in `initialize_copy`",
    example: frozenBill("def with(lines) = dup.tap { _1.instance_variable_set(:@lines, lines) }"),
  },
  "listed-variables": {
    statuses: ["unsafe"],
    cause: "The class goes through its `instance_variables`, which would include the hash",
    remedy: "If one more variable does no harm there, pass `--unsafe`",
    example: frozenBill("def fields = instance_variables"),
  },
} as const satisfies Reasons;
