/* What a cached value takes from the call that computes it. */
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { assignedValue } from "../../syntax/expressions.js";
import { localAt, type Local } from "../../syntax/locals.js";
import { contains, enclosingInScope, nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { mutationOf } from "../../project/holders.js";

export interface Inputs {
  /** The expression's nodes, and those of the statements that feed it through locals. */
  readonly code: readonly Node[];
  /** The parameters that it reads, of the method or of a block around it. */
  readonly parameters: ReadonlySet<Bytes>;
}

export function inputsOf(expression: Node): Inputs {
  const code = new Set(nodesInScope(expression));
  const parameters = new Set<Bytes>();
  const seen = new Set<Local>();
  for (const node of code) {
    if (node.type === "Yield" || (node.type === "Call" && node.name === "block_given?")) parameters.add("the block");
    if (node.type === "ForwardingSuper" || node.type === "ForwardingArguments" || isAnonymousArgument(node)) {
      const method = scopeOf(node);
      const all = method.type === "Def" && method.parameters ? method.parameters.children() : [];
      for (const parameter of all) parameters.add(localAt(parameter)?.name ?? "its arguments");
    }

    const local = node.type.endsWith("Parameter") ? undefined : localAt(node);
    if (!local || seen.has(local)) continue;
    seen.add(local);
    if (local.isParameter && !code.has(local.scope)) parameters.add(local.name);
    for (const mention of local.mentions) {
      if (mention.start >= expression.end) continue;
      if (mention.type === "LocalVariableTarget" && mention.parent?.type !== "MultiWrite" && !code.has(mention))
        parameters.add(local.name);
      for (const source of sourcesAt(mention, expression)) for (const each of nodesInScope(source)) code.add(each);
    }
  }
  return { code: [...code], parameters };
}

function isAnonymousArgument(node: Node): boolean {
  return (
    ((node.type === "Splat" || node.type === "BlockArgument") && !node.expression) ||
    (node.type === "AssocSplat" && !node.value)
  );
}

/** What decides the local's value at this mention: the value given, and the conditions and loops around. */
function sourcesAt(mention: Node, expression: Node): Node[] {
  const write =
    mention.parent?.type === "MultiWrite" && mention.type === "LocalVariableTarget" ? mention.parent : mention;
  const source = assignedValue(write) ?? mutationOf(mention);
  if (!source || contains(source, expression)) return [];
  const controls = enclosingInScope(mention).flatMap((outer) => {
    if (contains(outer, expression)) return [];
    if (outer.type === "Block" && outer.parent) return outer.parent;
    return outer.predicate ?? [];
  });
  return [source, ...controls];
}
