import type { Bytes } from "../files/source-file.js";
import { METHOD_MACROS } from "../ruby/core-methods.js";
import { isScope, type Node } from "../ruby/node.js";
import {
  argumentsOf,
  assignedValue,
  isNameArgument,
  literalText,
  messageOf,
  withoutParentheses,
} from "../ruby/syntax.js";
import type { Tree } from "../ruby/tree.js";
import { accessOf, isVariable } from "../ruby/variables.js";
import type { Facts, Method } from "./facts.js";
import { classMaker, constantName, frameInside, frameOf, referenceTo, SELF, factAt, UNKNOWN } from "./frames.js";
import type { ConstantName, Reference } from "./frames.js";
import { gatherDynamicCall, gatherGlobalAlias, gatherMentions } from "./gather-dynamic.js";

/** A method or block that holds none of these holds no fact, and its inside is left unread. */
const SIGNS_OF_FACTS =
  /[@$]|\b(?:include|extend|prepend|def|undef|autoload|module_function|eval|trace_var|delegate|has_one|has_many|belongs_to|attribute|attr)\b|_(?:eval|exec|variable|method|constant|delegator|attribute|const\b)|attr_|const_|\balias|\b(?:Class|Module|Struct|Data)\s*(?:&?\.|::)|\b(?:private|protected)\b|\bclass\s*<</;

/** `exhaustive` reads them all, to check that the shortcut loses nothing. */
export function gatherFacts(tree: Tree, exhaustive = false): Facts {
  const facts: Facts = {
    definitions: [],
    mixins: [],
    methods: [],
    variables: [],
    reflections: [],
    evaluations: [],
    mentions: [],
    modifiers: [],
    labels: [],
  };
  // The list grows as they are opened.
  for (const node of tree.reader.nodes) {
    if (
      (node.type === "Def" || node.type === "Block") &&
      (exhaustive || node.parent?.name === "included" || SIGNS_OF_FACTS.test(tree.text.slice(node.start + 1, node.end)))
    ) {
      node.children();
    }
    gather(node, facts);
  }
  for (const list of Object.values(facts) as Facts[keyof Facts][]) list.sort((a, b) => a.start - b.start);
  return facts;
}

function gather(node: Node, facts: Facts): void {
  switch (node.type) {
    case "Call":
      return gatherCall(node, facts);
    case "String":
    case "Symbol":
      gatherLabel(node, facts);
      return gatherMentions(node, facts);
    case "Def": {
      const { start, end, name } = node;
      const inside = frameInside(node);
      const frame = inside.parent ?? inside;
      facts.methods.push({
        file: node.tree.file,
        start,
        end,
        frame,
        name,
        original: undefined,
        kind: "def",
        inside,
        receiver: SELF,
      });
      return;
    }
    case "Class":
    case "Module": {
      const name = constantName(node.constantPath) ?? null;
      const target = node.type === "Class" && node.superclass ? referenceTo(node.superclass) : null;
      facts.definitions.push(factAt(node, { kind: node.type === "Class" ? "class" : "module", name, target }));
      return;
    }
    case "ConstantWrite":
    case "ConstantOrWrite":
    case "ConstantAndWrite":
    case "ConstantOperatorWrite":
    case "ConstantTarget":
    case "ConstantPathWrite":
    case "ConstantPathOrWrite":
    case "ConstantPathAndWrite":
    case "ConstantPathOperatorWrite":
      return gatherConstant(node, facts);
    case "AliasMethod":
      return addMethods([node.newName], "other", SELF, facts, literalText(node.oldName));
    case "Undef":
      return addMethods(node.names, "other", SELF, facts);
    case "AliasGlobalVariable":
      return gatherGlobalAlias(node, facts);
    default:
      if (!isVariable(node)) return;
      facts.variables.push({
        file: node.tree.file,
        start: node.start,
        end: node.end,
        frame: frameOf(node),
        name: node.name,
        access: accessOf(node),
      });
  }
}

function gatherLabel(node: Node<"String" | "Symbol">, facts: Facts): void {
  let outer = node.parent;
  while (outer && !isScope(outer) && (outer.type !== "Block" || outer.parent?.name === "included"))
    outer = outer.parent;
  if (!outer || outer.type === "Def" || outer.type === "Block" || outer.type === "Program") return;
  const name = node.content;
  if (/^\w+$/.test(name) && isNameArgument(node, name)) facts.labels.push(factAt(node, { name }));
}

function assignedConstant(node: Node | null): ConstantName | null {
  if (!node?.type.startsWith("Constant")) return null;
  if (node.target) return constantName(node.target) ?? null;
  return node.name && !node.type.includes("Path") ? { parts: [node.name], absolute: false } : null;
}

function gatherConstant(node: Node, facts: Facts): void {
  const value = assignedValue(node);
  if (value && classMaker(value)) return;
  const target = value && constantName(withoutParentheses(value)) ? referenceTo(value) : null;
  facts.definitions.push(factAt(node, { kind: "value", name: assignedConstant(node), target }));
}

function gatherClassMaker(call: Node<"Call">, maker: Bytes, facts: Facts): void {
  const [parent] = argumentsOf(call);
  const core: Reference = { kind: "constant", name: { parts: [maker], absolute: true } };
  const target = maker === "Module" ? null : maker !== "Class" ? core : parent ? referenceTo(parent) : null;
  const name = call.parent && assignedValue(call.parent) === call ? assignedConstant(call.parent) : null;
  facts.definitions.push(factAt(call, { kind: maker === "Module" ? "module" : "class", name, target }));
}

function gatherCall(call: Node<"Call">, facts: Facts): void {
  const maker = classMaker(call);
  if (maker) return gatherClassMaker(call, maker, facts);

  const { name, args } = messageOf(call);
  switch (name) {
    case "include":
    case "prepend":
    case "extend":
      return gatherMixins(call, name, args, facts);
    case "attr":
    case "attr_reader":
      return addMethods(args, "reader", referenceTo(call.receiver), facts);
    case "attr_accessor":
      addMethods(args, "reader", referenceTo(call.receiver), facts);
      return addMethods(args, "writer", referenceTo(call.receiver), facts);
    case "attr_writer":
      return addMethods(args, "writer", referenceTo(call.receiver), facts);
    case "define_method":
    case "define_singleton_method": {
      const receiver = referenceTo(call.receiver);
      addMethods(
        args.slice(0, 1),
        "other",
        name === "define_method" ? receiver : { kind: "singleton", of: receiver },
        facts,
      );
      return gatherDynamicCall(call, name, args, facts);
    }
    case "alias_method":
      return addMethods(args.slice(0, 1), "other", referenceTo(call.receiver), facts, literalText(args[1]));
    case "undef_method":
    case "remove_method":
      addMethods(args, "other", referenceTo(call.receiver), facts);
      return gatherDynamicCall(call, name, args, facts);
    case "private":
    case "protected":
    case "private_class_method":
    case "private_constant":
    case "module_function":
    case "autoload":
    case "deprecate_constant":
      return gatherModifiers(call, name, args, facts);
    default:
      if (METHOD_MACROS.has(name) && !call.receiver) addMethods(args, "other", SELF, facts);
      else gatherDynamicCall(call, name, args, facts);
  }
}

function gatherMixins(
  call: Node<"Call">,
  how: "include" | "prepend" | "extend",
  args: readonly Node[],
  facts: Facts,
): void {
  const receiver = referenceTo(call.receiver);
  // `include A, B` puts A first, as `include B; include A` does.
  for (const arg of args.toReversed()) {
    const module = referenceTo(arg);
    // Arrays and strings have a `prepend` too, and RSpec has an `include`.
    const isOtherMethod =
      module.kind === "unknown" && (receiver === UNKNOWN || /String|Symbol|Hash|Integer/.test(arg.type));
    if (!isOtherMethod) facts.mixins.push(factAt(call, { how, receiver, module }));
  }
}

/** The literal names among `args`, seeing into `*%i[a b]`. */
function literalNames(args: readonly Node[]): { node: Node; name: Bytes }[] {
  return args.flatMap((node) => {
    if (node.type === "Splat" && node.expression?.type === "Array") return literalNames(node.expression.elements);
    const name = node.type === "Def" ? node.name : literalText(node);
    return name === undefined ? [] : [{ node, name }];
  });
}

function addMethods(
  args: readonly Node[],
  kind: Method["kind"],
  receiver: Reference,
  facts: Facts,
  original?: Bytes,
): void {
  const add = (node: Node, name: Bytes): void => {
    const { start, end } = node;
    facts.methods.push({
      file: node.tree.file,
      start,
      end,
      frame: frameOf(node),
      name,
      original,
      kind,
      inside: null,
      receiver,
    });
  };
  for (const arg of args) {
    const names = literalNames([arg]);
    if (names.length === 0 && kind === "writer") add(arg, "");
    for (const { node, name } of names) add(node, kind === "writer" ? `${name}=` : name);
  }
}

function gatherModifiers(node: Node<"Call">, call: Bytes, args: readonly Node[], facts: Facts): void {
  if (args.length === 0 && call === "module_function") facts.modifiers.push(factAt(node, { call, name: "" }));
  for (const { name } of literalNames(args)) facts.modifiers.push(factAt(node, { call, name }));
}
