/* The method names that a value of unknown class may well owe to core Ruby or to Active Record. */
import { MODEL_QUERIES, QUERIES } from "./changing-results.js";
import { words } from "./core-methods.js";
import { outsideModule } from "./outside.js";

const EVERYDAY_CLASSES = words(`
  Array Comparable Enumerable Exception Hash IO Integer Kernel MatchData Module Object Pathname Proc Set String Symbol Time
`);

let names: ReadonlySet<string> | undefined;

export function isCoreMethod(name: string): boolean {
  names ??= new Set(
    [...EVERYDAY_CLASSES]
      .flatMap((each) => [...(outsideModule(each)?.methods ?? [])])
      .concat(...QUERIES, ...MODEL_QUERIES),
  );
  return names.has(name);
}
