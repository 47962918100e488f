/** In the order of reports and commits. */
export const TRANSFORM_NAMES = [
  "class-vars",
  "rails-macros",
  "globals",
  "frozen-cache",
  "freeze-inputs",
  "memoize",
  "hoist-readers",
  "hoist-ivars",
  "hoist-invariants",
  "hoist-constants",
  "specialize-procs",
] as const;
export type TransformName = (typeof TRANSFORM_NAMES)[number];

export const DEFAULT_TRANSFORMS: readonly TransformName[] = ["class-vars", "memoize", "hoist-readers"];

export const STRATEGIES = ["auto", "constant", "lookup", "inherited", "shared"] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** RuboCop's own default. */
export const DEFAULT_LINE_LENGTH = 120;

export interface ClassVariableName {
  /** The file of the variable's first assignment. */
  readonly path: string;
  /** `Shop::Base` */
  readonly owner: string;
  /** `@@hits` */
  readonly name: string;
}

export interface Settings {
  readonly transforms: readonly TransformName[];
  readonly unsafe: boolean;
  readonly strategyFor: (variable: ClassVariableName) => Strategy;
  readonly memoizeAll: boolean;
  readonly minReads: number;
  /** `minReads` was given explicitly, which asks for every block with that many reads, tight or not. */
  readonly everyBlock: boolean;
  /** The `Max` of Layout/LineLength that RuboCop would use for the file. Infinity where the cop is disabled. */
  readonly lineLength: (path: string) => number;
}
