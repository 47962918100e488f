import fc from "fast-check";
import ignore from "ignore";
import picomatch from "picomatch";
import { quickTestFor } from "../../src/files/glob-literals.js";

const joined = (parts, separator, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength }).map((list) => list.join(separator));
const glob = joined(["a", "b", "ab", ".", "-", "/", "/", "*", "**", "!", "?", "[ab]", "{a,b}", "\\a", " "], "", 6);
const path = joined(["a", "b", "ab", "a.b", ".a", "a-b", "a\nb"], "/", 4);

test("turns away no path that the glob matches", () => {
  fc.assert(
    fc.property(glob, path, fc.boolean(), (pattern, name, isFolder) => {
      const { ignored, unignored } = ignore({ ignorecase: false })
        .add(pattern)
        .test(isFolder ? `${name}/` : name);
      const matches = ignored || unignored || picomatch.makeRe(pattern, { dot: true, nonegate: true }).test(name);
      expect(!matches || quickTestFor([pattern]).test(name)).toBe(true);
    }),
    { numRuns: 5000 },
  );
});

test("turns away a path that lacks the words of every glob", () => {
  const quick = quickTestFor(["/*/test/tmp/", "*.log", "!keep/**"]);
  expect(["app/test/a.rb", "app/test/tmp", "a/b.log", "keep/c"].map((name) => quick.test(name))).toEqual([
    false,
    true,
    true,
    true,
  ]);
});
