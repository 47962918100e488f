/* How a message tells where something happens. */
import type { Assignment } from "./assignments.js";
import type { Project } from "./project.js";
import type { Node } from "../parser/index.js";
import type { Bytes } from "../files/source-file.js";
import { frameOf, methodAround, placeOf, type Frame, type Place } from "../facts/frames.js";

/** What completes "@name ...": `has a writer at lib/inbox.rb:3`. */
export function describeAssignment(project: Project, { kind, by, place, frame, sure }: Assignment): Bytes {
  const where = describePlace(project, place, frame);
  if (by !== undefined)
    return `${sure ? "is" : "may be"} assigned outside the project, by ${by} (${project.locate(place)})`;
  return `${kind === "writer" ? "has a writer" : kind === "direct" ? "is assigned" : "can be assigned by name"} ${where}`;
}

/** `Inbox#reload (lib/inbox.rb:14)` */
export function describePlace(project: Project, place: Place, frame: Frame | null): Bytes {
  const method = frame && methodAround(frame);
  if (!method) return `at ${project.locate(place)}`;
  const { of } = project.selves.at(method);
  const owner = of.classOrModule.name ? `${of.label}${of.attached ? "." : "#"}` : "";
  return `in ${owner}${method.name} (${project.locate(place)})`;
}

export function describeNode(project: Project, node: Node): Bytes {
  return describePlace(project, placeOf(node), frameOf(node));
}
