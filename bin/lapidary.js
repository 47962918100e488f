#!/usr/bin/env node
// CommonJS, since starting Node's ES module loader would add a fifth to the time of a small run.
const { existsSync } = require("node:fs");
const { join } = require("node:path");

if (existsSync(join(__dirname, "../dist/cli.cjs"))) {
  require("../dist/cli.cjs").start(process.argv.slice(2));
} else {
  process.stderr.write("lapidary: this copy is not built; run `npm install` in its folder\n");
  process.exitCode = 2;
}
