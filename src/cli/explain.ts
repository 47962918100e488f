import { readFileSync } from "node:fs";
import { LapidaryError } from "../files/failure.js";
import { disablingOf, purposeOf, reasonsOf, sentenceOf } from "../report/explanations.js";
import type { Reason, Reasons } from "../transforms/reason.js";
import { REASONS } from "../transforms/reasons.js";
import { TRANSFORM_NAMES, type TransformName } from "../transforms/settings.js";

/** By transform. The build takes them from the manual. */
type Examples = Partial<Record<string, { readonly flags: string; readonly diff: string }>>;

const GROUPS = Object.entries<Reasons>(REASONS);

const STATUSES = {
  refused: "A refused finding has no fix.",
  unsafe: "An unsafe finding has a fix, which --unsafe applies.",
};

export function explainableNames(): string[] {
  return [...new Set([...TRANSFORM_NAMES, ...GROUPS.flatMap(([, reasons]) => Object.keys(reasons)).sort()])];
}

/** A reason can have a meaning of its own in each transform. */
export function explanationOf(name: string): string {
  const meanings = GROUPS.flatMap(([group, reasons]) =>
    Object.entries(reasons).flatMap(([id, reason]) => (id === name ? { group, reason } : [])),
  );
  const statuses = new Set(meanings.flatMap(({ reason }) => reason.statuses));
  const paragraphs = [
    ...TRANSFORM_NAMES.filter((transform) => transform === name).flatMap(aboutTransform),
    ...meanings.flatMap(({ group, reason }) => aboutReason(name, group, reason)),
    [...statuses].map((status) => STATUSES[status]).join("\n"),
  ].filter(Boolean);
  if (paragraphs.length > 0) return `${paragraphs.join("\n\n")}\n`;
  throw new LapidaryError(
    `${name} is neither a transform nor a reason. These are:\n${wrapped(explainableNames().join(", "))}`,
  );
}

function aboutTransform(name: TransformName): string[] {
  const example = (JSON.parse(readFileSync(new URL("examples.json", import.meta.url), "utf8")) as Examples)[name];
  return [
    wrapped(purposeOf(name)),
    ...(example ? [`For example, with ${example.flags}:`, indented(example.diff)] : []),
    reasonsOf(name)
      .split("\n")
      .map((line) => wrapped(line, "  "))
      .join("\n"),
    disablingOf(name),
    "For a reason's example and the way out: lapidary --explain REASON",
  ];
}

function aboutReason(id: string, group: string, { statuses, cause, example, remedy }: Reason): string[] {
  return [
    `${id}, in ${group === "common" ? "any transform" : group}: ${statuses.join(" or ")}\n${wrapped(sentenceOf(cause))}`,
    ...(example ? ["For example:", indented(example)] : []),
    wrapped(`The way out: ${sentenceOf(remedy)}`),
  ];
}

function indented(code: string): string {
  return code.replace(/^\n+|\s+$/g, "").replace(/^(?=.*\S)/gm, "    ");
}

function wrapped(text: string, indent = ""): string {
  return (text.match(/\S.{0,76}(?= |$)|\S+/g) ?? []).join(`\n${indent}`);
}
