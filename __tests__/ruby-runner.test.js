// The fixtures and the generated programs trust this runner to notice a difference.
import { Ruby } from "./support/ruby.js";

const ruby = new Ruby();
afterAll(() => ruby.close());

const run = (driver, files = {}, load = Object.keys(files)) => ruby.run({ files, load, driver });

test("loads files that require each other and the standard library, once each", async () => {
  const files = {
    "lib/a.rb": 'require_relative "deep/b"\nrequire "English"\nputs :a\n',
    "lib/deep/b.rb": 'require "./c"\nputs :b\n',
    "c.rb": "puts :c\n",
  };
  expect(await run("puts :driver", files)).toEqual({ printed: "c\nb\na\ndriver\n", warnings: [], error: null });
});

test("keeps nothing from one program to the next", async () => {
  await run("class Left; end; $left = 1; class String; def left = 1; end", { "a.rb": "puts 1" });
  const { printed } = await run('p defined?(Left), defined?($left), "".respond_to?(:left)', { "a.rb": "puts 2" });
  expect(printed).toBe("2\nnil\nnil\nfalse\n");
});

test("reports an exception, with what was printed before it", async () => {
  const { printed, error } = await run("p 1; class A; @@missing; end");
  expect(printed).toBe("1\n");
  expect(error).toMatch(/uninitialized class variable @@missing.*NameError/);
});

test("reports syntax errors and verbose warnings", async () => {
  expect((await run("", { "a.rb": "def" })).error).toMatch(/SyntaxError/);
  expect((await run("", { "a.rb": "def a\n  b = 1\n  nil\nend\n" })).warnings).toEqual([
    expect.stringContaining("assigned but unused variable - b"),
  ]);
});

test("survives endless recursion", async () => {
  expect((await run("def a = [1].each { a }\na")).error).not.toBeNull();
  expect((await run("probe = Probe.new(nil); p probe.anything, probe.calls")).printed).toBe("nil\n1\n");
});
