import type { Reasons } from "../reason.js";

export const SPECIALIZE_PROCS_REASONS = {
  "variable-changes": {
    statuses: ["refused"],
    cause: "A tested local can be assigned after the proc is made",
    remedy: "Finish assigning the local above the proc, or give the proc a local of its own.",
    example: "def gate(limit)\n  test = proc { |value| limit && value > limit }\n  limit = 3\n  test\nend\n",
  },
  overridden: {
    statuses: ["unsafe"],
    cause: "The proc asks `nil?`, and the project has a `nil?` whose answer may change",
    remedy: "Pass --unsafe if the tested local never holds such an object.",
    example:
      "class Box\n  def nil? = @content.nil?\nend\ndef gate(limit)\n  proc { |value| limit.nil? || value < limit }\nend\n",
  },
  binding: {
    statuses: ["refused"],
    cause: "`binding` or `eval` could assign a tested local",
    remedy: "Make the proc in a method of its own.",
    example: "def gate(limit, code)\n  eval(code)\n  proc { |value| limit && value > limit }\nend\n",
  },
} as const satisfies Reasons;
