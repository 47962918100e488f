import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Bundled CommonJS dependencies call `require` for Node's own modules. */
const REQUIRE =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

/** yargs sets up its translations and text wrapping as it loads, in a module that its parser does not use. */
const withoutYargsShim = {
  name: "without-yargs-shim",
  setup({ onResolve }) {
    onResolve({ filter: /platform-shims\/esm\.mjs$/ }, ({ path, importer }) =>
      importer.endsWith("helpers.mjs") ? { path, external: true, sideEffects: false } : undefined,
    );
  },
};

/** Only help, completion and a wrong flag need yargs itself, and Node would scan its code at every start. */
const yargsApart = {
  name: "yargs-apart",
  setup({ onResolve }) {
    onResolve({ filter: /^yargs$/ }, ({ kind }) =>
      kind === "import-statement" ? { path: "./yargs.cjs", external: true } : undefined,
    );
  },
};

/** Flat, so that any file finds the worker next to itself and package.json one folder up. */
const COMMON = {
  absWorkingDir: ROOT,
  outdir: "dist",
  bundle: true,
  minifyWhitespace: true,
  minifySyntax: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** Compiles src/ into dist/, dependencies included: loading those file by file would double a small run's time. */
export default async function bundle() {
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  await build({
    ...COMMON,
    entryPoints: { index: "src/index.ts" },
    format: "esm",
    splitting: true,
    banner: { js: REQUIRE },
  });
  const { metafile } = await build({
    ...COMMON,
    entryPoints: {
      cli: "src/cli/main.ts",
      "parse-worker": "src/parser/parse-worker.ts",
      yargs: "scripts/bundled-yargs.cjs",
    },
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    plugins: [withoutYargsShim, yargsApart],
    metafile: true,
  });
  copyFileSync(join(ROOT, "src/knowledge/outside.txt"), join(ROOT, "dist/outside.txt"));
  writeFileSync(join(ROOT, "dist/examples.json"), JSON.stringify(firstExamples()));
  writeFileSync(join(ROOT, "dist/THIRD-PARTY-LICENSES.txt"), licencesOf(Object.keys(metafile.inputs)));
}

/** `--explain` shows the first example of a transform's page, which the tests run. */
function firstExamples() {
  const examples = readdirSync(join(ROOT, "docs")).flatMap((page) => {
    const text = page.endsWith(".md") ? readFileSync(join(ROOT, "docs", page), "utf8") : "";
    const [, options, diff] = /<!-- example: (.*) -->\s+```diff\r?\n([^]*?)```/.exec(text) ?? [];
    return diff ? [[page.replace(/\.md$/, ""), { flags: `--${options.replaceAll(", ", " --")}`, diff }]] : [];
  });
  return Object.fromEntries(examples);
}

function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(join(ROOT, folder, file), "utf8").trim()}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}
