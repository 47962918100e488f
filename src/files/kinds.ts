/* What a file is, by its name. */
import type { SourceFile } from "./source-file.js";

export type Kind = SourceFile["kind"];

/** A `script` is Ruby if its first line says so. */
type Guess = Kind | "script";

/** Ruby runs these as they are, with `main` for `self`. */
const LOADED = `.rb .rake .ru .gemspec .rbw .rbx .ruby .opal .mspec Rakefile rakefile Buildfile buildfile Capfile
  Vagrantfile .irbrc .pryrc .simplecov`;
/** A tool reads these and evaluates them in an object of its own. */
const EVALUATED = `.gemfile .god .pluginspec .podspec .rbuild .thor .watchr Appraisals Berksfile Brewfile Cheffile
  Dangerfile Deliverfile Fastfile Gemfile Guardfile Jarfile Mavenfile Podfile Puppetfile Schemafile Snapfile Steepfile
  Thorfile Vagabondfile`;
const RUBY_VIEWS = ".arb .axlsx .builder .jb .jbuilder .rabl .rsb";
/** RuboCop takes these for Ruby, and RPM and LDAP for their own. */
const SHARED_ENDINGS = ".spec .schema";
const TEMPLATES = ".erb .rhtml .haml .slim .c .h .cc .cpp .hpp";
const DOCUMENTS = ".md .markdown .mdx .rdoc .rd .adoc .asciidoc .rst .textile .org .ronn .pod .tex .man .1 .5 .8";
/** What a tool records about code, and never runs. */
const RECORDS = ".patch .diff .orig .rej .bak .lock .log .map .po .pot .sarif .ignore TAGS tags";
/** Others are known by their first bytes. These are not even opened, or missed in a sparse checkout. */
const BINARIES = ".png .jpg .jpeg .gif .webp .ico .pdf .woff .woff2 .ttf .eot .mp3 .mp4 .gz .zip .gem .jar .so";

const DOCUMENT_NAME =
  /^(?:readme|change(?:s|log)|history|news|notes|todo|usage|(?:mit-)?licen[cs]e|copying|notice|authors|contributing|upgrading)(?:[-_.][\w.-]*)?$/i;
/** They name a variable in order to allow or to skip it. */
const LINTER_SETTINGS = /(?:^|\/)\.(?:lapidary|rubocop|standard|reek)[^/]*$/;
const DOCUMENT_FOLDER = /(?:^|\/)(?:r?docs?|documentation|guides|man|coverage)\//;

export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

const GUESSES = new Map<string, Guess | undefined>(
  (
    [
      [`${LOADED} ${EVALUATED} ${RUBY_VIEWS} ${SHARED_ENDINGS}`, "ruby"],
      [TEMPLATES, "template"],
      [".rbs .rbi", "signature"],
      [".cgi .fcgi", "script"],
      [`${DOCUMENTS} ${RECORDS} ${BINARIES}`, undefined],
    ] as const
  ).flatMap(([endings, guess]) => [...setOf(endings)].map((ending) => [ending, guess] as const)),
);
const EVALUATED_ENDINGS = setOf(`${EVALUATED} ${RUBY_VIEWS} ${SHARED_ENDINGS}`);
const DOUBTFUL_ENDINGS = setOf(`${RUBY_VIEWS} ${SHARED_ENDINGS}`);

/** The last extension, or the whole name of a file that has none. */
export function endingOf(path: string): string {
  const start = path.lastIndexOf("/") + 1;
  return path.endsWith("Fastfile") ? "Fastfile" : path.slice(Math.max(start, path.lastIndexOf(".")));
}

/** `path` has forward slashes, and starts within the project. Nothing for a file that no program runs. */
export function guessKind(path: string): Guess | undefined {
  const ending = endingOf(path);
  if (GUESSES.has(ending)) return GUESSES.get(ending);
  if (ending.endsWith("~") || LINTER_SETTINGS.test(path)) return undefined;
  if (!ending.startsWith(".")) return "script";
  return /^\.(?:txt|html?)$/.test(ending) && isDocument(path) ? undefined : "text";
}

export function isDocument(path: string): boolean {
  return DOCUMENT_FOLDER.test(path) || DOCUMENT_NAME.test(path.slice(path.lastIndexOf("/") + 1));
}

/** A generator's template, such as `%name%.gemspec`, describes the gems that it makes. */
export function isGemspec(path: string): boolean {
  return path.endsWith(".gemspec") && !/(?:^|\/)generators\/(?:.*\/)?templates?\/|%\w+%[^/]*$/.test(path);
}

/** At the top level of such a file, `self` and the scope of constants are not what they are in a program. */
export function isEvaluated(path: string): boolean {
  return EVALUATED_ENDINGS.has(endingOf(path));
}

/** If such a file does not parse, it is something else with the same ending. */
export function mayNotBeRuby(path: string): boolean {
  return DOUBTFUL_ENDINGS.has(endingOf(path));
}
