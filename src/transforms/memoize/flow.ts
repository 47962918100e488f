/* Within one method: where an expression takes its value from, and what chooses among the sources. */
import { ITERATORS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { mutationOf } from "../../project/holders.js";
import { argumentsOf, callTaking } from "../../syntax/calls.js";
import { isLoopKeyword, isRepeating, jumpsIn } from "../../syntax/control.js";
import { assignedValue } from "../../syntax/expressions.js";
import { localAt, type Local } from "../../syntax/locals.js";
import { contains, descendants, enclosingInScope, nodesInScope, scopeOf } from "../../syntax/nodes.js";
import { isValueUnused } from "../../syntax/values.js";

export interface Condition {
  readonly node: Node;
  /** Only its truth matters, as for an `if` and unlike a `case`. */
  readonly isTest: boolean;
}

const test = (node: Node): Condition => ({ node, isTest: true });
const subject = (node: Node): Condition => ({ node, isTest: false });

/** For an expression that has the value of one of its parts. */
export function choiceAt(node: Node): { results: (Node | null | undefined)[]; conditions: Condition[] } | undefined {
  const choice = (...results: (Node | null | undefined)[]) => ({ results, conditions: choosersAt(node) });
  switch (node.type) {
    case "Statements":
      return choice(node.body.at(-1));
    case "Parentheses":
      return choice(node.body);
    case "Else":
    case "When":
    case "In":
      return choice(node.statements);
    case "If":
      return choice(node.statements, node.subsequent);
    case "Unless":
      return choice(node.statements, node.elseClause);
    case "Case":
    case "CaseMatch":
      return choice(...node.conditions, node.elseClause);
    case "Begin":
      return choice(node.elseClause ?? node.statements, ...clausesOf(node).map(({ statements }) => statements));
    case "RescueModifier":
      return choice(node.expression, node.rescueExpression);
    case "And":
      return choice(node.right);
    case "Or":
      return choice(node.left, node.right);
    default:
      return undefined;
  }
}

export function clausesOf(begin: Node<"Begin">): Node<"Rescue">[] {
  const clauses: Node<"Rescue">[] = [];
  for (let each = begin.rescueClause; each?.type === "Rescue"; each = each.subsequent) clauses.push(each);
  return clauses;
}

/** What decides which parts of `node` run, and how often. */
export function choosersAt(node: Node): Condition[] {
  switch (node.type) {
    case "If":
    case "Unless":
    case "While":
    case "Until":
      return [test(node.predicate)];
    case "And":
    case "Or":
      return [test(node.left)];
    case "Case":
    case "CaseMatch": {
      const cases = node.conditions.flatMap((each) => (each.type === "When" ? each.conditions : (each.pattern ?? [])));
      return node.predicate ? [node.predicate, ...cases].map(subject) : cases.map(test);
    }
    case "For":
      return [subject(node.collection)];
    case "Block":
      return givenTo(node).map(subject);
    default:
      return [];
  }
}

/** What a block's method takes its arguments from: the receiver and arguments, or the whole call if it is on `self`. */
function givenTo(block: Node): Node[] {
  const call = block.parent;
  if (call?.type !== "Call") return [];
  return ITERATORS.has(call.name) && call.receiver ? [call.receiver, ...argumentsOf(call)] : [call];
}

/** What decides whether `node` runs, once `root` does. */
export function conditionsOf(node: Node, root: Node): Condition[] {
  return enclosingInScope(node)
    .filter((outer) => contains(root, outer) && (outer !== root || outer.type !== "Block"))
    .flatMap((outer) => {
      const skips = isRepeating(outer) ? [...jumpsIn(outer, "Next"), ...jumpsIn(outer, "Break")] : [];
      const ofSkips = skips.flatMap((skip) =>
        enclosingInScope(skip).flatMap((each) => (each !== outer && contains(outer, each) ? choosersAt(each) : [])),
      );
      return [...choosersAt(outer), ...ofSkips];
    });
}

/** The expressions around `node` that rescue, up to `root`. */
export function rescuesAround(node: Node, root: Node): Node[] {
  return enclosingInScope(node).filter(
    (outer) => contains(root, outer) && /^(?:Begin|RescueModifier)$/.test(outer.type),
  );
}

/** For a local, or `$1` and its kin: the code that gives it its value, and what decides whether that runs. */
export function sourcesOf(read: Node): { values: Node[]; conditions: Condition[] } {
  if (isLastMatch(read)) return { values: matchesBefore(read), conditions: [] };
  if (read.type === "InstanceVariableRead") return { values: fillsAbove(read), conditions: [] };
  const local = /^(?:It)?LocalVariable(?:Read|OrWrite|AndWrite|OperatorWrite)$/.test(read.type)
    ? localAt(read)
    : undefined;
  if (!local) return { values: [], conditions: [] };

  const loops = enclosingInScope(read).filter(
    (outer) => isRepeating(outer) && contains(local.scope, outer) && outer !== local.scope,
  );
  const values = local.isParameter && local.scope.type === "Block" ? givenTo(local.scope) : [];
  const conditions: Condition[] = [];
  for (const mention of local.mentions) {
    if (mention === read || (mention.start > read.start && !loops.some((loop) => contains(loop, mention)))) continue;
    const source = sourceAt(mention) ?? fillerOf(local, mention);
    if (!source) continue;
    values.push(source);
    // A condition around both says nothing about the value.
    const root = enclosingInScope(mention).findLast((outer) => !contains(outer, read)) ?? mention;
    conditions.push(...conditionsOf(mention, loops.findLast((loop) => contains(loop, mention)) ?? root));
    conditions.push(...rescuesAround(mention, root).map(subject));
  }
  return { values, conditions };
}

function sourceAt(mention: Node): Node | undefined {
  if (mention.type === "OptionalParameter" || mention.type === "OptionalKeywordParameter") return mention.value;
  if (mention.type !== "LocalVariableTarget") return assignedValue(mention) ?? mutationOf(mention);
  const binder = enclosingInScope(mention).find(({ type }) =>
    /^(?:MultiWrite|For|CaseMatch|Match\w+|Rescue)$/.test(type),
  );
  if (binder?.type === "For") return binder.collection;
  return binder?.type === "MatchWrite" ? binder.call : (binder?.value ?? binder?.predicate ?? undefined);
}

/** `collect_into(list)`, made for its effect on the list. */
export function fillerOf({ mentions }: Local, mention: Node): Node | undefined {
  const call = callTaking(mention);
  const isList = (each: Node): boolean => /^(?:Array|Hash)$/.test(assignedValue(each)?.type ?? "");
  return call && isValueUnused(call) && mentions.some(isList) ? call : undefined;
}

/** The steps that make the value of a loop, or of `[].tap { |list| … }`, besides its last statement. */
export function contributionsTo(node: Node): Node[] {
  if (isLoopKeyword(node)) return jumpsIn(node, "Break");
  const isBuilder = node.type === "Block" && /^(?:tap|(?:each_)?with_object)$/.test(node.parent?.name ?? "");
  const parameter = isBuilder
    ? descendants(node.parameters).findLast(({ type }) => type === "RequiredParameter")
    : undefined;
  return (parameter && localAt(parameter)?.mentions.flatMap((each) => mutationOf(each) ?? [])) ?? [];
}

export function isLastMatch(node: Node): boolean {
  if (node.type === "GlobalVariableRead") return /^\$(?:~|LAST_MATCH_INFO)$/.test(node.name);
  return node.type === "NumberedReferenceRead" || node.type === "BackReferenceRead" || node.name === "last_match";
}

/** The matches in the method that can have set `$~`. */
export function matchesBefore(read: Node): Node[] {
  // A modifier's condition runs first, and so does the rest of a loop's last pass.
  const end = enclosingInScope(read).findLast((outer) => outer.predicate || isRepeating(outer))?.end ?? read.start;
  return nodesInScope(scopeOf(read)).flatMap((node) => {
    if (node.start >= end) return [];
    if (node.type === "Case") return node.predicate ?? [];
    if (node.type !== "Call" || !/^(?:[=!]~|===|match|g?sub!?|scan|grep)$/.test(node.name)) return [];
    return [...(node.receiver ? [node.receiver] : []), ...argumentsOf(node)];
  });
}

/** `@id ||= ids.last` above a read of `@id`: each call tries again to fill it. */
function fillsAbove(read: Node<"InstanceVariableRead">): Node[] {
  return nodesInScope(scopeOf(read)).filter(
    (each) => each.type === "InstanceVariableOrWrite" && each.name === read.name && each.end <= read.start,
  );
}
