import type { SourceFile } from "../files/source-file.js";
import type { Constants } from "./constants.js";
import type { Namespace, Namespaces } from "./namespace.js";

/** Up to this many members, listing their files is quicker than looking into each file that is asked about. */
const SMALL = 200;

/** The files with a body of a member of a family. They can be most of the project, and `has` then does not list them. */
export class FamilyFiles implements Iterable<SourceFile> {
  private listed: ReadonlySet<SourceFile> | undefined = undefined;

  constructor(
    private readonly constants: Constants,
    private readonly family: Namespaces,
  ) {}

  has(file: SourceFile): boolean {
    if (this.family.size <= SMALL) return this.files.has(file);
    const isMember = (mod: Namespace | undefined): boolean => !!mod && this.family.has(mod);
    return this.constants.opensAny(
      file,
      (mod) => isMember(mod) || isMember(mod.singleton) || isMember(mod.includerSingleton),
    );
  }

  [Symbol.iterator](): Iterator<SourceFile> {
    return this.files.values();
  }

  private get files(): ReadonlySet<SourceFile> {
    if (this.listed) return this.listed;
    const files = new Set<SourceFile>();
    for (const mod of this.family) for (const { file } of mod.classOrModule.definitions) files.add(file);
    return (this.listed = files);
  }
}
