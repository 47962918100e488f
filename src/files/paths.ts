import { dirname, relative, sep } from "node:path";

/** Both are absolute and normalised. A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep || folder.endsWith(sep))
  );
}

export function withSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep;
}

/** Relative, with forward slashes on every system. */
export function nameFrom(folder: string, path: string): string {
  // `relative` resolves both arguments again, which shows when it runs for every file of a large project.
  const isInside = path[folder.length] === sep && path.startsWith(folder);
  const name = isInside ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === "/" ? name : name.replaceAll(sep, "/");
}

/** The folder itself, then each one above it. */
export function upwardFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardFrom(parent)];
}

export function commonFolder(folders: readonly string[]): string | undefined {
  const [first] = folders;
  if (first === undefined) return undefined;
  return upwardFrom(first).find((candidate) => folders.every((folder) => isWithin(candidate, folder)));
}
