import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { causeOf, LapidaryError } from "../files/failure.js";
import { environmentOutsideHook } from "../files/git.js";

export interface CommandResult {
  readonly passed: boolean;
  /** The end of stdout and stderr together, then a line that says how the command ended. */
  readonly output: string;
}

const KEPT_BYTES = 8192;
const KEPT_LINES = 20;
/** For a test suite to drop its databases and temporary files after SIGTERM. */
const GRACE_MS = 2000;
/** `setTimeout` fires at once when given more. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** Runs in a process group of its own, so that stopping it stops all that it started. */
export function runInShell(command: string, cwd: string, seconds: number, abort: AbortSignal): Promise<CommandResult> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, {
      cwd,
      env: environmentOutsideHook(),
      shell: true,
      detached: HAS_PROCESS_GROUPS,
      stdio: ["ignore", "pipe", "pipe"],
    });
    let tail = Buffer.alloc(0);
    let stopped: string | undefined;
    const timers: NodeJS.Timeout[] = [];

    const stop = (why: string) => {
      stopped ??= why;
      signalGroup(child, "SIGTERM");
      timers.push(setTimeout(() => signalGroup(child, "SIGKILL"), GRACE_MS));
    };
    const interrupt = () => stop("interrupted");
    const settle = () => {
      timers.forEach(clearTimeout);
      abort.removeEventListener("abort", interrupt);
    };
    const limit = setTimeout(() => stop(`timed out after ${seconds} s`), Math.min(seconds * 1000, LONGEST_TIMER_MS));
    timers.push(limit);
    abort.addEventListener("abort", interrupt);

    const streams = [child.stdout, child.stderr];
    for (const stream of streams) {
      stream.on("data", (chunk: Buffer) => (tail = Buffer.concat([tail, chunk]).subarray(-KEPT_BYTES)));
    }
    child.on("error", (error) => {
      settle();
      reject(new LapidaryError(`the verify command cannot be started: ${causeOf(error)}`));
    });
    child.on("exit", () => {
      clearTimeout(limit);
      // A server left in the background keeps the pipes open, and would go on serving the old code.
      if (!stopped) signalGroup(child, "SIGTERM");
      timers.push(setTimeout(() => streams.forEach((stream) => stream.destroy()), GRACE_MS));
    });
    child.on("close", (status, signal) => {
      settle();
      signalGroup(child, "SIGKILL");
      const ending = stopped ?? (signal ? `killed by ${signal}` : `exit status ${status}`);
      const lines = tail.toString("utf8").trimEnd().split(/\r?\n/).slice(-KEPT_LINES);
      resolve({ passed: status === 0 && !stopped, output: `${lines.join("\n")}\n(${ending})`.replace(/^\n+/, "") });
    });
  });
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-pid, signal);
    else spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  } catch {
    // The group is gone already.
  }
}
