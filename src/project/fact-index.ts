import { groupBy } from "../collections/maps.js";
import type { Bytes } from "../files/source-file.js";
import type { Place } from "./frames.js";

/** Facts by name, in the order of files. It is built when first asked, and kept up as files are rewritten. */
export class FactIndex<Fact extends Place> {
  private groups: Map<Bytes, Fact[]> | undefined;

  constructor(
    private readonly all: () => readonly Fact[],
    private readonly nameOf: (fact: Fact) => Bytes,
  ) {}

  get(name: Bytes): readonly Fact[] {
    return (this.groups ??= groupBy(this.all(), this.nameOf)).get(name) ?? [];
  }

  /** Gives the names whose facts have changed. */
  replace(removed: readonly Fact[], added: readonly Fact[], rankOf: (fact: Fact) => number): Set<Bytes> {
    const gone = new Set(removed);
    const fresh = groupBy(added, this.nameOf);
    const names = new Set([...removed.map(this.nameOf), ...fresh.keys()]);
    for (const name of this.groups ? names : []) {
      const facts = [...this.get(name).filter((fact) => !gone.has(fact)), ...(fresh.get(name) ?? [])];
      this.groups?.set(
        name,
        facts.sort((a, b) => rankOf(a) - rankOf(b)),
      );
    }
    return names;
  }
}
