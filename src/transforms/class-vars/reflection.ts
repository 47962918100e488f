import type { Bytes } from "../../files/source-file.js";
import type { Project } from "../../project/project.js";
import { insert, replace, replaceNode, type Edit } from "../../rewriter/edit.js";
import { argumentsOf, messageOf } from "../../syntax/calls.js";
import { textOf } from "../../syntax/nodes.js";
import type { ReflectiveUse } from "./variables.js";

/** `class_variable_get(:@@x)` becomes `instance_variable_get(:@x)`, on `owner` if the receiver may be another class. */
export function rewriteReflection(
  project: Project,
  { site }: ReflectiveUse,
  name: Bytes,
  owner: Bytes | undefined,
): Edit[] {
  const call = project.nodeAt(site, "Call");
  const { file } = site;
  const method = site.call.replace("class_variable", "instance_variable");
  const [sent] = call.name === site.call ? [] : argumentsOf(call);
  const [argument] = messageOf(call).args;
  const edits: Edit[] = [];
  if (owner) edits.push(call.receiver ? replaceNode(call.receiver, owner) : insert(file, call.start, `${owner}.`));
  if (sent) edits.push(replaceNode(sent, textOf(sent).replace(site.call, method)));
  else if (call.messageLoc) edits.push(replace(file, call.messageLoc, method));
  if (argument)
    edits.push(
      replaceNode(
        argument,
        textOf(argument).replace(site.name.prefix, () => `@${name}`),
      ),
    );
  return edits;
}
