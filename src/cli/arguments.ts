import { Parser } from "yargs/helpers";
import { LapidaryError } from "../files/failure.js";
import { shellWord } from "../report/wording.js";
import { type Flag, type FlagName, FLAGS } from "./flags.js";

export class UsageError extends LapidaryError {}

type Value = string | boolean | readonly string[];

export interface Arguments {
  readonly values: ReadonlyMap<FlagName, Value>;
  readonly paths: readonly string[];
  /** The value of `--changed` stood as a word of its own, so it may be a path instead. */
  readonly changedMayBePath: boolean;
  /** The arguments that choose files and fixes, quoted for a shell: the summary builds its advice on them. */
  readonly selection: string;
}

/** These choose no file and no fix. */
const NOT_SELECTING: readonly string[] = [
  "write",
  "check",
  "interactive",
  "verify",
  "verify-timeout",
  "commit",
  "format",
  "threads",
];
const LISTS: readonly string[] = ["only", "except"];

export function parseArguments(argv: readonly string[]): Arguments {
  const flags = [...FLAGS];
  const { _: words, ...given } = Parser(argv.map(disambiguated), {
    boolean: flags.filter(([, { value }]) => value === undefined).map(([name]) => name),
    string: flags.filter(([, { value }]) => value !== undefined).map(([name]) => name),
    alias: Object.fromEntries(flags.flatMap(([name, { short }]) => (short ? [[name, short]] : []))),
    configuration: {
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-positional-numbers": false,
      "strip-aliased": true,
    },
  });
  const options = argv.slice(0, argv.includes("--") ? argv.indexOf("--") : undefined);
  const values = new Map(
    Object.entries<unknown>(given).map(([name, value]) => [name as FlagName, checked(name, [value].flat(), options)]),
  );
  // An unset variable in `--write "$FILE"` or `--changed "$BASE"` must not pass for the default.
  if (argv.includes("")) throw new UsageError("an argument is empty");
  const paths = words.map(String);
  const changedMayBePath = !options.some((word) => word.startsWith("--changed="));

  const chosen = [...values].filter(([name]) => !NOT_SELECTING.includes(name));
  const spelled = chosen.flatMap(([name, value]) => {
    if (typeof value === "boolean") return `--${value ? "" : "no-"}${name}`;
    if (typeof value !== "string") return value.flatMap((each) => [`--${name}`, each]);
    return name === "changed" && !changedMayBePath ? `--changed=${value}` : [`--${name}`, value];
  });
  const needsEnd = paths.some((path) => path.startsWith("-")) || (paths.length > 0 && spelled.at(-1) === "--changed");
  const selection = [...spelled, ...(needsEnd ? ["--"] : []), ...paths].map(shellWord).join(" ");
  return { values, paths, changedMayBePath, selection };
}

/** yargs would take a path called `true` for the value of the flag before it, and `-fjson` for five flags. */
function disambiguated(word: string, index: number, argv: readonly string[]): string {
  const previous = argv[index - 1] ?? "";
  const takesValue = FLAGS.get(previous.replace(/^--/, ""))?.value !== undefined;
  if (/^(?:true|false)$/.test(word) && previous.startsWith("-") && !takesValue) return `./${word}`;
  return /^-f\w/.test(word) && !argv.slice(0, index).includes("--") ? `-f=${word.slice(2)}` : word;
}

/** yargs accepts any option in any form; `all` holds a value for each time that this one was given. */
function checked(name: string, all: readonly unknown[], options: readonly string[]): Value {
  const flag: Flag | undefined = FLAGS.get(name);
  const last = all.at(-1);
  const typed = name.length === 1 ? `-${name}` : `--${name}`;
  if (options.includes(`--no-${name}`) && !flag?.negatable) throw new UsageError(`unknown option --no-${name}`);
  if (!flag) throw new UsageError(`unknown option ${typed}${hintFor(name)}`);
  if (flag.value === undefined) {
    // yargs would read `--write=no` as false, and go on.
    const hasValue = options.some((word) => word.startsWith(`${typed}=`)) || (last !== true && !flag.negatable);
    if (hasValue) throw new UsageError(`${typed} takes no value`);
    return last === true;
  }
  if (last === "" && name === "changed" && !options.includes("--changed=")) return true;
  if (all.includes("")) throw new UsageError(`${typed} needs a value: ${typed} ${flag.value}`);
  if (name === "exclude") return all.map(String);
  return LISTS.includes(name) ? all.join(",") : String(last);
}

/** What other linters call the same thing. */
const SYNONYMS = new Map([
  ["fix", "write"],
  ["autocorrect", "write"],
  ["in-place", "write"],
  ["a", "write"],
  ["json", "format json"],
  ["jobs", "threads"],
]);

function hintFor(name: string): string {
  if (name === "dry-run" || name === "diff") return "; without --write, lapidary only prints the diff";
  const letters = (word: string) => word.split("").sort().join("");
  const resembles = (flag: string) => flag.startsWith(name.slice(0, 3)) || letters(flag) === letters(name);
  const guess = SYNONYMS.get(name) ?? (name.length > 2 ? [...FLAGS.keys()].find(resembles) : undefined);
  return guess === undefined ? "" : `; did you mean --${guess}?`;
}
