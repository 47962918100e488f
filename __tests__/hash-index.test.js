import fc from "fast-check";
import { HashIndex } from "../src/collections/hash-index.js";

test("gives what was added under a hash, in order, however far it outgrows what was expected", () => {
  // These few hashes share their slots.
  const hash = fc.nat(12).map((number) => (number % 3) + 1024 * number);
  fc.assert(
    fc.property(fc.array(hash, { maxLength: 600, size: "max" }), hash, (hashes, asked) => {
      const index = new HashIndex(0);
      hashes.forEach((each, position) => index.add(each, position));
      expect(index.valuesOf(asked)).toEqual(hashes.flatMap((each, position) => (each === asked ? position : [])));
    }),
  );
});
