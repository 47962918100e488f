/* Whether a call that has the name of one of Ruby's or Rails' methods can give nil or false. */
import { constantName } from "../facts/frames.js";
import {
  CAN_BE_FALSY,
  NEVER_FALSY,
  NEVER_FALSY_WITH_ARGUMENTS,
  ONE_OR_NIL,
  OPERATORS,
} from "../knowledge/core-results.js";
import type { Node } from "../parser/index.js";
import { messageOf } from "../syntax/calls.js";
import { textOf } from "../syntax/nodes.js";
import type { Truth, TruthJudge } from "./truth.js";

export function truthOfCoreCall(judge: TruthJudge, call: Node<"Call">): Truth {
  const { name, args } = messageOf(call);
  const { receiver, block } = call;
  const onClass = !!receiver && /[a-z]/.test(constantName(receiver)?.parts.at(-1) ?? "");
  if (name === "at" && receiver && /(?:Time|zone)$/.test(textOf(receiver))) return "truthy";
  if (name === "second" && receiver?.type === "Integer") return "truthy";
  if (CAN_BE_FALSY.has(name)) return "falsy";
  // `Queue#pop(timeout: 1)` and `sample(random: r)` still give one element.
  if (ONE_OR_NIL.has(name))
    return args.some(({ type }) => type !== "KeywordHash" && type !== "True" && type !== "False")
      ? "truthy"
      : receiver?.type === "Array"
        ? judge.ofAll(receiver.elements.length ? receiver.elements : [null])
        : "falsy";
  if (OPERATORS.has(name)) return receiver && judge.of(receiver) === "truthy" ? "truthy" : "unknown";
  if (name.startsWith("find_by_")) return name.endsWith("!") || name === "find_by_sql" ? "truthy" : "falsy";
  const given = args.length > 0 || block ? "truthy" : "unknown";
  switch (name) {
    // Enumerable's `find` takes a block; a model's takes an id, and raises.
    case "find":
      return block ? "falsy" : onClass ? "truthy" : "unknown";
    case "reduce":
    case "inject":
      return args.length === (block ? 0 : 1) ? "falsy" : "unknown";
    case "slice":
      return args[0] && /^(?:Integer|Range|RegularExpression)$/.test(args[0].type) ? "falsy" : "unknown";
    case "[]":
      return onClass ? "unknown" : "falsy";
    case "fetch": {
      const fallback = block?.type === "Block" ? judge.ofBody(block, "Next") : args[1] && judge.of(args[1]);
      return fallback === "falsy"
        ? "falsy"
        : receiver && textOf(receiver) === "ENV"
          ? (fallback ?? "truthy")
          : "unknown";
    }
    // `IO.select` and `Thread#join` give nil when their time runs out.
    case "select":
      return block ? "truthy" : !receiver || /^(?:::)?(?:IO|Kernel)$/.test(textOf(receiver)) ? "unknown" : given;
    case "unpack":
    case "zip":
      return block ? "falsy" : given;
    case "system":
      return args.length > 0 ? "falsy" : "unknown";
    case "join":
      return /^(?:Integer|Float)$/.test(args[0]?.type ?? "") ? "falsy" : "truthy";
    case "Integer":
    case "Float":
    case "Rational":
      return args.some((arg) => /^exception: *false$/.test(textOf(arg))) ? "falsy" : "truthy";
    default:
      return NEVER_FALSY.has(name) ? "truthy" : NEVER_FALSY_WITH_ARGUMENTS.has(name) ? given : "unknown";
  }
}
