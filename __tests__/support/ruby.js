import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { toBytes } from "../../src/files/source-file.js";

const HANG_MS = 60_000;

/**
 * Real Ruby, from npm. It lives on a thread of its own, so that a program that hangs or overflows the stack can be
 * abandoned. Run one program at a time, and close it after the last.
 */
export class Ruby {
  #worker;

  /**
   * Requires the files named in `load`, in order, then runs `driver`, with warnings on.
   *
   * @param {{ files: Record<string, string>, load: string[], driver: string }} program `files` holds bytes by path
   * @returns {Promise<{ printed: string, warnings: string[], error: string | null }>}
   */
  async run({ files, load, driver }) {
    const requires = load.map((path) => `require_relative ${JSON.stringify(path)}\n`);
    const start = `Dir.chdir(__dir__)\n${requires.join("")}load "./.driver.rb"\n`;
    this.#worker ??= new Worker(new URL("./ruby-worker.js", import.meta.url));
    this.#worker.postMessage({ ...files, ".start.rb": toBytes(start), ".driver.rb": toBytes(driver) });
    try {
      const [result] = await once(this.#worker, "message", { signal: AbortSignal.timeout(HANG_MS) });
      return { ...result, warnings: [...result.warnings] };
    } catch (error) {
      await this.close();
      return { printed: "", warnings: [], error: `Ruby crashed or hung: ${error.message}` };
    }
  }

  async close() {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }
}
