/* Code that runs a second time, and constants that are given another class. */
import { posix } from "node:path";
import { frameOf } from "../facts/frames.js";
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { callTaking } from "../syntax/calls.js";
import { literalText } from "../syntax/expressions.js";
import { descendants, enclosing, textOf } from "../syntax/nodes.js";
import { derivedOnce } from "./derived.js";
import type { Namespace } from "./namespace.js";
import type { Project } from "./project.js";

/** Whether a statement of a class body can run twice: the class is in a block or a loop, or its file is given to `load`. */
export function mayRunAgain(project: Project, statement: Node): boolean {
  if (enclosing(statement).some(({ type }) => /^(?:Block|Lambda|Def|While|Until|For)$/.test(type))) return true;
  const name = posix.basename(statement.tree.file.path);
  return loadedNames(project).some((pattern) => pattern.test(name));
}

/** The last part of each path or glob of Ruby files in a statement that calls `load`. */
const loadedNames = derivedOnce((project) => {
  const files = project.search.filesNaming("load").filter(({ text }) => /(?:^|[\s{(;]|Kernel\.)load[ (]/.test(text));
  const calls = project.search
    .nodesNamed("load", files)
    .filter((call) => call.type === "Call" && (!call.receiver || call.receiver.name === "Kernel"));
  return calls.flatMap((call) => {
    const loop = frameOf(call).kind === "block" ? enclosing(call).find(({ type }) => type === "Block")?.parent : null;
    const parts = [call, loop?.receiver ?? null, (loop?.type === "Call" && loop.arguments) || null];
    const strings = parts.flatMap((part) => descendants(part));
    return strings.flatMap((node) => (node.type === "String" ? (namePattern(node.content) ?? []) : []));
  });
});

/** A bare `*.rb` says too little without its folder. */
function namePattern(path: Bytes): RegExp | undefined {
  const name = posix.basename(path);
  if (!/\w.*\.rb$/.test(name)) return undefined;
  return new RegExp(`^${name.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`);
}

/** Whether the class's name may come to mean another class, or none, while its code still runs. */
export function mayBeRebound(project: Project, mod: Namespace): boolean {
  const { name, outer } = mod;
  if (!outer || !name) return false;
  const assignments = outer.constants.get(name)?.definitions.filter(({ kind }) => kind === "value") ?? [];
  const isReflected = project
    .spelledReflections(name)
    .some(({ call }) => call === "const_set" || call === "remove_const");
  return assignments.length > 1 || isReflected || stubbedNames(project).has(mod.label) || mayBeRebound(project, outer);
}

const stubbedNames = derivedOnce((project) => {
  const calls = ["stub_const", "hide_const"].flatMap((name) => project.search.nodesNamed(name));
  // `class_double("Mailer").as_stubbed_const`
  const doubles = project.search.nodesNamed("as_stubbed_const").flatMap(({ receiver }) => receiver ?? []);
  const names = [...calls, ...doubles].flatMap((call) =>
    descendants(call).flatMap((node) => (callTaking(node) === call ? (literalText(node) ?? textOf(node)) : [])),
  );
  return new Set(names.map((name) => name.replace(/^::/, "")));
});
