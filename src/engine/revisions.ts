import { fromBytes, toBytes, type FileError, type SourceFile } from "../files/source-file.js";
import type { Place } from "../facts/frames.js";
import { isParsed, parseFile, type ParsedFile } from "../facts/parsed-file.js";
import { Project, type ProjectInput } from "../project/project.js";
import { applySplices, toSplices } from "../rewriter/apply.js";
import type { Pass } from "../rewriter/conflicts.js";
import { backwardMap, compose, type Splice } from "../rewriter/splice.js";
import { lineNumber, lineStart } from "../syntax/lines.js";
import type { FileChange, Finding } from "./outcome.js";

/** A file as the fixes so far have left it. */
interface Revision {
  readonly parsed: ParsedFile;
  readonly original: SourceFile;
  readonly splices: readonly Splice[];
  readonly toOriginal: (offset: number) => number;
}

/** The project as a run's fixes change it. Every place in it can be traced back to the files as they were read. */
export class RevisedProject {
  readonly project: Project;
  private readonly revisions = new Map<string, Revision>();

  constructor(private readonly input: Omit<ProjectInput, "locate">) {
    const locate = (place: Place): string => {
      const { file, start } = this.original(place);
      return `${toBytes(file.path)}:${lineNumber(file, start)}`;
    };
    this.project = new Project({ ...input, locate });
  }

  get changes(): FileChange[] {
    return this.input.parsed.flatMap(({ file: { path, text: before } }) => {
      const { parsed, splices = [] } = this.revisions.get(path) ?? {};
      return parsed && parsed.file.text !== before ? { path, before, after: parsed.file.text, splices } : [];
    });
  }

  original(place: Place): Place {
    const revision = this.revisions.get(place.file.path);
    if (revision?.parsed.file !== place.file) return place;
    return { file: revision.original, start: revision.toOriginal(place.start), end: revision.toOriginal(place.end) };
  }

  /** The files as the pass would leave them, or the error in the first that would no longer parse. */
  attempt(pass: Pass): Revision[] | FileError {
    const revisions: Revision[] = [];
    for (const [file, edits] of pass.edits) {
      const added = toSplices(file.text, edits);
      const text = applySplices(file.text, added);
      const version = { path: file.path, text, kind: file.kind, editable: file.editable, generated: false };
      const parsed = parseFile(version, this.input.exhaustive);
      if (!isParsed(parsed)) return parsed;
      const before = this.revisions.get(file.path);
      const splices = before ? compose(before.splices, added, text) : added;
      revisions.push({ parsed, original: before?.original ?? file, splices, toOriginal: backwardMap(splices) });
    }
    return revisions;
  }

  adopt(revisions: readonly Revision[]): void {
    for (const revision of revisions) this.revisions.set(revision.original.path, revision);
    this.project.update(revisions.map(({ parsed }) => parsed));
  }
}

export function positionOf({ file, start, end }: Place): Pick<Finding, "line" | "column" | "endLine" | "endColumn"> {
  const columnAt = (offset: number) => fromBytes(file.text.slice(lineStart(file.text, offset), offset)).length + 1;
  return {
    line: lineNumber(file, start),
    column: columnAt(start),
    endLine: lineNumber(file, end),
    endColumn: columnAt(end),
  };
}
