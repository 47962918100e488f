import { BINDING } from "../hoisting/reasons.js";
import type { Reasons } from "../reason.js";

export const HOIST_INVARIANTS_REASONS = {
  "unknown-type": {
    statuses: ["unsafe"],
    cause: "Nothing shows that an operand is a number, or that a receiver is a plain string or collection",
    remedy: "Convert it above the loop, as in `radius = radius.to_f`, or pass --unsafe.",
    example: "def inside(points, radius) = points.select { |point| point <= radius * 2 }\n",
  },
  "may-raise": {
    statuses: ["unsafe"],
    cause: "It can raise, as an integer division can, and would do so even when the block never runs",
    remedy: "Pass --unsafe if the operands never make it raise.",
    example: "def shares(values, text)\n  parts = text.to_i\n  values.map { |value| value + 100 / parts }\nend\n",
  },
  binding: {
    ...BINDING,
    example: "radius = ARGV[0].to_f\nnear = [1, 9].select { |point| point <= radius * 2 }\nbinding.irb\n",
  },
} as const satisfies Reasons;
