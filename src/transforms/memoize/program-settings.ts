/* Settings that a cached value reads, where the project shows that they are assigned. */
import { frameOf, referenceTo, siteOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { SETTING_MACROS } from "../../knowledge/changing-results.js";
import type { Node } from "../../parser/index.js";
import { isInBody } from "../../project/assignments.js";
import { describeNode } from "../../project/descriptions.js";
import { isTestFile } from "../../project/libraries.js";
import type { Namespace } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { argumentsOf, callTaking } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import { textOf } from "../../syntax/nodes.js";

/** Completes "the value depends on ...", for a reader that a macro declares, or a setting that the project assigns. */
export function settingAt(project: Project, call: Node<"Call">): Bytes | undefined {
  const { of } = project.selves.valueOf(referenceTo(call.receiver), siteOf(call));
  const declared = of === project.selves.unknownClass ? undefined : declaredSetting(project, of, call.name);
  const write = declared ? undefined : writeToSetting(project, call);
  return declared ?? (write && `${textOf(call)}, which changes ${describeNode(project, write)}`);
}

/** `I18n.locale = locale` or `I18n.with_locale(:de) { }`, `Settings.config.ssl = true`, and `Config[:ssl] = true`. */
function writeToSetting(project: Project, read: Node<"Call">): Node | undefined {
  const [root, ...steps] = pathTo(read.receiver) ?? [];
  const isKeyed = read.name === "[]";
  const name = isKeyed ? literalText(argumentsOf(read)[0]) : read.name.replace(/\?$/, "");
  if (root === undefined || name === undefined || !/^\w+$/.test(name)) return undefined;
  const { search } = project;
  // Tests assign most of an application's configuration, before they make the object.
  const countsTests = !isKeyed && steps.length === 0;
  const naming = new Set(search.filesNaming(root).filter((file) => countsTests || !isTestFile(file)));
  const writes = isKeyed
    ? search.nodesSpelling(name, naming).flatMap(entryAssignedAt)
    : [`${name}=`, `with_${name}`].flatMap((setter) =>
        search.nodesNamed(
          setter,
          search.filesNaming(setter).filter((file) => naming.has(file)),
        ),
      );
  const path = [root, ...steps].join(".");
  return writes.find((each) => pathTo(each.receiver)?.join(".") === path && !isInBody(project, frameOf(each)));
}

/** The names in `Settings.config` or `Config[:mail]`: a constant's own, and then each reader or key. */
function pathTo(node: Node | null | undefined): Bytes[] | undefined {
  if (node?.type === "ConstantRead" || node?.type === "ConstantPath") return [node.name ?? ""];
  if (node?.type !== "Call" || node.block) return undefined;
  const step = node.name === "[]" ? literalText(argumentsOf(node)[0]) : node.arguments ? undefined : node.name;
  const path = step === undefined ? undefined : pathTo(node.receiver);
  return path && [...path, step ?? ""];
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
