import type { Reasons } from "../reason.js";

export const GLOBALS_REASONS = {
  "load-order": {
    statuses: ["refused", "unsafe"],
    cause: "A use may run before the module exists",
    remedy: "Require the file that sets the global at the top of each file that uses it.",
    example: "$rows = []\n# file: import.rb\ndef import(row) = $rows << row\n",
  },
  "never-read": {
    statuses: ["unsafe"],
    cause: "The project only sets it, so its reader may be a library",
    remedy: "If no gem reads it, delete it or pass --unsafe.",
    example: "$TESTING = true\n",
  },
  "no-initial-value": {
    statuses: ["refused"],
    cause: "Several files use it, and none sets it as it loads",
    remedy: "Set it at the top of a file that the others require.",
    example: "def start = $started = true\n# file: status.rb\ndef started? = $started\n",
  },
  aliased: {
    statuses: ["refused"],
    cause: "It is aliased, or traced with `trace_var`",
    remedy: "Use one name throughout, and remove the alias or the trace.",
    example: "$level = 1\nalias $verbosity $level\nputs $level\n",
  },
  "eval-string": {
    statuses: ["refused", "unsafe"],
    cause: "A string or symbol names it, and is or may be evaluated",
    remedy: "Turn the string into a block, or pass --unsafe if nothing runs it as Ruby.",
    example: '$level = 0\nConsole.run("$level = 3")\nputs $level\n',
  },
  template: {
    statuses: ["refused"],
    cause: "A template, a C extension's source or another file that lapidary never edits names it",
    remedy: "Give that file a method to call in place of the global.",
    example: '$title = "Shop"\nputs $title\n# file: page.erb\n<h1><%= $title %></h1>\n',
  },
  "defined-expression": {
    statuses: ["refused"],
    cause: "`defined?` asks about a larger expression",
    remedy: "Ask `defined?` about the variable alone.",
    example: "$log = nil\nputs defined?($log.level)\n",
  },
  "command-line": {
    statuses: ["refused"],
    cause: "A script runs with `ruby -s`, which sets globals from its arguments",
    remedy: "Read the option with OptionParser, and drop `-s`.",
    example: "#!/usr/bin/ruby -s\n$verbose ||= false\nputs $verbose\n",
  },
} as const satisfies Reasons;
