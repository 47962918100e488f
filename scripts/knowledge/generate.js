// Prints the table of outside code. docs/outside-code.md gives its format, and the arguments that make today's.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import picomatch from "picomatch";
import { reflectOnInstalledRuby, reflectOnWasmRuby } from "./reflection.js";
import { readSource } from "./source.js";
import { Table } from "./table.js";

const USAGE = "usage: generate.js [--require LIBRARY,...]... [--wasm LIBRARY,...]... [--omit FILE] [FOLDER]...";

/** The file has a glob a line, as omitted.txt explains. */
function readOmissions(path) {
  const slashes = (name) => name.replaceAll("::", "/");
  const lines = (path ? slashes(readFileSync(path, "utf8")) : "").split("\n").filter((line) => /^[^#]/.test(line));
  const omits = picomatch(lines.filter((line) => !line.startsWith("!")));
  const keeps = picomatch(lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1)));
  return (name) => {
    const parts = name.split("::");
    return !keeps(slashes(name)) && parts.some((_, index) => omits(parts.slice(0, index + 1).join("/")));
  };
}

try {
  const list = { type: "string", multiple: true, default: [] };
  const options = { require: list, wasm: list, omit: { type: "string" } };
  const { values, positionals: folders } = parseArgs({ options, allowPositionals: true });
  if (values.require.length + values.wasm.length === 0) throw new Error(USAGE);
  const omitted = readOmissions(values.omit);
  const table = new Table();
  for (const libraries of values.require) table.add(reflectOnInstalledRuby(libraries.split(",")));
  for (const libraries of values.wasm) table.add(await reflectOnWasmRuby(libraries.split(",")));
  for (const folder of folders) table.add(await readSource(folder, table));
  process.stdout.write(table.print(omitted));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
