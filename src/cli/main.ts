import { causeOf, LapidaryError } from "../files/failure.js";
import { printable } from "../report/wording.js";
import { parseArguments, UsageError } from "./arguments.js";
import { requestFrom } from "./request.js";
import { allTold, print, tell } from "./streams.js";
import { version } from "./version.js";

/** Runs the command, and ends the process: left to end by itself, Node would first take its whole heap apart. */
export async function start(argv: string[]): Promise<never> {
  const status = await main(argv);
  await allTold();
  process.exit(status);
}

/** Returns the exit status. */
async function main(argv: string[]): Promise<number> {
  try {
    // The completion script calls back with this, and a command line that is not finished.
    if (argv[0] === "--get-yargs-completions") {
      await print(await (await import("./usage.js")).completionsOf(argv.slice(1)));
      return 0;
    }
    const args = await parseArguments(argv);
    const topic = args.values.get("explain");
    if (args.values.has("help")) {
      await print(await (await import("./usage.js")).helpText());
    } else if (args.values.has("completion")) {
      (await import("./usage.js")).printCompletionScript();
    } else if (typeof topic === "string") {
      await print((await import("./explain.js")).explanationOf(topic));
    } else if (args.values.has("version")) {
      await print(`${version()}\n`);
    } else {
      const request = requestFrom(args);
      const { runCommand } = await import("./command.js");
      return await runCommand(request);
    }
    return 0;
  } catch (error) {
    tell(`lapidary: ${describe(error).split("\n").map(printable).join("\n  ")}\n`);
    // A shell stops its loop over many projects only if the command dies of the signal.
    if (error instanceof LapidaryError && error.signal) process.kill(process.pid, error.signal);
    return 2;
  }
}

function describe(error: unknown): string {
  if (error instanceof UsageError) return `${error.message}\nRun lapidary --help for the options.`;
  if (error instanceof LapidaryError) return error.message;
  if (process.env.LAPIDARY_DEBUG && error instanceof Error) return error.stack ?? error.message;
  return `internal error: ${causeOf(error)}\nPlease report it, with the stack trace that LAPIDARY_DEBUG=1 prints.`;
}
