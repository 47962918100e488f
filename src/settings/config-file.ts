import { dirname, resolve } from "node:path";
import { isMap, isScalar, LineCounter, parseDocument } from "yaml";
import { causeOf, LapidaryError } from "../files/failure.js";
import type { Inclusions } from "../files/listing.js";
import { STRATEGIES } from "../transforms/settings.js";
import { checkGlob, matchExclusions, matchGlobs, matchInclusions, type PathTest } from "./globs.js";
import { checkOptions, flagOf, oneOf, OPTION_NAMES, reject, type Config } from "./options.js";
import type { SettingsFile } from "./settings-file.js";

interface Entry {
  readonly value: unknown;
  /** `.lapidary.yml:3: strategy` */
  readonly label: string;
}

const KEYS = [...OPTION_NAMES.map(flagOf), "include", "exclude", "strategies"];
const VARIABLE = /^(?:[^\s:.#@/]+::)*@@[^\s:.#@/]+$/;

export function parseConfig(
  file: SettingsFile,
  cwd: string,
): { config: Config; excludes: PathTest; include?: Inclusions } {
  const entries = entriesOf(file);
  for (const [key, { label }] of entries) {
    // Cloning a repository and running lapidary in it must not run that repository's code.
    if (key === "verify")
      throw new LapidaryError(`${label} is not allowed: the file never holds a command; use --verify`);
    if (!KEYS.includes(key)) throw new LapidaryError(`${label} is not a known key; the keys are ${KEYS.join(", ")}`);
  }
  const options = checkOptions(
    (name) => entries.get(flagOf(name))?.value,
    (name) => entries.get(flagOf(name))?.label ?? name,
  );
  const folder = dirname(file.path);
  return {
    config: { ...options, strategyFor: strategyRules(entries.get("strategies"), folder, cwd) },
    excludes: matchExclusions(folder, globList(entries.get("exclude"))),
    include: matchInclusions(folder, globList(entries.get("include"))),
  };
}

function entriesOf({ name, text }: SettingsFile): Map<string, Entry> {
  const lineCounter = new LineCounter();
  const place = (offset: number) => `${name}:${lineCounter.linePos(offset).line}`;
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "error" });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) throw new LapidaryError(`${place(problem.pos[0])}: ${problem.message}`);

  let values: Record<string, unknown> | null;
  try {
    values = document.toJS() as typeof values;
  } catch (error) {
    throw new LapidaryError(`${name}: ${causeOf(error)}; a glob that starts with * needs quotes`);
  }
  if (values === null) return new Map();
  if (!isMap(document.contents)) throw new LapidaryError(`${name} must hold keys and values, such as "strategy: auto"`);
  return new Map(
    document.contents.items.map(({ key }) => {
      const word = isScalar(key) ? String(key.value) : JSON.stringify(key);
      return [word, { value: values[word], label: `${place(key.range[0])}: ${word}` }];
    }),
  );
}

function globList(entry: Entry | undefined): string[] {
  if (!entry || entry.value === null) return [];
  const globs: unknown[] = Array.isArray(entry.value) ? entry.value : [entry.value];
  return globs.map((glob) => checkGlob(glob, entry.label));
}

function strategyRules(entry: Entry | undefined, folder: string, cwd: string): Config["strategyFor"] {
  if (!entry || entry.value === null) return undefined;
  const { value, label } = entry;
  if (typeof value !== "object" || Array.isArray(value)) {
    return reject(label, "a map from globs or variables to strategies", value);
  }
  const rules = Object.entries(value).map(([key, name]) => [key, oneOf(STRATEGIES)(name, `${label}: ${key}`)] as const);
  const byVariable = new Map(rules.filter(([key]) => key.includes("@@")));
  for (const key of byVariable.keys()) {
    if (!VARIABLE.test(key)) reject(`${label}: a variable`, 'written as "Shop::Base::@@hits" or "@@hits"', key);
  }
  const byPath = rules
    .filter(([key]) => !byVariable.has(key))
    .map(([glob, strategy]) => ({ matches: matchGlobs(folder, [checkGlob(glob, label)]), strategy }));

  return ({ path, owner, name }) =>
    byVariable.get(`${owner}::${name}`) ??
    byVariable.get(name) ??
    byPath.findLast(({ matches }) => matches(resolve(cwd, path)))?.strategy;
}
