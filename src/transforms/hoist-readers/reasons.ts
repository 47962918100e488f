import { BINDING, classWith, PROC_ESCAPES } from "../hoisting/reasons.js";
import type { Reasons } from "../reason.js";

const READER = "attr_reader :low";
const FILTER = "def filter = proc { |value| value > low }";

export const HOIST_READERS_REASONS = {
  "variable-changes": {
    statuses: ["refused", "unsafe"],
    cause: "The variable has a writer, or is assigned outside `initialize` or nowhere. Refused if the block assigns it",
    remedy: "Assign it only in `initialize`, or pass --unsafe if it stays the same while the block runs.",
    example: classWith("attr_accessor :low", FILTER),
  },
  "set-later": {
    statuses: ["unsafe"],
    cause: "The code can run before `initialize` has assigned the variable",
    remedy: "Assign the variable first in `initialize`.",
    example: `class Band\n  ${READER}\n  def initialize(low)\n    @filter = filter\n    @low = low\n  end\n  ${FILTER}\nend\n`,
  },
  "proc-escapes": {
    ...PROC_ESCAPES,
    example: classWith(READER, "def watch(feed) = feed.on(proc { |value| value > low })"),
  },
  overridden: {
    statuses: ["refused", "unsafe"],
    cause: "A class of the family defines the method in another way, or a test stubs what a proc reads",
    remedy: "Hoist by hand if the other definition gives the same value on every call.",
    example: `${classWith(READER, FILTER)}class Drifting < Band\n  def low = rand\nend\n`,
  },
  "not-always-reader": {
    statuses: ["refused", "unsafe"],
    cause: "A module leaves the reader to its includers and one may lack it, or it is declared on a condition",
    remedy: "Declare the reader beside the method that calls it, under no condition.",
    example: classWith(`${READER} if ENV["BOUNDED"]`, FILTER),
  },
  "unknown-ancestor": {
    statuses: ["unsafe"],
    cause: "A mixin from outside the project could override the reader",
    remedy: "Pass --unsafe if that mixin does not define the method.",
    example: classWith("prepend Tracing", READER, FILTER),
  },
  binding: { ...BINDING, example: classWith(READER, "def filter(code) = proc { |value| value > low && eval(code) }") },
} as const satisfies Reasons;
