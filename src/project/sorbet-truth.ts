/* Whether Sorbet's types and assertions let a value be nil or false. */
import type { Node } from "../parser/index.js";
import { argumentsOf } from "../syntax/calls.js";
import { textOf } from "../syntax/nodes.js";
import type { Truth, TruthJudge } from "./truth.js";

/** Only a class, or a collection of Sorbet's, rules out nil and false. */
export function truthOfType(type: Node | undefined): Truth {
  const text = type ? textOf(type).replace(/^::/, "") : "";
  if (/^(?:T\.nilable\(|T::Boolean$|NilClass$|FalseClass$)/.test(text)) return "falsy";
  if (/^T\.any\(/.test(text)) return /[(,]\s*(?:NilClass|FalseClass|T::Boolean)\b/.test(text) ? "falsy" : "unknown";
  return /^T::\w+\[|^(?:String|Symbol|Integer|Float|Pathname|Time|Date|Regexp)$/.test(text) ? "truthy" : "unknown";
}

/** The type in `@x ||= T.let(value, type)` is the variable's, which Sorbet wants nilable whatever the value. */
export function truthOfAssertion(judge: TruthJudge, call: Node<"Call">, value: Node): Truth {
  const truth = judge.of(value);
  if (call.name === "must") return truth === "truthy" || value.name?.endsWith("?") ? truth : "unknown";
  const declared = truthOfType(argumentsOf(call)[1]);
  return declared === "truthy" || (declared === "falsy" && call.name === "cast") ? declared : truth;
}
