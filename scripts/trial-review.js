// What a reviewer would send back in a rewrite: names that lapidary made up, and new RuboCop offences.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run, scratchFolder } from "./workspace.js";

/** The words of Ruby and Rails that fixes bring into a file. */
const VOCABULARY = new Set(
  `active_support attr_accessor attr_reader attr_writer attribute begin class class_attribute core_ext def default defined
  dup else elsif end equal false fetch freeze if inherited instance_accessor instance_predicate instance_reader instance_variable_defined
  instance_variable_get instance_variable_set instance_writer key module nil private private_class_method private_constant
  protected public rbs remove_instance_variable require return self singleton_class subclass super superclass true unless value`.split(
    /\s+/,
  ),
);
const HOLDER = /^\s*module \w*State\b/gm;
const FORWARD = /\bequal\?\([A-Z:][\w:]*\)/g;

const STYLE_COPS = `AccessModifierDeclarations AccessorGrouping Attr BisectedAttrAccessor ClassMethodsDefinitions
  IfUnlessModifier IfUnlessModifierOfIfUnless MethodCallWithoutArgsParentheses MultilineIfModifier MutableConstant NestedModifier
  NestedParenthesizedCalls ParenthesesAroundCondition RedundantFreeze RedundantParentheses RedundantSelf TernaryParentheses
  TrivialAccessors WhileUntilModifier`.split(/\s+/);

/** The texts of the changed files, as `{ path, before, after }`. */
export function readChanges(original, rewritten, paths) {
  const read = (folder, path) => readFileSync(join(folder, path), "latin1");
  return paths.map((path) => ({ path, before: read(original, path), after: read(rewritten, path) }));
}

/** A name is invented when no changed file had it before, in any case. A holder is a module made to keep values. */
export function inventionsIn(changes) {
  const wordsOf = (text) => text.match(/[A-Za-z_]\w*/g) ?? [];
  const plain = (word) => word.toLowerCase().replaceAll("_", "");
  const added = (pattern, { before, after }) =>
    (after.match(pattern)?.length ?? 0) - (before.match(pattern)?.length ?? 0);
  const names = changes.flatMap(({ path, before, after }) => {
    const known = new Set(wordsOf(before).map(plain));
    const isNew = (word) => !known.has(plain(word)) && !VOCABULARY.has(word) && !/^(?:[A-Z]\w*)?State$/.test(word);
    const isOwner = (word) => /^[A-Z]/.test(word) && changes.some((other) => other.before.includes(word));
    return [...new Set(wordsOf(after))]
      .filter((word) => isNew(word) && !isOwner(word))
      .map((word) => `${path}: ${word}`);
  });
  const forwards = changes.flatMap((each) => Array(Math.max(0, added(FORWARD, each))).fill(`${each.path}: equal?`));
  return { invented: [...names, ...forwards], holders: changes.reduce((sum, each) => sum + added(HOLDER, each), 0) };
}

/** Each offence that a changed file has more of, as `path: cop`, by RuboCop's defaults. Nothing without RuboCop. */
export function offencesAddedTo(changes) {
  if (changes.length === 0) return [];
  const folder = scratchFolder("review");
  writeFileSync(join(folder, ".rubocop.yml"), "AllCops:\n  NewCops: disable\n  TargetRubyVersion: 3.1\n");
  const files = ["before", "after"].flatMap((side) =>
    changes.map((change) => {
      const file = join(side, change.path);
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), change[side], "latin1");
      return file;
    }),
  );
  const { stdout } = run(["rubocop", "--format", "json", "--cache", "false", ...files], { cwd: folder });
  if (!stdout?.startsWith("{")) return undefined;

  const counts = new Map();
  for (const { path, offenses } of JSON.parse(stdout).files) {
    for (const { cop_name: cop } of offenses) {
      if (!/^(?:Layout|Lint)\//.test(cop) && !STYLE_COPS.includes(cop.replace("Style/", ""))) continue;
      const key = `${path.replace(/^\w+\//, "")}: ${cop}`;
      counts.set(key, (counts.get(key) ?? 0) + (path.startsWith("after") ? 1 : -1));
    }
  }
  return [...counts].flatMap(([key, count]) => Array(Math.max(0, count)).fill(key));
}
