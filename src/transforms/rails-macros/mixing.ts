import type { Mixin } from "../../facts/facts.js";
import { methodAround } from "../../facts/frames.js";
import type { Node } from "../../parser/index.js";
import { derivedOnce, derivedOnceFor } from "../../project/derived.js";
import { isConcern } from "../../project/hooks.js";
import { isLibraryCode, isPatched } from "../../project/libraries.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, callGiven, callTaking, isOnSelf } from "../../syntax/calls.js";
import { isConstantTakenAsValue, literalText, statementsOf } from "../../syntax/expressions.js";
import { scopeOf } from "../../syntax/nodes.js";
import { isMacroCall } from "../class-vars/hazards.js";
import { sectionOf } from "./replacement.js";

/** Whether any object can get the module's instance methods. One that nothing mixes in is a namespace. */
export const mayBeMixedIn = derivedOnceFor((project, module: Namespace): boolean => {
  const inTemplate = new RegExp(`\\b(?:extend|include|helper)[ (]+(?:[\\w:]*::)?${module.name}(?!\\w)`);
  return (
    module.directDescendants.length > 0 ||
    module.mixedInAnywhere ||
    isConcern(module) ||
    isPatched(module) ||
    // Rails mixes helpers into views, and a concern's ClassMethods into its includers, by their names.
    /^$|Helpers?$|^ClassMethods$/.test(module.name) ||
    (isLibraryCode(project, module) && hasInstanceSide(project, module)) ||
    project.search.nodesNamed(module.name).some((node) => isHandedOver(node) || mayReachComputedMixin(project, node)) ||
    mayBeFoundByName(project, module) ||
    (computedMixins(project).length > 0 && handsItselfOver(project, module)) ||
    callsOwnAccessor(project, module) ||
    project.templates.some(({ text }) => text.includes(module.name) && inTemplate.test(text))
  );
});

const computedMixins = derivedOnce((project) =>
  project.all("mixins").filter(({ module }) => module.kind === "unknown"),
);

/** `include Plugins.const_get(name)` can take any module of that namespace, and `include "Paging".constantize` that one. */
function mayBeFoundByName(project: Project, module: Namespace): boolean {
  const outer = module.outer === project.constants.object ? undefined : module.outer?.name;
  const spelled = `(?:["']|(?<!:):)(?:[\\w:]*::)?${module.name}(?!\\w|::)`;
  const lookup = new RegExp(outer ? `${spelled}|\\b${outer}(?:\\.const_get|::#\\{)` : spelled);
  const isOfParent = (mixin: Mixin, code: string): boolean =>
    /\b(?:module_)?parent\b/.test(code) && project.constants.nesting(mixin.frame).includes(module);
  return computedMixins(project).some((mixin) => {
    const code = mixin.file.text.slice(mixin.start, mixin.end);
    return lookup.test(code) || isOfParent(mixin, code);
  });
}

/** `Plugins.register(self)` in its body. */
function handsItselfOver(project: Project, { definitions }: Namespace): boolean {
  return definitions
    .flatMap((definition) => {
      const node = project.nodeAt(definition);
      return node.type === "Module" ? statementsOf(node.body) : [];
    })
    .some((each) => each.type === "Call" && !isOnSelf(each) && argumentsOf(each).some(({ type }) => type === "Self"));
}

/** An instance method that calls the instance accessor was written to be mixed in. */
function callsOwnAccessor(project: Project, module: Namespace): boolean {
  const files = new Set(module.definitions.map(({ file }) => file));
  const macros = [...files].flatMap((file) => project.factsOf(file).reflections.filter(isMacroCall));
  const isInInstanceMethod = (call: Node): boolean =>
    call.type === "Call" &&
    isOnSelf(call) &&
    project.selfAt(call).of === module &&
    sectionOf(scopeOf(call)) !== "module_function";
  return macros
    .flatMap(({ name }) => [name.prefix.slice(2), `${name.prefix.slice(2)}=`])
    .some((name) => project.search.nodesNamed(name, files).some(isInInstanceMethod));
}

function hasInstanceSide(project: Project, module: Namespace): boolean {
  const methods = module.definitions.flatMap(({ file }) => project.factsOf(file).methods);
  const isOwn = methods.some((method) => {
    const owner = project.selves.ownerOf(method);
    const isHook = owner === module.singleton && /^(?:included|extended|prepended)$/.test(method.name);
    return isHook || (owner === module && !methodAround(method.frame));
  });
  return isOwn || module.includes.length > 0;
}

/** `helper Banner`, `extend: Paging`, Cucumber's `World(Session)`, or a list of modules that a loop may include. */
function isHandedOver(node: Node): boolean {
  const { parent } = node;
  const taker = parent?.type === "Assoc" ? literalText(parent.key) : callTaking(node)?.name;
  return parent?.type === "Array" || /helper|include|extend|prepend|mix|plugin|^World$/.test(taker ?? "");
}

/** `include backend` can get a module that its own file takes as a value, or that its method is called with. */
function mayReachComputedMixin(project: Project, node: Node): boolean {
  if (!isConstantTakenAsValue(node)) return false;
  const taker = callGiven(node)?.name;
  const isNear = ({ file, frame }: Mixin): boolean =>
    file === node.tree.file || (!!taker && taker === methodAround(frame)?.name);
  // As an argument, `include(item)` is RSpec's matcher.
  return computedMixins(project).some((mixin) => isNear(mixin) && !callTaking(project.nodeAt(mixin)));
}
