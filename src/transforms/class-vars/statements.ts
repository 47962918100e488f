/* What a statement of a class body does as the body loads. */
import { DECLARATIONS } from "../../knowledge/core-methods.js";
import { outsideModule } from "../../knowledge/outside.js";
import type { Node } from "../../parser/index.js";
import { descendants, nodesInScope } from "../../syntax/nodes.js";

/** Whether the statement could call a method of the class while the body loads. */
export function runsCode(statement: Node): boolean {
  if (statement.type === "Def") return false;
  if (statement.type === "Class" || statement.type === "Module") return true;
  const nodes = descendants(statement, (node) => node.type !== "Def" && node.type !== "Lambda");
  return nodes.some((node) =>
    node.type === "Call"
      ? !DECLARATIONS.has(node.name) && !isOnLiteral(node)
      : /^(?:Call\w+|BlockArgument)$/.test(node.type) || mayAutoload(node),
  );
}

/** In `DEFAULT = CsvExporter`, the name alone may load a file whose body calls back. */
function mayAutoload({ type, name, tree }: Node): boolean {
  if ((type !== "ConstantRead" && type !== "ConstantPath") || !name || !/[a-z]/.test(name)) return false;
  return !outsideModule(name) && !new RegExp(`\\b(?:class|module) +${name}\\b|\\b${name} *=[^=~>]`).test(tree.text);
}

function isOnLiteral({ receiver }: Node<"Call">): boolean {
  if (receiver?.type === "ConstantRead")
    return /^(?:Hash|Array|Set|Mutex|Monitor|String|ENV|File)$/.test(receiver.name);
  return !!receiver && /^(?:Array|Hash|String|Integer|Float|Symbol)$/.test(receiver.type);
}

export function loadsFile(statement: Node): boolean {
  return (
    statement.type !== "Def" &&
    nodesInScope(statement).some(({ type, name }) => type === "Call" && /^(?:require|load$)/.test(name))
  );
}

/** `sig { ... }` and `desc "..."` belong to the method after them. */
export function isDecorator(statement: Node): boolean {
  return (
    statement.type === "Call" &&
    !statement.receiver &&
    !DECLARATIONS.has(statement.name) &&
    !/^(?:include|extend|prepend|require|require_relative)$/.test(statement.name)
  );
}

export function isHook(statement: Node): boolean {
  return descendants(statement).some(
    (node) => node.type === "Def" && /^(?:singleton_)?method_added$|^const_added$/.test(node.name),
  );
}
