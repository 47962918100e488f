import type { Place } from "../facts/frames.js";
import type { ParsedFile } from "../facts/parsed-file.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import type { Project } from "../project/project.js";
import type { Fix } from "../rewriter/edit.js";
import type { ReasonId } from "./reasons.js";
import type { Settings } from "./settings.js";

/** Why a fix is held back. The message names the cause, where it is, and the next step. */
export interface Objection {
  readonly status: "unsafe" | "refused";
  readonly reason: ReasonId;
  readonly message: string;
}

/** What a transform makes of one variable, cache or hoisted value. */
export interface Proposal {
  /** The code in question; the first place is the one reported. A disable comment on any of them drops the proposal. */
  readonly places: readonly [Place, ...Place[]];
  /** What the fix does. The messages of any objections take its place. */
  readonly message: string;
  readonly noteworthy?: boolean;
  /** What each guard said. Whoever clears one objection and passes `--unsafe` must meet no other. */
  readonly objections: readonly (Objection | undefined)[];
  readonly fix?: Fix | undefined;
}

export interface Task {
  readonly project: Project;
  readonly settings: Settings;
  /** Proposals are wanted for the code of these files. */
  readonly targets: ReadonlySet<SourceFile>;
}

export interface Proposals {
  readonly proposals: readonly Proposal[];
  readonly counted?: Counted | readonly Counted[];
}

/** Code that is only counted, with the summary's line for a count. */
export interface Counted {
  readonly places: readonly Place[];
  readonly remark: (count: number) => string;
}

export interface Transform {
  /** One line, for the help and for commit messages. */
  readonly description: string;
  /** The RuboCop cop whose disable comments apply too. */
  readonly cop?: string;
  /** It renames a variable in every file. */
  readonly renames?: boolean;
  /** One of its fixes can clear the objection to another, in a file that the first does not change. */
  readonly unblocksItself?: boolean;
  /** Whether the file, seen alone, holds anything that could become a finding or be counted. */
  mayApply(file: ParsedFile, settings: Settings): boolean;
  /** Reads the project, and changes nothing. */
  run(task: Task): Proposals;
}

export function unsafe(reason: ReasonId<"unsafe">, message: string): Objection {
  return { status: "unsafe", reason, message };
}

export function refused(reason: ReasonId<"refused">, message: string): Objection {
  return { status: "refused", reason, message };
}

export function isObjection(value: object): value is Objection {
  return "reason" in value;
}

/** Each once, and refusals ahead of doubts. */
export function gravestFirst(objections: readonly (Objection | undefined)[]): Objection[] {
  const distinct = [...new Map(objections.flatMap((each) => (each ? [[each.message, each]] : []))).values()];
  return distinct.sort((a, b) => Number(b.status === "refused") - Number(a.status === "refused"));
}

/** For a guard that finds many places, of which one will do. */
export function gravest(objections: readonly (Objection | undefined)[]): Objection | undefined {
  return gravestFirst(objections)[0];
}

export function isRefused(objections: readonly (Objection | undefined)[]): boolean {
  return objections.some((each) => each?.status === "refused");
}

/** A file that could not be parsed may do anything with a name that it spells. */
export function unparsedMention(project: Project, name: Bytes): Objection | undefined {
  const place = project.unparsedMentions(name)[0];
  return (
    place &&
    refused(
      "unparsed-file",
      `${name} appears at ${project.locate(place)}, in a file that could not be parsed; mend that file first`,
    )
  );
}
