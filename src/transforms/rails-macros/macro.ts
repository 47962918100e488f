/* What a call to `mattr_accessor` and its kin says about one of its names. */
import type { Reflection } from "../../facts/facts.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { argumentsOf } from "../../syntax/calls.js";
import { literalText, localName, statementsOf } from "../../syntax/expressions.js";
import { contains, descendants, nodesInScope, scopeOf, textOf } from "../../syntax/nodes.js";
import { refused, type Objection } from "../transform.js";

export interface Macro {
  readonly site: Reflection;
  readonly call: Node<"Call">;
  /** All the names of the call, and this variable's among them. */
  readonly names: readonly Node[];
  readonly argument: Node;
  readonly reader: boolean;
  readonly writer: boolean;
  readonly instanceReader: boolean;
  readonly instanceWriter: boolean;
  /** `default:`, unless it is nil. It is evaluated once, for all the names. */
  readonly value: Node | undefined;
  /** It is called once for each name. */
  readonly block: Node<"Block"> | undefined;
}

const SWITCHES = new Set(["instance_reader", "instance_writer", "instance_accessor"]);

export function argumentFor(project: Project, site: Reflection): Node {
  const call = project.nodeAt(site, "Call");
  return argumentsOf(call).find((each) => `@@${literalText(each) ?? ""}` === site.name.prefix) ?? call;
}

export function readMacro(project: Project, site: Reflection): Macro | Objection {
  const call = project.nodeAt(site, "Call");
  const unknown = (what: string): Objection =>
    refused("macro-arguments", `${site.call} at ${project.locate(site)} ${what}; convert ${site.name.prefix} by hand`);
  const args = argumentsOf(call);
  const last = args.at(-1);
  const pairs = last?.type === "KeywordHash" ? last.elements : [];
  const names = args.filter(({ type }) => type !== "KeywordHash");
  if (call.name !== site.call || !names.every((each) => /^[A-Za-z_]\w*$/.test(literalText(each) ?? "")))
    return unknown("does not spell its names out");
  if (new Set(names.map(literalText)).size < names.length) return unknown("repeats a name");

  const options = new Map<Bytes, Node>();
  for (const pair of pairs) {
    const key = pair.type === "Assoc" ? (literalText(pair.key) ?? "") : "";
    const isKnown = key === "default" || (SWITCHES.has(key) && /^(?:True|False)$/.test(pair.value?.type ?? ""));
    if (!isKnown || !pair.value || pair.value.type === "Implicit") return unknown(`has the option ${textOf(pair)}`);
    options.set(key, pair.value);
  }
  const given = options.get("default");
  const value = given?.type === "Nil" ? undefined : given;
  const block = call.block?.type === "Block" ? call.block : undefined;
  if (call.block && (!block || value || !canLeaveBlock(block)))
    return unknown("has a block that cannot become a value");

  const isOn = (key: Bytes): boolean => options.get(key)?.type !== "False";
  const [reader, writer] = [!site.call.endsWith("_writer"), !site.call.endsWith("_reader")];
  return {
    site,
    call,
    names,
    argument: argumentFor(project, site),
    reader,
    writer,
    instanceReader: reader && isOn("instance_reader") && isOn("instance_accessor"),
    instanceWriter: writer && isOn("instance_writer") && isOn("instance_accessor"),
    value,
    block: block?.body ? block : undefined,
  };
}

/** Outside the block, `next` has nowhere to go, and its locals belong to the whole body. */
function canLeaveBlock(block: Node<"Block">): boolean {
  const jumps = descendants(block, (node) => node.type !== "Block" && node.type !== "Lambda").some(({ type }) =>
    /^(?:Next|Break|Redo)$/.test(type),
  );
  const isSeenOutside = (node: Node): boolean =>
    !contains(block, node) && block.locals.includes(localName(node) ?? (node.type === "Call" ? node.name : ""));
  return (
    !block.parameters && !jumps && (block.locals.length === 0 || !nodesInScope(scopeOf(block)).some(isSeenOutside))
  );
}

/** The expression that gives the default, where it is one. */
export function defaultOf({ value, block }: Macro): Node | undefined {
  const [only, more] = block?.body?.type === "Statements" ? statementsOf(block.body) : [];
  return value ?? (more ? undefined : only);
}

export function hasDefault({ value, block }: Macro): boolean {
  return !!(value ?? block);
}
