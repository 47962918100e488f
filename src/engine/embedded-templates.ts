/* The parts of a Ruby file that run where the model cannot follow, and so are searched as a template is. */
import type { ParsedFile } from "../facts/parsed-file.js";
import { isEvaluated, mayNotBeRuby } from "../files/kinds.js";
import type { Bytes, SourceFile } from "../files/source-file.js";

/** Their lines are numbered as the file's are. */
export function templatesIn(parsed: ParsedFile): SourceFile[] {
  const { file, source } = parsed;
  if (isEvaluated(file.path)) return [{ ...file, kind: "template", text: topLevelOf(parsed) }];
  const start = source.hasData ? file.text.indexOf("\n__END__") : -1;
  if (start < 0 || !file.text.includes("<%", start)) return [];
  return [{ ...file, kind: "template", text: blank(file.text.slice(0, start)) + file.text.slice(start) }];
}

/** For a file that does not parse. Generators keep ERB in files named like the Ruby that they produce. */
export function isTemplateAfterAll({ path, text }: SourceFile): boolean {
  return mayNotBeRuby(path) || (/(?:^|\/)templates?\//.test(path) && text.includes("<%") && text.includes("%>"));
}

/** A class in a view or a Guardfile is a class as any other. The code around it gets its `self` from the tool. */
function topLevelOf({ file: { text }, source }: ParsedFile): Bytes {
  if (!/[@$]/.test(text)) return "";
  const { root, comments } = source.readTree();
  const bodies = (root.statements.type === "Statements" ? root.statements.body : []).filter(
    ({ type }) => type === "Class" || type === "Module",
  );
  return [...bodies, ...comments].reduce(
    (rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end),
    text,
  );
}

function blank(text: Bytes): Bytes {
  return text.replace(/[^\n]/g, " ");
}
