/* Whether a local keeps, wherever a block reads it, the value that it has before some statement. */
import type { Node } from "../../parser/index.js";
import { isLoopKeyword } from "../../syntax/control.js";
import { writesTo, type Local } from "../../syntax/locals.js";
import { enclosingInScope, enclosingWithin, nodesInScope } from "../../syntax/nodes.js";

/** The assignment that may run while `statement` does; or, for a block that is `deferred`, at any time after. */
export function laterWrite(local: Local, statement: Node, deferred: boolean): Node | undefined {
  return writesTo(local).find((write) => {
    const outer = enclosingInScope(write);
    const between = enclosingWithin(write, local.scope);
    // A closure can be called from anywhere.
    if (between.some(({ type }) => /^(?:Block|Lambda|PostExecution)$/.test(type))) return true;
    if (!deferred) return outer.includes(statement) || write === statement;
    return write.end > statement.start || outer.includes(statement) || isInLoopOrRetry(local, between);
  });
}

function isInLoopOrRetry({ scope }: Local, around: readonly Node[]): boolean {
  return around.some(isLoopKeyword) || nodesInScope(scope).some(({ type }) => type === "Retry" || type === "Redo");
}
