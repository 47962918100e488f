/*
 * A reader called in a block is a method call on every run of the block. As a local it is read once.
 *
 *   proc { |n| n > low }      low = self.low
 *                             proc { |n| n > low }
 */
import { groupBy } from "../../collections/maps.js";
import type { RepeatedCall } from "../../facts/facts.js";
import type { MethodFrame } from "../../facts/frames.js";
import type { Bytes, SourceFile } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { ByOwner } from "../../project/by-owner.js";
import { derivedOnceFor } from "../../project/derived.js";
import type { Namespace, Value } from "../../project/namespace.js";
import type { Project } from "../../project/project.js";
import { Relatives } from "../../project/relatives.js";
import { isBareName, isPlainCall } from "../../syntax/calls.js";
import { enclosingInScope, nodesInScope } from "../../syntax/nodes.js";
import { surroundingsOf } from "../hoisting/blocks.js";
import { chooseReads, statementsIn, type Hoist } from "../hoisting/hoist.js";
import { propose } from "../hoisting/propose.js";
import { instabilitiesOf } from "../hoisting/stability.js";
import {
  refused,
  unparsedMention,
  unsafe,
  type Objection,
  type Proposal,
  type Task,
  type Transform,
} from "../transform.js";
import {
  conditionallyDeclared,
  missingInSomeIncluder,
  overridden,
  redefinedByName,
  stubbed,
  unseenOverride,
} from "./overrides.js";

export const hoistReaders: Transform = {
  description: "read an attr_reader once, into a local, instead of on every run of a block",
  mayApply: ({ facts }, { minReads }) =>
    [...groupBy(facts.repeatedCalls, ({ method }) => method).values()].some(
      (calls) => frequentNames(calls, minReads).length > 0,
    ),
  run(task) {
    const { project, settings, targets } = task;
    const rules = { minReads: settings.minReads, inProcs: true, needsSelf: true };
    const proposals: Proposal[] = [];
    for (const { frame, self, names } of candidatesIn(project, targets, settings.minReads)) {
      const method = project.nodeAt(frame, "Def");
      const calls = nodesInScope(method).filter(
        (node): node is Node<"Call"> => isPlainCall(node) && names.includes(node.name ?? ""),
      );
      for (const [name, reads] of groupBy(calls, (call) => call.name)) {
        const hoist = chooseReads(task, method, reads, rules);
        if (hoist) proposals.push(...judge(task, name, self, hoist));
      }
    }
    return { proposals };
  },
};

/** The methods whose blocks call something often enough that may be a reader of theirs, going by the facts alone. */
function* candidatesIn(
  project: Project,
  files: Iterable<SourceFile>,
  minReads: number,
): Generator<{ frame: MethodFrame; self: Value; names: Bytes[] }> {
  for (const file of project.each(files)) {
    for (const [frame, calls] of groupBy(project.factsOf(file).repeatedCalls, ({ method }) => method)) {
      const frequent = frequentNames(calls, minReads).filter((name) => readersNamed(project, name).items.length > 0);
      const self = frequent.length > 0 ? project.selves.at(frame) : undefined;
      if (!self?.certain) continue;
      const names = frequent.filter((name) => hasReader(project, self.of, name));
      if (names.length > 0) yield { frame, self, names };
    }
  }
}

function frequentNames(calls: readonly RepeatedCall[], minReads: number): Bytes[] {
  return [...groupBy(calls, ({ name }) => name)]
    .filter(([, reads]) => reads.length >= minReads || reads.some(({ mayBeInProc }) => mayBeInProc))
    .map(([name]) => name);
}

const readersNamed = derivedOnceFor((project, name: Bytes) => {
  const readers = project.definitionsOf(name).filter(({ kind }) => kind === "reader");
  return new ByOwner(project.ancestry, readers, (reader) => [project.selves.ownerOf(reader)]);
});

function hasReader(project: Project, mod: Namespace, name: Bytes): boolean {
  const owners = mod.kind === "module" ? project.ancestry.familyOf(mod) : Relatives.above([mod]);
  return readersNamed(project, name).within(owners).length > 0;
}

function judge(task: Task, name: Bytes, self: Value, hoist: Hoist): Proposal[] {
  const { project } = task;
  const definitions = project.methodsCalled(self.of, name);
  const declared = project.methodsNamed(name).get(self.of) ?? [];
  const reader = [...definitions, ...declared].find(({ kind }) => kind === "reader");
  const own = definitions.filter((method) => project.ancestry.ancestorsOf(self.of).has(project.selves.ownerOf(method)));
  if (!reader || (own.length > 0 && [...own, ...declared].every(({ kind }) => kind !== "reader"))) return [];

  const objections = (): (Objection | undefined)[] => [
    overridden(project, name, self, definitions),
    unparsedMention(project, `@${name}`),
    conditionallyDeclared(project, name, self, own),
    missingInSomeIncluder(project, name, self, own),
    ...instabilitiesOf(project, `@${name}`, self, hoist).map(({ reason, text, isCertain }) =>
      isCertain
        ? refused(reason, `${text}; leave it in the block`)
        : unsafe(reason, `${text}; if it stays the same while the block runs, use --unsafe`),
    ),
    redefinedByName(project, name, self),
    hoist.deferred ? stubbed(project, name, self) : undefined,
    unseenOverride(project, name, self, reader),
  ];
  const value = {
    code: `self.${name}`,
    names: [name, `${name}_value`, `value_of_${name}`],
    isHarmless: (call: Node) => mayCapture(project, call, hoist),
  };
  return propose(task, hoist, value, objections);
}

/** A bare `step` that the local captures must be this same reader, and must run after the local is set. */
function mayCapture(project: Project, call: Node, { scope, reads }: Hoist): boolean {
  const outer = enclosingInScope(call);
  const isInBody = statementsIn(scope).some((statement) => statement === call || outer.includes(statement));
  const { kinds } = surroundingsOf(project, call);
  const isKept = !kinds.includes("foreign") && !outer.some(({ type }) => type === "Defined");
  return isBareName(call) && isInBody && isKept && (!kinds.includes("escaping") || reads.includes(call));
}
