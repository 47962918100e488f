/* Which files are tests, by their paths. */
import type { SourceFile } from "./source-file.js";

export const TEST_PATH = /^(?:(?!lib\/|app\/)[^/]+\/)*(?:(?:tests?|specs?|features)\/|[^/]+_(?:test|spec)\.rb$)/;

export function isTestFile({ path }: SourceFile): boolean {
  return TEST_PATH.test(path);
}
