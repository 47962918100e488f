/* Whether code can run after a cache has first been asked. */
import { frameOf } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import { isInBody, isInInitialize } from "../../project/assignments.js";
import { runsOnlyInInitialize } from "../../project/construction.js";
import { isAssignment } from "../../project/holders.js";
import type { Project } from "../../project/project.js";

/** `initialize` comes first for an object's own state, but not for the class's. */
export function happensLater(project: Project, node: Node): boolean {
  const frame = frameOf(node);
  const isShared = node.type.startsWith("ClassVariable") || node.type.startsWith("Constant");
  if (isShared && !isAssignment(node)) return true;
  return (
    !isInBody(project, frame) && (isShared || !(isInInitialize(project, frame) || runsOnlyInInitialize(project, node)))
  );
}
