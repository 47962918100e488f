import { guessKind } from "../files/kinds.js";
import type { FileError } from "../files/source-file.js";

/** A part of the project whose contents stay unknown. */
export interface Gap {
  /** For a finding. */
  readonly objection: string;
  /** For the summary. */
  readonly remark: string;
}

export function gapOf([unreadable]: readonly FileError[], absent: readonly string[]): Gap | undefined {
  const unchecked = "may use the same variables, and no fix was checked against it.";
  if (unreadable) {
    return {
      objection: `${unreadable.path} could not be read and may use it too: make it readable`,
      remark: `What could not be read ${unchecked}`,
    };
  }
  const path = absent.find((each) => guessKind(each) === "ruby") ?? absent[0];
  if (path === undefined) return undefined;
  return {
    objection: `${path} is left out of this sparse checkout and may use it too: check it out`,
    remark: `What this sparse checkout leaves out ${unchecked}`,
  };
}
