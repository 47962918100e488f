#!/usr/bin/env node
const entry = new URL("../dist/cli.js", import.meta.url);

const cli = await import(entry.href).catch((error) => {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  process.stderr.write("lapidary: this copy is not built; run `npm install` and `npm run build` in its folder\n");
});
process.exitCode = cli ? await cli.main(process.argv.slice(2)) : 2;
