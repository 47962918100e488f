// Measures what each hoist gains on the Ruby on PATH. Arguments, such as --yjit, go to Ruby.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isInstalled, median } from "./bench/timing.js";
import { fail, printTable, report, run, scratchFolder } from "./workspace.js";

const ROUNDS = 31;

const band = (tests) => `class Band
  attr_reader :low, :high

  def initialize(low, high)
    @low = low
    @high = high
  end

  def to_proc
    proc do |value|
      ${tests.join("\n      ")}

      true
    end
  end
end
`;
const LOW = "next false if low && value < low";
const HIGH = "next false if high && value > high";

const counter = (setting, test) => `class Counter
  def count(values, text)
    ${setting}
    values.count { |value| ${test} }
  end
end
`;

const READERS = ["hoist-readers", "hoist-readers,specialize-procs"];
const COUNT = "Counter.new.count(values, '200')";

/** Each is rewritten with each of `steps`, and a step is compared with the one before it. */
const SUBJECTS = [
  { name: "two bounds", code: band([LOW, HIGH]), call: "values.count(&Band.new(100, 900))", steps: READERS },
  { name: "two bounds, one nil", code: band([LOW, HIGH]), call: "values.count(&Band.new(100, nil))", steps: READERS },
  { name: "one bound", code: band([LOW]), call: "values.count(&Band.new(100, nil))", steps: READERS },
  ...[
    ["Float * 2", "radius = text.to_f", "value <= radius * 2"],
    ["Integer - 1", "last = text.to_i", "value <= last - 1"],
    ["ARGV[0].to_f", "# From the command line.", "value <= ARGV[0].to_f"],
  ].map(([name, setting, test]) => ({ name, code: counter(setting, test), call: COUNT, steps: ["hoist-invariants"] })),
];

/** The versions take turns in one process, each in its own module. CPU time leaves out the machine's other work. */
const driver = (versions, call) => `
  require "json"
  values = (1..1000).to_a
  jobs = ${JSON.stringify(versions)}.map { |path| Module.new.module_eval("#{File.read(path)}\\n-> { ${call} }") }
  abort "The versions disagree." if jobs.map(&:call).uniq.size > 1
  clock = -> { Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID) }
  time = ->(job) { clock.call.then { |start| 300.times { job.call } && clock.call - start } }
  jobs.each(&time)
  puts Array.new(${ROUNDS}) { jobs.map(&time) }.to_json
`;

if (!isInstalled("ruby")) fail("This benchmark needs Ruby on PATH.");
const ruby = ["ruby", ...process.argv.slice(2)];
const scratch = scratchFolder("hoisting");

console.log(`${run([...ruby, "--version"]).stdout.trim()}; times as fast, the median of ${ROUNDS} rounds of CPU time`);
printTable([["code", "transforms", "against the original", "against the step before"], ...SUBJECTS.flatMap(measure)]);

function measure({ name, code, call, steps }) {
  const versions = [undefined, ...steps].map((only) => version(code, only));
  if (new Set(versions.map((path) => readFileSync(path, "utf8"))).size < versions.length)
    fail(`A step left "${name}" as it was.`);

  const { status, stdout, stderr } = run([...ruby, "-e", driver(versions, call), "400"]);
  if (status !== 0) fail(stderr);
  const rounds = JSON.parse(stdout);
  const ratio = (slow, fast) => median(rounds.map((round) => round[slow] / round[fast])).toFixed(2);
  return steps.map((only, index) => [name, only, ratio(0, index + 1), ratio(index, index + 1)]);
}

function version(code, only) {
  const folder = mkdtempSync(join(scratch, "version-"));
  writeFileSync(join(folder, "subject.rb"), code);
  if (only) report(folder, ["--write", "--only", only]);
  return join(folder, "subject.rb");
}
