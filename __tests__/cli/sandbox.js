import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const BIN = fileURLToPath(new URL("../../bin/lapidary.js", import.meta.url));
const FAULTS = new URL("./faults.js", import.meta.url).href;

/** Neither the developer's git settings nor a hook that runs these tests may reach the repositories made here. */
const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|NO_COLOR$)/.test(name))),
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  XDG_CONFIG_HOME: "/dev/null",
};

/** A class with one safe memoize fix. */
export const cache = (name) => `class ${name}\n  def ready?\n    @ready ||= rows.empty?\n  end\nend\n`;
export const isMemoized = (text) => text.includes("return @ready if defined?(@ready)");

/** One safe class-vars fix that spans two files. */
export const FAMILY = {
  "lib/base.rb": "class Base\n  @@count = 0\n\n  def self.count\n    @@count\n  end\nend\n",
  "lib/child.rb": "class Child < Base\n  def bump\n    @@count += 1\n  end\nend\n",
};

/** A memoize finding that is unsafe. */
export const RESET =
  "class Inbox\n  def top\n    @top ||= rows.first\n  end\n\n  def reload\n    @top = nil\n  end\nend\n";

/** Each file gets a class of its own. */
export const caches = (...names) => Object.fromEntries(names.map((name, index) => [name, cache(`C${index}`)]));

const folders = [];
afterEach(() => folders.splice(0).forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A temporary folder in which the real command runs. */
export class Sandbox {
  constructor(files = {}) {
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "lapidary-")));
    folders.push(this.root);
    this.write(files);
  }

  static repository(files) {
    const sandbox = new Sandbox(files);
    sandbox.git("init", "--quiet", "--initial-branch=main");
    sandbox.git("config", "user.name", "Test");
    sandbox.git("config", "user.email", "test@example.com");
    sandbox.commitAll();
    return sandbox;
  }

  path(name) {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), text);
    }
  }

  link(name, target) {
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.symlinkSync(target, this.path(name));
  }

  /** One character a byte. */
  read(name) {
    return fs.readFileSync(this.path(name), "latin1");
  }

  /** Every file outside .git, so that a stray temporary file shows. */
  snapshot() {
    const names = fs.readdirSync(this.root, { recursive: true }).filter((name) => !/^\.git(\/|$)/.test(name));
    const files = names.filter((name) => fs.lstatSync(this.path(name)).isFile());
    return Object.fromEntries(files.map((name) => [name, this.read(name)]));
  }

  git(...args) {
    return execFileSync("git", args, { cwd: this.root, env: ENV, encoding: "utf8", stdio: "pipe" });
  }

  commitAll() {
    this.git("add", "--all");
    this.git("commit", "--quiet", "--allow-empty", "--message", "Start");
  }

  gitApply(patch, cwd = ".") {
    return spawnSync("git", ["apply"], { cwd: this.path(cwd), env: ENV, input: patch }).status;
  }

  /** `faults` are described in faults.js. */
  run(args = [], options = {}) {
    const { stdout, stderr, status, signal } = spawnSync(...this.#invocation(args, options));
    return { bytes: stdout, stdout: String(stdout), stderr: String(stderr), status, signal };
  }

  json(args = [], options = {}) {
    const { stdout, status } = this.run(["--format", "json", ...args], options);
    return { ...JSON.parse(stdout), status };
  }

  start(args, options = {}) {
    const child = spawn(...this.#invocation(args, options));
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    const ended = once(child, "close").then(([status, signal]) => ({ status, signal, stderr }));
    return { child, ended };
  }

  #invocation(args, { cwd = ".", env, faults, ...rest }) {
    const preload = faults ? ["--import", FAULTS] : [];
    const variables = { ...ENV, ...env, FAULTS: JSON.stringify(faults ?? {}) };
    return [process.execPath, [...preload, BIN, ...args], { cwd: this.path(cwd), env: variables, ...rest }];
  }
}
