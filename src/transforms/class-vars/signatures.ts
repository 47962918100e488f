/* The types that RBS and Sorbet declare for a class variable. */
import { frameOf } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { scopeAt } from "../../project/class-variables.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { replace, type Edit } from "../../rewriter/edit.js";
import { lineStart, nextLineStart, startsLine, withoutTrailingSpace } from "../../syntax/lines.js";

/** `# @rbs @@limit: Integer` */
export interface Annotation {
  readonly type: Bytes;
  /** Declares the type for an instance variable of the class itself. */
  asVariable(name: Bytes): Edit;
  asConstant(name: Bytes): Edit;
  readonly removal: Edit;
}

export function annotationOf(project: Project, owner: Namespace, name: Bytes): Annotation | undefined {
  const files = new Set(owner.definitions.map(({ file }) => file));
  return [...files].flatMap((file) => annotationsIn(project, file, owner, name))[0];
}

function annotationsIn(project: Project, file: SourceFile, owner: Namespace, name: Bytes): Annotation[] {
  const { text } = file;
  if (!text.includes("@rbs")) return [];
  const tree = project.treeOf(file);
  return tree.comments.flatMap(({ start, end }) => {
    const [, lead = "", spelled, type = ""] = /^(#\s*)@rbs\s+(@@[^\s:]+)\s*:\s*(.*)/.exec(text.slice(start, end)) ?? [];
    if (spelled !== name || !startsLine(text, start)) return [];
    const around = tree.nodeAt(start);
    const isBody = around.type === "Class" || around.type === "Module";
    const scope = isBody ? project.constants.namespaceAt(file, around.start) : scopeAt(project, frameOf(around));
    if (scope !== owner) return [];
    const head = { start: start + lead.length, end: text.indexOf(name, start) + name.length };
    return {
      type: withoutTrailingSpace(type),
      asVariable: (variable) => replace(file, head, `@rbs self.@${variable}`),
      asConstant: (constant) => replace(file, head, `@rbs! ${constant}`),
      removal: {
        ...replace(file, { start: lineStart(text, start), end: nextLineStart(text, start) }, ""),
        isParagraph: true,
      },
    };
  });
}

/** lapidary edits no `.rbs` or `.rbi` file, so the finding names the declaration. */
export function signatureNote(project: Project, name: Bytes): Bytes | undefined {
  const places = project.signatureMentions(name).map(project.locate);
  return places.length > 0 ? `update its declaration at ${places.slice(0, 3).join(", ")}` : undefined;
}
