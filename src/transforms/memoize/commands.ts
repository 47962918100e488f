/* An object from outside the project that a value asks, and that its holder also gives orders to. */
import type { Bytes } from "../../files/source-file.js";
import { ATTEMPT, CREATES } from "../../knowledge/changing-results.js";
import { RAISE } from "../../knowledge/core-results.js";
import type { Node } from "../../parser/index.js";
import { classMadeBy, likelyCalleesOf } from "../../project/calls.js";
import { derived } from "../../project/derived.js";
import { describeNode } from "../../project/descriptions.js";
import { holderOf, operationOn, type Holder } from "../../project/holders.js";
import type { Namespace } from "../../project/namespace.js";
import { isMethodOfEveryObject, isUnknown } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { isBareName } from "../../syntax/calls.js";
import { assignedValue } from "../../syntax/expressions.js";
import { scopeOf } from "../../syntax/nodes.js";
import { unwrapped } from "../../syntax/sorbet.js";
import { isMethodResult, isValueUnused } from "../../syntax/values.js";
import type { Decider } from "./deciders.js";
import { instanceHolderOf } from "./dispatch.js";
import { isStatefulOutsider } from "./outside-state.js";
import { happensLater } from "./timing.js";

/** `@out.string` beside `@out.puts(line)`. Completes "the value depends on ...". */
export function commandedObjectAt(project: Project, { node, callees, isFresh }: Decider): Bytes | undefined {
  const { receiver } = node;
  if (node.type !== "Call" || !receiver || callees.length > 0 || isFresh || asksWhatItIs(node)) return undefined;
  const holder = instanceHolderOf(project, receiver);
  if (!holder) return undefined;
  const command = commandsTo(project, holder).find((each) => scopeOf(each) !== scopeOf(node));
  return command && `${holder.name}, which is told to ${command.name} ${describeNode(project, command)}`;
}

/** `nil?`, `is_a?` or `==`, which no order changes. */
function asksWhatItIs({ name }: Node<"Call">): boolean {
  return /\W/.test(name) && isMethodOfEveryObject(name);
}

const commandsTo = derived((project, holder: Holder): Node<"Call">[] => {
  const files = new Set(holder.nodes.map(({ tree }) => tree.file));
  const isOnHolder = (call: Node): boolean =>
    isBareName(call) && !!operationOn(call) && holderOf(project, call) === holder;
  const uses = [
    ...holder.nodes,
    ...project.search.nodesNamed(holder.name.replace(/^@_?/, ""), files).filter(isOnHolder),
  ];
  const calls = uses.flatMap((use) => {
    const call = operationOn(use);
    return call?.type === "Call" ? [call, ...commandsToPart(call)].filter(mayBeCommand) : [];
  });
  if (calls.length === 0) return [];
  const made = holder.nodes.flatMap((node) => classMadeBy(project, unwrapped(assignedValue(node) ?? node)) ?? []);
  return calls.filter(
    (call) =>
      isCommand(project, call, made) && happensLater(project, call) && likelyCalleesOf(project, call).length === 0,
  );
});

/** `@user.posts.create(title:)` */
function commandsToPart(reader: Node<"Call">): Node<"Call">[] {
  const call = reader.arguments || reader.block ? undefined : operationOn(reader);
  return call?.type === "Call" && isNamedAsCommand(call) ? [call] : [];
}

function isNamedAsCommand({ name }: Node<"Call">): boolean {
  return ATTEMPT.has(name) || CREATES.test(name);
}

/** Writers and methods with a `!` count as changes already, and a call with a block is made to run that. */
function mayBeCommand({ name, block }: Node<"Call">): boolean {
  return !block && /^[\w\x80-\xff]+$/.test(name) && name !== "freeze" && !RAISE.has(name);
}

/** `made` are the classes whose `new` the variable is assigned. */
function isCommand(project: Project, call: Node<"Call">, made: readonly Namespace[]): boolean {
  if (isValueUnused(call) || isNamedAsCommand(call)) return true;
  // `scanner.scan(/\w+/)` both answers and moves on.
  if (made.some((mod) => isStatefulOutsider(project, mod))) return !!call.arguments || isResultDropped(project, call);
  return made.some(isUnknown) && isResultDropped(project, call);
}

/** `def stop = @flag.make_true`, where no caller uses what `stop` gives. */
function isResultDropped(project: Project, call: Node): boolean {
  const method = scopeOf(call);
  if (method.type !== "Def" || method.name.endsWith("?") || !isMethodResult(call)) return false;
  return project.search
    .filesNaming(method.name)
    .every((file) => project.search.nodesNamed(method.name, [file]).every(isValueUnused));
}
