// A file as people save it must give the clean file's result, in its own style. Each style is a function of a
// file's bytes, so the test is that styling and rewriting can be done in either order.
import { toBytes } from "../src/files/source-file.js";
import { discoverFixtures } from "./support/fixture.js";
import { migrate } from "./support/project.js";
import { Ruby } from "./support/ruby.js";

const SAMPLE = `class Band
  # NOTE
  @@built = 0
  @@label = "TEXT"
  @@unit = 1

  attr_reader :low

  def initialize(low)
    @low = low
    @@built += 1
  end

  def self.scale(unit)
    @@unit = unit
  end

  def describe
    ["TEXT".bytes, @@label.bytes, "TEXT".size, @@built, @@unit] # NOTE
  end

  def open?
    # NOTE
    @open ||= "TEXT".bytes.include?(low) # NOTE
  end

  def to_proc
    proc do |value|
      "TEXT".size + value > low
    end
  end
end
`;
const DRIVER = "Band.scale(2); band = Band.new(7); p band.describe, band.open?, (1..9).select(&band)";

const crlf = (text) => text.replaceAll("\n", "\r\n");
const indentedBy = (unit) => (text) => text.replace(/^(?: {2})+/gm, (spaces) => unit.repeat(spaces.length / 2));
const inComments = (bytes) => (text) => `# ${bytes}\n\n${text.replaceAll("NOTE", bytes)}`;
const everywhere = (bytes) => (text) => inComments(bytes)(text).replaceAll("TEXT", bytes);
const encoded = (name, bytes) => (text) => `# encoding: ${name}\n${everywhere(bytes)(text)}`;

const BYTE_STYLES = {
  CRLF: crlf,
  "a BOM": (text) => `\xEF\xBB\xBF${text}`,
  "no final newline": (text) => text.slice(0, -1),
  emoji: everywhere(toBytes("💎 é 訪 👩‍👩‍👧")),
  "Latin-1": encoded("ISO-8859-1", "caf\xE9 \xA0\xFF"),
  // The second byte of each of these characters is a backslash in ASCII, and the last stands before a quote.
  Shift_JIS: encoded("Shift_JIS", "\x83\x5C\x95\x5C"),
  IBM437: encoded("IBM437", "\xC9\xCD\x85\xBB"),
  "a stray byte in a comment": inComments("\xFF \x85 \xC3"),
  "binary data after __END__": (text) => `${text}__END__\n\x00\xFF\xFE\r\n\t@@built = @open ||= (\r\x1A\x80`,
};

const STYLES = {
  ...BYTE_STYLES,
  tabs: indentedBy("\t"),
  "four spaces": indentedBy("    "),
  "CRLF below a header with LF": (text) => `# header\n\n${crlf(text)}`,
  "LF below a header with CRLF": (text) => `# header\r\n\r\n${text}`,
  "a BOM, CRLF, tabs and no final newline": (text) => `\xEF\xBB\xBF${crlf(indentedBy("\t")(text.trimEnd()))}`,
};

const ruby = new Ruby();
afterAll(() => ruby.close());

const run = (files) => ruby.run({ files, load: ["band.rb"], driver: DRIVER });
const verdicts = ({ findings }) => findings.map(({ transform, status, reason }) => [transform, status, reason]);

describe.each(["auto", "inherited", "shared"])("with the strategy %s", (strategy) => {
  let clean;
  beforeAll(async () => {
    clean = await migrate({ "band.rb": SAMPLE }, { strategy });
  });

  test("all three transforms rewrite the clean file", () => {
    const applied = clean.findings.filter((finding) => finding.applied).map((finding) => finding.transform);
    expect(applied).toEqual(["class-vars", "class-vars", "class-vars", "memoize", "hoist-readers"]);
  });

  test.each(Object.entries(STYLES))("a file with %s keeps it, and runs the same", async (_, style) => {
    const files = { "band.rb": style(SAMPLE) };
    const result = await migrate(files, { strategy });
    expect(result.errors).toEqual([]);
    expect(result.after["band.rb"]).toBe(style(clean.after["band.rb"]));
    expect(verdicts(result)).toEqual(verdicts(clean));

    const before = await run(files);
    expect(before.error).toBeNull();
    expect(await run(result.after)).toEqual(before);
  });

  test("where line ends alternate, each untouched line keeps its own", async () => {
    const lines = linesOf(SAMPLE).map((line, index) => (index % 2 === 0 ? crlf(line) : line));
    const { after } = await migrate({ "band.rb": lines.join("") }, { strategy });
    const withLf = (text) => text.replaceAll("\r\n", "\n");
    expect(withLf(after["band.rb"])).toBe(clean.after["band.rb"]);

    const cleanLines = linesOf(clean.after["band.rb"]);
    const untouched = lines.filter((line) => cleanLines.includes(withLf(line)));
    expect(missingInOrder(untouched, linesOf(after["band.rb"]))).toEqual([]);
  });
});

describe("every fixture in a plain style", () => {
  // A shebang, a magic comment or __END__ has to keep its place, and other bytes would clash with an encoding.
  const isPlain = (text) => /^[\n -~]*\n$/.test(text) && !/^#!|coding[:=]|^__END__|NOTE|TEXT/m.test(text);
  const fixtures = discoverFixtures().filter(
    ({ input, output }) => Object.keys(output).length > 0 && Object.values(input).every(isPlain),
  );

  // Not the expected outputs, so that a stale fixture fails in one test only.
  const clean = new Map();
  beforeAll(async () => {
    for (const { name, input, spec } of fixtures) clean.set(name, (await migrate(input, spec)).changed);
  });

  test.each(Object.entries(BYTE_STYLES))("gives its own output with %s", async (_, style) => {
    const styled = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [path, style(text)]));
    expect(fixtures).not.toEqual([]);
    for (const { name, input, spec } of fixtures) {
      const { changed } = await migrate(styled(input), spec);
      expect({ name, changed }).toEqual({ name, changed: styled(clean.get(name)) });
    }
  });
});

function linesOf(text) {
  return text.split(/(?<=\n)/);
}

function missingInOrder(wanted, lines) {
  let found = 0;
  for (const line of lines) if (line === wanted[found]) found++;
  return wanted.slice(found);
}
