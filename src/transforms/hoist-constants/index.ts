/*
 * A constant that is known to exist is read once, into a local, instead of in an iterator's block.
 *
 *   values.count { |v| v.is_a?(Array) }      array_class = Array
 *                                            values.count { |v| v.is_a?(array_class) }
 */
import { groupBy } from "../../collections/maps.js";
import { constantName } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import { enclosingInScope, nodesInScope, textOf } from "../../syntax/nodes.js";
import { snakeCase } from "../accessors/names.js";
import { constantAbove } from "../hoisting/existence.js";
import { chooseReads, MAY_HAVE_BLOCK, scopesWithBlocks, type Hoist } from "../hoisting/hoist.js";
import { propose } from "../hoisting/propose.js";
import { isPartOfError } from "../hoisting/tight.js";
import type { Proposal, Task, Transform } from "../transform.js";

const RULES = { minReads: 1, inProcs: false, needsSelf: false };

export const hoistConstants: Transform = {
  description: "read a constant once, into a local, instead of in an iterator's block",
  mayApply: ({ file }) => MAY_HAVE_BLOCK.test(file.text),
  run(task) {
    const proposals: Proposal[] = [];
    for (const scope of scopesWithBlocks(task, /[A-Z]/)) {
      const wanted = nodesInScope(scope).filter(
        (node) => isReplaceable(node) && (task.settings.everyBlock || !namesItsMethod(node)),
      );
      for (const reads of groupBy(wanted, textOf).values()) {
        const hoist = chooseReads(task, scope, reads, RULES);
        if (hoist) proposals.push(...judge(task, hoist));
      }
    }
    return { proposals };
  },
};

function judge(task: Task, hoist: Hoist): Proposal[] {
  const [read] = hoist.reads;
  const { kind, objections } = constantAbove(task.project, read, hoist);
  // Most of an application's constants are autoloaded. That they stay where they are is no news.
  if (!task.settings.everyBlock && objections.some((each) => each.reason === "may-be-missing")) return [];
  const base = snakeCase(read.name ?? "");
  const names = kind === "value" ? [base, `${base}_value`] : [`${base}_${kind}`];
  return propose(task, hoist, { code: textOf(read), names }, () => objections);
}

/** `Math.sqrt` and `Time.at` read as one name, which `math_module.sqrt` would spoil. */
function namesItsMethod(constant: Node): boolean {
  const { parent } = constant;
  return (
    parent?.type === "Call" &&
    parent.receiver === constant &&
    !!parent.callOperatorLoc &&
    /[a-z]/.test(constant.name ?? "")
  );
}

/** A whole constant, where a local may stand. In a pattern a local would be assigned instead of matched. */
function isReplaceable(node: Node): boolean {
  const { parent } = node;
  if (!parent || !constantName(node) || node.type.endsWith("Target") || /\s/.test(textOf(node))) return false;
  if (/^(?:ConstantPath|Implicit)/.test(parent.type) || isPartOfError(node)) return false;
  // Readers and tools know `Proc.new` and `Class.new` by their spelling.
  if (parent.receiver === node && /^(?:::)?(?:Proc|Class|Module|Struct|Data|Kernel)$/.test(textOf(node))) return false;
  let inner = node;
  for (const outer of enclosingInScope(node)) {
    // A Ractor's block may not use the locals around it.
    if (outer.pattern === inner || (inner.type === "Block" && outer.receiver?.name === "Ractor")) return false;
    inner = outer;
  }
  return inner.type !== "Parameters";
}
