import type { Reasons } from "../reason.js";

export const FREEZE_INPUTS_REASONS = {
  "shared-input": {
    statuses: ["unsafe"],
    cause: "Every fix has it: the caller may mean to share the collection, and change it later",
    remedy: "Read the callers of `new`; if none changes the collection afterwards on purpose, pass `--unsafe`",
    example: `class Bill
  def initialize(lines) = @lines = lines
  def total = @total ||= @lines.sum
end`,
  },
  "input-escapes": {
    statuses: ["unsafe"],
    cause: "A public reader or a call hands the collection to other code, where a change would now raise FrozenError",
    remedy: "If that code only reads it, pass `--unsafe`",
    example: `class Bill
  attr_reader :lines
  def initialize(lines) = @lines = lines
  def total = @total ||= @lines.sum
end`,
  },
} as const satisfies Reasons;
