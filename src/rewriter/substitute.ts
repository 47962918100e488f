import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isWriterName } from "../syntax/calls.js";
import { assignedValue } from "../syntax/expressions.js";
import { lineEnd, startsLine } from "../syntax/lines.js";
import { replace, type Edit } from "./edit.js";
import { realign } from "./layout.js";

/** How the parser sees the new text. A constant or a method could take arguments; a variable cannot. */
export type Spelling = "variable" | "local" | "callable";

/** Replaces the name at the start of `node`, a variable or a call, keeping the code around it parsed as it was. */
export function substitute(node: Node, name: Bytes, replacement: Bytes, spelling: Spelling): Edit[] {
  const value = assignedValue(node) ?? valueStoredIn(node);
  return [
    replaceName(node, name, replacement, spelling),
    ...(value ? realign(value, replacement.length - name.length) : []),
  ];
}

/** The right side of `node[key] = value` or `node.name ||= value`, if it begins on the node's line. */
function valueStoredIn(node: Node): Node | undefined {
  const { parent, tree } = node;
  if (parent?.receiver !== node) return undefined;
  const value =
    parent.type === "Call" && isWriterName(parent.name) ? argumentsOf(parent).at(-1) : assignedValue(parent);
  return value && value.start < lineEnd(tree.text, node.start) ? value : undefined;
}

function replaceName(node: Node, name: Bytes, replacement: Bytes, spelling: Spelling): Edit {
  const { file, text } = node.tree;
  const { parent, start } = node;
  const end = start + name.length;
  // "#@@x" and `in ^@@x` take only variables, and "#@x" not even locals.
  if (parent?.type === "EmbeddedVariable" && spelling !== "variable") return replace(file, node, `{${replacement}}`);
  // The object of `def @@x.flush` is one word.
  const needsParentheses =
    parent?.type === "Def" ? parent.receiver === node && replacement.includes(".") : parent?.type === "PinnedVariable";
  if (needsParentheses && spelling === "callable") return replace(file, node, `(${replacement})`);
  if (spelling === "variable") return replace(file, { start, end }, replacement);

  // `puts@@x`, `out <<@@x` and `a ? 1 :@@x` lean on the sigil to end the token before.
  const lead =
    !startsLine(text, start) &&
    /[\w\x80-\xff?!:<]/.test(text[start - 1] ?? "") &&
    /^[@$]/.test(name) &&
    text.slice(start - 2, start) !== "&:";
  const isNegated = text[start - 1] === "!" && !/[\w\x80-\xff]/.test(text[start - 2] ?? "");
  const spelled = lead && !isNegated ? ` ${replacement}` : replacement;
  const following = text.slice(end, end + 80);

  // `X?1:2` and `a ? X:1` would be read as the method `X?` and the label `X:`; `X ?a :b` as a call with a character.
  const ternary = /^[ \t]*\?(?=\S)|^\?/.exec(following);
  if (ternary) {
    const space = /^[ \t]*\?\s/.test(following) ? "" : " ";
    return replace(file, { start, end: end + ternary[0].length }, `${spelled} ?${space}`);
  }
  const colon = /^[ \t]*:(?=[^\s:])|^:(?!:)/.exec(following);
  if (colon && parent?.type !== "EmbeddedVariable") {
    return replace(file, { start, end: end + colon[0].length }, `${spelled} :${/^:\s/.test(following) ? "" : " "}`);
  }
  if (following.startsWith("!")) return replace(file, { start, end }, `${spelled} `);

  // `X -1` and `X [0]` are calls with an argument.
  const gap = spelling === "callable" ? BEFORE_ARGUMENT.exec(following)?.[0] : undefined;
  if (gap?.includes("\n"))
    return replace(
      file,
      { start, end },
      spelled.replace(replacement, () => `(${replacement})`),
    );
  return replace(file, { start, end: end + (gap?.length ?? 0) }, spelled);
}

/** Space, perhaps over a continued line, and then an operator that could begin an argument. */
const BEFORE_ARGUMENT = /^(?:[ \t]|\\\r?\n)+(?=\[|::|(?:[-+/%]|\*\*?|&|<<)[^\s=&*.])/;
