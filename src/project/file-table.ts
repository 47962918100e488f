import { HashIndex } from "../collections/hash-index.js";
import { remember } from "../collections/maps.js";
import { countBefore } from "../collections/sorted.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { hashOf } from "../collections/name-hash.js";
import type { Facts } from "../facts/facts.js";
import type { ParsedFile } from "../facts/parsed-file.js";

/** One of the lists of names that the scan makes. */
export type NameList = "names" | "operands";

/** The latest version of each parsed file, in order, and which of them use a name. */
export class FileTable {
  private readonly versions: ParsedFile[];
  private readonly sources: SourceFile[];
  /** For each kind of fact, the ranks of the files that have or had some. */
  private readonly holders = new Map<keyof Facts, number[]>();
  private readonly ranks = new Map<string, number>();
  private readonly named = new Map<string, readonly SourceFile[]>();
  private readonly users = new Map<NameList, HashIndex>();

  /** When `exhaustive`, every file is taken to use every name. */
  constructor(
    parsed: readonly ParsedFile[],
    readonly exhaustive: boolean,
  ) {
    this.versions = [...parsed];
    this.sources = parsed.map(({ file }) => file);
    parsed.forEach(({ file }, rank) => this.ranks.set(file.path, rank));
  }

  get parsed(): readonly ParsedFile[] {
    return this.versions;
  }

  get files(): readonly SourceFile[] {
    return this.sources;
  }

  /** The facts of one kind, from every file in order. */
  all<Kind extends keyof Facts>(kind: Kind): Facts[Kind] {
    const found: unknown[] = [];
    for (const rank of remember(this.holders, kind, () => this.ranksWith(kind)))
      for (const fact of this.versions[rank]?.facts[kind] ?? []) found.push(fact);
    return found as Facts[Kind];
  }

  rankOf({ path }: SourceFile): number {
    return this.ranks.get(path) ?? -1;
  }

  /** `file` may be an earlier version. */
  get(file: SourceFile): ParsedFile {
    const parsed = this.versions[this.rankOf(file)];
    if (!parsed) throw new Error(`${file.path} is not a parsed file of this project`);
    return parsed;
  }

  replace(version: ParsedFile): void {
    const rank = this.rankOf(version.file);
    for (const [list, users] of this.users) for (const hash of version.source[list]) users.add(hash, rank);
    for (const [kind, ranks] of this.holders) {
      const index = countBefore(ranks, (each) => each < rank);
      if (version.facts[kind].length > 0 && ranks[index] !== rank) ranks.splice(index, 0, rank);
    }
    this.named.clear();
    this.versions[rank] = version;
    this.sources[rank] = version.file;
  }

  /** It may give a file that does not list the name, and never leaves one out. */
  naming(name: Bytes, list: NameList): readonly SourceFile[] {
    if (this.exhaustive) return this.sources;
    return remember(this.named, `${list} ${name}`, () => {
      const ranks = remember(this.users, list, () => this.index(list)).valuesOf(hashOf(name));
      return [...new Set(ranks)].sort((a, b) => a - b).flatMap((rank) => this.sources[rank] ?? []);
    });
  }

  private ranksWith(kind: keyof Facts): number[] {
    const ranks: number[] = [];
    this.versions.forEach(({ facts }, rank) => facts[kind].length > 0 && ranks.push(rank));
    return ranks;
  }

  private index(list: NameList): HashIndex {
    const lists = this.versions.map(({ source }) => source[list]);
    const users = new HashIndex(lists.reduce((sum, hashes) => sum + hashes.length, 0));
    lists.forEach((hashes, rank) => {
      for (let index = 0; index < hashes.length; index++) users.add(hashes[index] ?? 0, rank);
    });
    return users;
  }
}
