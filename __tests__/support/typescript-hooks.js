// Lets Node import src/ outside jest, as module hooks.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import transformer from "./typescript-transformer.js";

export function resolve(specifier, context, next) {
  const source = specifier.startsWith(".") && new URL(specifier.replace(/\.js$/, ".ts"), context.parentURL);
  return source && existsSync(source) ? { url: source.href, shortCircuit: true } : next(specifier, context);
}

export function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const path = fileURLToPath(url);
  return { format: "module", source: transformer.process(readFileSync(path, "utf8"), path).code, shortCircuit: true };
}
