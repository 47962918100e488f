/* Whose code a file is, a library's, an application's or a test's. */
import { posix } from "node:path";
import { isGemspec } from "../files/kinds.js";
import type { SourceFile } from "../files/source-file.js";
import { TEST_PATH } from "../files/tests.js";
import { outsideModule } from "../knowledge/outside.js";
import { derivedFromPaths } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** Paths are relative, and may begin with `..`. Below this folder they can be compared without knowing where they are. */
const SOMEWHERE = "/_".repeat(64);

function placed(path: string): string {
  return posix.resolve(SOMEWHERE, path);
}

/** A gem's folder holds its gemspec and its `lib`. Some keep the gemspec further down, beside the code. */
const gemFolders = derivedFromPaths((paths) => {
  const gemspecs = paths.filter(isGemspec);
  if (gemspecs.length === 0) return ["/"];
  const aboveLib = new Set(paths.flatMap((path) => /^(?:.*\/)?(?=lib\/)/.exec(path)?.[0] ?? []));
  const roots = new Set([...aboveLib].map((folder) => posix.join(placed(folder), "/")));
  const folders = gemspecs.map((path) => {
    const own = posix.join(placed(path), "../");
    for (let folder = own; folder !== "/" && !TEST_PATH.test(path); folder = posix.join(folder, "../")) {
      if (roots.has(folder)) return folder;
    }
    return own;
  });
  return folders.sort((a, b) => b.length - a.length);
});

/** The folder of the gem that ships the file, which is then none of the gem's tests. */
export function gemOf(project: Project, file: SourceFile): string | undefined {
  if (!project.library) return undefined;
  const path = placed(file.path);
  const folder = gemFolders(project).find((each) => path.startsWith(each));
  return folder === undefined || TEST_PATH.test(path.slice(folder.length)) ? undefined : folder;
}

/** Whether code that the project does not show builds on this file. */
export function isLibraryFile(project: Project, file: SourceFile): boolean {
  return gemOf(project, file) !== undefined;
}

export function isLibraryCode(project: Project, mod: Namespace): boolean {
  return mod.definitions.some(({ file }) => isLibraryFile(project, file));
}

/** Whether the class belongs to other code, and the project only adds to it. */
export function isPatched(mod: Namespace): boolean {
  const isDeclared = mod.definitions.some(({ target }) => target);
  return !isDeclared && (mod.outer?.kind === "external" || outsideModule(mod.label) !== undefined);
}
