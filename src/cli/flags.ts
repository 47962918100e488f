import { STRATEGIES, TRANSFORM_NAMES } from "../transforms/settings.js";

export const FORMATS = ["diff", "json", "sarif", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface Flag {
  readonly short?: string;
  /** What the help calls its value. In brackets if it may be left out. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** It may be repeated. A value with `choices` may also list several, with commas between them. */
  readonly list?: boolean;
  /** Has a `--no-` form, to overrule `.lapidary.yml`. */
  readonly negatable?: boolean;
  readonly help: string;
}

const TRANSFORM_LIST = { value: "NAMES", choices: TRANSFORM_NAMES, list: true };

/** By the heading under which the help lists them. */
export const FLAG_GROUPS = {
  "What to do": {
    write: { short: "w", help: "rewrite the files in place" },
    check: { help: "write nothing; exit 1 if a rewrite is pending" },
    interactive: { short: "i", help: "accept or decline each fix, then write" },
    verify: { value: "CMD", help: "with --write, keep only fixes that pass CMD" },
    "verify-timeout": { value: "SECONDS", help: "the time for each run of CMD (default 1800)" },
    commit: { help: "with --write, make one git commit a transform" },
    format: { short: "f", value: "NAME", choices: FORMATS, help: "what stdout carries" },
    "list-all": { help: "on a terminal, list all that is left, without grouping" },
  },
  "What to rewrite": {
    enable: { ...TRANSFORM_LIST, help: "also run these transforms, comma-separated" },
    only: { ...TRANSFORM_LIST, help: "run just these" },
    except: { ...TRANSFORM_LIST, help: "run all but these" },
    unsafe: { negatable: true, help: "also apply fixes that cannot be shown to be safe" },
    strategy: { value: "NAME", choices: STRATEGIES, help: "what a class variable becomes" },
    "memoize-all": { negatable: true, help: "also memoize caches whose value is unknown" },
    "min-reads": { value: "N", help: "hoist even where it gains little, from N reads up" },
  },
  "Which files": {
    exclude: { value: "GLOB", list: true, help: "never edit these files; may be repeated" },
    root: { value: "DIR", help: "the project to analyse (default: the repository)" },
    changed: { value: "[REV]", help: "edit only files that differ from REV (or HEAD)" },
    stdin: { value: "PATH", help: "read PATH's source from stdin; --write prints it" },
  },
  Other: {
    explain: { value: "NAME", help: "explain a transform or a reason" },
    threads: { value: "N", help: "parse on at most N threads" },
    completion: { help: "print a script for your shell's tab completion" },
    help: { short: "h", help: "show this help" },
    version: { short: "v", help: "show the version" },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type Groups = typeof FLAG_GROUPS;
export type FlagName = { [Heading in keyof Groups]: keyof Groups[Heading] }[keyof Groups];

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)),
);

export const PARSER_CONFIGURATION = {
  "camel-case-expansion": false,
  "dot-notation": false,
  "parse-positional-numbers": false,
  "strip-aliased": true,
};

/** What is to be among a flag's `choices`, out of the values that it was given. */
export function choicesMade({ list }: Flag, given: unknown): string[] {
  const values = [given].flat().map(String);
  return list ? values.flatMap((value) => value.split(",").map((name) => name.trim())) : values.slice(-1);
}
