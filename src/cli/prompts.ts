import { createInterface } from "node:readline";
import type { Finding } from "../engine/outcome.js";
import type { Plan } from "../migration/plan.js";
import { displayDiff, paletteFor } from "../report/colour.js";
import { hunksOf } from "../report/hunks.js";
import { findingLine } from "../report/summary.js";
import { printable } from "../report/wording.js";
import { tell } from "./streams.js";

const ANSWERS = ["yes", "no", "all", "quit"] as const;
type Answer = (typeof ANSWERS)[number];

const HELP = `  y  accept this fix
  n  leave it
  a  accept this one and all the rest
  q  leave this one and all the rest, and write those accepted so far
  Ctrl-C writes nothing.
`;

/** Asks on stderr, so that stdout carries only the chosen format. Nothing is written until the last answer. */
export async function chooseFixes(plan: Plan): Promise<Plan> {
  const fixes = plan.findings.filter((finding) => finding.applied);
  if (fixes.length === 0) return plan;
  // The terminal stays in line mode: it does its own editing, and Ctrl-C stays a signal.
  const input = createInterface({ input: process.stdin, terminal: false });
  const lines = input[Symbol.asyncIterator]();
  const accepted = new Set<string>();
  let answer: Answer | undefined;

  for (const [index, fix] of fixes.entries()) {
    if (answer !== "all") {
      show(fix, plan);
      answer = await ask(`(${index + 1}/${fixes.length}) Apply this fix? [y]es, [n]o, [a]ll, [q]uit: `, lines);
    }
    if (answer === "quit") break;
    if (answer !== "no") accepted.add(fix.id);
  }
  input.close();
  return plan.filter((finding) => accepted.has(finding.id));
}

function show(fix: Finding, plan: Plan): void {
  const palette = paletteFor(process.stderr);
  const changes = plan.outcome.changesOf(fix.id);
  tell(`${findingLine(fix, palette)}\n`);
  for (const change of changes) {
    tell(`${palette.bold(printable(change.path))}\n${displayDiff(hunksOf(change), palette)}`);
  }
  if (changes.length === 0) tell("This fix edits code that another one writes, and applies only with that one.\n");
}

async function ask(question: string, lines: AsyncIterator<string, unknown>): Promise<Answer> {
  for (;;) {
    tell(question);
    const line = await lines.next();
    tell(process.stdin.isTTY && !line.done ? "\n" : "\n\n");
    if (line.done) return "quit";
    const typed = line.value.trim().toLowerCase();
    const answer = ANSWERS.find((word) => typed === word || typed === word[0]);
    if (answer) return answer;
    tell(HELP);
  }
}
