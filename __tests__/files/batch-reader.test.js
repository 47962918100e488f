import { BatchReader } from "../../src/files/batch-reader.js";
import { Sandbox } from "../cli/sandbox.js";

test("every file comes back whole, whatever its size and its neighbours", () => {
  const sizes = [0, 5, 700_000, 1_499_995, 3, 2_200_000, 5_000_000, 0, 1_100_000, 9];
  const contents = sizes.map((size, index) => Buffer.alloc(size, `${index}\xff\0é\r\n.`, "latin1"));
  const sandbox = new Sandbox({ ...contents });
  const reader = new BatchReader();
  const texts = [];
  for (const index of sizes.keys()) {
    reader.read(sandbox.path(`${index}`), (text) => texts.push(text));
    expect(() => reader.read(sandbox.root, (text) => texts.push(text))).toThrow(/EISDIR/);
    if (reader.isFull) reader.flush();
  }
  reader.flush();
  expect(texts.map((text, index) => text === contents[index].toString("latin1"))).toEqual(sizes.map(() => true));
});
