/*
 * An instance variable that only `initialize` assigns is read once, into a local, instead of in a block.
 *
 *   lines.map { |line| line * @rate }      rate = @rate
 *                                          lines.map { |line| line * rate }
 */
import { groupBy } from "../../collections/maps.js";
import { frameInside } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Value } from "../../project/namespace.js";
import { nodesInScope } from "../../syntax/nodes.js";
import { snakeCase } from "../accessors/names.js";
import { chooseReads, MAY_HAVE_BLOCK, scopesWithBlocks, type Hoist } from "../hoisting/hoist.js";
import { propose } from "../hoisting/propose.js";
import { assignmentInBlock, instabilitiesOf } from "../hoisting/stability.js";
import { refused, unparsedMention, type Proposal, type Task, type Transform } from "../transform.js";

const RULES = { minReads: 1, inProcs: true, needsSelf: true };

export const hoistIvars: Transform = {
  description: "read an unchanging instance variable once, into a local, instead of in a block",
  mayApply: ({ file }) => MAY_HAVE_BLOCK.test(file.text),
  run(task) {
    const proposals: Proposal[] = [];
    for (const scope of scopesWithBlocks(task, /@/)) {
      const self = task.project.selves.at(frameInside(scope));
      const variables = self.certain ? nodesInScope(scope).filter((node) => node.type === "InstanceVariableRead") : [];
      for (const [name, reads] of groupBy(variables, (read) => read.name)) {
        const hoist = chooseReads(task, scope, reads, RULES);
        if (hoist) proposals.push(...judge(task, name, self, hoist));
      }
    }
    return { proposals };
  },
};

function judge(task: Task, name: Bytes, self: Value, hoist: Hoist): Proposal[] {
  const base = snakeCase(name.slice(1));
  // An accumulator is no candidate at all.
  if (!task.settings.everyBlock && assignmentInBlock(task.project, name, hoist)) return [];
  return propose(task, hoist, { code: name, names: [base, `${base}_value`] }, () => [
    ...instabilitiesOf(task.project, name, self, hoist).map(({ reason, text }) =>
      refused(reason, `${text}; hoist it by hand if it stays the same while the block runs`),
    ),
    unparsedMention(task.project, name),
  ]);
}
