// Loaded into the command before it starts. FAULTS is JSON:
//   terminal: true     stdout and stderr claim to be terminals
//   calls: [{ name, match, skip, times, code, signal, append }]
//     When fs[name] is called with an argument that contains `match`, after `skip` such calls and for `times` of them,
//     throw the error `code`, send the process `signal`, or add a line to the file `append`.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { constants } from "node:os";

const { terminal, calls = [] } = JSON.parse(process.env.FAULTS);

if (terminal) process.stdout.isTTY = process.stderr.isTTY = true;

for (const { name, match = "", skip = 0, times = Infinity, code, signal, append } of calls) {
  const original = fs[name];
  let seen = 0;
  fs[name] = (...args) => {
    const matches = args.some((arg) => typeof arg !== "object" && String(arg).includes(match));
    if (matches && ++seen > skip && seen <= skip + times) {
      if (code) throw Object.assign(new Error(code), { code, errno: -constants.errno[code] });
      if (signal) process.kill(process.pid, signal);
      if (append) fs.appendFileSync(append, "# edited meanwhile\n");
    }
    return original(...args);
  };
}
syncBuiltinESMExports();
