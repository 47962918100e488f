import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const ENTRIES = {
  cli: "src/cli/main.ts",
  index: "src/index.ts",
  "parse-worker": "src/ruby/parse-worker.ts",
};

/** Compiles src/ into dist/. */
export default async function bundle() {
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: Object.fromEntries(Object.entries(ENTRIES).filter(([, path]) => existsSync(join(ROOT, path)))),
    // Flat, so that any chunk finds the worker next to itself and package.json one folder up.
    outdir: "dist",
    bundle: true,
    // Without splitting, a dynamic import is inlined and its dependencies load at start-up.
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "warning",
  });
}
