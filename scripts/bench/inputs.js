// The projects that the benchmark measures besides the one it is given.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { scratchFolder } from "../workspace.js";

const RUBY = /\.(rb|rake|ru|gemspec)$|^Rakefile$/;
const ALSO_READ = /\.(erb|haml|slim|c)$|^(Gemfile|\.gitignore|\.rubocop\.yml|\.lapidary\.yml)$/;
const CONSTANT = /(?<![\w@$\\])[A-Z]\w*/g;
// Reopening one of these is not defining it, and a transform knows them by name.
const CORE = new Set(
  `Array BasicObject BigDecimal Class Comparable Data Date DateTime Digest Dir ERB Encoding Enumerable Enumerator
   Exception FalseClass File Float Hash IO Integer JSON Kernel Logger Marshal Method Module Monitor Mutex NameError
   NilClass Numeric Object Pathname Proc Process Queue Range Regexp Set StandardError String Struct Symbol Thread
   Time TrueClass URI`.split(/\s+/),
);

/**
 * A project made of `copies` of the one in `source`. Each copy's top-level classes and modules get names of their
 * own. With the same names the copies would reopen each other, every variable would be assigned in several places,
 * and lapidary would refuse what it rewrites in the original: a different job, not a larger one.
 */
export function multipliedProject(source, copies) {
  const files = readdirSync(source, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && (RUBY.test(entry.name) || ALSO_READ.test(entry.name)))
    .map(({ parentPath, name }) => ({
      path: relative(source, join(parentPath, name)),
      text: readFileSync(join(parentPath, name), "latin1"),
      isRuby: RUBY.test(name),
    }));
  const names = new Set(files.flatMap(({ text, isRuby }) => (isRuby ? topLevelNames(text) : [])));

  const folder = scratchFolder("bench");
  for (const { path, text, isRuby } of files) {
    for (let copy = 0; copy < copies; copy++) {
      const renamed = isRuby ? text.replace(CONSTANT, (name) => (names.has(name) ? `${name}X${copy}` : name)) : text;
      write(join(folder, `copy${copy}`, path), renamed);
    }
    // A gemspec at the root is what makes a project a library.
    if (/^[^/\\]+\.gemspec$/.test(path)) write(join(folder, path), text);
  }
  return folder;
}

function topLevelNames(text) {
  const names = [...text.matchAll(/^(?:class|module) +([A-Z]\w*)/gm)].map(([, name]) => name);
  return names.filter((name) => !CORE.has(name));
}

/** A project of one file, with `size` findings for each default transform, all in one class. */
export function oneFileProject(size) {
  const each = (line) => Array.from({ length: size }, (_, index) => line(index)).join("");
  const folder = scratchFolder("bench");
  write(
    join(folder, "ledger.rb"),
    `class Ledger
${each((n) => `  @@posted${n} = 0\n  attr_reader :floor${n}\n`)}
  def initialize(rows)
    @rows = rows
${each((n) => `    @floor${n} = ${n}\n`)}  end
${each(
  (n) => `
  def post${n}
    @@posted${n} += 1
  end

  def blank${n}?
    @blank${n} ||= @rows.empty?
  end

  def filter${n}
    proc { |amount| amount > floor${n} }
  end
`,
)}end
`,
  );
  return folder;
}

/** A project of one file with `size` classes, which all use the same names, and have a finding for each transform. */
export function sameNamesProject(size) {
  const ledger = (n) => `class Ledger${n}
  @@posted = 0
  attr_reader :floor

  def initialize(rows)
    @rows = rows
    @floor = ${n}
  end

  def post
    @@posted += 1
  end

  def blank?
    @blank ||= @rows.empty?
  end

  def filter
    proc { |amount| amount > floor }
  end
end
`;
  const folder = scratchFolder("bench");
  write(join(folder, "ledgers.rb"), Array.from({ length: size }, (_, index) => ledger(index)).join("\n"));
  return folder;
}

function write(path, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes, "latin1");
}
