import { setImmediate } from "node:timers/promises";
import { LapidaryError } from "../files/failure.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
type Signal = (typeof SIGNALS)[number];

export class Interrupted extends LapidaryError {
  constructor(
    override readonly signal: Signal,
    state: string,
  ) {
    super(`interrupted; ${state}`);
  }
}

/** While this is open, a signal does not end the process: it asks the work to stop where the files are whole. */
export class Interrupts {
  received: Signal | undefined;
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private readonly listener = (signal: Signal) => {
    this.received ??= signal;
    this.controller.abort();
  };

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.listener);
  }

  /** Node delivers a signal when the event loop polls, and one whole turn of the loop lies between two immediates. */
  async arrived(): Promise<boolean> {
    await setImmediate();
    await setImmediate();
    return this.received !== undefined;
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.listener);
  }
}
