// A project held in memory, as `{ path: bytes }`, and the engine run over it.
import { guessKind } from "../../src/files/kinds.js";
import { isGemspec } from "../../src/files/kinds.js";
import { Engine } from "../../src/engine/engine.js";
import { DEFAULT_LINE_LENGTH, DEFAULT_TRANSFORMS } from "../../src/transforms/settings.js";

/** `options` go by the names of the flags. */
export function settingsOf(options) {
  return {
    transforms: options.only ?? DEFAULT_TRANSFORMS,
    unsafe: options.unsafe ?? false,
    strategyFor: () => options.strategy ?? "auto",
    memoizeAll: options["memoize-all"] ?? false,
    minReads: options["min-reads"] ?? 2,
    everyBlock: options["min-reads"] !== undefined,
    lineLength: () => options["line-length"] ?? DEFAULT_LINE_LENGTH,
  };
}

/** Only the files in `paths` may be edited, when it is given. */
export function sourcesOf(files, { paths } = {}) {
  return Object.entries(files).flatMap(([path, text]) => {
    const guess = guessKind(path);
    const kind = guess === "script" ? "ruby" : guess;
    return kind ? { path, text, kind, editable: kind === "ruby" && (paths?.includes(path) ?? true) } : [];
  });
}

export function isLibrary(files, options = {}) {
  return options.library ?? Object.keys(files).some(isGemspec);
}

/** The engine's outcome, with `changed` (the new bytes by path) and `after` (the whole new project). */
export async function migrate(files, options = {}) {
  const engine = Engine.open(sourcesOf(files, options), { library: isLibrary(files, options) });
  const { findings, errors, changes } = engine.run(settingsOf(options));
  const changed = Object.fromEntries(changes.map(({ path, after }) => [path, after]));
  return { findings, errors, changed, after: { ...files, ...changed } };
}
