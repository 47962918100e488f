// V8 compiles a function when it is first called, so the command has to run before its bytecode is worth saving.
const { writeFileSync } = require("node:fs");
const { BYTECODE, loadCommand } = require("../bin/load.js");

const { exports: command, script } = loadCommand();
// Not `start`, which sets V8's flags: saved bytecode is taken only under the flags that it was saved with.
command.main(["example"]).then(() => writeFileSync(BYTECODE, script.createCachedData()));
