import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { outsideModule } from "../src/knowledge/outside.js";

const text = readFileSync(new URL("../src/knowledge/outside.txt", import.meta.url), "utf8");
const headers = [...text.matchAll(/^(\S+) (?:= (\S+)|class|module)$/gm)];
const entries = headers.filter(([, , target]) => !target).map(([, name]) => name);

const inherits = (name, key, member) =>
  outsideModule(name).ancestors.some((each) => outsideModule(each)[key].has(member));
const answers = (name, method) =>
  inherits(name, "singletonMethods", method) ||
  outsideModule(name).singletonAncestors.some((each) => outsideModule(each).methods.has(method));

describe("the table", () => {
  test("finds every entry and alias", () => {
    expect(entries.length).toBeGreaterThan(1000);
    expect(headers.filter(([, name, target]) => outsideModule(name)?.name !== (target ?? name)).map(String)).toEqual(
      [],
    );
  });

  test.each(["", "A", "Zzz", "Loggers", "Logger::", "Logger::Missing", "Missing::Logger", "methods", "RUBY_VERSION"])(
    "has no module %j",
    (name) => expect(outsideModule(name)).toBeUndefined(),
  );

  test("has an entry for every ancestor, and lists each module once among its own", () => {
    const broken = entries.map(outsideModule).filter(({ name, ancestors, singletonAncestors }) => {
      const missing = [...ancestors, ...singletonAncestors].some((each) => outsideModule(each)?.name !== each);
      return missing || ancestors.filter((each) => each === name).length !== 1;
    });
    expect(broken.map(({ name }) => name)).toEqual([]);
  });

  test("lists ancestors in lookup order, and what Object has only for Object", () => {
    expect(outsideModule("Set").ancestors.filter((name) => !name.includes("::"))).toEqual(["Set", "Enumerable"]);
    expect(outsideModule("Object").ancestors).toEqual(["Object", "Kernel", "BasicObject"]);
    expect(outsideModule("Class").ancestors).toEqual(["Class", "Module"]);
    expect(outsideModule("Comparable")).toMatchObject({ kind: "module", ancestors: ["Comparable"] });
  });

  test.each([
    ["Mutex", "Thread::Mutex"],
    ["MiniTest::Test", "Minitest::Test"],
    ["YAML::Store", "Psych::Store"],
  ])("follows %s to %s", (alias, name) => expect(outsideModule(alias).name).toBe(name));

  test.each([
    ["Time", "singletonMethods", "now"],
    ["Data", "singletonMethods", "define"],
    ["Kernel", "methods", "suppress"],
    ["Object", "methods", "try"],
    ["Object", "methods", "to_yaml"],
    ["Object", "constants", "ENV"],
    ["Module", "methods", "cattr_accessor"],
    ["Logger", "presetVariables", "@formatter"],
    ["Logger", "changingVariables", "@progname"],
    ["Minitest::Test", "classVariables", "@@runnables"],
    ["Test::Unit::TestCase", "presetVariables", "@method_name"],
    ["RSpec::Core::ExampleGroup", "methods", "expect"],
    ["RSpec::Core::ExampleGroup", "singletonVariables", "@examples"],
    ["ActiveRecord::Base", "presetVariables", "@new_record"],
    ["ActiveRecord::Base", "classVariables", "@@default_timezone"],
    ["ActiveModel::Model", "changingVariables", "@errors"],
    ["ActionController::Base", "changingVariables", "@_request"],
  ])("%s has among its %s %s", (name, key, member) => expect(inherits(name, key, member)).toBe(true));

  test.each([
    ["Minitest::Test", "run"],
    ["Singleton", "instance"],
    ["ActiveModel::Model", "validates"],
    ["ActiveSupport::Rescuable", "rescue_handlers"],
    ["ActiveRecord::Base", "connection_handlers"],
    ["ActiveRecord::Base", "normalizes"],
    ["ActiveRecord::Base", "has_one_attached"],
    ["ActionController::Base", "rate_limit"],
  ])("a descendant of %s answers .%s", (name, method) => expect(answers(name, method)).toBe(true));
});

describe("the generator", () => {
  const script = fileURLToPath(new URL("../scripts/knowledge/generate.js", import.meta.url));
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "lapidary-"))));
  afterEach(() => rmSync(folder, { recursive: true }));

  test("joins what Ruby reflects with what a folder of source declares", () => {
    mkdirSync(join(folder, "lib"));
    writeFileSync(join(folder, "omitted.txt"), "Shop::*\n!Shop::{Cart,Basket}\n");
    writeFileSync(
      join(folder, "lib/shop.rb"),
      `module Shop
         class Cart < Logger
           include Priced
           cattr_reader :limit, instance_reader: false
           attr_writer :owner
           def initialize = clear
           def clear = @items = []
           def self.open = @open ||= new
         end
         module Priced
           def self.included(base) = base.extend(Macros)
           module Macros; end
         end
         class Internal; end
         Basket = Cart
       end`,
    );
    const args = [script, "--wasm", "logger", "--omit", join(folder, "omitted.txt"), folder];
    const records = execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" }).split("\n\n");
    expect(records.filter((record) => record.startsWith("Shop"))).toEqual([
      "Shop module\n\tconstants Basket Cart Internal Priced",
      "Shop::Basket = Shop::Cart",
      [
        "Shop::Cart class",
        "ancestors Shop::Cart Shop::Priced Logger Logger::Severity",
        "singletonAncestors Shop::Priced::Macros",
        "methods clear initialize owner=",
        "singletonMethods limit open",
        "classVariables @@limit",
        "presetVariables @items",
        "changingVariables @items @owner",
        "singletonVariables @open",
      ].join("\n\t"),
      "Shop::Priced module\n\tsingletonAncestors Shop::Priced::Macros\n\tsingletonMethods included\n\tconstants Macros",
      "Shop::Priced::Macros module",
    ]);
    expect(records.find((record) => record.startsWith("Logger "))).toMatch(/presetVariables .*@formatter/);
  });

  test("needs a library to load", () => {
    const { status, stderr } = spawnSync(process.execPath, [script, folder], { encoding: "utf8" });
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("usage:") });
  });
});
