import { DEFAULT_TRANSFORMS } from "../../src/transforms/settings.js";

/** `[weight, options]` for the default transforms. Each promises to keep behaviour. */
export const DEFAULT_OPTIONS = [
  [8, {}],
  [1, { strategy: "shared" }],
  [1, { "min-reads": 1 }],
  [1, { only: [...DEFAULT_TRANSFORMS, "hoist-ivars", "hoist-constants"] }],
];
