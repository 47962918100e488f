import { migrate } from "../support/project.js";
import { OUTSIDE } from "./driver.js";

/**
 * Runs a program before and after lapidary. Returns nothing when the program itself fails, as it does on reading a
 * class variable before any assignment, which a rewrite is allowed to turn into nil.
 */
export async function compare(ruby, { files, driver, options, support }) {
  const run = (project) =>
    ruby.run({
      files: { "outside.rb": OUTSIDE + support, ...project },
      load: ["outside.rb", ...Object.keys(files)],
      driver,
    });

  const before = await run(files);
  if (before.error) return undefined;

  const result = await migrate(files, options);
  const rewritten = Object.keys(result.changed).length > 0;
  const fault =
    rejection(result) ??
    (rewritten ? (difference(before, await run(result.after)) ?? (await unsettled(result, options))) : undefined);
  return { ...result, fault };
}

function rejection({ errors: [error] }) {
  return error && `reports an error: ${error.path}: ${error.message}`;
}

function difference(before, after) {
  if (after.error) return `fails: ${after.error}`;
  if (after.printed !== before.printed) {
    const [was, is] = [before, after].map(({ printed }) => printed.split("\n"));
    const line = was.findIndex((text, index) => text !== is[index]);
    return `prints differently: "${is[line]}" where it printed "${was[line]}"`;
  }
  if (after.warnings.length > before.warnings.length) return `warns: ${after.warnings.join("; ")}`;
  return undefined;
}

async function unsettled({ after }, options) {
  const [path] = Object.keys((await migrate(after, options)).changed);
  return path && `is changed again by a second run: ${path}`;
}
