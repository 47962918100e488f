import { readFileSync } from "node:fs";

/** Ruby to load ahead of a program that uses `mattr_accessor`, `class_attribute` or a concern. */
export const ACTIVE_SUPPORT = readFileSync(new URL("active-support.rb", import.meta.url), "latin1");
