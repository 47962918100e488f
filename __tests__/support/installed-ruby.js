import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";

/** Runs the program of each line that it reads, answers with a line of JSON, and takes the program's names away again. */
const SERVER = `
  require "json"
  require "logger"
  require "stringio"
  STDOUT.sync = true
  lists = -> { [Object.constants, Object.private_instance_methods(false), $LOADED_FEATURES.dup, global_variables] }
  constants, methods, features, globals = lists.call
  while (line = STDIN.gets)
    folder, paths, driver = JSON.parse(line)
    $stdout, $stderr, $VERBOSE = StringIO.new, StringIO.new, true
    error = begin
      paths.each { |path| require File.join(folder, path) }
      RubyVM::InstructionSequence.compile(driver, "driver.rb").eval
      nil
    rescue Exception => error
      "#{error.backtrace&.first}: #{error.message} (#{error.class})".scrub
    end
    $VERBOSE = nil
    now = lists.call
    (now[0] - constants).each { |name| Object.send(:remove_const, name) }
    (now[1] - methods).each { |name| Object.send(:remove_method, name) }
    (now[2] - features).each { |path| $LOADED_FEATURES.delete(path) }
    (now[3] - globals).each { |name| eval("#{name} = nil") }
    STDOUT.puts JSON.generate({ error:, printed: $stdout.string.scrub, warnings: $stderr.string.scan(/^.*warning: .*$/) })
  end
`;

/**
 * As `Ruby`, on an installed Ruby 3.1 or later, and many times as fast. Its programs share a process, so check a fault
 * that it finds on a `Ruby`.
 */
export class InstalledRuby {
  #folder = mkdtempSync(join(tmpdir(), "lapidary-ruby-"));
  #written = new Map();
  #server;
  #answers;

  async run({ files, load, driver }) {
    if (!this.#server) this.#start();
    for (const [path, bytes] of Object.entries(files)) {
      if (this.#written.get(path) === bytes) continue;
      if (!this.#written.has(path)) mkdirSync(dirname(join(this.#folder, path)), { recursive: true });
      writeFileSync(join(this.#folder, path), bytes, "latin1");
      this.#written.set(path, bytes);
    }
    this.#server.stdin.write(`${JSON.stringify([this.#folder, load, driver])}\n`);
    const watchdog = setTimeout(() => this.#server.kill("SIGKILL"), 20_000);
    const { value, done } = await this.#answers.next();
    clearTimeout(watchdog);
    if (done) this.#server = undefined;
    return done ? { error: "Ruby crashed or hung", printed: "", warnings: [] } : JSON.parse(value);
  }

  close() {
    this.#server?.stdin.end();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #start() {
    this.#server = spawn("ruby", ["--disable-gems", "-EUTF-8", "-e", SERVER], {
      cwd: this.#folder,
      stdio: ["pipe", "pipe", "ignore"],
    });
    this.#answers = createInterface({ input: this.#server.stdout })[Symbol.asyncIterator]();
  }
}
