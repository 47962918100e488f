import type { Bytes } from "../files/source-file.js";
import { ByOwner } from "./by-owner.js";
import { derivedOnceFor } from "./derived.js";
import type { Frame } from "../facts/frames.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** `@@x` is found from the lexical class or module, skipping `class << self`, whatever `self` is. */
export function scopeAt(project: Project, frame: Frame): Namespace {
  if (frame.kind === "module") return project.constants.namespaceAt(frame.file, frame.start);
  return frame.parent ? scopeAt(project, frame.parent) : project.constants.object;
}

export const usesByScope = derivedOnceFor(
  (project, name: Bytes) =>
    new ByOwner(project.ancestry, project.usesOf(name), ({ frame }) => [scopeAt(project, frame)]),
);
