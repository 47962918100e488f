/* Tests of whether a cache has been filled, whatever with. */
import type { Bytes } from "../files/source-file.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isOnSelf } from "./calls.js";
import { literalText, statementsOf, withoutParentheses } from "./expressions.js";
import { contains, enclosingInScope, nodesInScope, textOf } from "./nodes.js";

/** `@x` for `defined?(@x)` or `instance_variable_defined?(:@x)`, and `@h[k]` for `@h.key?(k)`. */
function slotTestedBy(node: Node): Bytes | undefined {
  if (node.type === "Defined") return textOf(withoutParentheses(node.value));
  const [argument] = node.type === "Call" ? argumentsOf(node) : [];
  if (!argument) return undefined;
  if (node.name === "instance_variable_defined?") return isOnSelf(node) ? literalText(argument) : undefined;
  const isKeyTest = /^(?:key|has_key|include|member)\?$/.test(node.name ?? "");
  return isKeyTest && node.receiver ? `${textOf(node.receiver)}[${textOf(argument)}]` : undefined;
}

/** What an assignment assigns: `@x`, or `@h[k]`. */
function slotOf(write: Node): Bytes | undefined {
  if (write.type !== "IndexOrWrite" && (write.type !== "Call" || write.name !== "[]=")) return write.name ?? undefined;
  const [key] = argumentsOf(write);
  return write.receiver && key ? `${textOf(write.receiver)}[${textOf(key)}]` : undefined;
}

/** `return @x if defined?(@x)` and `return @h[k] if @h.key?(k)` give only what the rest of the method stored. */
export function isCacheGuard(jump: Node<"Return" | "Next">): boolean {
  const condition = jump.parent?.parent;
  const [value] = argumentsOf(jump);
  return condition?.type === "If" && !!value && slotTestedBy(condition.predicate) === textOf(value);
}

/** Whether an assignment's value, or a test that decides whether it runs, asks if its slot is filled. */
export function isSlotTested(write: Node): boolean {
  const slot = slotOf(write);
  return !!slot && [write, ...testsAbove(write)].flatMap(nodesInScope).some((each) => slotTestedBy(each) === slot);
}

/** The conditions that decide whether `node` runs: those around it, and those of a `return` above it. */
function testsAbove(node: Node): Node[] {
  return enclosingInScope(node).flatMap((outer) =>
    (outer.type === "Statements"
      ? outer.body.filter((each) => (each.type === "If" || each.type === "Unless") && returnsAbove(each, node))
      : [outer]
    ).flatMap(({ predicate }) => predicate ?? []),
  );
}

/** Whether it takes the value in `slot`, and not just its presence, for `node` to run: `@h.delete(k) if @h[k]`. */
export function dependsOnValueOf(node: Node, slot: Bytes): boolean {
  const isRead = (each: Node): boolean =>
    textOf(each) === slot && !enclosingInScope(each).some(({ type }) => type === "Defined");
  return testsAbove(node).flatMap(nodesInScope).some(isRead);
}

/** Whether the assignment runs only while its slot is unfilled: under such a test, or after a `return` on one. */
export function isGuarded(write: Node): boolean {
  const slot = slotOf(write);
  const leaves = (statement: Node): boolean =>
    (statement.type === "If" || statement.type === "Unless") &&
    returnsAbove(statement, write) &&
    showsUnfilled(statement.predicate, statement.type === "Unless", slot);
  return enclosingInScope(write).some((outer) => {
    if (outer.type === "Statements") return outer.body.some(leaves);
    if ((outer.type !== "If" && outer.type !== "Unless") || contains(outer.predicate, write)) return false;
    const isInFirstBranch = !!outer.statements && contains(outer.statements, write);
    return showsUnfilled(outer.predicate, isInFirstBranch === (outer.type === "If"), slot);
  });
}

/** Whether a condition can have this truth only while the slot is unfilled. `defined?(@x) && !reload` can be false later. */
function showsUnfilled(condition: Node, truth: boolean, slot: Bytes | undefined): boolean {
  const node = withoutParentheses(condition);
  if (node.type === "Call" && node.name === "!" && node.receiver) return showsUnfilled(node.receiver, !truth, slot);
  if (node.type !== "And" && node.type !== "Or") return !truth && !!slot && slotTestedBy(node) === slot;
  // `defined?(@x) && @x` takes nil for unfilled, as `||=` does.
  const sides = [node.left, node.right].map(
    (side) => showsUnfilled(side, truth, slot) || (!truth && textOf(side) === slot),
  );
  return truth === (node.type === "And") ? sides.includes(true) : !sides.includes(false);
}

/** `@x = value if @x.nil?`, or the same after `return @x unless @x.nil?`: a cache that remembers false. */
function isGuardedByNil(write: Node): boolean {
  const tests = (node: Node): boolean =>
    node.name === "nil?" && !!node.receiver && textOf(node.receiver) === slotOf(write);
  const leaves = (statement: Node): boolean =>
    statement.type === "Unless" && returnsAbove(statement, write) && tests(statement.predicate);
  return enclosingInScope(write).some((outer) =>
    outer.type === "Statements"
      ? outer.body.some(leaves)
      : outer.type === "If" && tests(outer.predicate) && !!outer.statements && contains(outer.statements, write),
  );
}

function returnsAbove(guard: Node<"If" | "Unless">, write: Node): boolean {
  return guard.end <= write.start && statementsOf(guard.statements).at(-1)?.type === "Return";
}

/** Whether `return @x if @x` stands above this use of `@x`, which then runs only until the variable is filled. */
export function isAfterReturnOfIt(use: Node): boolean {
  const guard = `return ${use.name ?? ""} if ${use.name ?? ""}`;
  return enclosingInScope(use).some(
    (outer) =>
      outer.type === "Statements" && outer.body.some((each) => each.end <= use.start && textOf(each) === guard),
  );
}

/** Whether the assignment is that of a cache, in any spelling. */
export function fillsCache(write: Node): boolean {
  if (write.type.endsWith("OrWrite")) return true;
  return (write.type.endsWith("VariableWrite") || write.name === "[]=") && (isGuarded(write) || isGuardedByNil(write));
}
