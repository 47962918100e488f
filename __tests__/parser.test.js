import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize } from "@ruby/prism/src/deserialize.js";
import { parseFile } from "../src/facts/parsed-file.js";
import { SCHEMA_FILE, schemaSource } from "../scripts/prism-schema.js";
import { readHeader } from "../src/parser/header.js";
import { withSerialized } from "../src/parser/prism.js";
import { descendants } from "../src/syntax/nodes.js";
import { migrate } from "./support/project.js";

const FIXTURES = fileURLToPath(new URL("../__fixtures__", import.meta.url));
const parsed = (text) => parseFile({ path: "a.rb", text, kind: "ruby", editable: true }, false);
const fixtureSources = readdirSync(FIXTURES, { recursive: true })
  .filter((path) => path.endsWith(".rb"))
  .map((path) => readFileSync(join(FIXTURES, path), "latin1"));

/** The tree that prism.wasm makes as it is published. */
const stockTreeOf = (() => {
  const wasm = readFileSync(new URL("../node_modules/@ruby/prism/src/prism.wasm", import.meta.url));
  const system = { wasi_snapshot_preview1: new Proxy({}, { get: () => () => 52 }) };
  const prism = new WebAssembly.Instance(new WebAssembly.Module(wasm), system).exports;
  return (text) => {
    const [input, output] = [prism.calloc(text.length + 1, 1), prism.calloc(prism.pm_buffer_sizeof(), 1)];
    Buffer.from(prism.memory.buffer, input).write(text, "latin1");
    prism.pm_buffer_init(output);
    prism.pm_serialize_parse(output, input, text.length, 0);
    return Buffer.from(Buffer.from(prism.memory.buffer, prism.pm_buffer_value(output), prism.pm_buffer_length(output)));
  };
})();

describe("the larger stack alters no byte of the tree", () => {
  const differing = (texts) =>
    texts.filter((text) => withSerialized(text, "latest", (ours) => ours.equals(stockTreeOf(text))) !== true);

  test("of any fixture, whole or cut in half", () => {
    expect(differing(fixtureSources.flatMap((text) => [text, text.slice(0, text.length / 2)]))).toEqual([]);
  });

  test("of a file that makes the memory grow, nor of the next", () => {
    const dense = "[a,b,1,:c]\n".repeat(40_000);
    expect(
      differing([dense, "x = [1, 2]\n", `"${"\\n".repeat(3_000_000)}"`, "y\n"]).map(({ length }) => length),
    ).toEqual([]);
  });
});

describe("the reader of serialized trees", () => {
  test("has the schema of the installed Prism", () => {
    expect(readFileSync(SCHEMA_FILE, "utf8")).toBe(schemaSource());
  });

  test("names both versions when another Prism wrote the tree", () => {
    const bytes = stockTreeOf("1");
    bytes.set([7, 8, 9], "PRISM".length);
    expect(() => readHeader(bytes)).toThrow(/prism 7\.8\.9 is installed, and this build of lapidary reads \d/);
  });

  test("gives the same nodes as Prism's own for every fixture", () => {
    // Past 16 KB, a node's size no longer fits where the scan would write it.
    const large = `module A\n  class B\n${"    def c(d) = [d, @e]\n".repeat(1000)}  end\n  F = 1\nend\ng\n`;
    const sources = [...fixtureSources, large].filter(
      (text) => !/[\x80-\xff]/.test(text) && !readHeader(stockTreeOf(text)).problem,
    );
    const flatten = (node) => [node, ...node.childNodes().flatMap((child) => (child ? flatten(child) : []))];
    const nameOf = ({ name }) => (typeof name === "string" ? name : "");
    expect(sources.length).toBeGreaterThan(100);

    for (const { file, source } of sources.map(parsed).filter(({ message }) => !message)) {
      const tree = source.readTree();
      const theirs = flatten(deserialize(Buffer.from(file.text), stockTreeOf(file.text)).value);
      expect(
        descendants(tree.root).map((node) => `${node.type}Node ${node.start}-${node.end} ${nameOf(node)}`),
      ).toEqual(
        theirs.map((node) => {
          const { startOffset, length } = node.location;
          return `${node.constructor.name} ${startOffset}-${startOffset + length} ${nameOf(node)}`;
        }),
      );
    }
  });
});

test("syntax that only Ruby 3.3 accepts is parsed, and an error is the latest grammar's", () => {
  expect(parsed("self[:a, ttl: 1] = x\n")).toHaveProperty("facts");
  expect(parsed("x = 1\ndef a(\n")).toMatchObject({ line: 2 });
});

describe("limits", () => {
  const blocks = (depth) => "a do\n".repeat(depth) + "end\n".repeat(depth);
  const chain = (length) => `def a\n  a${" + a".repeat(length)}\nend\n`;
  const CACHE = "def top\n  @top ||= rows.first\nend\n";

  test.each([
    ["300 blocks", blocks(300)],
    ["a chain of 900 operators", chain(900)],
  ])("%s parse", (_, text) => {
    expect(parsed(text)).toHaveProperty("facts");
  });

  test.each([
    ["400 blocks", blocks(400), /nested too deeply/],
    ["5,000 blocks", blocks(5000), /nested too deeply/],
    ["20,000 brackets", "[".repeat(20_000) + "]".repeat(20_000), /nested too deeply/],
    ["a chain of 2,000 operators", chain(2000), /nested too deeply/],
    ["11 MB", "#".repeat(11 * 1024 * 1024), /larger than the limit of 10 MB/],
    ["UTF-16 with a BOM", Buffer.from("\uFEFFp 1\n", "utf16le").toString("latin1"), /UTF-16/],
    ["UTF-16 without one", Buffer.from("p 1\n", "utf16le").swap16().toString("latin1"), /UTF-16/],
  ])("a file of %s is named, and does not spoil the next", async (_, text, message) => {
    const { errors, changed } = await migrate({ "a.rb": text, "b.rb": CACHE });
    expect(errors).toEqual([{ path: "a.rb", message: expect.stringMatching(message) }]);
    expect(Object.keys(changed)).toEqual(["b.rb"]);
  });

  test("a value 900 branches deep is still judged", async () => {
    const text = `def a\n  @a ||= if b then 1\n${"  elsif b then 1\n".repeat(900)}  end\nend\n`;
    expect((await migrate({ "a.rb": text })).findings).toMatchObject([{ status: "safe" }]);
  });

  test("a variable that a UTF-16 file names is not rewritten", async () => {
    const wide = Buffer.from("\uFEFFclass A; @@n = 2; end\n", "utf16le").toString("latin1");
    const { findings } = await migrate({ "a.rb": "class A\n  @@n = 1\nend\n", "b.rb": wide });
    expect(findings).toMatchObject([{ status: "refused", reason: "unparsed-file" }]);
  });
});
