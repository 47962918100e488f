import type { Bytes } from "../files/source-file.js";
import { ITERATORS, METHOD_MACROS, PROC_MAKERS, SENDS, words } from "../ruby/core-methods.js";
import { descendants, isScope, type Node } from "../ruby/node.js";
import { signsOf } from "../ruby/signs.js";
import {
  argumentsOf,
  assignedValue,
  isNameArgument,
  isOnSelf,
  isPlainCall,
  literalText,
  messageOf,
  withoutParentheses,
} from "../ruby/syntax.js";
import type { Tree } from "../ruby/tree.js";
import { accessOf, isVariable, isVariableType } from "../ruby/variables.js";
import type { Definition, Facts, Method, Mixin } from "./facts.js";
import {
  CLASS_MAKERS,
  classMaker,
  constantName,
  frameInside,
  frameOf,
  referenceTo,
  SELF,
  siteOf,
  factAt,
  UNKNOWN,
} from "./frames.js";
import type { ConstantName, Reference } from "./frames.js";
import { DYNAMIC_CALLS, gatherDynamicCall, gatherGlobalAlias, gatherMentions } from "./gather-dynamic.js";

/** `exhaustive` visits every node, marked or not, to check that the shortcut loses nothing. */
export function gatherFacts(tree: Tree, exhaustive: boolean): Facts {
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
    repeatedCalls: [],
    reruns: [],
  };
  if (exhaustive) for (const node of descendants(tree.root)) gather(node, facts);
  else tree.root.eachSign((node) => gather(node, facts));
  for (const list of Object.values(facts) as { start: number }[][])
    if (!isInOrder(list)) list.sort((a, b) => a.start - b.start);
  return facts;
}

/** Nodes nearly always come in the order of the text: a heredoc or a modifier upsets it. */
function isInOrder(places: readonly { start: number }[]): boolean {
  for (let index = 1; index < places.length; index++)
    if ((places[index - 1]?.start ?? 0) > (places[index]?.start ?? 0)) return false;
  return true;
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
      addDefinition(node, node.type === "Class" ? "class" : "module", name, target, facts);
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
  const { start, end } = node;
  if (/^\w+$/.test(name) && isNameArgument(node, name))
    facts.labels.push({ file: node.tree.file, start, end, frame: frameOf(node), name });
}

/** The kinds of fact that are many are each written out in full, which is quicker and smaller than `factAt`. */
function addDefinition(
  node: Node,
  kind: Definition["kind"],
  name: ConstantName | null,
  target: Reference | null,
  facts: Facts,
): void {
  const { start, end } = node;
  facts.definitions.push({ file: node.tree.file, start, end, frame: frameOf(node), kind, name, target });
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
  addDefinition(node, "value", assignedConstant(node), target, facts);
}

function gatherClassMaker(call: Node<"Call">, maker: Bytes, facts: Facts): void {
  const [parent] = argumentsOf(call);
  const core: Reference = { kind: "constant", name: { parts: [maker], absolute: true } };
  const target = maker === "Module" ? null : maker !== "Class" ? core : parent ? referenceTo(parent) : null;
  const name = call.parent && assignedValue(call.parent) === call ? assignedConstant(call.parent) : null;
  addDefinition(call, maker === "Module" ? "module" : "class", name, target, facts);
}

type CallGatherer = (call: Node<"Call">, name: Bytes, args: readonly Node[], facts: Facts) => void;

const gatherAttributes: CallGatherer = (call, name, args, facts) => {
  const receiver = referenceTo(call.receiver);
  if (name !== "attr_writer") addMethods(args, "reader", receiver, facts);
  if (name === "attr_writer" || name === "attr_accessor") addMethods(args, "writer", receiver, facts);
};

const gatherDefinedMethod: CallGatherer = (call, name, args, facts) => {
  const of = referenceTo(call.receiver);
  addMethods(args.slice(0, 1), "other", name === "define_method" ? of : { kind: "singleton", of }, facts);
  gatherDynamicCall(call, name, args, facts);
};

const gatherAlias: CallGatherer = (call, _, args, facts) =>
  addMethods(args.slice(0, 1), "other", referenceTo(call.receiver), facts, literalText(args[1]));

const gatherRemovedMethods: CallGatherer = (call, name, args, facts) => {
  addMethods(args, "other", referenceTo(call.receiver), facts);
  gatherDynamicCall(call, name, args, facts);
};

const gatherMacroMethods: CallGatherer = (call, _, args, facts) => {
  if (!call.receiver) addMethods(args, "other", SELF, facts);
};

const gatherRerun: CallGatherer = (call, _, __, facts) => {
  if (isOnSelf(call)) facts.reruns.push(siteOf(call));
};

const GATHERERS: readonly (readonly [Iterable<Bytes>, CallGatherer])[] = [
  [words("include prepend extend"), gatherMixins],
  [words("attr attr_reader attr_writer attr_accessor"), gatherAttributes],
  [words("define_method define_singleton_method"), gatherDefinedMethod],
  [words("alias_method"), gatherAlias],
  [words("undef_method remove_method"), gatherRemovedMethods],
  [
    words("private protected private_class_method private_constant module_function autoload deprecate_constant"),
    gatherModifiers,
  ],
  [words("initialize"), gatherRerun],
  [METHOD_MACROS, gatherMacroMethods],
];
const GATHERER_BY_NAME = new Map(GATHERERS.flatMap(([names, gatherer]) => [...names].map((name) => [name, gatherer])));

/** Every fact comes from a node that is one of these. */
export const SIGNS_OF_FACTS = signsOf(
  (type) => isVariableType(type) || /^(?:Def|Class|Module|Undef|Alias\w+|Constant\w*(?:Write|Target))$/.test(type),
  [...GATHERER_BY_NAME.keys(), ...DYNAMIC_CALLS, ...CLASS_MAKERS.keys(), ...SENDS, "included"],
  "_method",
);

function gatherCall(call: Node<"Call">, facts: Facts): void {
  if (isPlainCall(call)) gatherRepeatedCall(call, facts);
  const maker = classMaker(call);
  if (maker) return gatherClassMaker(call, maker, facts);
  const { name, args } = messageOf(call);
  (GATHERER_BY_NAME.get(name) ?? gatherDynamicCall)(call, name, args, facts);
}

function gatherRepeatedCall(call: Node<"Call">, facts: Facts): void {
  let mayBeInProc = false;
  let mayBeInIterator = false;
  let outer = call.parent;
  for (; outer && !isScope(outer); outer = outer.parent) {
    const taker = outer.type === "Lambda" ? "lambda" : outer.type === "Block" ? outer.parent?.name : undefined;
    mayBeInProc ||= !!taker && PROC_MAKERS.has(taker);
    mayBeInIterator ||= !!taker && ITERATORS.has(taker);
  }
  const method = outer?.type === "Def" && (mayBeInProc || mayBeInIterator) ? frameInside(outer) : undefined;
  if (method?.kind === "method") facts.repeatedCalls.push({ name: call.name, start: call.start, method, mayBeInProc });
}

function gatherMixins(call: Node<"Call">, name: Bytes, args: readonly Node[], facts: Facts): void {
  const how = name as Mixin["how"];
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
  const found: { node: Node; name: Bytes }[] = [];
  for (const node of args) {
    const name = node.type === "Def" ? node.name : literalText(node);
    if (name !== undefined) found.push({ node, name });
    else if (node.type === "Splat" && node.expression?.type === "Array")
      for (const each of literalNames(node.expression.elements)) found.push(each);
  }
  return found;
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
