/* Every reason that a finding can have. The manual's tables are checked against this. */
import { CLASS_VARS_REASONS } from "./class-vars/reasons.js";
import { FREEZE_INPUTS_REASONS } from "./freeze-inputs/reasons.js";
import { FROZEN_CACHE_REASONS } from "./frozen-cache/reasons.js";
import { GLOBALS_REASONS } from "./globals/reasons.js";
import { HOIST_CONSTANTS_REASONS } from "./hoist-constants/reasons.js";
import { HOIST_INVARIANTS_REASONS } from "./hoist-invariants/reasons.js";
import { HOIST_IVARS_REASONS } from "./hoist-ivars/reasons.js";
import { HOIST_READERS_REASONS } from "./hoist-readers/reasons.js";
import { MEMOIZE_REASONS } from "./memoize/reasons.js";
import { RAILS_MACROS_REASONS } from "./rails-macros/reasons.js";
import type { Reasons } from "./reason.js";
import type { TransformName } from "./settings.js";
import { SPECIALIZE_PROCS_REASONS } from "./specialize-procs/reasons.js";

const COMMON_REASONS = {
  "outside-paths": {
    statuses: ["refused"],
    cause: "The fix needs an edit in a file that is excluded, generated, third-party or outside the given paths",
    remedy: "Run lapidary on every file that uses the variable, or change the other file by hand first",
    example: `# with --exclude admin.rb
class User
  @@count = 0
end
# file: admin.rb
class Admin < User
  def count = @@count
end
`,
  },
  "unparsed-file": {
    statuses: ["refused"],
    cause: "A file that does not parse spells the variable",
    remedy: "Mend the syntax error in that file",
    example: `class User
  @@count = 0
end
# file: admin.rb
class Admin < User
  def count = @@count
`,
  },
  "unreadable-file": {
    statuses: ["unsafe"],
    cause: "A file could not be read, or a sparse checkout leaves it out, and a renamed variable may be used there",
    remedy: "Make the file readable or check it out; if it does not use the variable, pass --unsafe",
  },
  "separate-gems": {
    statuses: ["unsafe"],
    cause:
      "A renamed variable is used in two gems of the repository, and one may be installed with an older release of the other",
    remedy:
      "If each gem requires the other's exact version, pass --unsafe; otherwise give the variable an accessor first",
    example: `# file: core/core.gemspec
Gem::Specification.new { |spec| spec.name = "core" }
# file: core/lib/spec.rb
class Spec
  @@defaults = {}
end
# file: plugin/plugin.gemspec
Gem::Specification.new { |spec| spec.name = "plugin" }
# file: plugin/lib/extension.rb
class Spec
  def self.keys = @@defaults.keys
end
`,
  },
  "invalid-result": {
    statuses: ["refused"],
    cause: "The rewritten file would not parse. This is a fault in lapidary, worth reporting",
    remedy: "Make this change by hand",
  },
} as const satisfies Reasons;

/** One id can have a meaning of its own in each transform. */
export const REASONS = {
  common: COMMON_REASONS,
  "class-vars": CLASS_VARS_REASONS,
  "rails-macros": RAILS_MACROS_REASONS,
  globals: GLOBALS_REASONS,
  "frozen-cache": FROZEN_CACHE_REASONS,
  "freeze-inputs": FREEZE_INPUTS_REASONS,
  memoize: MEMOIZE_REASONS,
  "hoist-readers": HOIST_READERS_REASONS,
  "hoist-ivars": HOIST_IVARS_REASONS,
  "hoist-invariants": HOIST_INVARIANTS_REASONS,
  "hoist-constants": HOIST_CONSTANTS_REASONS,
  "specialize-procs": SPECIALIZE_PROCS_REASONS,
} as const satisfies Record<TransformName | "common", Reasons>;

type Registry = typeof REASONS;
type IdsIn<Table extends Reasons, Status> = {
  [Id in keyof Table]: Extract<Table[Id]["statuses"][number], Status> extends never ? never : Id;
}[keyof Table];

/** The ids of the reasons that can come with a status. */
export type ReasonId<Status = "refused" | "unsafe"> = {
  [Group in keyof Registry]: IdsIn<Registry[Group], Status>;
}[keyof Registry];
