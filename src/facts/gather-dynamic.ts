/* Facts about code that reaches a variable by its name, or runs under another `self`. */
import type { Bytes } from "../files/source-file.js";
import { CLASS_EVALS, CLASS_VARIABLE_MACROS, INSTANCE_EVALS } from "../knowledge/core-methods.js";
import type { Node } from "../parser/index.js";
import { METHOD_DEFINERS } from "../syntax/calls.js";
import { assignedValue, literalText, localName } from "../syntax/expressions.js";
import { nodesInScope, scopeOf, textOf } from "../syntax/nodes.js";
import type { Evaluation, Facts, NamePattern } from "./facts.js";
import { factAt, referenceTo, UNKNOWN } from "./frames.js";

/** Each takes a name as its first argument, or lists every name. The value is the sigil of such names. */
const REFLECTION = new Map([
  ["class_variable_get", "@@"],
  ["class_variable_set", "@@"],
  ["class_variable_defined?", "@@"],
  ["remove_class_variable", "@@"],
  ["class_variables", "@@"],
  ["instance_variable_get", "@"],
  ["instance_variable_set", "@"],
  ["instance_variable_defined?", "@"],
  ["remove_instance_variable", "@"],
  ["const_set", ""],
  ["const_get", ""],
  ["const_defined?", ""],
  ["remove_const", ""],
  ["trace_var", "$"],
]);

/** The calls that `gatherDynamicCall` looks at, besides those that end in `_method`. */
export const DYNAMIC_CALLS = new Set([
  ...REFLECTION.keys(),
  ...CLASS_VARIABLE_MACROS,
  ...INSTANCE_EVALS,
  ...CLASS_EVALS,
  "eval",
]);

export function gatherDynamicCall(node: Node<"Call">, call: Bytes, args: readonly Node[], facts: Facts): void {
  if (!DYNAMIC_CALLS.has(call) && !call.endsWith("_method")) return;
  const sigil = REFLECTION.get(call);
  if (sigil !== undefined) {
    const { prefix, suffix } = namePattern(args[0]);
    const name = { prefix: prefix.startsWith(sigil) ? prefix : sigil, suffix };
    const setsNil = args[1]?.type === "Nil";
    facts.reflections.push(factAt(node, { call, receiver: referenceTo(node.receiver), name, setsNil }));
  } else if (CLASS_VARIABLE_MACROS.has(call)) {
    for (const arg of args.filter(({ type }) => type !== "KeywordHash")) {
      const { prefix, suffix } = namePattern(arg);
      const name = { prefix: `@@${prefix}`, suffix };
      facts.reflections.push(factAt(node, { call, receiver: referenceTo(node.receiver), name, setsNil: false }));
    }
  } else {
    if (call.endsWith("_method") && /^(?:un)?def/.test(call) && args[0] && literalText(args[0]) === undefined) {
      facts.evaluations.push(
        factAt(node, {
          call,
          receiver: referenceTo(node.receiver),
          code: "name",
          origins: [],
        }),
      );
    }
    const evaluation = evaluationBy(node, call, args);
    if (evaluation) facts.evaluations.push(evaluation);
  }
}

export function isReflection(call: Bytes): boolean {
  return REFLECTION.has(call);
}

export function gatherGlobalAlias(node: Node<"AliasGlobalVariable">, facts: Facts): void {
  for (const variable of [node.newName, node.oldName]) {
    const name = { prefix: textOf(variable), suffix: null };
    facts.reflections.push(factAt(node, { call: "alias", receiver: UNKNOWN, name, setsNil: false }));
  }
}

export function namePattern(node: Node | undefined): NamePattern {
  const literal = literalText(node);
  if (literal !== undefined) return { prefix: literal, suffix: null };
  if (node?.type === "Call" && node.receiver && ["to_sym", "intern", "to_s", "freeze"].includes(node.name)) {
    return namePattern(node.receiver);
  }
  const parts = node?.type === "InterpolatedString" || node?.type === "InterpolatedSymbol" ? node.parts : [];
  return { prefix: literalText(parts[0]) ?? "", suffix: literalText(parts.at(-1)) ?? "" };
}

export function evaluationBy(node: Node<"Call">, call: Bytes, args: readonly Node[]): Evaluation | undefined {
  const definesMethod = METHOD_DEFINERS.has(call);
  if (!INSTANCE_EVALS.has(call) && !CLASS_EVALS.has(call) && call !== "eval" && !definesMethod) return undefined;

  // `eval` runs as its caller, unless it is given a binding.
  const receiver =
    call === "eval" && ((args[1] && args[1].type !== "Nil") || node.receiver) ? UNKNOWN : referenceTo(node.receiver);
  const [first, second] = args;
  if (node.block?.type === "BlockArgument")
    return factAt(node, { call, receiver, code: "proc", origins: originsOf(node.block.expression) });
  if (definesMethod) return second && factAt(node, { call, receiver, code: "proc", origins: originsOf(second) });
  if (first?.type === "ForwardingArguments") return factAt(node, { call, receiver, code: "proc", origins: ["&"] });
  if (!first || call.endsWith("_exec")) return undefined;
  return factAt(node, { call, receiver, code: isString(withoutCalls(first)) ? "string" : "text", origins: [] });
}

function isString(node: Node): boolean {
  return node.type === "String" || node.type === "InterpolatedString";
}

/** `<<~RUBY` in `<<~RUBY.strip`. */
function withoutCalls(node: Node): Node {
  return node.type === "Call" && node.receiver ? withoutCalls(node.receiver) : node;
}

function originsOf(proc: Node | null): Bytes[] {
  if (!proc) return ["&"];
  const local = localName(proc);
  if (local === undefined) return proc.name ? [proc.name] : [];
  return nodesInScope(scopeOf(proc)).flatMap((node) => {
    if (localName(node) !== local) return [];
    // `&object` calls `object.to_proc`.
    const value = assignedValue(node);
    if (value) return localName(value) === undefined ? originsOf(value) : [];
    return node.type === "BlockParameter" ? ["&"] : node.type.endsWith("Parameter") ? ["to_proc"] : [];
  });
}
