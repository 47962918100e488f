/*
 * A cache goes stale when the caller changes the collection that it was computed from. The object keeps a frozen copy.
 *
 *   @lines = lines              @lines = lines.dup.freeze
 *   ...
 *   @total ||= @lines.sum
 */
import type { VariableUse } from "../../facts/facts.js";
import { methodAround, placeOf } from "../../facts/frames.js";
import type { SourceFile } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { variablesReadBy } from "../../project/calls.js";
import { derived } from "../../project/derived.js";
import { describeNode } from "../../project/descriptions.js";
import { holderOf, operationOn, type Holder } from "../../project/holders.js";
import { overlap } from "../../project/overlap.js";
import type { Project } from "../../project/project.js";
import { surround } from "../../rewriter/edit.js";
import { argumentsOf } from "../../syntax/calls.js";
import { assignedValue } from "../../syntax/expressions.js";
import { localAt } from "../../syntax/locals.js";
import { fillsCache } from "../../syntax/presence.js";
import { isValueUnused } from "../../syntax/values.js";
import { unparsedMention, unsafe, type Proposal, type Transform } from "../transform.js";
import { onlyReads, usesOfCollection, type CollectionUses } from "./collections.js";

export const freezeInputs: Transform = {
  description: "store a frozen copy of each collection that a cache is computed from",
  mayApply: ({ facts }) => facts.variables.some(isInput),
  run({ project, targets }) {
    const proposals: Proposal[] = [];
    for (const file of project.each(targets)) {
      for (const write of storedParameters(project, file)) {
        const holder = holderOf(project, write);
        const cache = holder && cacheComputedFrom(project, holder);
        const uses = cache && usesOfCollection(project, holder, write);
        if (uses) proposals.push(propose(project, write, cache, uses));
      }
    }
    return { proposals };
  },
};

function isInput({ name, access, frame }: VariableUse): boolean {
  return access === "write" && /^@(?!@)/.test(name) && frame.kind === "method" && frame.name === "initialize";
}

/** `@lines = lines`, where `initialize` does nothing else with `lines`. A rest parameter is a copy already. */
function storedParameters(project: Project, file: SourceFile): Node<"InstanceVariableWrite">[] {
  return project
    .factsOf(file)
    .variables.filter(isInput)
    .flatMap((use) => {
      const write = project.nodeAt(use, "InstanceVariableWrite");
      const local = write.value.type === "LocalVariableRead" ? localAt(write.value) : undefined;
      const isPlain = (mention: Node): boolean =>
        mention === write.value ||
        /^(?:Required|Optional)(?:Keyword)?Parameter$/.test(mention.type) ||
        (mention.type === "LocalVariableRead" && (mention.end <= write.start || onlyReads(mention)));
      return local?.isParameter && local.mentions.every(isPlain) && isValueUnused(write) ? write : [];
    });
}

/** A cache of the same object, in any spelling, whose value reads the variable. */
function cacheComputedFrom(project: Project, { name, self }: Holder): Node | undefined {
  if (!self) return undefined;
  return [...project.filesOfFamily(self.of)]
    .flatMap((file) => cachesIn(project, file))
    .find(
      ({ node, value }) =>
        overlap(project, self, project.selfAt(node)) === "yes" && variablesReadBy(project, value).includes(name),
    )?.node;
}

const cachesIn = derived((project, file: SourceFile) =>
  project.factsOf(file).variables.flatMap((use) => {
    const method = methodAround(use.frame);
    if (!method || method.name === "initialize" || !/^@(?!@)/.test(use.name)) return [];
    const variable = project.nodeAt(use);
    const entry = operationOn(variable);
    const node = entry?.type === "IndexOrWrite" || entry?.name === "[]=" ? entry : variable;
    const value = node.type === "Call" ? argumentsOf(node)[1] : assignedValue(node);
    return value && fillsCache(node) ? { node, value } : [];
  }),
);

function propose(
  project: Project,
  write: Node<"InstanceVariableWrite">,
  cache: Node,
  { exit }: CollectionUses,
): Proposal {
  const { name } = write;
  const objections = [
    unparsedMention(project, name),
    exit &&
      unsafe(
        "input-escapes",
        `${name} is handed out ${describeNode(project, exit)}; if nothing changes it there, use --unsafe`,
      ),
    unsafe(
      "shared-input",
      `the cache at ${project.locate(placeOf(cache))} goes stale if the caller changes ${name}; unless the caller means to share it, use --unsafe`,
    ),
  ];
  const edits = surround(write.value, "", ".dup.freeze");
  return { places: [placeOf(write)], message: `${name} now holds a frozen copy`, objections, fix: { edits } };
}
