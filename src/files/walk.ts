/* The files under a folder that git cannot speak for. */
import { type Dirent, readdirSync } from "node:fs";
import { causeOf, codeOf } from "./failure.js";
import type { Entry } from "./git.js";
import { IgnoreRules } from "./gitignore.js";
import { withSeparator } from "./paths.js";

/** `leavesOut` is given the name of each folder from `top`, ending with a slash. */
export function walk(top: string, leavesOut: (name: string) => boolean): Entry[] {
  const found: Entry[] = [];

  const enter = (folder: string, prefix: string, inherited: IgnoreRules): void => {
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if (codeOf(error) !== "ENOENT") found.push({ name: prefix, type: "closed", cause: causeOf(error) });
    }
    if (prefix !== "" && entries.some(({ name }) => name === ".git")) {
      found.push({ name: prefix, type: "checkout" });
      return;
    }
    const rules = entries.some(({ name }) => name === ".gitignore") ? inherited.adding(folder) : inherited;
    for (const entry of entries) {
      const path = withSeparator(folder) + entry.name;
      const name = prefix + entry.name;
      if (rules.ignores(path, entry.isDirectory())) continue;
      if (entry.isFile()) found.push({ name, type: "file" });
      else if (entry.isSymbolicLink()) found.push({ name, type: "link" });
      else if (entry.isDirectory() && !leavesOut(`${name}/`)) enter(path, `${name}/`, rules.entering(path));
    }
  };

  enter(top, "", IgnoreRules.above(top));
  return found;
}
