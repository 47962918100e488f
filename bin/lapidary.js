#!/usr/bin/env node
// CommonJS, since starting Node's ES module loader would add a fifth to the time of a small run.
// A Node that is too old has to get as far as saying so, which rules out newer syntax and `node:` names here.
const needed = require("../package.json").engines.node.replace(">=", "");
const [major, minor] = process.versions.node.split(".").map(Number);
const [neededMajor, neededMinor] = needed.split(".").map(Number);

function fail(message) {
  process.stderr.write(`lapidary: ${message}\n`);
  process.exitCode = 2;
}

if (major < neededMajor || (major === neededMajor && minor < neededMinor)) {
  fail(`Node.js ${needed} or later is needed, and ${process.execPath} is ${process.versions.node}`);
} else if (require("fs").existsSync(`${__dirname}/../dist/cli.cjs`)) {
  require("../dist/cli.cjs").start(process.argv.slice(2));
} else {
  fail("this copy is not built; run `npm install` in its folder");
}
