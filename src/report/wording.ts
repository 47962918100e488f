/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

const NAMED: Record<string, string> = { "\t": "\t", "\n": "\\n", "\r": "\\r", "\x1B": "\\e" };

/** One line that cannot move the cursor, retitle the window or pass for another message. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => NAMED[character] ?? unicodeEscape(character));
}

/** `JSON.stringify` escapes only the first 32 of them. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${json.replace(UNPRINTABLE, (character) => (character === "\n" ? character : unicodeEscape(character)))}\n`;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function plural(count: number, noun: string): string {
  const ending = count === 1 ? "" : noun.endsWith("x") ? "es" : "s";
  return `${count} ${noun}${ending}`;
}

/** For a command that the user may paste into a shell. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
