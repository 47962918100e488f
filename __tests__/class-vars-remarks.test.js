import { Engine } from "../src/engine/engine.js";
import { settingsOf, sourcesOf } from "./support/project.js";

function remarksOn(text, options = {}) {
  return Engine.open(sourcesOf({ "a.rb": text }), { library: false }).run(settingsOf(options)).remarks;
}

const JOBS = `
class Job
  def self.use(queue, tries)
    @@queue = queue
    @@tries = tries
  end
end
class MailJob < Job; end
`;
const MACROS = "module Kiln\n  mattr_accessor :heat, :glaze\nend\n";

test("one remark tells of the values that are shared for the sake of subclasses", () => {
  expect(remarksOn(JOBS)).toEqual([expect.stringMatching(/^2 class variables keep one .*lookup or inherited/)]);
  expect(remarksOn(JOBS, { strategy: "shared" })).toEqual([]);
  expect(remarksOn(JOBS.replace(/class MailJob.*/, ""))).toEqual([]);
});

test("a run without rails-macros counts the macros in one line", () => {
  expect(remarksOn(MACROS)).toEqual([expect.stringMatching(/^Left 2 class variables .* rails-macros/)]);
  expect(remarksOn(MACROS, { only: ["class-vars", "rails-macros"] })).toEqual([]);
});
