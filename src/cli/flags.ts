import { STRATEGIES } from "../transforms/settings.js";

export const FORMATS = ["diff", "json", "sarif", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface Flag {
  readonly short?: string;
  /** What the help calls its value. In brackets if it may be left out. */
  readonly value?: string;
  /** Has a `--no-` form, to overrule `.lapidary.yml`. */
  readonly negatable?: boolean;
  readonly help: string;
}

/** By the heading under which the help lists them. */
export const FLAG_GROUPS = {
  "What to do": {
    write: { short: "w", help: "rewrite the files in place" },
    check: { help: "write nothing; exit 1 if a rewrite is pending" },
    interactive: { short: "i", help: "accept or decline each fix, then write" },
    verify: { value: "CMD", help: "with --write: keep only the fixes under which CMD passes" },
    "verify-timeout": { value: "SECONDS", help: "the time for each run of CMD (default 1800)" },
    commit: { help: "with --write: make one git commit a transform" },
    format: { short: "f", value: "NAME", help: `what stdout carries: ${FORMATS.join(", ")}` },
  },
  "What to rewrite": {
    only: { value: "NAMES", help: "run just these transforms, comma-separated" },
    except: { value: "NAMES", help: "run all but these" },
    unsafe: { negatable: true, help: "also apply fixes that cannot be shown to be safe" },
    strategy: { value: "NAME", help: `class-vars: ${STRATEGIES.join(", ")}` },
    "memoize-all": { negatable: true, help: "memoize: also caches whose value is unknown" },
    "min-reads": { value: "N", help: "hoist-readers: reads needed in a loop (default 2)" },
  },
  "Which files": {
    exclude: { value: "GLOB", help: "analyse these files but never edit them; may be repeated" },
    root: { value: "DIR", help: "the project to analyse (default: the git repository)" },
    changed: { value: "[REV]", help: "edit only files that differ from REV (default HEAD)" },
    stdin: { value: "PATH", help: "read the source of PATH from stdin; --write prints it" },
  },
  Other: {
    threads: { value: "N", help: "parse on at most N threads" },
    help: { short: "h", help: "show this help" },
    version: { short: "v", help: "show the version" },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type Groups = typeof FLAG_GROUPS;
export type FlagName = { [Heading in keyof Groups]: keyof Groups[Heading] }[keyof Groups];

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)),
);
