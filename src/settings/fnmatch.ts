/**
 * Ruby's `File.fnmatch?` with `FNM_PATHNAME`, `FNM_EXTGLOB` and `FNM_DOTMATCH`, by which RuboCop matches paths. Unlike
 * in a JavaScript glob, `**` crosses folders only before a slash, and parentheses and `!` are plain characters.
 */
export function fnmatchExpression(glob: string): RegExp {
  return new RegExp(`^(?:${withoutBraces(glob).map(translate).join("|")})$`, "s");
}

function withoutBraces(glob: string): string[] {
  const innermost = /(?<!\\)\{([^{}]*)\}/.exec(glob);
  if (!innermost) return [glob];
  const [before, after] = [glob.slice(0, innermost.index), glob.slice(innermost.index + innermost[0].length)];
  return [...new Set((innermost[1] ?? "").split(",").flatMap((choice) => withoutBraces(before + choice + after)))];
}

function translate(glob: string): string {
  return glob.replace(/(?<=^|\/)\*\*\/|\*+|\[[^\]]+\]|\\?./gs, (token, at: number) => {
    if (token === "**/") return "(?:[^/]+/)*";
    if (glob[at] === "*") return "[^/]*";
    if (token === "?") return "[^/]";
    return token.length > 2 ? characterClass(token.slice(1, -1)) : literal(token.slice(-1));
  });
}

function characterClass(members: string): string {
  const listed = members
    .replace(/^[!^]/, "")
    .replace(/\\?(.)(?:-\\?(.))?/gs, (_, low: string, high?: string) =>
      high === undefined ? literal(low) : literal(low) + (low < high ? "-" : "") + literal(high),
    );
  return `(?!/)[${/^[!^]/.test(members) ? "^" : ""}${listed}]`;
}

function literal(character: string): string {
  return character.replace(/[\\^$.*+?()[\]{}|-]/, "\\$&");
}
