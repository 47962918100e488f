import { getSystemErrorMap } from "node:util";

/** A wrong call, a bad setting or a step that could not be taken. Its message is all that the user needs to see. */
export class LapidaryError extends Error {
  override readonly name: string = "LapidaryError";
  /** The signal that interrupted `apply`, if one did. */
  declare readonly signal?: "SIGINT" | "SIGTERM" | "SIGHUP";
}

/** "no space left on device", without the call and the temporary path that Node adds. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? message;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
