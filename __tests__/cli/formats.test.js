import { createRequire } from "node:module";
import Ajv from "ajv";
import { fingerprinter } from "../../src/report/fingerprints.js";
import { cache, FAMILY, RESET, Sandbox } from "./sandbox.js";

const require = createRequire(import.meta.url);
const BROKEN = "def x\n  @x ||= y?\n";

test("json holds findings, errors and totals", () => {
  const report = new Sandbox({ "a.rb": cache("A"), "broken.rb": BROKEN, "inbox.rb": RESET }).json();
  const message = expect.any(String);
  expect(report).toMatchObject({
    findings: [
      { transform: "memoize", path: "a.rb", line: 3, column: 5, status: "safe", message },
      { transform: "memoize", path: "inbox.rb", status: "unsafe", reason: "assigned-elsewhere", message },
    ],
    errors: [{ path: "broken.rb", line: expect.any(Number), message }],
    summary: { files: 3, changed: 1 },
    status: 2,
  });
  expect(report.findings[0]).not.toHaveProperty("reason");
});

describe("sarif", () => {
  const sarifOf = (sandbox, ...args) => JSON.parse(sandbox.run(["-f", "sarif", ...args]).stdout);
  const LATIN = Buffer.from(`# encoding: iso-8859-1\n# \xE9\n${cache("L")}`, "latin1");

  test("is valid by the 2.1.0 schema", () => {
    const ajv = new Ajv({ schemaId: "auto", format: "full" });
    ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
    const validate = ajv.compile(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
    const files = { ...FAMILY, "a b#é.rb": cache("A"), "broken.rb": BROKEN, "inbox.rb": RESET, "l.rb": LATIN };
    const log = sarifOf(new Sandbox(files));
    validate(log);
    expect(validate.errors).toBeNull();
    expect(log.runs[0].results.map((result) => result.fixes.length)).toEqual([1, 1, 1, 1]);
    expect(log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("a%20b%23%C3%A9.rb");
    expect(log.runs[0].invocations[0].executionSuccessful).toBe(false);
  });

  test("describes each rule, and gives each result its end", () => {
    const [{ tool, results }] = sarifOf(new Sandbox({ "a.rb": cache("A") })).runs;
    for (const { id, fullDescription, help } of tool.driver.rules) {
      expect(fullDescription.text).toContain(id);
      expect(help.text).toContain(`lapidary --explain ${id}`);
    }
    expect(results[0].locations[0].physicalLocation.region).toEqual({
      startLine: 3,
      startColumn: 5,
      endLine: 3,
      endColumn: 27,
    });
  });

  test("gives no fix that only fits what another fix wrote", () => {
    const source = "class A\n  def self.admin\n    @@admin ||= [1].find { |x| x > 1 }\n  end\nend\n";
    const [classVars, memoize] = sarifOf(new Sandbox({ "a.rb": source })).runs[0].results;
    expect([classVars.ruleId, memoize.ruleId]).toEqual(["class-vars", "memoize"]);
    expect(memoize.fixes ?? []).toEqual([]);
  });

  test("names files from the top of their repository, also in a run from outside it", () => {
    const repository = Sandbox.repository({ "lib/a.rb": cache("A") });
    const [result] = sarifOf(new Sandbox(), repository.path("lib")).runs[0].results;
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("lib/a.rb");
  });

  test("has fingerprints that tell findings apart, and outlast new lines above them", () => {
    const source = cache("A") + cache("B");
    const [before, after] = [source, `# A note.\n\n${source}`].map((text) =>
      sarifOf(new Sandbox({ "a.rb": text })).runs[0].results.map((result) => result.partialFingerprints),
    );
    expect(after).toEqual(before);
    expect(new Set(before.flatMap(Object.values)).size).toBe(4);
  });

  test("hashes a line as GitHub's upload action does", () => {
    const fingerprintsOf = fingerprinter([{ path: "a.rb", text: " a\r\nb\n  \t\tc\n d" }]);
    expect(fingerprintsOf({ path: "a.rb", line: 2 }).primaryLocationLineHash).toBe("54703d4cd895b18:1");
  });

  test("doubles the braces of a message", () => {
    const { results } = sarifOf(new Sandbox({ "{0}.rb": RESET })).runs[0];
    expect(results[0].message.text).toContain("{{0}}.rb:");
  });

  function replace(bytes, { deletedRegion: region, insertedContent: content }) {
    if (content.binary !== undefined) {
      const rest = bytes.subarray(region.byteOffset + region.byteLength);
      return Buffer.concat([bytes.subarray(0, region.byteOffset), Buffer.from(content.binary, "base64"), rest]);
    }
    const [, bom, text] = /^(\uFEFF?)([^]*)/.exec(String(bytes));
    const lines = text.split(/(?<=\n)/);
    const at = (line, column) => lines.slice(0, line - 1).join("").length + column - 1;
    const [start, end] = [at(region.startLine, region.startColumn), at(region.endLine, region.endColumn)];
    return Buffer.from(bom + text.slice(0, start) + content.text + text.slice(end));
  }

  test("has fixes that give the same bytes as --write", () => {
    const wide = '\uFEFFclass W; def a; puts "💎é"; @a ||= rows.empty?; end; end\r\n';
    const files = { ...FAMILY, "wide.rb": wide, "l.rb": LATIN };
    const [fixed, written] = [new Sandbox(files), new Sandbox(files)];
    const changes = sarifOf(fixed).runs[0].results.flatMap((result) => result.fixes[0].artifactChanges);
    expect(changes).toHaveLength(4);
    for (const { artifactLocation, replacements } of changes) {
      const before = Buffer.from(fixed.read(artifactLocation.uri), "latin1");
      fixed.write({ [artifactLocation.uri]: replacements.reduceRight(replace, before) });
    }
    expect(sarifOf(written, "--write").runs[0].results.filter((result) => result.fixes)).toEqual([]);
    expect(fixed.snapshot()).toEqual(written.snapshot());
  });
});

test("github annotations are escaped, and name files from the top of the repository", () => {
  const files = { "app/a,b:100%\n::error::.rb": cache("A"), "app/broken.rb": BROKEN, "app/inbox.rb": RESET };
  const { stdout } = Sandbox.repository(files).run(["-f", "github"], { cwd: "app" });
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(/^::error file=app\/broken.rb,line=\d+,title=lapidary::./),
    expect.stringContaining("::warning file=app/a%2Cb%3A100%25%0A%3A%3Aerror%3A%3A.rb,line=3,col=5,title="),
    expect.stringContaining("::notice file=app/inbox.rb,line=3,col=5,title=lapidary memoize%3A unsafe"),
    "",
  ]);
});
