import { applyPatch } from "diff";
import fc from "fast-check";
import { hunksOf } from "../../src/report/hunks.ts";

function changeOf(before, splices) {
  const after = splices.reduceRight((text, s) => text.slice(0, s.start) + s.text + text.slice(s.end), before);
  return { path: "a.rb", before, after, splices };
}

const numbered = (count) => Array.from({ length: count }, (_, index) => `${index + 1}\n`).join("");

test("lines that a splice repeats are context", () => {
  const change = changeOf("a\nb\nc\n", [{ start: 0, end: 6, text: "a\nB\nc\n" }]);
  expect(hunksOf(change)).toBe("@@ -1,3 +1,3 @@\n a\n-b\n+B\n c\n");
});

test("neighbouring lines read as one removal and one addition", () => {
  const splices = [0, 2].map((start) => ({ start, end: start + 1, text: "x" }));
  expect(hunksOf(changeOf("a\nb", splices))).toBe(
    "@@ -1,2 +1,2 @@\n-a\n-b\n\\ No newline at end of file\n+x\n+x\n\\ No newline at end of file\n",
  );
});

test("distant changes get a hunk each, numbered after the lines added above", () => {
  const before = numbered(20);
  const splices = [0, before.length].map((start) => ({ start, end: start, text: "new\n" }));
  expect(hunksOf(changeOf(before, splices)).match(/@@.*/g)).toEqual(["@@ -1,3 +1,4 @@", "@@ -18,3 +19,4 @@"]);
});

test("a region too large to compare is replaced whole", () => {
  const before = numbered(3000);
  const change = changeOf(before, [{ start: 0, end: before.length, text: before.replaceAll("\n", "!\n") }]);
  expect(applyPatch(before, hunksOf(change))).toBe(change.after);
});

test("any splices give hunks that turn the old text into the new", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "\n", "\n"), maxLength, size: "max" });
  const cuts = fc.array(fc.tuple(fc.nat(25), fc.nat(5), text(5)), { maxLength: 6 });
  const property = fc.property(text(80), cuts, (before, steps) => {
    let at = 0;
    const splices = steps.map(([gap, length, inserted]) => {
      const start = Math.min(at + gap, before.length);
      at = Math.min(start + length, before.length);
      return { start, end: at, text: inserted };
    });
    const change = changeOf(before, splices);
    expect(applyPatch(before, hunksOf(change))).toBe(change.after);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
