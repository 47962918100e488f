/* What the author says of a cache, in a comment or a message. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { lineStart } from "../../syntax/lines.js";
import { methodOf } from "./callers.js";

const FALSY = String.raw`(?:nil|false|falsy|falsey|miss(?:es)?|failures?)`;
const STATED_RETRY = new RegExp(
  [
    String.raw`\bwill (?:retry|be retried|try again)\b`,
    String.raw`\b(?:retry|retries|retried|(?:try|tries|check|checks|look|looks) again) (?:on |at )?(?:the )?next (?:call|time|access)`,
    String.raw`\b${FALSY}\b[\w ]{0,30}(?: not|n't| never) (?:be )?(?:cached|memoi[sz]ed)\b`,
    String.raw`(?:do not|don't|never) (?:cache|memoi[sz]e) (?:an? |the )?${FALSY}\b`,
  ].join("|"),
  "i",
);

/** The words, in the cache's method or the comment above it, which say that a falsy value is computed again. */
export function statedRetry(cache: Node): Bytes | undefined {
  const method = methodOf(cache);
  const { text } = cache.tree.file;
  const around = method.type === "Def" || method.type === "Block" ? method : cache;
  let start = lineStart(text, around.start);
  while (start > 0 && /^\s*(?:#|sig\b)/.test(text.slice(lineStart(text, start - 1), start)))
    start = lineStart(text, start - 1);
  return STATED_RETRY.exec(text.slice(start, around.end))?.[0];
}
