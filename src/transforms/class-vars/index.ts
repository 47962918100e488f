/*
 * A class variable is shared by a whole family of classes, so a subclass's write overwrites its parent's value.
 * This turns each into a constant or a class instance variable: all of its uses, or none.
 *
 *   @@max_size = 3      MAX_SIZE = 3
 *                       private_constant :MAX_SIZE
 */
import { fromBytes } from "../../files/source-file.js";
import type { Project } from "../../project/project.js";
import type { Settings } from "../settings.js";
import { isObjection, isRefused, type Proposal, type Transform } from "../transform.js";
import { asConstant } from "./constant.js";
import { objectionsTo } from "./guards.js";
import { sweptByName } from "./hazards.js";
import { asInstanceVariable } from "./instance-variable.js";
import { findOwner } from "./ownership.js";
import { chooseForm, describe } from "./strategy.js";
import { creates, findVariables, type ClassVariable } from "./variables.js";

export const classVars: Transform = {
  description: "turn class variables into constants or class instance variables",
  cop: "Style/ClassVars",
  renames: true,
  mayApply: ({ facts }) => facts.variables.some(({ name }) => name.startsWith("@@")),
  run({ project, settings, targets }) {
    const uses = [...targets].flatMap((file) =>
      project.factsOf(file).variables.filter(({ name }) => name.startsWith("@@")),
    );
    const variables = [...new Set(uses.map(({ name }) => name))].flatMap((name) => findVariables(project, name));
    const wanted = variables.filter((variable) => variable.uses.some(({ site }) => targets.has(site.file)));
    return { proposals: wanted.map((variable) => propose(project, settings, variable)) };
  },
};

function propose(project: Project, settings: Settings, found: ClassVariable): Proposal {
  const variable = findOwner(project, found);
  const first = (isObjection(variable) ? undefined : variable.initial) ?? found.uses.find(creates) ?? found.uses[0];
  const places = [first.site, ...found.uses.map(({ site }) => site)] as const;
  if (isObjection(variable)) return { places, message: "", objections: [variable] };
  const objections = objectionsTo(project, variable);
  if (isRefused(objections)) return { places, message: "", objections };

  const { owner, name } = variable;
  const strategy = settings.strategyFor({
    path: first.site.file.path,
    owner: fromBytes(owner.label),
    name: fromBytes(name),
  });
  if (strategy === "auto" || strategy === "constant") {
    const constant = asConstant(project, variable);
    if (!isObjection(constant)) return { places, objections, ...constant };
    if (strategy === "constant") return { places, message: "", objections: [constant, ...objections] };
  }

  const form = chooseForm(project, variable, strategy);
  const fix = asInstanceVariable(project, variable, form, form !== "shared" && form === strategy);
  if (isObjection(fix)) return { places, message: "", objections: [fix, ...objections] };
  return {
    places,
    objections: [...objections, sweptByName(project, variable)],
    fix,
    ...describe(project, variable, form, strategy),
  };
}
