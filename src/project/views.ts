/* Rails mixes every helper into the view, and copies the controller's instance variables there. */
import { derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

const HELPER_FOLDER = /(?:^|\/)app\/helpers\//;
const NEAR_A_VIEW = /(?:Helper|HelperTest|Controller|Mailer)$/;

export function isHelper(mod: Namespace): boolean {
  if (mod.kind !== "module") return false;
  return mod.name.endsWith("Helper") || mod.definitions.some(({ file }) => HELPER_FOLDER.test(file.path));
}

/** Whether the instance variables of `other` can be those that the helper sees. */
export function sharesView(project: Project, helper: Namespace, other: Namespace): boolean {
  return isHelper(helper) && !other.attached && reachesView(project, other);
}

/** A concern's variables are those of the controller that includes it. */
const reachesView = derivedOnceFor((project, mod: Namespace): boolean => {
  const hosts = mod.kind === "module" ? project.ancestry.descendantsOf(mod).list : [mod];
  return hosts.some((host) => NEAR_A_VIEW.test(host.name) || isHelper(host));
});
