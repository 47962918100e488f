/* Which classes a doubt about an unknown object is aimed at. */
import { methodAround, type Site } from "../facts/frames.js";
import type { Bytes, SourceFile } from "../files/source-file.js";
import { derivedOnceFor } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/**
 * Whether code that works on an unknown class could be given this one. It cannot, unless its own file names the class,
 * or a file does that calls the method around it.
 */
export function mayBeGiven(project: Project, site: Site, mod: Namespace): boolean {
  const method = methodAround(site.frame);
  const callers = method && pathsSpelling(project, method.name === "initialize" ? "new" : method.name);
  const isNear = (path: string): boolean => path === site.file.path || !!callers?.has(path);
  return project.ancestry
    .descendantsOf(mod.classOrModule)
    .list.some(({ name }) => name !== "" && [...pathsSpelling(project, name)].some(isNear));
}

const pathsSpelling = derivedOnceFor(
  (project, name: Bytes) => new Set(project.search.filesSpelling(name).map(({ path }) => path)),
);

/** The names of the classes that a file may mean. */
export const capitalizedWords = derivedOnceFor(
  (_, { text }: SourceFile) => new Set(text.match(/\b[A-Z][\w\x80-\xff]*/g)),
);
