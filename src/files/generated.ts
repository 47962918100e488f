import type { Bytes } from "./source-file.js";

/** The comments and blank lines before the first code. */
const HEADER = /^(?:\xEF\xBB\xBF)?(?:[ \t\r]*(?:#.*\r?)?\n|=begin\b[^]*?\n=end\b.*\r?\n)*/;
const MAX_HEADER_BYTES = 4000;

const GENERATED = String.raw`(?:(?:auto|automatically|machine)[- ]?)?generated\b`;
const SENTENCES = [
  String.raw`(?:this|the following) (?:\w+ )?(?:file|code|source|class|module|parser|lexer) (?:is|was|has been) (?:an? )?${GENERATED}`,
  String.raw`(?:(?:this )?(?:code|file) )?${GENERATED}(?: (?:by|from|with|using|via|on \d+|automatically|file|code)\b| ?[-.,:!]|$)`,
];
const SAYS_SO = new RegExp(String.raw`(?:^|[.!:] )\W*(?:${SENTENCES.join("|")})|@generated\b`, "im");

/** Whether the file's header says that a tool wrote it, so that an edit would be lost. */
export function isGenerated(text: Bytes): boolean {
  const header = HEADER.exec(text.slice(0, MAX_HEADER_BYTES))?.[0] ?? "";
  if (/\bDO NOT (?:EDIT|MODIFY)\b/.test(header)) return true;
  // What RSpec's installers write is meant to be edited.
  if (!/generated/i.test(header) || /rspec(?: --init|:install)/.test(header)) return false;
  // A sentence that runs on to the next line does not begin again there.
  const prose = header.replace(/^[ \t#]+|[ \t\r]+$/gm, "").replace(/^([^:\n]*[a-z,])\n(?=[a-z])/gm, "$1 ");
  return SAYS_SO.test(prose) || /\b(?:do not|don't) (?:edit|modify)\b/i.test(prose);
}
