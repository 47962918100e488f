import { tell } from "./streams.js";

/** A run that ends sooner needs no sign of life. */
const QUIET_MS = 400;
const REDRAW_MS = 100;

/** One line on a terminal's stderr, redrawn in place. A log or a pipe gets none of it. */
export class Progress {
  private readonly enabled = process.stderr.isTTY && process.env.TERM !== "dumb";
  private nextDraw = Date.now() + QUIET_MS;
  private shown = false;

  count(done: number, total: number): void {
    if (!this.enabled || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    this.show(`Parsing: ${done} of ${total} files`);
  }

  show(text: string): void {
    if (!this.enabled) return;
    // A line that wraps cannot be redrawn.
    tell(`\r\x1B[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
    this.shown = true;
  }

  clear(): void {
    if (this.shown) tell("\r\x1B[K");
    this.shown = false;
  }
}
