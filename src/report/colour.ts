import picocolors from "picocolors";
import { type Bytes, fromBytes } from "../files/source-file.js";
import { printable } from "./wording.js";

export type Palette = ReturnType<typeof picocolors.createColors>;

/** picocolors' own test looks only at stdout, and turns colour on wherever `CI` is set, even into a patch file. */
export function paletteFor(stream: { readonly isTTY?: boolean }): Palette {
  return picocolors.createColors(stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}

/** A diff for reading, not for applying: control characters from the files are spelt out. */
export function displayDiff(diff: Bytes, palette: Palette): string {
  const lines = fromBytes(diff).split(/\r?\n/);
  const startsHeader = (index: number) =>
    lines[index]?.startsWith("--- ") && lines[index + 1]?.startsWith("+++ ") && lines[index + 2]?.startsWith("@@ ");
  const styled = lines.map((raw, index) => {
    const line = printable(raw);
    if (line.startsWith("diff ") || startsHeader(index) || startsHeader(index - 1)) return palette.bold(line);
    if (line.startsWith("@@")) return palette.cyan(line);
    if (line.startsWith("+")) return palette.green(line);
    return line.startsWith("-") ? palette.red(line) : line;
  });
  return styled.join("\n");
}
