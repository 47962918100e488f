import { availableParallelism } from "node:os";
import type { SourceFile } from "../files/source-file.js";
import type { NodeFilter } from "./node-filter.js";
import { ParseThread } from "./parse-thread.js";
import { obstacle, parse, type Parse } from "./parse.js";

type Batch = readonly SourceFile[];

/** The first thread repays its start past this much source, and each further one past this much more. */
const LITTLE_WORK = 500_000;
const BYTES_PER_THREAD = 2_000_000;
/** So many files are sure to be more than little work. */
const MANY_FILES = 300;
const BYTES_PER_BATCH = 100_000;
/** The main thread reads every tree, and cannot keep up with more parsers than this. */
const MAX_THREADS = 4;

/** Parses files on other threads, starting while the rest are still being read. */
export class ParsePool {
  private readonly threads: ParseThread[] = [];
  private readonly waiting: Batch[] = [];
  private readonly added = new Set<SourceFile>();
  private filling: SourceFile[] = [];
  private size = 0;
  private batchedSize = 0;
  private readonly cores = Math.min(availableParallelism(), MAX_THREADS);

  /** `limit` counts the main thread. Without one, the machine and the amount of source decide. */
  constructor(
    private readonly filter: NodeFilter,
    private readonly limit?: number,
  ) {}

  /** A thread takes as long to start as hundreds of files take to read, so the first starts before they are. */
  expect(count: number): void {
    if (count >= MANY_FILES && (this.limit ?? this.cores) > 1) this.threads.push(new ParseThread(this.filter));
  }

  /** Takes any file, any number of times, and parses once those that can be. */
  add(file: SourceFile): void {
    if (file.kind !== "ruby" || this.added.has(file) || obstacle(file)) return;
    this.added.add(file);
    this.filling.push(file);
    if ((this.size += file.text.length) - this.batchedSize < BYTES_PER_BATCH) return;
    this.waiting.push(this.filling);
    this.filling = [];
    this.batchedSize = this.size;
    if (this.threads.length + 1 < this.wanted) this.threads.push(new ParseThread(this.filter));
    for (const thread of this.threads) thread.feed(this.waiting);
  }

  /**
   * Hands each file's result to `take`, in no fixed order. The main thread takes what the others deliver, and
   * parses a batch itself whenever nothing waits. It never blocks on a thread, so one that fails only costs time.
   */
  drain(take: (file: SourceFile, result: Parse | undefined) => void): void {
    const { threads, waiting } = this;
    for (let own: Batch | undefined = this.filling; own;) {
      for (const file of own) take(file, parse(file.text, this.filter));
      for (let isDelivering = true; isDelivering;) {
        isDelivering = false;
        for (const thread of threads) {
          thread.feed(waiting);
          const parsed = thread.delivered.shift();
          for (const { file, result } of parsed ?? []) take(file, result);
          isDelivering ||= parsed !== undefined;
        }
      }
      own = waiting.pop() ?? threads.find(({ sent }) => sent.length > 0)?.sent.pop();
    }
  }

  close(): void {
    for (const thread of this.threads.splice(0)) thread.close();
  }

  private get wanted(): number {
    const repaid = 1 + Math.ceil((this.size - LITTLE_WORK) / BYTES_PER_THREAD);
    return this.limit ?? Math.min(this.cores, repaid);
  }
}
