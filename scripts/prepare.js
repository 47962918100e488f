// npm runs this after `npm ci`, before packing, and when it installs lapidary from a git URL.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { env } = process;

// A global install passes its --global on to the install that should have fetched the build tools.
if (!existsSync("node_modules/esbuild")) installLocked(".", "--include=dev");
node(["scripts/build.js"]);
node(["scripts/declarations.js"]);
if (env._PACOTE_NO_PREPARE_ && env.npm_config_global_prefix) replaceLinkToClone();

/**
 * For the same reason, `npm install -g <git URL>` swaps the folder it is filling for a link to its temporary clone,
 * and reports success after deleting that clone. This puts back the folder and the dependencies that were in it.
 */
function replaceLinkToClone() {
  const lib = process.platform === "win32" ? "" : "lib";
  const installed = join(env.npm_config_global_prefix, lib, "node_modules", env.npm_package_name);
  const isLink = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (!isLink || realpathSync(installed) !== realpathSync(".")) return;

  unlinkSync(installed);
  mkdirSync(installed);
  for (const file of ["package.json", "package-lock.json"]) copyFileSync(file, join(installed, file));
  installLocked(installed, "--omit=dev", "--omit=optional");
}

function installLocked(cwd, ...scope) {
  const flags = ["--global=false", "--location=project", "--dry-run=false", "--ignore-scripts", "--prefix=."];
  // npm's own inner install sets --include=dev, which would outrank --omit.
  node([env.npm_execpath, "ci", ...scope, ...flags], { cwd, env: { ...env, npm_config_include: "" } });
}

/** Output goes to stderr, because `npm pack --json` shares this script's stdout. */
function node(args, options) {
  execFileSync(process.execPath, args, { stdio: ["ignore", 2, 2], ...options });
}
