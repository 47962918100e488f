import { fromBytes, toBytes } from "./files/source-file.js";
import type { Migration, PlanOptions, Rewritten } from "./migration/api.js";
import { Engine } from "./engine/engine.js";
import { type RewriteOptions, settingsFrom } from "./settings/options.js";
import { Plan } from "./migration/plan.js";

export { LapidaryError } from "./files/failure.js";
export type { FileError } from "./files/source-file.js";
export type { Applied } from "./report/result.js";
export type { ApplyOptions, Migration, PlanOptions, Rewritten } from "./migration/api.js";
export type { RewriteOptions } from "./settings/options.js";
export type { Finding } from "./engine/outcome.js";
export type { Strategy, TransformName } from "./transforms/settings.js";

/** Reads a project and works out its fixes. Nothing is written until the migration is applied. */
export function plan(options: PlanOptions = {}): Promise<Migration> {
  return Plan.make(options);
}

/** Rewrites one source, taken to be the whole program. It reads no project and no settings. */
export function rewrite(source: string, options: RewriteOptions = {}): Promise<Rewritten> {
  // A wrong option rejects the promise, as it does for `plan`.
  return new Promise((resolve) => resolve(rewriteNow(source, options)));
}

function rewriteNow(source: string, options: RewriteOptions): Rewritten {
  const settings = settingsFrom(options);
  const file = { path: "source.rb", text: toBytes(source), kind: "ruby", editable: true } as const;
  const engine = Engine.open([file], { library: false });
  const { changes, findings, errors } = engine.run(settings);
  return { source: changes[0] ? fromBytes(changes[0].after) : source, findings, errors };
}
