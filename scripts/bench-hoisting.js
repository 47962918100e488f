// Measures what hoist-readers gains on the Ruby on PATH. Arguments, such as --yjit, go to Ruby.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isInstalled, median } from "./bench/timing.js";
import { fail, report, run, scratchFolder } from "./workspace.js";

const RUNS = 9;

const FILTER = `class Band
  attr_reader :low, :high

  def initialize(low, high)
    @low = low
    @high = high
  end

  def to_proc
    proc do |value|
      next false if low && value < low
      next false if high && value > high

      true
    end
  end
end
`;

const DRIVER = `
  values = (1..1000).to_a
  band = Band.new(100, 900)
  500.times { values.count(&band) }
  start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
  matches = 5000.times.sum { values.count(&band) }
  puts Process.clock_gettime(Process::CLOCK_MONOTONIC) - start, matches
`;

if (!isInstalled("ruby")) fail("This benchmark needs Ruby on PATH.");
const ruby = ["ruby", ...process.argv.slice(2)];

const [before, after] = [scratchFolder("before"), scratchFolder("after")];
for (const folder of [before, after]) writeFileSync(join(folder, "band.rb"), FILTER);
if (report(after, ["--write", "--only", "hoist-readers"]).summary.changed !== 1) fail("lapidary changed nothing.");
console.log(readFileSync(join(after, "band.rb"), "utf8"));

const rounds = Array.from({ length: RUNS }, () => [time(before), time(after)]);
if (new Set(rounds.flat().map(({ matches }) => matches)).size !== 1) fail("The two filters disagree.");

const [slow, fast] = [0, 1].map((side) => median(rounds.map((round) => round[side].seconds)));
console.log(`${run([...ruby, "--version"]).stdout.trim()}; median of ${RUNS} runs`);
console.log(`before ${slow.toFixed(3)} s, after ${fast.toFixed(3)} s: ${(slow / fast).toFixed(2)} times as fast`);

function time(cwd) {
  const { status, stdout, stderr } = run([...ruby, "-r./band.rb", "-e", DRIVER], { cwd });
  if (status !== 0) fail(stderr);
  const [seconds, matches] = stdout.split("\n").map(Number);
  return { seconds, matches };
}
