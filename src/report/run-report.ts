import { resolve } from "node:path";
import type { Finding, Outcome } from "../engine/outcome.js";
import { nameFrom } from "../files/paths.js";
import { repositoryTop, type Scope } from "../files/scope.js";
import type { SourceFile } from "../files/source-file.js";
import type { Applied } from "./result.js";

/** All that a format may show of one run. */
export interface RunReport extends Applied, Pick<Outcome, "changesOf"> {
  readonly scope: Scope;
  readonly sources: readonly SourceFile[];
  /** Whether the changes were made, or only proposed. */
  readonly written: boolean;
}

export function countRubyFiles({ sources }: RunReport): { files: number; analysed: number; generated: number } {
  const ruby = sources.filter((source) => source.kind === "ruby");
  return {
    files: ruby.filter((source) => source.editable).length,
    analysed: ruby.length,
    generated: ruby.filter((source) => source.generated).length,
  };
}

/** `unsafe (assigned-elsewhere)` */
export function verdictOf({ status, reason }: Finding): string {
  return reason === undefined ? status : `${status} (${reason})`;
}

/** A code host finds a file by its name from the top of the repository, wherever the job ran. */
export function checkoutOf({ cwd, roots: [root, other] }: Scope): { top: string; nameOf: (path: string) => string } {
  const top = repositoryTop(cwd) ?? (root !== undefined && !other ? repositoryTop(root) : undefined) ?? cwd;
  return { top, nameOf: (path) => nameFrom(top, resolve(cwd, path)) };
}
