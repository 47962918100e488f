import { HashIndex } from "../collections/hash-index.js";
import { remember } from "../collections/maps.js";
import type { Bytes } from "../files/source-file.js";
import { hashOf } from "../collections/name-hash.js";
import type { FileTable } from "./file-table.js";
import type { Facts } from "../facts/facts.js";
import type { Place } from "../facts/frames.js";

/** Facts by name, in the order of files. It is built when first asked, and kept up as files are rewritten. */
export class FactIndex<Fact extends Place> {
  private readonly facts: Fact[] = [];
  private readonly groups = new Map<Bytes, readonly Fact[]>();
  private positions: HashIndex | undefined = undefined;
  /** The names that have facts in a file that was rewritten after the index was built. */
  private readonly changed = new Set<Bytes>();

  constructor(
    private readonly files: FileTable,
    private readonly listIn: (facts: Facts) => readonly Fact[],
    private readonly nameOf: (fact: Fact) => Bytes,
  ) {}

  get(name: Bytes): readonly Fact[] {
    return remember(this.groups, name, () => this.find(name));
  }

  /** Gives the names whose facts have changed. */
  replace(before: Facts, after: Facts): Bytes[] {
    if (!this.positions) return [];
    const names = [...this.listIn(before), ...this.listIn(after)].map(this.nameOf);
    for (const name of names) {
      this.changed.add(name);
      this.groups.delete(name);
    }
    this.add(this.positions, after);
    return names;
  }

  private find(name: Bytes): Fact[] {
    const found: Fact[] = [];
    for (const position of (this.positions ??= this.build()).valuesOf(hashOf(name))) {
      const fact = this.facts[position];
      if (fact && this.nameOf(fact) === name) found.push(fact);
    }
    if (!this.changed.has(name)) return found;
    const { files } = this;
    return found
      .filter(({ file }) => files.get(file).file === file)
      .sort((a, b) => files.rankOf(a.file) - files.rankOf(b.file));
  }

  private build(): HashIndex {
    const { parsed } = this.files;
    const positions = new HashIndex(parsed.reduce((sum, { facts }) => sum + this.listIn(facts).length, 0));
    for (const { facts } of parsed) this.add(positions, facts);
    return positions;
  }

  private add(positions: HashIndex, facts: Facts): void {
    for (const fact of this.listIn(facts)) positions.add(hashOf(this.nameOf(fact)), this.facts.push(fact) - 1);
  }
}
