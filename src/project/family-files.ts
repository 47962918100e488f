import type { SourceFile } from "../files/source-file.js";
import type { Constants } from "./constants.js";
import type { Namespace, Namespaces } from "./namespace.js";

/** The files with a body of a member of a family. They can be most of the project, so `has` does not list them. */
export class FamilyFiles implements Iterable<SourceFile> {
  private listed: readonly SourceFile[] | undefined = undefined;

  constructor(
    private readonly constants: Constants,
    private readonly family: Namespaces,
  ) {}

  has(file: SourceFile): boolean {
    const isMember = (mod: Namespace | undefined): boolean => !!mod && this.family.has(mod);
    return this.constants.opensAny(
      file,
      (mod) => isMember(mod) || isMember(mod.singleton) || isMember(mod.includerSingleton),
    );
  }

  [Symbol.iterator](): Iterator<SourceFile> {
    if (!this.listed) {
      const files = new Set<SourceFile>();
      for (const mod of this.family) for (const { file } of mod.classOrModule.definitions) files.add(file);
      this.listed = [...files];
    }
    return this.listed.values();
  }
}
