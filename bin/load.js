const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "../dist/cli.cjs");
const BYTECODE = join(__dirname, "../dist/cli.bytecode");

/** Runs the bundle, with the bytecode that the build saved for it. Another version of Node ignores that, and compiles. */
function loadCommand() {
  const script = new Script(`(function (module, require, __filename) {${readFileSync(BUNDLE, "utf8")}\n})`, {
    filename: BUNDLE,
    cachedData: existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined,
  });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, BUNDLE);
  return { exports: bundle.exports, script };
}

module.exports = { BYTECODE, loadCommand };
