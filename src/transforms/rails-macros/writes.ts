/* With `class_attribute`, a write through a subclass or an instance becomes that one's own. This finds such writes. */
import { placeOf, referenceTo, siteOf, type Place } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { isFinal } from "../../project/libraries.js";
import type { Project } from "../../project/project.js";
import { includerSingletonOf, singletonOf } from "../../project/selves.js";
import { argumentsOf, callTaking, SENDS } from "../../syntax/calls.js";
import { literalText } from "../../syntax/expressions.js";
import type { Macro } from "./macro.js";
import type { MacroVariable } from "../class-vars/macro-variables.js";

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
    return !certain && !isComputed;
  };
  const family = new Set(hosts.flatMap((host) => project.filesOfFamily(host)));
  const files = new Set([name, `${name}=`, owner.name].flatMap((each) => project.filesNaming(each)));
  const spelled = project.nodesSpelling(name, files).flatMap((node) => writeBy(node, name) ?? []);
  const computed = [...SENDS].flatMap((send) => project.nodesNamed(send, family)).filter(sendsComputedWriter);
  return [
    ...spelled.filter((call) => isStray(call, false)).map(placeOf),
    ...computed.filter((call) => isStray(call, true)).map(placeOf),
    ...writesInTemplates(project, variable),
  ];
}

function writeBy(node: Node, name: Bytes): Node | undefined {
  if (literalText(node) === `${name}=`) return callTaking(node);
  const isUpdate = node.type === "CallOrWrite" || node.type === "CallAndWrite" || node.type === "CallOperatorWrite";
  const method = isUpdate ? node.writeName : node.type === "Call" || node.type === "CallTarget" ? node.name : "";
  return method === `${name}=` ? node : undefined;
}

/** `send("#{key}=", value)` */
function sendsComputedWriter(call: Node): boolean {
  const [first] = call.type === "Call" ? argumentsOf(call) : [];
  const parts = first?.type === "InterpolatedString" || first?.type === "InterpolatedSymbol" ? first.parts : [];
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
