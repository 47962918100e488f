import { BINDING } from "../hoisting/reasons.js";
import type { Reasons } from "../reason.js";

export const HOIST_CONSTANTS_REASONS = {
  "may-be-missing": {
    statuses: ["refused"],
    cause: "Looking it up could raise NameError or autoload a file. Reported only under `--min-reads`",
    remedy: "Require the file that defines the constant above the method.",
    example: "# with --min-reads 1\ndef prices(values) = values.select { |value| value.is_a?(Money) }\n",
  },
  "constant-changes": {
    statuses: ["refused"],
    cause: "It is assigned twice, or named by `const_set`, `remove_const` or a call such as `stub_const`",
    remedy: "Leave it in the block, or assign it only once.",
    example: "LIMIT = 5\nLIMIT = 9 if ARGV.any?\ndef small(values) = values.select { |value| value < LIMIT }\n",
  },
  binding: {
    ...BINDING,
    example: "def render(rows, page)\n  lists = rows.select { |row| row.is_a?(Array) }\n  page.result(binding)\nend\n",
  },
} as const satisfies Reasons;
