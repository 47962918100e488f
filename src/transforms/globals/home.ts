import type { VariableUse } from "../../facts/facts.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { isBuiltInGlobal } from "../../knowledge/core-globals.js";
import { KEYWORDS } from "../../knowledge/core-methods.js";
import { isMethodOfEveryClass } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import type { Slot } from "../accessors/singleton-block.js";
import type { Objection } from "../transform.js";

/** The class or module that gets a global's accessor. */
export interface Home {
  readonly label: Bytes;
  readonly accessor: Bytes;
  readonly slot: Slot;
  /** The use that the finding is reported at. */
  readonly initial: VariableUse;
  /** How a use spells it. */
  readonly nameAt: (use: VariableUse) => Bytes;
  readonly objection?: Objection | undefined;
}

/** `+=` and `&&=` need a value that is there already. */
export function mayInitialize({ access }: VariableUse): boolean {
  return access === "write" || access === "or-write" || access === "target";
}

export function isCustomGlobal({ name }: VariableUse): boolean {
  return name.startsWith("$") && !isBuiltInGlobal(name);
}

/** mkmf has more globals than any table can list, so a file that uses it keeps them all. */
export function ownGlobals(project: Project, file: SourceFile): VariableUse[] {
  const uses = project.factsOf(file).variables.filter(isCustomGlobal);
  return uses.length > 0 && usesMkmf(file) ? [] : uses;
}

export function usesMkmf({ path, text }: SourceFile): boolean {
  return /(?:^|\/)(?:mkmf|extconf)\.rb$/.test(path) || /^\s*require\W+mkmf\b/m.test(text);
}

/** Whether any class or module could take `name` for the accessor of `global`. */
export function mayNameAccessor(project: Project, global: Bytes, name: Bytes): boolean {
  const isOthers = name !== global.slice(1) && project.usesOf(`$${name}`).length > 0;
  return !isOthers && !isMethodOfEveryClass(name) && !KEYWORDS.has(name);
}
