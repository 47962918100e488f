/* Chooses the name of a class instance variable, and the accessors of the class that can serve for it. */
import type { Bytes } from "../../files/source-file.js";
import type { Project } from "../../project/project.js";
import { firstFree, snakeCase } from "../accessors/names.js";
import { readsValue, writesValue } from "../accessors/uses.js";
import { existingAccessor, isReady, type Accessor } from "./existing.js";
import type { Body } from "./home.js";
import { isMethodFree, isVariableFree } from "./naming.js";
import { isTally, type Form } from "./strategy.js";
import type { OwnedVariable, Use } from "./variables.js";

/** The names and accessors that a variable will have. */
export interface AccessorPlan {
  readonly name: Bytes;
  readonly reader?: Accessor | undefined;
  readonly writer?: Accessor | undefined;
  /** The other uses that call a reader, and a writer. */
  readonly reads: readonly Use[];
  readonly writes: readonly Use[];
}

interface Request {
  readonly project: Project;
  readonly variable: OwnedVariable;
  readonly form: Form;
  /** The uses that go through an accessor. */
  readonly callers: readonly Use[];
  readonly home: Body | undefined;
  /** Whether the accessor can become an attribute. */
  readonly isPlain: (accessor: Accessor) => boolean;
}

/** The variable's own name, with the accessors it already has, if that works; else a new name for everything. */
export function planAccessors(request: Request): AccessorPlan {
  const { project, variable, form, callers } = request;
  const own = variable.name.slice(2);
  const needs = (uses: readonly Use[]) => ({
    reads: uses.filter(({ node }) => readsValue(node)),
    writes: uses.filter(({ node }) => writesValue(node)),
  });
  const fits = ({ name, reader, writer, reads, writes }: AccessorPlan): boolean =>
    isVariableFree(project, variable.owner, name) &&
    canServe(request, reader, reads, name) &&
    canServe(request, writer, writes, `${name}=`);

  const found = existingAccessor(project, variable, own);
  // A lazy reader assigns, and under per-class values must first look in the superclass.
  const isOneSlot = form === "shared" || form === "plain";
  const reader = found?.lazy && !isOneSlot ? undefined : found;
  const writer = existingAccessor(project, variable, `${own}=`);
  const reusing = {
    name: own,
    reader,
    writer,
    ...needs(callers.filter((use) => use !== reader?.use && use !== writer?.use)),
  };
  if (fits(reusing)) return reusing;

  const base = snakeCase(own);
  const fresh = needs(callers);
  const name = firstFree([`${isOneSlot ? "shared" : "class"}_${base}`], (each) => fits({ name: each, ...fresh }));
  return { name, ...fresh };
}

function canServe(
  { project, variable, home, isPlain }: Request,
  existing: Accessor | undefined,
  callers: readonly Use[],
  method: Bytes,
): boolean {
  if (callers.length === 0) return true;
  if (!existing) return isMethodFree(project, variable.owner, method);
  // Ruby may switch threads as a `def` returns, between the read and the write of `+=`. It never does in an attribute.
  if (callers.some(isTally) && !isPlain(existing)) return false;
  return !existing.lazy && !!home && isReady(existing, home, callers);
}
