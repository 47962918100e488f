/* A value that a `rescue` gives is decided by whatever raises. */
import type { Method } from "../../facts/facts.js";
import { constantName, siteOf } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import { isRaise, likelyCalleesOf } from "../../project/calls.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf } from "../../syntax/calls.js";
import { nodesInScope } from "../../syntax/nodes.js";
import { choiceAt, clausesOf } from "./flow.js";

export interface Rescued {
  readonly code: Node;
  /** Those that give a value, and do not only raise again. */
  readonly clauses: readonly Node[];
  /** Where all are the project's own classes, so that only its `raise`s can lead here. */
  readonly errors: readonly Namespace[] | undefined;
}

export function rescuedAt(project: Project, node: Node): Rescued | undefined {
  if (node.type === "RescueModifier") return { code: node.expression, clauses: [], errors: undefined };
  if (node.type !== "Begin" || !node.statements) return undefined;
  const clauses = clausesOf(node).filter(({ statements }) => givesValue(statements));
  if (clauses.length === 0) return undefined;
  const errors = clauses.flatMap(({ exceptions }) =>
    exceptions.length > 0 ? exceptions.map((each) => ownClassAt(project, each)) : [undefined],
  );
  return { code: node.statements, clauses, errors: errors.every((each) => !!each) ? errors : undefined };
}

function givesValue(node: Node | null | undefined): boolean {
  const results = node ? choiceAt(node)?.results : undefined;
  return results ? results.some(givesValue) : !isRaise(node ?? undefined) && node?.type !== "Retry";
}

function ownClassAt(project: Project, node: Node | null | undefined): Namespace | undefined {
  const name = node && constantName(node);
  const mod = name && project.constants.resolve(name, siteOf(node));
  return mod?.kind === "class" && mod.definitions.length > 0 ? mod : undefined;
}

/** The `raise`s of one of `errors` that `code` can reach, each with the number of calls on the way. */
export function raisesIn(
  project: Project,
  code: Node,
  errors: readonly Namespace[],
  maxDepth: number,
): { raise: Node; depth: number }[] {
  const raises: { raise: Node; depth: number }[] = [];
  const seen = new Set<Method>();
  const bodies = [{ body: code, depth: 0 }];
  for (const { body, depth } of bodies) {
    for (const node of nodesInScope(body)) {
      if (isRaise(node)) {
        const [error] = argumentsOf(node);
        const mod = ownClassAt(project, error?.name === "new" ? error.receiver : error);
        if (mod && errors.some((each) => project.ancestry.ancestorsOf(mod).has(each)))
          raises.push({ raise: node, depth });
        continue;
      }
      for (const method of depth < maxDepth ? likelyCalleesOf(project, node) : []) {
        if (method.kind !== "def" || seen.has(method)) continue;
        seen.add(method);
        bodies.push({ body: project.nodeAt(method, "Def"), depth: depth + 1 });
      }
    }
  }
  return raises;
}
