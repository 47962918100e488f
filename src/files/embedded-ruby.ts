/* Which parts of a text file can name a Ruby variable, given that other languages use `$` and `@@` too. */
import { endingOf, setOf } from "./kinds.js";
import type { SourceFile } from "./source-file.js";

/** `$el`, `$size`, `@@version` and `@@file` are these languages' own. Only ERB brings Ruby into them. */
const OTHER_LANGUAGES = setOf(`.js .mjs .cjs .jsx .ts .tsx .coffee .vue .svelte .css .scss .sass .less .styl .html .htm
  .svg .php .pl .pm .pp .epp .sql .graphql .tf .json`);
const SHELLS = setOf(".sh .bash .zsh .fish .ps1 .bat .cmd .mk .env .envrc .service");
const HOLDS_SHELL =
  /(?:^|\/)(?:\.(?:github|circleci|buildkite|devcontainer)\/|(?:(?:GNU)?[Mm]akefile|Dockerfile|Procfile|Jenkinsfile|\.env|\.gitlab-ci|\.travis|(?:docker-)?compose)[^/]*$)/;
const RUNS_RUBY = /^#!.*ruby|\bj?ruby\b.*(?:\s-\w*e\b|<<)|\brails +(?:r|runner|c|console)\b|\birb\b|\| *ruby\b/m;

export function isOtherLanguage(path: string): boolean {
  return OTHER_LANGUAGES.has(endingOf(path));
}

/** Tells, for an offset in the file, whether Ruby may run what stands there. */
export function rubyPartsOf({ path, text }: SourceFile): (offset: number) => boolean {
  // A saved diff, under any name.
  if (text.startsWith("diff --git ")) return () => false;
  const isShell = SHELLS.has(endingOf(path)) || HOLDS_SHELL.test(path) || text.startsWith("#!");
  if (!isOtherLanguage(path) && (!isShell || RUNS_RUBY.test(text))) return () => true;

  const tags: [start: number, end: number][] = [];
  for (let start = text.indexOf("<%"); start >= 0;) {
    const end = text.indexOf("%>", start);
    if (end < 0) break;
    tags.push([start, end]);
    start = text.indexOf("<%", end);
  }
  // A shell has no `@@name` of its own.
  return (offset) => (isShell && text[offset] === "@") || tags.some(([start, end]) => start < offset && offset < end);
}
