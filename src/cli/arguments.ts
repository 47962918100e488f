import { Parser } from "yargs/helpers";
import { LapidaryError } from "../files/failure.js";
import { shellWord } from "../report/wording.js";
import { choicesMade, type Flag, type FlagName, FLAGS, PARSER_CONFIGURATION } from "./flags.js";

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
const NOT_SELECTING: readonly FlagName[] = [
  "write",
  "check",
  "interactive",
  "verify",
  "verify-timeout",
  "commit",
  "format",
  "list-all",
  "threads",
];

export async function parseArguments(argv: readonly string[]): Promise<Arguments> {
  const flags = [...FLAGS];
  const line = argv.map(disambiguated).flatMap(withQuotesKept);
  const { _: words, ...given } = Parser(line, {
    boolean: flags.filter(([, { value }]) => value === undefined).map(([name]) => name),
    string: flags.filter(([, { value }]) => value !== undefined).map(([name]) => name),
    alias: Object.fromEntries(flags.flatMap(([name, { short }]) => (short ? [[name, short]] : []))),
    configuration: PARSER_CONFIGURATION,
  });
  const options = argv.slice(0, argv.includes("--") ? argv.indexOf("--") : undefined);
  const values = new Map<FlagName, Value>();
  for (const [name, value] of Object.entries<unknown>(given)) {
    const flag = FLAGS.get(name);
    if (options.includes(`--no-${name}`) && !flag?.negatable) throw new UsageError(`unknown option --no-${name}`);
    if (flag) values.set(name as FlagName, valueOf(name, flag, [value].flat(), options));
    if (!flag || (flag.choices && choicesMade(flag, value).some((choice) => !flag.choices?.includes(choice)))) {
      throw new UsageError((await import("./usage.js")).objectionTo(line) ?? `unknown option --${name}`);
    }
  }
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

/** yargs takes the outer quotes from a value that follows `=`, as in `--verify='"bin/rake" "test"'`. */
function withQuotesKept(word: string): string[] {
  const [, flag, value] = /^(--verify)=(["'].*)$/s.exec(word) ?? [];
  return flag && value ? [flag, value] : [word];
}

/** yargs accepts an option in any form; `all` holds a value for each time that this one was given. */
function valueOf(name: string, flag: Flag, all: readonly unknown[], options: readonly string[]): Value {
  const last = all.at(-1);
  const typed = `--${name}`;
  if (flag.value === undefined) {
    // yargs would read `--write=no` as false, and go on.
    const hasValue = options.some((word) => word.startsWith(`${typed}=`)) || (last !== true && !flag.negatable);
    if (hasValue) throw new UsageError(`${typed} takes no value`);
    return last === true;
  }
  if (last === "" && name === "changed" && !options.includes("--changed=")) return true;
  if (all.includes("")) throw new UsageError(`${typed} needs a value: ${typed} ${flag.value}`);
  if (!flag.list) return String(last);
  return flag.choices ? all.join(",") : all.map(String);
}
