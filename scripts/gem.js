// Packs the built command as lapidary-VERSION.gem, in the given folder or the working directory. It needs no Ruby:
// a gem is a tar of its specification, its files and their checksums, each gzipped.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { stringify } from "yaml";
import { ROOT } from "./bundle.js";
import { tar } from "./gem/tar.js";

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
// RubyGems writes a prerelease with dots.
const version = manifest.version.replace("-", ".pre.");
// A fixed date, as RubyGems itself uses, makes the same source give the same gem.
const date = new Date("1980-01-02T00:00:00Z");
const seconds = date.getTime() / 1000;

// Prism's npm package says MIT, as this one does, and leaves out the text.
const prismLicence = readFileSync(join(ROOT, "LICENSE"), "utf8").replace(
  /^Copyright .*/m,
  "Copyright 2022-present, Shopify Inc.",
);

const file = (name, source = name, mode) => ({ name, bytes: readFileSync(resolve(ROOT, source)), mode });
const inFolder = (folder) => readdirSync(join(ROOT, folder), { withFileTypes: true }).filter((each) => each.isFile());
const files = [
  file("exe/lapidary", "scripts/gem/lapidary", 0o755),
  ...["LICENSE", "README.md", "package.json"].map((name) => file(name)),
  ...["bin", "docs"].flatMap((folder) => inFolder(folder).map(({ name }) => file(`${folder}/${name}`))),
  // The ES modules are the library, which a gem has no way to offer.
  ...inFolder("dist").flatMap(({ name }) => (name.endsWith(".js") ? [] : file(`dist/${name}`))),
  file("dist/prism.wasm", createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm")),
  { name: "dist/PRISM-LICENSE.txt", bytes: Buffer.from(prismLicence) },
];

const atLeast = (least) => `!ruby/object:Gem::Requirement
  requirements:
  - - ">="
    - !ruby/object:Gem::Version
      version: "${least}"`;

const specification = `--- !ruby/object:Gem::Specification
version: !ruby/object:Gem::Version
  version: "${version}"
date: ${date.toISOString().slice(0, 10)} 00:00:00.000000000 Z
required_ruby_version: ${atLeast("2.0")}
required_rubygems_version: ${atLeast("0")}
${stringify({
  name: manifest.name,
  platform: "ruby",
  summary: manifest.description,
  authors: [`The ${manifest.name} authors`],
  licenses: [manifest.license],
  requirements: [`Node.js ${manifest.engines.node}, as node on PATH`],
  bindir: "exe",
  executables: ["lapidary"],
  require_paths: ["lib"],
  files: files.map(({ name }) => name),
  dependencies: [],
  extensions: [],
  metadata: {},
  rubygems_version: "3.0.0",
  specification_version: 4,
})}`;

const parts = [
  { name: "metadata.gz", bytes: gzipSync(specification) },
  { name: "data.tar.gz", bytes: gzipSync(tar(files, seconds)) },
];
const digests = (algorithm) =>
  Object.fromEntries(parts.map(({ name, bytes }) => [name, createHash(algorithm).update(bytes).digest("hex")]));
const checksums = gzipSync(stringify({ SHA256: digests("sha256"), SHA512: digests("sha512") }));

const path = join(process.argv[2] ?? ".", `${manifest.name}-${version}.gem`);
writeFileSync(path, tar([...parts, { name: "checksums.yaml.gz", bytes: checksums }], seconds));
console.log(path);
