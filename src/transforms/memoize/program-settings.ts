/* Settings that a cached value reads, where the project shows that they are assigned. */
import { frameOf, methodAround, referenceTo, siteOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { isTestFile } from "../../files/tests.js";
import { SETTING_MACROS } from "../../knowledge/changing-results.js";
import type { Node } from "../../parser/index.js";
import { isInBody } from "../../project/assignments.js";
import { describeNode } from "../../project/descriptions.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, callTaking, namesCalledBy } from "../../syntax/calls.js";
import { assignedValue, literalText, withoutParentheses } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { textOf } from "../../syntax/nodes.js";

/** Completes "the value depends on ...", for a reader that a macro declares, or a setting that the project assigns. */
export function settingAt(project: Project, call: Node<"Call">): Bytes | undefined {
  const { of } = project.selves.valueOf(referenceTo(call.receiver), siteOf(call));
  const declared = of === project.selves.unknownClass ? undefined : declaredSetting(project, of, call.name);
  const write = declared ? undefined : writeToSetting(project, call);
  return declared ?? (write && `${textOf(call)}, which changes ${describeNode(project, write)}`);
}

const KEYED = /^(?:\[\]|fetch|dig)$/;

/** As `settingAt`, for a call with arguments. */
export function keyedSettingAt(project: Project, call: Node<"Call">): Bytes | undefined {
  return KEYED.test(call.name) ? settingAt(project, call) : undefined;
}

/** `I18n.locale = locale` or `I18n.with_locale(:de) { }`, `Settings.config.ssl = true`, and `Config[:ssl] = true`. */
function writeToSetting(project: Project, read: Node<"Call">): Node | undefined {
  const root = rootOf(project, read.receiver);
  const isKeyed = KEYED.test(read.name);
  const name = isKeyed ? literalText(argumentsOf(read)[0]) : read.name.replace(/\?$/, "");
  if (!root || !read.receiver || !name || !/^[\w\x80-\xff.-]+$/.test(name)) return undefined;
  const { search } = project;
  const setters = [`${name}=`, `with_${name}`];
  const naming = new Set(search.filesNaming(root));
  const files = isKeyed
    ? naming
    : new Set(setters.flatMap((each) => search.filesNaming(each)).filter((file) => naming.has(file)));
  const writes = isKeyed
    ? search.nodesSpelling(name, files).flatMap(entryAssignedAt)
    : [name, `with_${name}`]
        .flatMap((word) => search.nodesSpelling(word, files))
        .filter((node) => namesCalledBy(node).some((each) => setters.includes(each)));
  // Tests and initializers assign most of an application's configuration, before the object is made.
  const isOnConstant = ({ receiver }: Node): boolean => !isKeyed && !!receiver?.type.startsWith("Constant");
  const isLater = (write: Node): boolean =>
    isOnConstant(read) && isOnConstant(write)
      ? !isInBody(project, frameOf(write))
      : !isTestFile(write.tree.file) && !!methodAround(frameOf(write));
  const section = settingGroupOf(read);
  const isInSection = (write: Node): boolean => !section || (settingGroupOf(write) ?? section) === section;
  return writes.find(
    (write) => rootOf(project, write.receiver ?? null, write) === root && isInSection(write) && isLater(write),
  );
}

/** The `mail` of `Settings.mail.host` or `Settings[:mail][:host]`. */
function settingGroupOf({ receiver }: Node): Bytes | undefined {
  if (receiver?.type !== "Call") return undefined;
  return receiver.name === "[]"
    ? literalText(argumentsOf(receiver)[0])
    : receiver.name.replace(/^configuration$/, "config");
}

/**
 * The constant that an object is reached from: by readers and keys, through a local, or as the `config` of
 * `Settings.configure { |config| }`. With `at`, a call on `self` in a class's singleton method is on that class.
 */
function rootOf(project: Project, expression: Node | null, at?: Node): Bytes | undefined {
  if (!expression || expression.type === "Self") return at && project.selfAt(at).of.attached?.name;
  const node = withoutParentheses(expression);
  if (node.type === "ConstantRead" || node.type === "ConstantPath") return node.name ?? undefined;
  if (node.type === "Call") {
    const isReader = !node.block && node.name !== "new" && (!node.arguments || node.name === "[]");
    return isReader ? rootOf(project, node.receiver, at) : undefined;
  }
  const local = at && localAt(node);
  const taker = local?.isParameter && local.scope.type === "Block" ? local.scope.parent : undefined;
  const source =
    taker?.name === "configure" || taker?.name === "setup"
      ? taker.receiver
      : local?.mentions.map(assignedValue).find(Boolean);
  return source && source.end <= node.start ? rootOf(project, source, at) : undefined;
}

function entryAssignedAt(key: Node): Node[] {
  const entry = key.parent?.type === "Arguments" ? key.parent.parent : undefined;
  const isWrite = entry?.type === "IndexOrWrite" || (entry?.type === "Call" && entry.name === "[]=");
  return isWrite && argumentsOf(entry)[0] === key ? [entry] : [];
}

/** By `attribute`, `mattr_accessor` or the like. */
export function declaredSetting(project: Project, of: Namespace, reader: Bytes): Bytes | undefined {
  const name = reader.replace(/\?$/, "");
  const family = project.ancestry.familyOf(of.classOrModule);
  for (const listing of project.listingsOf(name)) {
    const owner = project.selves.at(listing.frame).of.attached;
    const macro = owner && family.has(owner.classOrModule) ? callTaking(project.nodeAt(listing)) : undefined;
    if (macro && SETTING_MACROS.test(macro.name))
      return `${name}, which ${macro.name} at ${project.locate(listing)} lets callers assign`;
  }
  return undefined;
}
