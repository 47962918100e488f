/* Whether a statement can change what is inside an object. */
import type { Bytes } from "../../files/source-file.js";
import { isValueMethod, PRINTS } from "../../knowledge/core-effects.js";
import { mutatesReceiver } from "../../knowledge/core-methods.js";
import { COMPARISONS, isNumberOperation } from "../../knowledge/core-numbers.js";
import type { Node } from "../../parser/index.js";
import { derivedOnceFor } from "../../project/derived.js";
import type { Project } from "../../project/project.js";
import { literalText } from "../../syntax/expressions.js";
import { localAt, writesTo } from "../../syntax/locals.js";
import { enclosingInScope, nodesInScope, textOf } from "../../syntax/nodes.js";
import { closureAround } from "../hoisting/blocks.js";
import { isRealWork } from "../hoisting/tight.js";
import { operatorOn } from "./computation.js";
import { isNewCollection, isSetting, numberKind } from "./numbers.js";

/** `container` is a local, `ARGV` or `ENV`. */
export function mayChange(project: Project, statement: Node, container: Node): boolean {
  const mayAlias = (receiver: Node | null): boolean => !receiver || mayBeSame(project, receiver, container);
  const mentions = localAt(container)?.mentions ?? [];
  if (mentions.some((mention) => letsClosureChange(project, mention))) return true;
  const isShared = mentions.some((each) => each.type === "LocalVariableRead" && each.parent?.receiver !== each);
  return nodesInScope(statement).some((node) => {
    if (node.type === "Yield" || isRealWork(project, node)) return !isPrint(project, node);
    if (/^(?:Index|Call)\w*(?:Write|Target)$/.test(node.type)) return mayAlias(node.receiver ?? null);
    if (node.type === "BlockArgument") {
      const name = literalText(node.expression);
      return name === undefined || mutatesReceiver(name);
    }
    // Reading ARGF shifts ARGV.
    if (node.type !== "Call") return node.name === "ARGF" || node.name === "$<";
    if (!node.receiver) return false;
    if (!isValueMethod(node.name) || /^(?:next|peek)$/.test(node.name)) return !isReaderName(project, node.name);
    if (isShared && mayBeOwnMethod(project, node.name, node.receiver)) return true;
    return mutatesReceiver(node.name) && mayAlias(node.receiver);
  });
}

/** A mere `table[key]` or `source.each` can run a closure, and a hash's default block is given the hash itself. */
function letsClosureChange(project: Project, mention: Node): boolean {
  const { value, parent } = mention;
  if (value?.type === "Call" && value.block && /^(?:::)?Hash\b/.test(textOf(value))) return true;
  if (parent?.receiver === mention && parent.name === "default_proc=") return true;
  const scope = localAt(mention)?.scope;
  return !!scope && !!closureAround(project, mention, scope);
}

/** The project's own `each` or `[]` can change whatever its object was given. */
function mayBeOwnMethod(project: Project, name: Bytes, receiver: Node): boolean {
  return (
    project.definitionsOf(name).some(({ kind }) => kind !== "reader") &&
    !isNewCollection(project, receiver) &&
    !numberKind(project, receiver)
  );
}

function isPrint(project: Project, node: Node): boolean {
  return (
    node.type === "Call" && !node.receiver && PRINTS.has(node.name) && project.definitionsOf(node.name).length === 0
  );
}

function isReaderName(project: Project, name: Bytes): boolean {
  const definitions = project.definitionsOf(name);
  return definitions.length > 0 && definitions.every(({ kind }) => kind === "reader");
}

function mayBeSame(project: Project, receiver: Node, container: Node): boolean {
  const local = localAt(container);
  if (!local) {
    const name = container.name ?? "";
    return (
      nodesInScope(receiver).some((node) => node.name === name) ||
      (!isNewCollection(project, receiver) && isHandedOut(project, name))
    );
  }
  const isApart = isNewCollection(project, container) || (local.scope.type === "Def" && writesTo(local).length === 0);
  return !isApart || !isNewCollection(project, receiver) || localAt(receiver) === local;
}

/** Whether some variable may hold `ARGV`, or one of its strings. */
const isHandedOut = derivedOnceFor((project, name: Bytes) =>
  project.search.nodesNamed(name).some(({ parent }) => {
    const call = parent && isSetting(project, parent) ? parent.parent : parent;
    return !call || !numberKind(project, call);
  }),
);

/** Whether a local of unknown class is anything but an operand, so that `name << "!"` or `grow(name)` may change it. */
export function isUsedAsObject(statement: Node, read: Node): boolean {
  const isOperand = (node: Node): boolean => {
    const name = operatorOn(node);
    return isNumberOperation(name) || COMPARISONS.has(name);
  };
  const inStatement = localAt(read)?.mentions.filter((each) => enclosingInScope(each).includes(statement)) ?? [];
  return !inStatement.every(isOperand);
}

/** Whether the code below a statement changes a local's object, or hands it to other code. */
export function mayChangeAfter(statement: Node, container: Node): boolean {
  const later = localAt(container)?.mentions.filter(({ start }) => start >= statement.end) ?? [];
  return later.some((each) => each.parent?.receiver !== each || mutatesReceiver(each.parent.name ?? "[]="));
}
