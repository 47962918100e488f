/* Where the value of an expression goes. */
import type { Node } from "../parser/index.js";

/** The node whose value `node` provides, as the last statement provides a branch's and a branch its `if`'s. */
function valueTaker(node: Node): Node | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case "Statements":
      return parent.body.at(-1) === node ? parent : undefined;
    case "Parentheses":
    case "Else":
      return parent;
    case "If":
    case "Unless":
    case "Case":
    case "CaseMatch":
      return parent.predicate === node ? undefined : parent;
    case "When":
    case "In":
      return parent.statements === node ? parent : undefined;
    case "Rescue":
      return parent.statements === node || parent.subsequent === node ? parent : undefined;
    case "Begin":
      return node.type === "Ensure" || (parent.statements === node && parent.elseClause) ? undefined : parent;
    default:
      return undefined;
  }
}

/** The outermost expression that has the value of `node` for its own. */
export function valueCarrier(node: Node): Node {
  const taker = valueTaker(node);
  return taker ? valueCarrier(taker) : node;
}

/** Whether the method ends with `node`, and gives its value. */
export function isMethodResult(node: Node): boolean {
  const carrier = valueCarrier(node);
  return carrier.parent?.type === "Def" && carrier.parent.body === carrier;
}

export function isValueUnused(node: Node): boolean {
  const { parent } = valueCarrier(node);
  if (parent?.type === "Def") return /^initialize(?:_copy|_dup|_clone)?$|[\w\x80-\xff]=$/.test(parent.name);
  return parent?.type === "Statements" || parent?.type === "Ensure" || parent?.type === "Program";
}

/** Whether only the truth of `node` matters, so that nil and false are alike, and so are all other values. */
export function isCondition(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "If":
    case "Unless":
    case "While":
    case "Until":
      return parent.predicate === node;
    case "Call":
      return parent.name === "!" && parent.receiver === node;
    case "And":
    case "Or":
    case "Parentheses":
      return isCondition(parent);
    case "Statements":
      return parent.body.at(-1) === node && parent.parent?.type === "Parentheses" && isCondition(parent);
    default:
      return false;
  }
}
