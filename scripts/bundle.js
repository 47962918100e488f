import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const ENTRIES = {
  cli: "src/cli/main.ts",
  index: "src/index.ts",
  "parse-worker": "src/ruby/parse-worker.ts",
};

/** Bundled CommonJS dependencies call `require` for Node's own modules. */
const REQUIRE =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

/** Compiles src/ into dist/. */
export default async function bundle() {
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ENTRIES,
    // Flat, so that any chunk finds the worker next to itself and package.json one folder up.
    outdir: "dist",
    bundle: true,
    // Without splitting, a dynamic import is inlined and its dependencies load at start-up.
    splitting: true,
    // Loading the dependencies file by file would double the time of a small run.
    banner: { js: REQUIRE },
    minifyWhitespace: !process.env.NOMIN,
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "warning",
  });
}
