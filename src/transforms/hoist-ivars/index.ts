/*
 * An instance variable that only `initialize` assigns is read once, into a local, instead of in a block.
 *
 *   lines.map { |line| line * @rate }      rate = @rate
 *                                          lines.map { |line| line * rate }
 */
import { groupBy } from "../../collections/maps.js";
import { nodesInScope } from "../../syntax/nodes.js";
import { snakeCase } from "../accessors/names.js";
import { chooseReads, MAY_HAVE_BLOCK, methodsWithBlocks, propose } from "../hoisting/hoist.js";
import { instabilityOf } from "../hoisting/stability.js";
import { refused, unparsedMention, type Proposal, type Transform } from "../transform.js";

const RULES = { minReads: 1, inProcs: true, needsSelf: true };

export const hoistIvars: Transform = {
  description: "read an unchanging instance variable once, into a local, instead of in a block",
  mayApply: ({ file }) => MAY_HAVE_BLOCK.test(file.text),
  run({ project, targets }) {
    const proposals: Proposal[] = [];
    for (const { fact, text } of methodsWithBlocks(project, targets)) {
      const self = project.selves.at(fact.inside ?? fact.frame);
      if (!self.certain || !text.includes("@")) continue;

      const method = project.nodeAt(fact, "Def");
      const variables = nodesInScope(method).filter((node) => node.type === "InstanceVariableRead");
      for (const [name, reads] of groupBy(variables, (read) => read.name)) {
        const hoist = chooseReads(project, method, reads, RULES);
        if (!hoist) continue;
        const instability = instabilityOf(project, name, self, hoist);
        const changes =
          instability &&
          refused(
            instability.reason,
            `${instability.text}; hoist it by hand if it stays the same while the block runs`,
          );
        const base = snakeCase(name.slice(1));
        proposals.push(
          propose(project, hoist, { code: name, names: [base, `${base}_value`] }, [
            changes,
            unparsedMention(project, name),
          ]),
        );
      }
    }
    return { proposals };
  },
};
