import fc from "fast-check";
import { applySplices, toSplices } from "../src/rewriter/apply.js";
import { Pass } from "../src/rewriter/conflicts.js";
import { insert, replace } from "../src/rewriter/edit.js";
import { backwardMap, compose } from "../src/rewriter/splice.js";

const SEEDED = { seed: 1, numRuns: 300 };
const fileOf = (text) => ({ path: "a.rb", text, kind: "ruby", editable: true });
const file = fileOf("abcdef");
const over = (start, end, text, target = file) => replace(target, { start, end }, text);

function rewrite(fixes, target = file) {
  const pass = new Pass();
  const admitted = fixes.map((fix) => pass.admit(Array.isArray(fix) ? { edits: fix } : fix));
  return { admitted, text: applySplices(target.text, toSplices(target.text, pass.edits.get(target) ?? [])) };
}

describe("conflicts", () => {
  test.each([
    ["overlapping replacements", [over(1, 3, "X")], [over(2, 4, "Y")], "aXdef"],
    ["two replacements of one range", [over(1, 3, "X")], [over(1, 3, "Y")], "aXdef"],
    ["an insertion inside a replacement", [over(1, 4, "X")], [insert(file, 2, "Y")], "aXef"],
    ["a replacement around an insertion", [insert(file, 2, "Y")], [over(1, 4, "X")], "abYcdef"],
    [
      "one claim made twice",
      { edits: [over(0, 1, "X")], claims: [{ name: "n" }] },
      { edits: [over(5, 6, "Y")], claims: [{ name: "n" }] },
      "Xbcdef",
    ],
  ])("of %s, the second waits", (_, first, second, text) => {
    expect(rewrite([first, second])).toEqual({ admitted: [true, false], text });
  });

  test.each([
    ["neighbours", [over(1, 3, "X")], [over(3, 5, "Y")], "aXYf"],
    [
      "insertions at both ends of a replacement",
      [over(1, 3, "X")],
      [insert(file, 1, "("), insert(file, 3, ")")],
      "a(X)def",
    ],
    ["insertions at both ends of a removal", [over(1, 3, "")], [insert(file, 1, "("), insert(file, 3, ")")], "a()def"],
    ["the same edit twice", [insert(file, 1, "X")], [insert(file, 1, "X")], "aXbcdef"],
  ])("%s go in together", (_, first, second, text) => {
    expect(rewrite([first, second])).toEqual({ admitted: [true, true], text });
  });

  test("a fix that conflicts in one file leaves nothing in another", () => {
    const other = fileOf("xyz");
    const fixes = [[over(1, 3, "X")], [over(0, 1, "Q", other), over(2, 4, "Y")]];
    expect(rewrite(fixes, other)).toEqual({ admitted: [true, false], text: "xyz" });
  });
});

test("a wrapper is written once, and a long list is opened again", () => {
  const list = { rank: 0, open: "names ", separator: ", ", close: ".", again: "\nnames ", width: 100 };
  const names = ["a", "b", "c"].map((letter) => letter.repeat(40));
  const { text } = rewrite(names.map((name, rank) => [insert(file, 0, name, rank, [list])]));
  expect(text).toBe(`names ${names[0]}, ${names[1]}\nnames ${names[2]}.abcdef`);
});

test("a new line ends as the line it is put in does", () => {
  const mixed = fileOf("a\r\nb\nc");
  const { text } = rewrite([[insert(mixed, 0, "1\n"), insert(mixed, 3, "2\n"), insert(mixed, 6, "\n3")]], mixed);
  expect(text).toBe("1\r\na\r\n2\nb\nc\n3");
});

/** Edits that do not conflict: replacements of single bytes, and insertions anywhere. */
function editsOn(target) {
  const { length } = target.text;
  const word = fc.string({ unit: fc.constantFrom("X", "Y", "Z"), maxLength: 3 });
  const wrappers = fc.subarray([
    { rank: 1, open: "[", separator: ",", close: "]" },
    { rank: 2, open: "<", separator: ";", close: ">" },
  ]);
  const insertion = fc.tuple(fc.nat(length), word, fc.nat(2), wrappers).map((args) => insert(target, ...args));
  const replacements = fc.array(fc.option(word, { freq: 2 }), { minLength: length, maxLength: length });
  return fc
    .tuple(fc.array(insertion), replacements)
    .map(([insertions, texts]) => [
      ...insertions,
      ...texts.flatMap((text, at) => (text === null ? [] : over(at, at + 1, text, target))),
    ]);
}

test("the result does not depend on the order of edits", () => {
  const orders = editsOn(file).chain((edits) =>
    fc.tuple(fc.constant(edits), fc.shuffledSubarray(edits, { minLength: edits.length })),
  );
  const property = fc.property(orders, ([edits, shuffled]) => {
    expect(rewrite(shuffled.map((edit) => [edit])).text).toBe(rewrite([edits]).text);
  });
  fc.assert(property, SEEDED);
});

test("the splices of two passes compose into those of one", () => {
  const splicesOf = (target, edits) => {
    const pass = new Pass();
    pass.admit({ edits });
    return toSplices(target.text, pass.edits.get(target) ?? []);
  };
  const twoPasses = editsOn(file).chain((edits) => {
    const first = splicesOf(file, edits);
    const middle = fileOf(applySplices(file.text, first));
    return editsOn(middle).map((more) => ({ first, middle, second: splicesOf(middle, more) }));
  });
  const property = fc.property(twoPasses, ({ first, middle, second }) => {
    const result = applySplices(middle.text, second);
    const composed = compose(first, second, result);
    expect(applySplices(file.text, composed)).toBe(result);
    const toOriginal = backwardMap(first);
    for (const { 0: letter, index } of middle.text.matchAll(/[a-f]/g))
      expect(file.text[toOriginal(index)]).toBe(letter);
  });
  fc.assert(property, SEEDED);
});

test("claims of one name conflict only where they share a scope", () => {
  const claiming = (at, scopes) => ({ edits: [over(at, at + 1, "X")], claims: [{ name: "n", scopes }] });
  const fixes = [claiming(0, ["A", "B"]), claiming(2, ["C"]), claiming(4, ["D", "B"])];
  expect(rewrite(fixes).admitted).toEqual([true, true, false]);
});

test("the fixes of one party share a claim", () => {
  const claiming = (at, party) => ({ edits: [over(at, at + 1, "X")], claims: [{ name: "n", party }] });
  expect(rewrite([claiming(0, "A"), claiming(2, "A"), claiming(4, "B")]).admitted).toEqual([true, true, false]);
});

test.each([
  [["a"], "class A\n  class << self\n    b\n  end\n\n  c\nend\n"],
  [["b"], "class A\n  class << self\n    a\n  end\n\n  c\nend\n"],
  [["a", "b"], "class A\n  c\nend\n"],
])("removing the paragraphs %j leaves no gap", (names, expected) => {
  const body = fileOf("class A\n  class << self\n    a\n\n    b\n  end\n\n  c\nend\n");
  const removals = names.map((name) => {
    const start = body.text.indexOf(`    ${name}\n`);
    return [{ ...over(start, start + 6, "", body), isParagraph: true }];
  });
  expect(rewrite(removals, body).text).toBe(expected);
});
