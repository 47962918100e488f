/* With `class_attribute`, a write through a subclass or an instance becomes that one's own. This finds such writes. */
import type { Method } from "../../facts/facts.js";
import { placeOf, referenceTo, siteOf, type Place } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import { DELEGATIONS } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { derivedOnce } from "../../project/derived.js";
import type { Namespace, Value } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { includerSingletonOf, singletonOf } from "../../project/selves.js";
import { isFinal } from "../../project/subclasses.js";
import { mayForward } from "../../project/uncertain-names.js";
import { argumentsOf, callTaking, isOnSelf, isSuper, namesCalledBy, SENDS } from "../../syntax/calls.js";
import { assignedValue, literalText } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { nodesInScope, scopeOf } from "../../syntax/nodes.js";
import type { MacroVariable } from "../class-vars/macro-variables.js";
import type { Macro } from "./macro.js";

const CALLS_BY_NAME = [...SENDS, "try", "try!"];

export function strayWrites(project: Project, variable: MacroVariable, macro: Macro): Place[] {
  if (!macro.writer) return [];
  const { owner, hosts, placement } = variable;
  const name = variable.name.slice(2);
  const hasSubclass = hosts.some((host) => !isFinal(project, host));
  const mayStray = hasSubclass || macro.instanceWriter;
  if (!mayStray) return [];

  const { ancestry, selves } = project;
  const isStray = (call: Node, isComputed: boolean): boolean => {
    const { of, exact, certain } = selves.valueOf(referenceTo(call.receiver ?? null), siteOf(call));
    if (exact && certain && hosts.some((host) => of === host.singleton)) return false;
    // In the `included` block, `self` is the class that has just got the variable.
    if (placement === "includers" && of === includerSingletonOf(owner) && siteOf(call).frame === macro.site.frame)
      return false;
    if (of === selves.unknownClass) return !isComputed;
    if (hosts.some((host) => ancestry.overlap(singletonOf(host), of) === "yes")) return hasSubclass || !certain;
    if (hosts.some((host) => ancestry.overlap(host, of) === "yes")) return macro.instanceWriter;
    if (isComputed) return false;
    if (!certain || mayForward(project, of, `${name}=`)) return true;
    const mayShare = (mod: Namespace): boolean =>
      ancestry.overlap(mod, of) === "maybe" && project.methodsCalled(of, `${name}=`).length === 0;
    return hosts.some(
      (host) => (hasSubclass && mayShare(singletonOf(host))) || (macro.instanceWriter && mayShare(host)),
    );
  };
  const files = new Set([name, `${name}=`, owner.name].flatMap((each) => project.search.filesNaming(each)));
  const spelled = project.search.nodesSpelling(name, files).flatMap((node) => writeBy(node, name) ?? []);
  const computed = CALLS_BY_NAME.flatMap((send) =>
    hosts.flatMap((host) => project.search.nodesNamedIn(send, project.filesOfFamily(host))),
  ).filter(sendsComputedWriter);
  // A finding names the first, so the writes in the family's own files lead.
  const isNear = ({ tree }: Node): number => Number(hosts.some((host) => project.filesOfFamily(host).has(tree.file)));
  return [
    ...spelled
      .filter((call) => isStray(call, false))
      .sort((a, b) => isNear(b) - isNear(a))
      .map(placeOf),
    ...computed.filter((call) => isStray(call, true)).map(placeOf),
    ...writesInTemplates(project, variable),
  ];
}

/** These call a writer for each key that they are given. */
const MASS_ASSIGNMENT =
  /^(?:new|build|create|update|update_attributes?|assign_attributes|attributes=|permit|find_or_\w+)!?$/;

/** Whether other code is handed the writer's name, and may call it on a subclass or an instance. */
export function mayBeWrittenByName(project: Project, { name, hosts }: MacroVariable, macro: Macro): boolean {
  const hasSubclass = hosts.some((host) => !isFinal(project, host));
  if (!macro.writer || !(hasSubclass || macro.instanceWriter)) return false;
  const { ancestry, selves } = project;
  const word = name.slice(2);
  const receiverOf = (call: Node): Value => selves.valueOf(referenceTo(call.receiver ?? null), siteOf(call));
  const isOfFamily = (of: Namespace): boolean =>
    hosts.some((host) => ancestry.overlap(host, of.classOrModule) === "yes");

  const names = hosts.flatMap((host) => ancestry.descendantsOf(host).list.flatMap((mod) => mod.name || []));
  const files = new Set([
    ...hosts.flatMap((host) => [...project.filesOfFamily(host)]),
    ...names.flatMap((each) => project.search.filesNaming(each)),
  ]);

  // Active Model gives `Post.new(editor: user)` to the instance's writer.
  const takesAttributes = macro.instanceWriter && hosts.some((host) => [...ancestry.ancestorsOf(host)].some(isModel));
  const isHandedOver = (node: Node): boolean => {
    const isKey = node.parent?.type === "Assoc" && node.parent.key === node;
    const call = callTaking((isKey && node.parent.parent) || node);
    // Unless it is a macro's options, the hash may be kept in a local, merged or passed on before it gets there.
    const mayTravel = isKey && files.has(node.tree.file) && !(call && isOnSelf(call));
    if (mayTravel && takesAttributes && literalText(node) === word) return true;
    if (!call) return false;
    if (literalText(node) === `${word}=`) return DELEGATIONS.has(call.name);
    if (literalText(node) !== word || !takesAttributes || !MASS_ASSIGNMENT.test(call.name)) return false;
    const { of } = receiverOf(call);
    return of === selves.unknownClass || isOfFamily(of);
  };
  // The index of names leaves out hash keys, and the names that a delegation lists.
  const spelling = takesAttributes ? project.files : project.definitionsOf(`${word}=`).map(({ file }) => file);
  if (project.search.nodesSpelling(word, new Set(spelling)).some(isHandedOver)) return true;
  if (hosts.some((host) => project.search.nodesSpelling(word, project.filesOfFamily(host)).some(isAliasedWriter)))
    return true;
  // `def level=(value) = super(value.to_i)` reaches the writer without naming it.
  const callsSuper = (method: Method): boolean =>
    method.kind === "def" && nodesInScope(project.nodeAt(method, "Def")).some(isSuper);
  if (macro.instanceWriter && hosts.some((host) => project.methodsInFamily(host, `${word}=`).some(callsSuper)))
    return true;

  const isOtherThanOwner = (node: Node): boolean => {
    const isNew = node.type === "Call" && node.name === "new";
    const mod = (isNew ? receiverOf(node) : selves.valueOf(referenceTo(node), siteOf(node))).of.attached;
    if (!mod || !hosts.some((host) => ancestry.ancestorsOf(mod).has(host))) return false;
    return isNew ? macro.instanceWriter : !hosts.includes(mod);
  };
  return computedWrites(project)
    .map((place) => project.nodeAt(place))
    .some((call) => {
      const { of, exact } = receiverOf(call);
      if (of === selves.unknownClass) return objectsAtHand(project, call, files).some(isOtherThanOwner);
      if (!files.has(call.tree.file) || !isOfFamily(of)) return false;
      return of.attached ? hasSubclass && !(exact && hosts.includes(of.attached)) : macro.instanceWriter;
    });
}

const computedWrites = derivedOnce((project) =>
  CALLS_BY_NAME.flatMap((send) => project.search.nodesNamed(send))
    .filter((call) => call.type === "Call" && valuesOf(argumentsOf(call)[0]).some(isComputedWriter))
    .map(placeOf),
);

/** A computed name on an unknown object is aimed at what its method makes with `new`, or is given by a caller. */
function objectsAtHand(project: Project, call: Node, files: Iterable<SourceFile>): Node[] {
  const scope = scopeOf(call);
  const made = nodesInScope(scope).filter(({ type, name }) => type === "Call" && name === "new");
  const callers = scope.type === "Def" ? project.search.nodesNamed(scope.name, files) : [];
  return [...made, ...callers.flatMap((caller) => (caller.type === "Call" ? argumentsOf(caller) : []))];
}

/** `alias depth= level=` and `alias_attribute :depth, :level` give the writer a name that no search for its own finds. */
function isAliasedWriter(original: Node): boolean {
  const call = callTaking(original);
  const isOriginal = call
    ? argumentsOf(call)[1] === original
    : original.parent?.type === "AliasMethod" && original.parent.oldName === original;
  if (!isOriginal) return false;
  return (
    call?.name === "alias_attribute" ||
    ((!call || call.name === "alias_method") && !!literalText(original)?.endsWith("="))
  );
}

function isModel(mod: Namespace): boolean {
  return /^(?:ActiveModel|ActiveRecord|Mongoid|Sequel)::|^ApplicationRecord$/.test(mod.label);
}

/** What an argument may be, through a local variable or a `to_sym`. */
function valuesOf(node: Node | null | undefined): Node[] {
  const values = node?.type === "LocalVariableRead" ? (localAt(node)?.mentions.map(assignedValue) ?? []) : [node];
  return values.flatMap((each) => (each?.type === "Call" && each.name === "to_sym" ? each.receiver : each) ?? []);
}

function writeBy(node: Node, name: Bytes): Node | undefined {
  if (literalText(node) === `${name}=`) return callTaking(node);
  return namesCalledBy(node).includes(`${name}=`) ? node : undefined;
}

/** `send("#{key}=", value)` */
function sendsComputedWriter(call: Node): boolean {
  const [first] = call.type === "Call" ? argumentsOf(call) : [];
  return !!first && isComputedWriter(first);
}

function isComputedWriter(name: Node): boolean {
  const parts = name.type === "InterpolatedString" || name.type === "InterpolatedSymbol" ? name.parts : [];
  return literalText(parts.at(-1)) === "=";
}

/** A template is not parsed, so any receiver but the owner's own name may be an instance. */
function writesInTemplates(project: Project, { name, hosts }: MacroVariable): Place[] {
  const write = new RegExp(`(\\w*)\\)?\\.${name.slice(2)} *(?:\\|\\||&&|[-+*/])?=(?![=~>])`, "g");
  return project.templates.flatMap((file) =>
    (file.text.includes(`.${name.slice(2)}`) ? [...file.text.matchAll(write)] : [])
      .filter(([, receiver]) => !hosts.some((host) => host.name === receiver))
      .map(({ index }) => ({ file, start: index, end: index + 1 })),
  );
}
