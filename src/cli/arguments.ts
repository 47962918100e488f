import { parseArgs } from "node:util";
import { LapidaryError } from "../files/failure.js";
import { shellWord } from "../report/wording.js";
import { type FlagName, FLAGS } from "./flags.js";

export class UsageError extends LapidaryError {}

export interface Arguments {
  readonly values: ReadonlyMap<FlagName, string | boolean>;
  readonly paths: readonly string[];
  /** The index in `paths` of the word after a bare `--changed`, which may be its revision instead. */
  readonly afterChanged?: number;
  /** The arguments that choose files and fixes, quoted for a shell: the summary builds its advice on them. */
  readonly selection: string;
}

const ACTIONS: readonly FlagName[] = ["write", "check", "interactive", "verify", "verify-timeout", "commit", "format"];
const LISTS: readonly FlagName[] = ["only", "except"];

export function parseArguments(argv: readonly string[]): Arguments {
  const options = Object.fromEntries(
    [...FLAGS].map(([name, { short, value }]) => {
      const type: "boolean" | "string" = value === undefined || name === "changed" ? "boolean" : "string";
      return [name, short === undefined ? { type } : { type, short }] as const;
    }),
  );
  // Node's strict mode words its errors for programmers, and has no flags whose value is optional.
  const { tokens } = parseArgs({ args: [...argv], options, strict: false, tokens: true });
  const values = new Map<FlagName, string | boolean>();
  const paths: string[] = [];
  const selection: string[] = [];
  let afterChanged: number | undefined;

  for (const [index, token] of tokens.entries()) {
    if (token.kind === "option-terminator") {
      selection.push("--");
    } else if (token.kind === "positional") {
      paths.push(token.value);
      selection.push(token.value);
    } else {
      const [name, value] = readFlag(token.name, token.rawName, token.value, token.inlineValue);
      const earlier = values.get(name);
      values.set(name, LISTS.includes(name) && earlier !== undefined ? `${earlier},${value}` : value);
      if (name === "changed") {
        afterChanged = value === true && tokens[index + 1]?.kind === "positional" ? paths.length : undefined;
      }
      if (ACTIONS.includes(name)) continue;
      const hasOwnWord = token.value !== undefined && !token.inlineValue;
      selection.push(...argv.slice(token.index, token.index + (hasOwnWord ? 2 : 1)));
    }
  }
  return { values, paths, afterChanged, selection: selection.map(shellWord).join(" ") };
}

function readFlag(name: string, typed: string, value?: string, inline?: boolean): [FlagName, string | boolean] {
  const positive = name.replace(/^no-/, "");
  const flag = FLAGS.get(positive);
  if (!flag || (positive !== name && !flag.negatable)) throw new UsageError(`unknown option ${typed}${hintFor(name)}`);
  if (flag.value === undefined && value !== undefined) throw new UsageError(`${typed} takes no value`);
  const isMissing = value === undefined ? name !== "changed" : value === "" || (!inline && /^-[a-z-]/i.test(value));
  if (flag.value !== undefined && isMissing) throw new UsageError(`${typed} needs a value: ${typed} ${flag.value}`);
  return [positive as FlagName, value ?? positive === name];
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
