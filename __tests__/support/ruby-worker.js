// Runs Ruby programs on CRuby compiled to WebAssembly, each in a VM that has run nothing else.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { ConsoleStdout, Directory, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import { RubyVM } from "@ruby/wasm-wasi";

const PRELUDE = `
  # Answers every call with one result and counts the calls.
  class Probe < BasicObject
    attr_reader :calls
    def initialize(result); @result = result; @calls = 0; end
    def method_missing(*); @calls += 1; @result; end
  end
  $stdout.sync = true
  $VERBOSE = true
`;

const START = `
  begin
    load "/project/.start.rb"
    ""
  rescue Exception => error
    "#{error.backtrace&.first}: #{error.message} (#{error.class})".scrub
  end
`;

const wasm = createRequire(import.meta.url).resolve("@ruby/3.4-wasm-wasi/dist/ruby+stdlib.wasm");
const module = await WebAssembly.compile(readFileSync(wasm));

/** Booting takes twenty times as long as a small program, so one VM is put back to its state just after boot. */
class RewindableVm {
  #project = new PreopenDirectory("/project", new Map());
  #stdout = [];
  #stderr = [];
  // A collected value would be released into a heap that was rewound since, and no longer holds it.
  #values = [];
  #vm;
  #memory;
  #booted;

  async boot() {
    const collect = (chunks) => new ConsoleStdout((bytes) => chunks.push(Buffer.from(bytes)));
    const streams = [new OpenFile(new File([])), collect(this.#stdout), collect(this.#stderr)];
    const wasip1 = new WASI([], [], [...streams, this.#project], { debug: false });
    const args = ["ruby", "-EUTF-8", "--disable-gems", "-e_=0"];
    const { vm, instance } = await RubyVM.instantiateModule({ module, wasip1, args });
    this.#values.push(vm.eval(PRELUDE), vm.eval("GC.start"));
    this.#vm = vm;
    this.#memory = instance.exports.memory;
    this.#booted = new Uint8Array(this.#memory.buffer).slice();
    return this;
  }

  /** WebAssembly memory never shrinks, and a rewound allocator forgets what it had added. */
  get bloated() {
    return this.#memory.buffer.byteLength > 4 * this.#booted.length;
  }

  run(files) {
    new Uint8Array(this.#memory.buffer).set(this.#booted);
    this.#stdout.length = this.#stderr.length = 0;
    this.#mount(files);
    const error = this.#vm.eval(START);
    this.#values.push(error);
    return {
      error: error.toString() || null,
      printed: Buffer.concat(this.#stdout).toString(),
      warnings:
        Buffer.concat(this.#stderr)
          .toString()
          .match(/^.*warning: .*$/gm) ?? [],
    };
  }

  #mount(files) {
    this.#project.dir.contents.clear();
    for (const [path, bytes] of Object.entries(files)) {
      const folders = path.split("/");
      const name = folders.pop();
      let { contents } = this.#project.dir;
      for (const folder of folders) {
        if (!contents.has(folder)) contents.set(folder, new Directory(new Map()));
        ({ contents } = contents.get(folder));
      }
      contents.set(name, new File(Buffer.from(bytes, "latin1")));
    }
  }
}

let vm;
parentPort.on("message", async (files) => {
  if (!vm || vm.bloated) vm = await new RewindableVm().boot();
  parentPort.postMessage(vm.run(files));
});
