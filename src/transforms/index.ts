import { classVars } from "./class-vars/index.js";
import { freezeInputs } from "./freeze-inputs/index.js";
import { frozenCache } from "./frozen-cache/index.js";
import { globals } from "./globals/index.js";
import { hoistConstants } from "./hoist-constants/index.js";
import { hoistInvariants } from "./hoist-invariants/index.js";
import { hoistIvars } from "./hoist-ivars/index.js";
import { hoistReaders } from "./hoist-readers/index.js";
import { memoize } from "./memoize/index.js";
import { railsMacros } from "./rails-macros/index.js";
import type { TransformName } from "./settings.js";
import { specializeProcs } from "./specialize-procs/index.js";
import type { Transform } from "./transform.js";

/**
 * In the order they run; each sees what the ones before it wrote. Caches come first, because a hash is easier to
 * follow in a class variable than behind the accessors that replace it.
 */
export const TRANSFORMS: Readonly<Record<TransformName, Transform>> = {
  "frozen-cache": frozenCache,
  "freeze-inputs": freezeInputs,
  memoize,
  "rails-macros": railsMacros,
  "class-vars": classVars,
  globals,
  "hoist-readers": hoistReaders,
  "hoist-ivars": hoistIvars,
  "hoist-invariants": hoistInvariants,
  "hoist-constants": hoistConstants,
  "specialize-procs": specializeProcs,
};

export function describeTransform(name: TransformName): string {
  return TRANSFORMS[name].description;
}
