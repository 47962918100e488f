// Collects what the class and module bodies of some Ruby files declare. Names of other modules stay as written.
import * as prism from "@ruby/prism";
import { expandMacro } from "./macros.js";

const is = (node, ...types) => types.some((type) => node instanceof prism[`${type}Node`]);
const argumentsOf = (call) => call.arguments_?.arguments_ ?? [];
const WRITE = /^(Instance|Class)Variable(\w*Write|Target)Node$/;

function* descendants(node) {
  const stack = node ? [node] : [];
  while (stack.length > 0) {
    const next = stack.pop();
    yield next;
    stack.push(...next.compactChildNodes());
  }
}

function pathOf(node) {
  if (is(node, "ConstantRead")) return node.name;
  if (!is(node, "ConstantPath")) return undefined;
  const parent = node.parent ? pathOf(node.parent) : "";
  return parent === undefined ? undefined : `${parent}::${node.name}`;
}

function literal(node) {
  if (is(node, "Symbol", "String")) return node.unescaped.value;
  if (is(node, "Array")) return node.elements.map(literal);
  return is(node, "True", "False") ? is(node, "True") : undefined;
}

function optionsOf(call) {
  const pairs = argumentsOf(call).find((node) => is(node, "KeywordHash"))?.elements ?? [];
  return Object.fromEntries(pairs.filter((pair) => pair.key).map((pair) => [literal(pair.key), literal(pair.value)]));
}

function describeMethod(name, body) {
  const method = { name, assigns: [], calls: [] };
  for (const node of descendants(body)) {
    if (WRITE.test(node.constructor.name)) method.assigns.push(node.name);
    else if (is(node, "Call") && (!node.receiver || is(node.receiver, "Self"))) method.calls.push(node.name);
  }
  return method;
}

/**
 * One `class`, `module` or block whose `self` is a module. `path` is its name as written, and `outer` the body around
 * it. A body that `reopens` names a module that is defined elsewhere; one with a `hook` is an `on_load` block.
 */
function newBody(bodies, properties) {
  const lists = "include prepend extend methods singletonMethods constants classVariables singletonVariables aliases";
  const body = { ...Object.fromEntries(lists.split(" ").map((key) => [key, []])), loadHooks: [], ...properties };
  bodies.push(body);
  return body;
}

/** Every body in a file, outermost first. */
export function bodiesOf(program) {
  const bodies = [];
  const top = newBody(bodies, { path: "Object", top: true });
  visit(program.statements, { bodies, body: top });
  return bodies;
}

/** In a scope, `singleton` holds inside `class << self`, and `base` is the parameter of an `included` hook. */
function visit(node, scope) {
  if (!node) return;
  const { body } = scope;
  if (is(node, "Class", "Module")) {
    const kind = is(node, "Class") ? "class" : "module";
    const { superclass } = node;
    const inner = open(scope, { path: pathOf(node.constantPath), kind, superclass: pathOf(superclass) });
    if (is(superclass, "Call")) readConstructor(superclass, inner);
    visit(node.body, inner);
  } else if (is(node, "SingletonClass")) {
    if (isSelf(node.expression, scope)) visit(node.body, { ...scope, singleton: true, base: undefined });
  } else if (is(node, "Def")) visitDefinition(node, scope);
  else if (is(node, "AliasMethod")) define(scope, [describeMethod(literal(node.newName))]);
  else if (is(node, "ConstantWrite")) visitConstant(node, scope);
  else if (is(node, "Call")) visitCall(node, scope);
  else {
    if (WRITE.test(node.constructor.name) && !scope.deferred) {
      body[node.name.startsWith("@@") ? "classVariables" : "singletonVariables"].push(node.name);
    }
    for (const child of node.compactChildNodes()) visit(child, scope);
  }
}

function open({ bodies, body }, properties) {
  return { bodies, body: newBody(bodies, { ...properties, outer: body }) };
}

function isSelf(node, scope) {
  if (scope.deferred) return false;
  return scope.base ? is(node, "LocalVariableRead") && node.name === scope.base : !node || is(node, "Self");
}

function define({ body, singleton, moduleFunction, deferred }, methods) {
  if (deferred || body.top) return;
  const named = methods.filter(({ name }) => name);
  if (!singleton) body.methods.push(...named);
  if (singleton || moduleFunction) body.singletonMethods.push(...named);
}

function visitDefinition(node, scope) {
  if (node.receiver && !is(node.receiver, "Self")) return;
  const singleton = scope.singleton || Boolean(node.receiver);
  define({ ...scope, singleton }, [describeMethod(node.name, node.body)]);
  const base = node.parameters?.requireds[0]?.name;
  if (singleton && node.name === "included" && base) visit(node.body, { ...scope, singleton: false, base });
}

function visitConstant({ name, value }, scope) {
  if (scope.singleton) return;
  scope.body.constants.push(name);
  if (pathOf(value)) scope.body.aliases.push([name, pathOf(value)]);
  else if (
    is(value, "Call") &&
    /^(::)?((Class|Struct)\.new|Data\.define)$/.test(`${pathOf(value.receiver)}.${value.name}`)
  ) {
    const inner = open(scope, { path: name, kind: "class" });
    readConstructor(value, inner);
    visit(value.block?.body, inner);
  }
}

/** `Class.new(Parent)`, `Struct.new(:x)`, `Data.define(:x)` or `DelegateClass(Other)`. */
function readConstructor(call, scope) {
  const maker = pathOf(call.receiver) ?? call.name;
  const members = argumentsOf(call).filter((node) => is(node, "Symbol"));
  if (maker === "DelegateClass") scope.body.superclass = "::Delegator";
  else scope.body.superclass = maker.endsWith("Class") ? pathOf(argumentsOf(call)[0]) : maker;
  const names = members.map(literal).flatMap((name) => (maker.endsWith("Struct") ? [name, `${name}=`] : [name]));
  define(
    scope,
    names.map((name) => describeMethod(name)),
  );
}

function visitCall(call, scope) {
  const { name, receiver } = call;
  const [first, second] = argumentsOf(call);
  const block = call.block?.body;
  if (name === "on_load") return visit(block, open(scope, { hook: literal(first) }));
  if (name === "run_load_hooks") return void scope.body.loadHooks.push([literal(first), pathOf(second)]);
  if (isSelf(receiver, scope)) return visitCallOnSelf(call, scope);
  if (is(receiver, "Call") && receiver.name === "singleton_class" && isSelf(receiver.receiver, scope)) {
    return visitCallOnSelf(call, { ...scope, singleton: true });
  }
  if (pathOf(receiver) && /^(include|prepend|extend|class_eval)$/.test(name) && !scope.deferred) {
    return visitCallOnSelf(call, open(scope, { path: pathOf(receiver), reopens: true }));
  }
  visit(block, { ...scope, deferred: true });
}

function visitCallOnSelf(call, scope) {
  const { body, singleton } = scope;
  const args = argumentsOf(call);
  const names = args.filter((node) => is(node, "Symbol", "String")).map(literal);
  const block = call.block?.body;
  const macro = expandMacro(call.name, names, optionsOf(call));
  if (macro) {
    define(scope, macro.methods ?? []);
    define({ ...scope, singleton: true }, macro.singletonMethods ?? []);
    body.classVariables.push(...(macro.classVariables ?? []));
    return;
  }
  switch (call.name) {
    case "include":
    case "prepend":
    case "extend": {
      const paths = args.map((node) => (is(node, "Self") ? "self" : pathOf(node))).filter(Boolean);
      if (!body.top) body[singleton ? "extend" : call.name].push(...paths.reverse());
      return;
    }
    case "autoload":
      return void body.constants.push(...names.slice(0, 1));
    case "class_methods":
      return visit(block, open(scope, { path: "ClassMethods", kind: "module" }));
    case "module_function":
      if (args.length === 0) scope.moduleFunction = true;
      body.singletonMethods.push(...body.methods.filter(({ name }) => names.includes(name)));
      return args.forEach((node) => visit(node, { ...scope, moduleFunction: true }));
    case "included":
    case "prepended":
    case "class_eval":
    case "eager_autoload":
    case "autoload_under":
    case "autoload_at":
    case "silence_warnings":
      return visit(block, { ...scope, base: undefined });
    default:
      for (const node of args) if (is(node, "Def", "Call")) visit(node, scope);
      // The block of `initializer` or `test` has another self, but may hold an `on_load`.
      visit(block, { ...scope, deferred: true });
  }
}
