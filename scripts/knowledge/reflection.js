// Runs reflect.rb, on the `ruby` on PATH or on the one that the tests use.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const SCRIPT = fileURLToPath(new URL("reflect.rb", import.meta.url));

export function reflectOnInstalledRuby(libraries) {
  // Libraries print as they load, and test frameworks run tests at exit.
  const program =
    "out = STDOUT.dup; STDOUT.reopen(File::NULL); out.write(Reflection.dump(ARGV.slice!(0..))); out.flush; exit!(0)";
  const options = { maxBuffer: Infinity, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  return JSON.parse(execFileSync("ruby", ["-r", SCRIPT, "-e", program, "--", ...libraries], options));
}

export async function reflectOnWasmRuby(libraries) {
  const require = createRequire(import.meta.url);
  const { DefaultRubyVM } = require("@ruby/wasm-wasi/dist/node");
  const wasm = readFileSync(require.resolve("@ruby/3.4-wasm-wasi/dist/ruby+stdlib.wasm"));
  const { vm } = await DefaultRubyVM(await WebAssembly.compile(wasm));
  vm.eval(readFileSync(SCRIPT, "utf8"));
  return JSON.parse(vm.eval(`Reflection.dump(${JSON.stringify(libraries)})`).toString());
}
