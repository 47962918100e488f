// Writes src/parser/schema.ts from the installed @ruby/prism: its version, and the layout of each serialized node.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";

const KINDS = {
  readRequiredNode: "node",
  readOptionalNode: "node?",
  readRequiredConstant: "name",
  readOptionalConstant: "name?",
  readStringField: "string",
  readLocation: "range",
  readOptionalLocation: "range?",
  readVarInt: "uint",
  readByte: "byte",
  readInteger: "integer",
  readDouble: "double",
};
/** The reader steps over these, and so they get no name. */
const UNREAD = new Set(["byte", "integer", "double"]);
/** lapidary's nodes have a `parent` of their own. */
const RENAMED = { arguments_: "arguments", parent: "namespace", unescaped: "content" };

export const SCHEMA_FILE = fileURLToPath(new URL("../src/parser/schema.ts", import.meta.url));

export function schemaSource() {
  const [reader, classes] = ["deserialize.js", "nodes.js"].map((name) =>
    readFileSync(createRequire(import.meta.url).resolve(`@ruby/prism/src/${name}`), "utf8"),
  );
  const version = ["MAJOR", "MINOR", "PATCH"].map((part) => found(reader, `const ${part}_VERSION = (\\d+)`));
  const cases = [...reader.matchAll(/case (\d+):\s+(buffer\.readUint32\(\);\s+)?return new nodes\.(\w+)Node\((.*)/g)];
  const layouts = cases.map(([, number, length, type, reads], index) => {
    if (Number(number) !== index + 1) throw new Error(`${type}Node is out of order in Prism's reader`);
    if ((length !== undefined) !== (type === "Def")) throw new Error(`only a DefNode should begin with its length`);
    return `  ${type}: "${layoutOf(type, reads, classes)}",`;
  });
  if (layouts.length === 0) throw new Error("Prism's reader has changed its form: no node was found in it");

  return `// Written by \`npm run prism\` from the installed @ruby/prism.

export const PRISM_VERSION = "${version.join(".")}";

/** Prism's serialized options for the grammar of Ruby 3.3, in hexadecimal. */
export const RUBY_3_3_OPTIONS = "${serializedOptions({ version: "3.3" })}";

export type NodeType = keyof typeof SCHEMA;

/** The fields of each serialized node, in the order of the type numbers: \`name:kind\`, or a kind that is skipped. */
// prettier-ignore
export const SCHEMA = {
${layouts.join("\n")}
} as const;
`;
}

function layoutOf(type, reads, classes) {
  const names = found(classes, `export class ${type}Node [^]*?constructor\\(nodeID, location, flags(.*)\\)`).match(
    /\w+/g,
  );
  const fields = found(reads, "^nodeID, location, flags = buffer.readVarInt\\(\\)(.*)");
  const kinds = [...fields.matchAll(/(Array.from\(.*?\}, )?(read\w+)/g)].map(([, list, read]) => {
    if (!KINDS[read]) throw new Error(`${type}Node has a field of a new kind: ${read}`);
    return KINDS[read] + (list ? "s" : "");
  });
  if (kinds.length !== (names?.length ?? 0)) throw new Error(`the fields of ${type}Node could not be matched to names`);
  return kinds
    .map((kind, slot) => (UNREAD.has(kind) ? kind : `${RENAMED[names[slot]] ?? names[slot]}:${kind}`))
    .join(" ");
}

/** The package packs options only inside `parsePrism`, so that is given a parser which keeps what it is handed. */
function serializedOptions(options) {
  const memory = { buffer: new ArrayBuffer(4096) };
  const sizes = new Map();
  let next = 8;
  let packed;
  const parser = {
    memory,
    calloc(count, size) {
      sizes.set((next += 256), count * size);
      return next;
    },
    pm_buffer_sizeof: () => 16,
    pm_buffer_init() {},
    pm_serialize_parse(_buffer, _source, _length, at) {
      packed = Buffer.from(memory.buffer, at, sizes.get(at)).toString("hex");
      throw new Error("there is no tree to read");
    },
  };
  try {
    parsePrism(parser, "", options);
  } catch (error) {
    if (packed === undefined) throw error;
  }
  return packed;
}

function found(text, pattern) {
  const match = new RegExp(pattern).exec(text);
  if (!match) throw new Error(`@ruby/prism has changed its form: nothing in it matches ${pattern}`);
  return match[1];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(SCHEMA_FILE, schemaSource());
