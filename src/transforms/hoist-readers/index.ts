/*
 * A reader called in a block is a method call on every run of the block. As a local it is read once.
 *
 *   proc { |n| n > low }      low = self.low
 *                             proc { |n| n > low }
 */
import { groupBy } from "../../collections/maps.js";
import type { Bytes } from "../../files/source-file.js";
import { derivedOnce } from "../../project/derived.js";
import type { Mod } from "../../project/mod.js";
import type { Project } from "../../project/project.js";
import type { Value } from "../../project/selves.js";
import { ITERATORS } from "../../ruby/core-methods.js";
import { enclosingInScope, nodesInScope, type Node } from "../../ruby/node.js";
import { isBareName, isOnSelf, isSafeNavigation, statementsOf } from "../../ruby/syntax.js";
import { surroundingsOf } from "../hoisting/blocks.js";
import { chooseReads, methodsWithBlocks, propose, type Hoist } from "../hoisting/hoist.js";
import { instabilityOf } from "../hoisting/stability.js";
import { unparsedMention, unsafe, type Proposal, type Transform } from "../transform.js";
import { conditionallyDeclared, missingInSomeHost, overridden, redefinedByName, unseenOverride } from "./overrides.js";

export const hoistReaders: Transform = {
  description: "read an attr_reader once, into a local, instead of on every run of a block",
  run({ project, settings, targets }) {
    const rules = { minReads: settings.minReads, inProcs: true, needsSelf: true };
    const proposals: Proposal[] = [];
    for (const { fact, text } of methodsWithBlocks(project, targets)) {
      const self = project.selves.at(fact.inside ?? fact.frame);
      const names = self.certain ? readersInBlocks(project, self.of, text) : [];
      if (names.length === 0) continue;

      const method = project.nodeAt(fact, "Def");
      const calls = nodesInScope(method)
        .filter(isPlainCall)
        .filter(({ name }) => names.includes(name));
      for (const [name, reads] of groupBy(calls, (call) => call.name)) {
        const hoist = chooseReads(project, method, reads, rules);
        if (hoist) proposals.push(...judge(project, name, self, hoist));
      }
    }
    return { proposals };
  },
};

const readerOwners = derivedOnce((project) => {
  const readers = groupBy(
    project.files.flatMap((file) => project.factsOf(file).methods.filter(({ kind }) => kind === "reader")),
    ({ name }) => name,
  );
  return new Map(
    [...readers].map(([name, methods]) => [name, methods.map((method) => project.selves.ownerOf(method))]),
  );
});

const REPEATING_BLOCK = new RegExp(`->|\\b(?:proc|lambda|Proc|${[...ITERATORS].join("|").replace(/[?!]/g, "")})\\b`);

/** The readers of `mod` that the method's text spells after the start of a proc or an iterator. */
function readersInBlocks(project: Project, mod: Mod, text: Bytes): Bytes[] {
  const { ancestry } = project;
  const start = text.search(REPEATING_BLOCK);
  const words =
    start < 0
      ? []
      : (text.slice(start).match(/(?<![\w@$\x80-\xff]|(?<!self|\.)\.)[a-z_\x80-\xff][\w\x80-\xff]*/g) ?? []);
  const owners = readerOwners(project);
  const has = (owner: Mod): boolean =>
    mod.kind === "module"
      ? ancestry.familyOf(mod).has(owner)
      : owner === mod || (owner.heirs.length > 0 && ancestry.hostsOf(owner).has(mod));
  return [...new Set(words)].filter((word) => owners.get(word)?.some(has));
}

function isPlainCall(node: Node): node is Node<"Call"> {
  return node.type === "Call" && isOnSelf(node) && !node.arguments && !node.block && !isSafeNavigation(node);
}

function judge(project: Project, name: Bytes, self: Value, hoist: Hoist): Proposal[] {
  const definitions = project.methodsCalled(self.of, name);
  const declared = project.methodsNamed(name).get(self.of) ?? [];
  const reader = [...definitions, ...declared].find(({ kind }) => kind === "reader");
  const own = definitions.filter((method) => project.ancestry.ancestorsOf(self.of).has(project.selves.ownerOf(method)));
  if (!reader || (own.length > 0 && [...own, ...declared].every(({ kind }) => kind !== "reader"))) return [];

  const instability = instabilityOf(project, `@${name}`, self, hoist);
  const objections = [
    overridden(project, name, self, definitions),
    unparsedMention(project, `@${name}`),
    conditionallyDeclared(project, name, own),
    missingInSomeHost(project, name, self, own),
    instability &&
      unsafe(instability.reason, `${instability.text}; if it stays the same while the block runs, use --unsafe`),
    redefinedByName(project, name, self),
    unseenOverride(project, name, self, reader),
  ];
  const value = {
    code: `self.${name}`,
    names: [name, `${name}_value`, `value_of_${name}`],
    isHarmless: (call: Node) => mayCapture(project, call, hoist),
  };
  return [propose(project, hoist, value, objections)];
}

/** A bare `step` that the local captures must be this same reader, and must run after the local is set. */
function mayCapture(project: Project, call: Node, { method, reads }: Hoist): boolean {
  const outer = enclosingInScope(call);
  const isInBody = statementsOf(method.body).some((statement) => statement === call || outer.includes(statement));
  const { kinds } = surroundingsOf(project, call);
  const isKept = !kinds.includes("foreign") && !outer.some(({ type }) => type === "Defined");
  return isBareName(call) && isInBody && isKept && (!kinds.includes("escaping") || reads.includes(call));
}
