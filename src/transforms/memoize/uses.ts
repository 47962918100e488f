/* Uses of a cache that expect its answer to change: polling, `find || create`, and keeping the first truthy value. */
import { groupBy } from "../../collections/maps.js";
import type { Node } from "../../parser/index.js";
import { usesOn } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { definedName } from "../../syntax/calls.js";
import { enclosingInScope, nodesInScope, textOf } from "../../syntax/nodes.js";
import { isValueUnused, valueCarrier } from "../../syntax/values.js";
import { acting, writing, writingAfterCallback } from "./acting.js";
import { branchOf, carriersOf, type Answer, type RetryingUse } from "./answers.js";
import type { Cache } from "./caches.js";
import { callersOf, methodOf } from "./callers.js";
import { polling } from "./polling.js";
import { isWaitingLoop } from "./waiting.js";

/** How many methods that only pass the answer on, as `def done? = !!result` does, are seen through. */
const MAX_WRAPPERS = 4;

/** Without `withCallers`, only the cache's own method is read. */
export function retryingUse(project: Project, cache: Cache, withCallers: boolean): RetryingUse | undefined {
  const { node } = cache;
  const own = methodOf(node);
  const isPolled = cache.kind === "variable" && enclosingInScope(node).some(isWaitingLoop);
  if (isPolled) return { reason: "retry-loop", how: "is assigned in a loop" };
  const reads = nodesInScope(own).filter((each) => each.type === "InstanceVariableRead" && each.name === node.name);
  const latch = reads.length === 0 ? asLatch(project, cache, own) : undefined;
  if (latch) return latch;

  const seen = new Set([own]);
  let asks: Answer[] = [node, ...reads].map((each) => ({ node: each, isNegated: false }));
  for (let depth = 0; depth <= (withCallers ? MAX_WRAPPERS + 1 : 0); depth++) {
    const next: Answer[] = [];
    for (const [method, inMethod] of groupBy(asks, (ask) => methodOf(ask.node))) {
      for (const ask of inMethod) {
        const carriers = carriersOf(ask);
        const isAskedElsewhere = asks.length > inMethod.length;
        const use =
          polling(project, ask.node, carriers, method) ??
          acting(project, cache, ask.node, carriers, inMethod, isAskedElsewhere) ??
          (isAskedElsewhere
            ? (writing(project, cache, ask.node) ?? writingAfterCallback(project, cache, ask.node))
            : undefined);
        if (use) return use;
        const result = method === own ? ask : resultAmong(carriers, method);
        if (!result || !withCallers || depth > MAX_WRAPPERS || (seen.has(method) && ask.node !== node)) continue;
        seen.add(method);
        next.push(...callersOf(project, method).map((call) => ({ node: call, isNegated: result.isNegated })));
      }
    }
    asks = next;
  }
  return undefined;
}

/** Where the method gives the answer's truth for its own, or returns early on it. */
function resultAmong(carriers: readonly Answer[], method: Node): Answer | undefined {
  const endsMethod = (node: Node): boolean => valueCarrier(node).parent === method;
  const isResult = ({ node }: Answer): boolean => endsMethod(node) || node.parent?.parent?.type === "Return";
  const chooses = ({ node }: Answer): boolean => node.parent?.predicate === node && endsMethod(node.parent);
  const guards = (answer: Answer): boolean =>
    branchOf(answer, "falsy").some((branch) => /^return(?: nil| false)?$/.test(textOf(branch)));
  return carriers.find(isResult) ?? carriers.find((each) => chooses(each) || guards(each));
}

/** `def tick = @overheated ||= sensor.hot?` is called for its effect, and something else reads the variable. */
function asLatch(project: Project, { kind, node, self }: Cache, method: Node): RetryingUse | undefined {
  if (kind !== "variable") return undefined;
  const stem = node.name.replace(/^@_*|_+$/g, "");
  const name = definedName(method)?.replace(/[?!]$/, "") ?? stem;
  const isItsReader = name.includes(stem) || stem.includes(name);
  if (isItsReader && !isValueUnused(node)) return undefined;
  const reader =
    usesOn(project, node.name, self).find(({ access }) => access === "read") ??
    project.methodsInFamily(self.of, node.name.slice(1)).find((each) => each.kind === "reader");
  return reader && { reason: "retry-first", how: `keeps the first truthy value for ${project.locate(reader)} to read` };
}
