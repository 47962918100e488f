/* What a transform and its reasons mean, in plain text. */
import { TRANSFORMS } from "../transforms/index.js";
import type { Reasons } from "../transforms/reason.js";
import { REASONS } from "../transforms/reasons.js";
import { DEFAULT_TRANSFORMS, type TransformName } from "../transforms/settings.js";

export function purposeOf(name: TransformName): string {
  const when = DEFAULT_TRANSFORMS.includes(name) ? "by default" : `with --enable ${name}`;
  return `The purpose of ${name} is to ${TRANSFORMS[name].description}. It runs ${when}.`;
}

export function disablingOf(name: TransformName): string {
  const { cop } = TRANSFORMS[name];
  const comments = [`# lapidary:disable ${name}`, ...(cop ? [`# rubocop:disable ${cop}`] : [])];
  return ["A comment keeps it away from a line:", ...comments].join("\n    ");
}

/** The manual prints the same words, as Markdown. */
export function sentenceOf(text: string): string {
  return text.replace(/\[([^\]]+)\]\([\w.#-]+\.md[\w#-]*\)/g, "$1").replace(/\.?$/, ".");
}

export function reasonsOf(name: TransformName): string {
  const reasons: Reasons = REASONS[name];
  const lines = Object.entries(reasons).map(
    ([id, { statuses, cause }]) => `- ${id} (${statuses.join(" or ")}): ${sentenceOf(cause)}`,
  );
  return ["It holds a fix back for these reasons:", ...lines].join("\n");
}
