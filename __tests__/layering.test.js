import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import layering from "../scripts/layering-rule.js";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const config = { files: ["**/*.ts"], plugins: { own: { rules: { layering } } }, rules: { "own/layering": "error" } };

test.each([
  ["src/facts/facts.ts", 'import "../syntax/nodes.js";', []],
  ["src/report/json.ts", 'import "../migration/plan.js";', [/report may not import migration/]],
  ["src/report/json.ts", 'await import("../cli/help.js");', [/report may not import cli/]],
  ["src/facts/facts.ts", 'import "../parser/scan.js";', [/parser\/index/]],
  ["src/project/project.ts", 'import "./derived.js";', [/circle: project\/derived.ts, project\/project.ts/]],
])("the layering rule judges %s with %s", (file, code, problems) => {
  const messages = new Linter({ cwd }).verify(code, config, cwd + file).map(({ message }) => message);
  expect(messages).toEqual(problems.map((problem) => expect.stringMatching(problem)));
});
