import { LapidaryError } from "../files/failure.js";
import {
  type ClassVariableName,
  DEFAULT_LINE_LENGTH,
  DEFAULT_TRANSFORMS,
  type Settings,
  STRATEGIES,
  type Strategy,
  TRANSFORM_NAMES,
  type TransformName,
} from "../transforms/settings.js";

/** What to rewrite. Each option has a flag, and a key in `.lapidary.yml`, of the same name. */
export interface RewriteOptions {
  /** Run these opt-in transforms too. */
  readonly enable?: readonly TransformName[];
  /** Run just these transforms. It also turns on an opt-in transform. */
  readonly only?: readonly TransformName[];
  readonly except?: readonly TransformName[];
  /** Also apply fixes with the status `unsafe`. */
  readonly unsafe?: boolean;
  /** For `class-vars` and `rails-macros`. */
  readonly strategy?: Strategy;
  /** For `memoize`: also rewrite caches whose value is unknown. */
  readonly memoizeAll?: boolean;
  /** The reads that `hoist-readers` needs in an iterator's block. Any number also lets in blocks that are not tight. */
  readonly minReads?: number;
}

export const DEFAULT_VERIFY_SECONDS = 1800;

export interface Config extends RewriteOptions {
  readonly strategyFor?: (variable: ClassVariableName) => Strategy | undefined;
  readonly lineLength?: Settings["lineLength"];
}

/** Returns the value in its proper type, or throws. `label` is what the user called it: `--only`, or a file and key. */
export type Check<T> = (value: unknown, label: string) => T;

export function reject(label: string, wanted: string, value: unknown): never {
  throw new LapidaryError(`${label} must be ${wanted}, not ${value === null ? "empty" : JSON.stringify(value)}`);
}

export function oneOf<T extends string>(choices: readonly T[]): Check<T> {
  return (value, label) =>
    choices.find((choice) => choice === value) ?? reject(label, `one of ${choices.join(", ")}`, value);
}

export const count: Check<number> = (value, label) =>
  typeof value === "number" && Number.isSafeInteger(value) && value > 0
    ? value
    : reject(label, "a whole number from 1 up", value);

const yesOrNo: Check<boolean> = (value, label) =>
  typeof value === "boolean" ? value : reject(label, "true or false", value);

const transformNames: Check<TransformName[]> = (value, label) => {
  const names: unknown = typeof value === "string" ? value.split(",").map((name) => name.trim()) : value;
  if (!Array.isArray(names)) return reject(label, "a list of transforms", value);
  return names.map((name) => oneOf(TRANSFORM_NAMES)(name, label));
};

const CHECKS: { readonly [Name in keyof RewriteOptions]-?: Check<RewriteOptions[Name]> } = {
  enable: transformNames,
  only: transformNames,
  except: transformNames,
  unsafe: yesOrNo,
  strategy: oneOf(STRATEGIES),
  memoizeAll: yesOrNo,
  minReads: count,
};

export const OPTION_NAMES = Object.keys(CHECKS) as (keyof RewriteOptions)[];

/** `min-reads` for `minReads`. */
export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The one check for flags, `.lapidary.yml` and scripts. */
export function checkOptions(
  valueOf: (name: keyof RewriteOptions) => unknown,
  labelOf: (name: keyof RewriteOptions) => string,
): RewriteOptions {
  const given = OPTION_NAMES.filter((name) => valueOf(name) !== undefined);
  return Object.fromEntries(given.map((name) => [name, CHECKS[name](valueOf(name), labelOf(name))]));
}

export function settingsFrom(unchecked: RewriteOptions, config: Config = {}): Settings {
  const options = checkOptions((name) => unchecked[name], String);
  // Asking for a transform by name outweighs a file that leaves it out.
  const lasting: Config = options.only ? {} : config;
  const { enable = [] } = options;
  const wanted = [...(options.only ?? config.only ?? DEFAULT_TRANSFORMS), ...(lasting.enable ?? []), ...enable];
  const except = options.except ?? lasting.except?.filter((name) => !enable.includes(name)) ?? [];
  const transforms = TRANSFORM_NAMES.filter((name) => wanted.includes(name) && !except.includes(name));
  if (transforms.length === 0) throw new LapidaryError("`only` and `except` leave no transform to run");
  return {
    transforms,
    unsafe: options.unsafe ?? config.unsafe ?? false,
    strategyFor: (variable) => options.strategy ?? config.strategyFor?.(variable) ?? config.strategy ?? "auto",
    memoizeAll: options.memoizeAll ?? config.memoizeAll ?? false,
    minReads: options.minReads ?? config.minReads ?? 2,
    everyBlock: (options.minReads ?? config.minReads) !== undefined,
    lineLength: config.lineLength ?? (() => DEFAULT_LINE_LENGTH),
  };
}
