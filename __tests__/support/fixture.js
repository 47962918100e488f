// Reads and updates the folders of __fixtures__. docs/development.md describes their format.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import * as v from "valibot";
import { parse, parseDocument } from "yaml";
import { STRATEGIES, TRANSFORM_NAMES } from "../../src/transforms/settings.js";

const ROOT = fileURLToPath(new URL("../../__fixtures__", import.meta.url));
const SPEC = "fixture.yml";

const strings = v.optional(v.array(v.string()));
const Spec = v.pipe(
  // Strict, because a misspelt key would otherwise switch a check off in silence.
  v.strictObject({
    only: v.optional(v.array(v.picklist(TRANSFORM_NAMES))),
    unsafe: v.optional(v.boolean()),
    strategy: v.optional(v.picklist(STRATEGIES)),
    "memoize-all": v.optional(v.boolean()),
    "min-reads": v.optional(v.number()),
    "line-length": v.optional(v.number()),
    library: v.optional(v.boolean()),
    paths: strings,
    load: strings,
    run: v.optional(v.string()),
    prints: v.optional(v.string()),
    findings: strings,
    errors: strings,
    mentions: strings,
  }),
  v.check((spec) => spec.run !== undefined || spec.prints === undefined, "`prints` needs `run`"),
);

export function discoverFixtures() {
  return foldersIn(ROOT).flatMap((group) => foldersIn(join(ROOT, group)).map((name) => readFixture(group, name)));
}

function readFixture(group, name) {
  const folder = join(ROOT, group, name);
  const stray = readdirSync(folder).find((entry) => entry !== SPEC && !/^(in|out)put(\.rb)?$/.test(entry));
  if (stray) throw new Error(`${join(folder, stray)} is no part of a fixture`);

  const single = existsSync(join(folder, "input.rb"));
  const input = readSide(folder, "input", single);
  if (Object.keys(input).length === 0) throw new Error(`${folder} has no input`);

  const parsed = v.safeParse(Spec, parse(readSpec(folder)) ?? {});
  if (!parsed.success) throw new Error(`${join(folder, SPEC)}: ${v.summarize(parsed.issues)}`);
  const spec = {
    only: TRANSFORM_NAMES.includes(group) ? [group] : undefined,
    load: Object.keys(input).filter((path) => path.endsWith(".rb")),
    ...parsed.output,
  };
  return { name: `${group}/${name}`, folder, single, spec, input, output: readSide(folder, "output", single) };
}

function foldersIn(folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

function readSpec(folder) {
  return existsSync(join(folder, SPEC)) ? readFileSync(join(folder, SPEC), "utf8") : "";
}

function readSide(folder, side, single) {
  const place = join(folder, single ? `${side}.rb` : side);
  if (!existsSync(place)) return {};
  if (single) return { "input.rb": readFileSync(place, "latin1") };

  const paths = readdirSync(place, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(place, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(place, path), "latin1")]));
}

/** A run's findings and errors, in the words of fixture.yml. */
export function verdictsOf({ findings, errors }) {
  return {
    findings: findings.map(({ path, line, transform, status, reason }) =>
      [`${path}:${line}`, transform, status, reason].filter(Boolean).join(" "),
    ),
    errors: errors.map(({ path, line }) => (line ? `${path}:${line}` : path)),
  };
}

/** Makes a run's result the expectation. `prints` and `mentions` state intent, so they are never written. */
export function updateFixture(fixture, result) {
  for (const old of ["output", "output.rb"]) rmSync(join(fixture.folder, old), { recursive: true, force: true });
  for (const [path, bytes] of Object.entries(result.changed)) {
    const target = join(fixture.folder, fixture.single ? "output.rb" : join("output", path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes, "latin1");
  }

  const { findings, errors } = verdictsOf(result);
  const document = parseDocument(readSpec(fixture.folder));
  document.set("findings", findings);
  if (errors.length > 0) document.set("errors", errors);
  else document.delete("errors");
  writeFileSync(join(fixture.folder, SPEC), document.toString({ lineWidth: 0, flowCollectionPadding: false }));

  fixture.output = result.changed;
  Object.assign(fixture.spec, { findings, errors });
}
