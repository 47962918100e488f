/*
 * A global that the project defines becomes an accessor: on the one class that uses it, or else on a module that is
 * defined where the global is first set.
 *
 *   $done = 0      module Globals
 *                    class << self
 *                      attr_accessor :done
 *                    end
 *                  end
 *
 *                  Globals.done = 0
 */
import type { Bytes } from "../../files/source-file.js";
import type { Project } from "../../project/project.js";
import { isVariable } from "../../syntax/variables.js";
import { addMembers, attribute } from "../accessors/singleton-block.js";
import { rewriteThrough } from "../accessors/uses.js";
import type { Settings } from "../settings.js";
import { refused, type Proposal, type Transform } from "../transform.js";
import { objectionsTo } from "./guards.js";
import { isCustomGlobal, mayInitialize, ownGlobals, usesMkmf } from "./home.js";
import { homeInOwnClass } from "./own-class.js";
import { homeInModule } from "./shared-module.js";

export const globals: Transform = {
  description: "turn the project's own global variables into accessors on a class or module",
  cop: "Style/GlobalVars",
  renames: true,
  mayApply: ({ facts }) => facts.variables.some(isCustomGlobal),
  run({ project, settings, targets }) {
    const names = new Set([...targets].flatMap((file) => ownGlobals(project, file).map(({ name }) => name)));
    return { proposals: [...names].flatMap((name) => convert(project, settings, name) ?? []) };
  },
};

function convert(project: Project, settings: Settings, name: Bytes): Proposal | undefined {
  const uses = project.usesOf(name);
  const firstWrite = uses.find(mayInitialize);
  if (!firstWrite || uses.some(({ file }) => usesMkmf(file))) return undefined;

  const objections = objectionsTo(project, name, uses);
  const home = homeInOwnClass(project, name, uses) ?? homeInModule(project, name, uses);
  if (!home) {
    const count = new Set(uses.map(({ file }) => file)).size;
    const message = `${name} is used in ${count} files, and none sets it as it loads; set it at the top of a file that the others require`;
    return {
      places: [firstWrite, ...uses],
      message,
      objections: [refused("no-initial-value", message), ...objections],
    };
  }

  const { label, accessor, initial } = home;
  const edits = uses.flatMap((use) => {
    const node = project.nodeAt(use);
    return isVariable(node) ? rewriteThrough(node, home.nameAt(use), accessor, "global-variable") : [];
  });
  edits.push(
    ...addMembers(home.slot, attribute(accessor, true, true), initial.start, settings.lineLength(home.slot.file.path)),
  );
  return {
    places: [initial, ...uses],
    message: `${name} becomes ${label}.${accessor}`,
    objections: [home.objection, ...objections],
    fix: { edits, claims: [{ name: `${label}.${accessor}` }] },
  };
}
