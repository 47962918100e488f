/* The help, the objections to a wrong call, and completion. A run that needs none of them loads only yargs' parser. */
import yargs, { type Argv, type Options } from "yargs";
import { describeTransform } from "../transforms/index.js";
import { DEFAULT_TRANSFORMS, TRANSFORM_NAMES } from "../transforms/settings.js";
import { explainableNames } from "./explain.js";
import { choicesMade, type Flag, FLAG_GROUPS, FLAGS, PARSER_CONFIGURATION } from "./flags.js";

const INTRODUCTION = `Usage: lapidary [options] [paths...]

Rewrites how Ruby code uses variables, and says why it leaves the rest.
It reads the whole project and edits only the paths (default ".").
Without --write it changes nothing, and prints a diff.`;

const EXAMPLES: [string, string][] = [
  ["$0", "show what would change"],
  ["$0 --write lib", "rewrite the files under lib"],
  ["$0 --strategy lookup", "give each subclass its own value"],
  ["$0 --check --changed", "fail if a changed file has a fix"],
  ["$0 -w --verify rake --commit", "keep what passes, and commit it"],
];

const EPILOGUE = `Exit status:
  0  done
  1  --check found a rewrite, or --verify took one back
  2  a wrong call, or a file that could not be read, parsed or written

Lasting options and paths to exclude go in .lapidary.yml.`;

/** What other linters call the same thing. */
const SYNONYMS = new Map([
  ["fix", "write"],
  ["autocorrect", "write"],
  ["in-place", "write"],
  ["a", "write"],
  ["json", "format json"],
  ["jobs", "threads"],
  ["verbose", "list-all"],
]);

/** `optionsOf` adds what one use of the flags needs. */
function parser(optionsOf: (flag: Flag, name: string) => Options): Argv {
  const parser = yargs().scriptName("lapidary").detectLocale(false).help(false).version(false).exitProcess(false);
  for (const [heading, flags] of Object.entries(FLAG_GROUPS)) {
    for (const [name, flag] of Object.entries<Flag>(flags)) {
      const type = flag.value === undefined ? "boolean" : "string";
      parser.option(name, {
        type,
        alias: flag.short,
        group: `${heading}:`,
        describe: flag.help,
        ...optionsOf(flag, name),
      });
    }
  }
  return parser.parserConfiguration(PARSER_CONFIGURATION);
}

export async function helpText(): Promise<string> {
  const width = Math.max(...TRANSFORM_NAMES.map((name) => name.length));
  const transforms = (byDefault: boolean) =>
    TRANSFORM_NAMES.filter((name) => DEFAULT_TRANSFORMS.includes(name) === byDefault)
      .map((name) => `  ${name.padEnd(width)}  ${describeTransform(name)}`)
      .join("\n");
  const options = await parser(({ value, help, choices, list }) => ({
    // The name of its value says more than `[string]` would.
    type: undefined,
    describe: value === undefined ? help : `${value}: ${help}`,
    choices: list ? undefined : choices,
  }))
    .example(EXAMPLES)
    .wrap(80)
    .getHelp();
  const parts = [`Transforms:\n${transforms(true)}`, `Transforms that --enable turns on:\n${transforms(false)}`];
  return `${[INTRODUCTION, ...parts, options.trim(), EPILOGUE].join("\n\n")}\n`;
}

/** What is wrong with the names of the options, or with the choices made. */
export function objectionTo(argv: readonly string[]): string | undefined {
  let objection: string | undefined;
  parser((flag) => (flag.choices ? { choices: flag.choices, coerce: (given) => choicesMade(flag, given) } : {}))
    .strictOptions()
    .fail((message) => (objection ??= message))
    .parseSync([...argv]);
  return objection && reworded(objection);
}

/** In the words that a wrong key or value of .lapidary.yml gets. */
function reworded(message: string): string {
  const [, unknown] = /^Unknown arguments?: ([^,]+)/.exec(message) ?? [];
  if (unknown) return `unknown option ${unknown.length === 1 ? "-" : "--"}${unknown}${hintFor(unknown)}`;
  const [, name, given, choices] = /Argument: (.*), Given: (.*), Choices: (.*)/.exec(message) ?? [];
  return name && given && choices ? `--${name} must be one of ${choices.replaceAll('"', "")}, not ${given}` : message;
}

function hintFor(name: string): string {
  if (name === "dry-run" || name === "diff") return "; without --write, lapidary only prints the diff";
  const letters = (word: string) => word.split("").sort().join("");
  const names = name.length > 2 ? [...FLAGS.keys()] : [];
  const guess =
    SYNONYMS.get(name) ??
    names.find((flag) => letters(flag) === letters(name)) ??
    names.find((flag) => flag.startsWith(name.slice(0, 4))) ??
    names.find((flag) => flag.startsWith(name.slice(0, 3)));
  return guess === undefined ? "" : `; did you mean --${guess}?`;
}

export function printCompletionScript(): void {
  parser(() => ({}))
    .completion("--completion", false)
    .showCompletionScript();
}

/** `words` is the command line so far. With no answer, the shell completes a path. */
export async function completionsOf(words: readonly string[]): Promise<string> {
  const [previous = "", current = ""] = words.slice(-2);
  const flag = [...FLAGS].find(([name, { short }]) => previous === `--${name}` || previous === `-${short ?? name}`);
  if (!current.startsWith("-") && !flag?.[1].choices && flag?.[0] !== "explain") return "";
  const listed = current.slice(0, current.lastIndexOf(",") + 1);
  const completing = parser(({ choices, short, list }, name) => ({
    choices: name === "explain" ? explainableNames() : list ? choices?.map((choice) => listed + choice) : choices,
    // yargs would offer `--w` for `-w`.
    alias: current.startsWith("-") ? undefined : short,
  }));
  return (await completing.getCompletion([...words])).map((word) => `${word}\n`).join("");
}
