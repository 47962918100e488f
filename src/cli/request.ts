import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Repository } from "../files/git.js";
import type { ApplyOptions, PlanOptions } from "../migration/api.js";
import { checkOptions, count, flagOf } from "../settings/options.js";
import { type Arguments, UsageError } from "./arguments.js";
import { type FlagName, type Format, FORMATS } from "./flags.js";

/** A command line that makes sense. */
export interface Request {
  readonly plan: PlanOptions;
  readonly apply: ApplyOptions;
  readonly format: Format;
  readonly write: boolean;
  readonly check: boolean;
  readonly interactive: boolean;
  readonly listAll: boolean;
  readonly stdin?: string;
  readonly selection: string;
}

const CONFLICTS: readonly (readonly [FlagName, FlagName])[] = [
  ["check", "write"],
  ["check", "interactive"],
  ["stdin", "interactive"],
  ["stdin", "verify"],
  ["stdin", "commit"],
  ["stdin", "changed"],
];

export function requestFrom(args: Arguments): Request {
  const { values } = args;
  const text = (name: FlagName) => (typeof values.get(name) === "string" ? String(values.get(name)) : undefined);
  const typed = (name: FlagName) => (/^\d+$/.test(text(name) ?? "") ? Number(text(name)) : values.get(name));
  const number = (name: FlagName) => (values.has(name) ? count(typed(name), `--${name}`) : undefined);
  const format = FORMATS.find((name) => name === values.get("format")) ?? "diff";
  const write = values.has("write") || values.has("interactive");
  checkCombination(args, write, format);

  const exclude = values.get("exclude");
  const options = checkOptions(
    (name) => typed(flagOf(name) as FlagName),
    (name) => `--${flagOf(name)}`,
  );
  return {
    plan: {
      ...options,
      ...pathsAndRevision(args),
      exclude: typeof exclude === "object" ? exclude : undefined,
      root: text("root"),
      threads: number("threads"),
    },
    apply: { verify: text("verify"), verifyTimeout: number("verify-timeout"), commit: values.has("commit") },
    format,
    write,
    check: values.has("check"),
    interactive: values.has("interactive"),
    listAll: values.has("list-all"),
    stdin: text("stdin"),
    selection: args.selection,
  };
}

function checkCombination({ values, paths }: Arguments, write: boolean, format: Format): void {
  for (const [one, other] of CONFLICTS) {
    if (values.has(one) && values.has(other)) throw new UsageError(`--${one} and --${other} cannot be used together`);
  }
  for (const name of ["verify", "commit"] as const) {
    if (values.has(name) && !write) throw new UsageError(`--${name} needs --write`);
  }
  if (values.has("verify-timeout") && !values.has("verify")) throw new UsageError("--verify-timeout needs --verify");
  if (!values.has("stdin")) return;
  if (paths.length > 0) throw new UsageError("--stdin takes one PATH, and no other paths");
  if (write && format !== "diff") {
    throw new UsageError(`--stdin --write prints the new source, so stdout cannot carry --format ${format} too`);
  }
}

/** In `--changed lib`, the word is a path or a revision, whichever exists. */
function pathsAndRevision({ values, paths, changedMayBePath }: Arguments): PlanOptions {
  const word = values.get("changed");
  if (typeof word !== "string") return { paths, changed: word ? "HEAD" : undefined };
  if (!changedMayBePath || !existsSync(word)) return { paths, changed: word };

  const folder = statSync(word).isDirectory() ? resolve(word) : dirname(resolve(word));
  if (Repository.holding(folder, "--changed").commitOf(word) === undefined)
    return { paths: [word, ...paths], changed: "HEAD" };
  throw new UsageError(`${word} is both a path and a revision; write --changed=${word} or --changed=HEAD ${word}`);
}
