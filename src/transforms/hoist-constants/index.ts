/*
 * A constant that is known to exist is read once, into a local, instead of in an iterator's block.
 *
 *   values.count { |v| v.is_a?(Array) }      array_class = Array
 *                                            values.count { |v| v.is_a?(array_class) }
 */
import { groupBy } from "../../collections/maps.js";
import { constantName, siteOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { Loading } from "../../project/loading.js";
import { enclosingInScope, nodesInScope, textOf } from "../../syntax/nodes.js";
import { snakeCase } from "../accessors/names.js";
import { chooseReads, MAY_HAVE_BLOCK, methodsWithBlocks, propose } from "../hoisting/hoist.js";
import type { Proposal, Transform } from "../transform.js";
import { certainConstant } from "./existence.js";

const RULES = { minReads: 1, inProcs: false, needsSelf: false };

export const hoistConstants: Transform = {
  description: "read a constant once, into a local, instead of in an iterator's block",
  mayApply: ({ file }) => MAY_HAVE_BLOCK.test(file.text),
  run({ project, targets }) {
    const loading = new Loading(project);
    const proposals: Proposal[] = [];
    for (const { fact } of methodsWithBlocks(project, targets)) {
      const method = project.nodeAt(fact, "Def");
      for (const [code, reads] of groupBy(nodesInScope(method).filter(isReplaceable), textOf)) {
        const hoist = chooseReads(project, method, reads, RULES);
        const name = hoist && constantName(hoist.reads[0]);
        if (!hoist || !name) continue;
        const kind = certainConstant(project, name, siteOf(hoist.reads[0]), method, loading);
        const names = localNames(name.parts.at(-1) ?? "", typeof kind === "string" ? kind : "value");
        proposals.push(propose(project, hoist, { code, names }, [typeof kind === "string" ? undefined : kind]));
      }
    }
    return { proposals };
  },
};

/** A whole constant, where a local may stand. In a pattern a local would be assigned instead of matched. */
function isReplaceable(node: Node): boolean {
  if (
    !constantName(node) ||
    node.type.endsWith("Target") ||
    /^(?:ConstantPath|Implicit)/.test(node.parent?.type ?? "") ||
    /\s/.test(textOf(node))
  )
    return false;
  // Readers and tools know `Proc.new` and `Class.new` by their spelling.
  if (
    node.parent?.type === "Call" &&
    node.parent.receiver === node &&
    /^(?:::)?(?:Proc|Class|Module|Struct|Data|Kernel)$/.test(textOf(node))
  )
    return false;
  let inner = node;
  for (const outer of enclosingInScope(node)) {
    // A Ractor's block may not use the locals around it.
    if (outer.pattern === inner || (outer.receiver && inner.type === "Block" && textOf(outer.receiver) === "Ractor"))
      return false;
    inner = outer;
  }
  return inner.type !== "Parameters";
}

function localNames(constant: Bytes, kind: "class" | "module" | "value"): Bytes[] {
  const base = snakeCase(constant);
  return kind === "value" ? [base, `${base}_value`] : [`${base}_${kind}`];
}
