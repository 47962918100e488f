import { causeOf, codeOf, LapidaryError } from "../files/failure.js";
import type { Bytes } from "../files/source-file.js";

/** Returns false if the reader has gone, as `head` does once it has its lines. */
export function print(data: string | Buffer): Promise<boolean> {
  return new Promise((resolve, reject) => {
    withoutErrorEvents(process.stdout).write(data, (error) => {
      if (!error || codeOf(error) === "EPIPE") resolve(!error);
      else reject(new LapidaryError(`stdout cannot be written: ${causeOf(error)}`));
    });
  });
}

/** If stderr fails, there is nowhere left to say so. */
export function tell(text: string): void {
  withoutErrorEvents(process.stderr).write(text);
}

/** Resolves once stderr has taken all that it was told, or has failed. */
export function allTold(): Promise<void> {
  return new Promise((resolve) => withoutErrorEvents(process.stderr).write("", () => resolve()));
}

export async function readStdin(): Promise<Bytes> {
  if (process.stdin.isTTY) tell("Reading the source from the terminal; end it with Ctrl-D.\n");
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
    return Buffer.concat(chunks).toString("latin1");
  } catch (error) {
    throw new LapidaryError(`stdin cannot be read: ${causeOf(error)}`);
  }
}

const ignoreError = () => undefined;

/** An `error` event that nobody hears ends the process with a stack trace. A worker's listener only passes it on. */
function withoutErrorEvents(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.off("error", ignoreError).on("error", ignoreError);
}
