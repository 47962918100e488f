import { describeTransform } from "../transforms/index.js";
import { DEFAULT_TRANSFORMS, TRANSFORM_NAMES } from "../transforms/settings.js";
import { type Flag, FLAG_GROUPS } from "./flags.js";

type Row = readonly [string, string];

const EXAMPLES: readonly Row[] = [
  ["lapidary", "show what would change"],
  ["lapidary --write lib", "rewrite the files under lib"],
  ["lapidary --only class-vars --strategy lookup", "give each subclass its own value"],
  ["lapidary --check --changed main", "fail CI on a branch's own files"],
  ['lapidary -w --verify "rake test" --commit', "keep what passes, and commit it"],
];

const EXIT_STATUSES: readonly Row[] = [
  ["0", "done"],
  ["1", "--check found a rewrite, or --verify took one back"],
  ["2", "a wrong call, or a file that could not be read, parsed or written"],
];

export function helpText(): string {
  const transforms = (byDefault: boolean) =>
    TRANSFORM_NAMES.filter((name) => DEFAULT_TRANSFORMS.includes(name) === byDefault).map((name): Row => [
      name,
      describeTransform(name),
    ]);
  return [
    "Usage: lapidary [options] [paths...]\n",
    "Rewrites how Ruby code uses variables, and says why it leaves the rest.\n" +
      'It reads the whole project and edits only the paths (default ".").\n' +
      "Without --write it changes nothing, and prints a diff.\n",
    ...Object.entries(FLAG_GROUPS).map(([heading, flags]) => table(heading, Object.entries<Flag>(flags).map(flagRow))),
    table("Transforms", transforms(true)),
    table("Transforms that only --only turns on", transforms(false)),
    table("Examples", EXAMPLES),
    table("Exit status", EXIT_STATUSES),
    "Lasting options and paths to exclude go in .lapidary.yml.\n",
  ].join("\n");
}

function flagRow([name, { short, value, help }]: [string, Flag]): Row {
  return [`${short ? `-${short}, ` : "    "}--${name}${value ? ` ${value}` : ""}`, help];
}

function table(heading: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return `${heading}:\n${rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("")}`;
}
