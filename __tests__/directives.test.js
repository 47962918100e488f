import { Engine } from "../src/engine/engine.js";
import { migrate, settingsOf, sourcesOf } from "./support/project.js";

const SOURCE = `class Box
  @@size = 1

  def size = @@size

  def top
    @top ||= rows.first
  end

  def last
    @last ||= rows.last
  end
end
`;

const ALL = ["@@size", "@top", "@last"];

const above = (line, comment) => SOURCE.replace(new RegExp(`^ *${line}`, "m"), `${comment}\n$&`);
const after = (line, comment) => SOURCE.replace(new RegExp(`${line}.*`), `$& ${comment}`);

test.each([
  ["at the end of a line", after("@top ", "# lapidary:disable memoize"), ["@@size", "@last"]],
  ["at the end of a def's line", after("def top", "# lapidary:disable memoize"), ["@@size", "@last"]],
  ["above a def and its comment", above("def top", "# lapidary:disable memoize\n# Slow."), ["@@size", "@last"]],
  ["above a class", above("class Box", "# lapidary:disable memoize"), ["@@size"]],
  ["with two names and a reason", above("class Box", "# lapidary:disable memoize, class-vars -- polled"), []],
  ["with another transform's name", above("class Box", "# lapidary:disable globals"), ["@@size", "@top", "@last"]],
  ["with no name that lapidary knows", above("def top", "# lapidary:disable memoise"), ["@@size", "@last"]],
  ["on any one use of a variable", after("def size", "# lapidary:disable class-vars"), ["@top", "@last"]],
  ["for the file", `${SOURCE}# lapidary:disable-file\n`, []],
  ["for one transform in the file", `# lapidary:disable-file class-vars\n${SOURCE}`, ["@top", "@last"]],
  ["in a string", after("class Box", '; "# lapidary:disable-file"'), ["@@size", "@top", "@last"]],
  ["of RuboCop, on a line", after("@@size =", "# rubocop:disable Style/ClassVars"), ["@top", "@last"]],
  ["of RuboCop, to the end", above("class Box", "# rubocop:todo Metrics, Style/ClassVars"), ["@top", "@last"]],
  [
    "of RuboCop, enabled again",
    above("class Box", "# rubocop:disable Style/ClassVars\n# rubocop:enable Style/ClassVars"),
    ["@@size", "@top", "@last"],
  ],
  ["of RuboCop, for all", above("class Box", "# rubocop:disable all"), []],
  ["of RuboCop, with all in its reason", above("class Box", "# rubocop:disable Metrics as all is long"), ALL],
  ["of RuboCop, for all but one", above("class Box", "# rubocop:disable all\n# rubocop:enable ClassVars"), ["@@size"]],
  ["of RuboCop, without a department", after("@@size =", "# rubocop:disable ClassVars"), ["@top", "@last"]],
  ["of RuboCop, with another department", after("@@size =", "# rubocop:disable Lint/ClassVars"), ALL],
  ["of RuboCop, with punctuation", after("@@size =", "# rubocop:disable Style/ClassVars: shared."), ["@top", "@last"]],
  ["of RuboCop, commented out", above("class Box", "# # rubocop:disable all"), ALL],
  [
    "of RuboCop, for find_by",
    after("@top ", "# rubocop:disable Rails/FindByOrAssignmentMemoization"),
    ["@@size", "@last"],
  ],
  ["of RuboCop, for the next statement", above("def top", "# rubocop:disable-next all"), ["@@size", "@last"]],
  [
    "of RuboCop, not ended on a line of code",
    `# rubocop:disable all\n${after("class Box", "# rubocop:enable all")}`,
    [],
  ],
  ["of RuboCop, pushed", above("class Box", "# rubocop:push +Lint/Void -Style/ClassVars"), ["@top", "@last"]],
  ["of RuboCop, popped", above("class Box", "# rubocop:push\n# rubocop:disable all\n# rubocop:pop"), ALL],
  [
    "of RuboCop, restored by pop",
    above("class Box", "# rubocop:disable all\n# rubocop:push +Style\n# rubocop:pop"),
    [],
  ],
  ["of Standard", after("@@size =", "# standard:disable Style/ClassVars"), ["@top", "@last"]],
])("a disable comment %s", async (_, source, expected) => {
  const { findings } = await migrate({ "box.rb": source });
  expect(findings.map(({ message }) => message.split(" ")[0])).toEqual(expected);
});

test("a misspelt name is pointed out", async () => {
  const engine = Engine.open(sourcesOf({ "box.rb": above("def top", "# lapidary:disable memoise") }), {});
  expect(engine.run(settingsOf({})).remarks).toEqual([expect.stringMatching(/^box.rb:6: memoise is no transform/)]);
});

test("RuboCop's Style/GlobalVars stands for globals", async () => {
  const source = "$a = 1 # rubocop:disable Style/GlobalVars\n$b = 2\np $a, $b\n";
  const { findings } = await migrate({ "a.rb": source }, { only: ["globals"] });
  expect(findings.map(({ message }) => message)).toEqual(["$b becomes Globals.b"]);
});
