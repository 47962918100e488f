/* The `inherited` strategy's hook, which copies the value to each new subclass. */
import { placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import { mayOverride, mayReplace } from "../../project/method-lookup.js";
import type { Project } from "../../project/project.js";
import { singletonOf } from "../../project/selves.js";
import { insert, type Claim, type Edit } from "../../rewriter/edit.js";
import { indentOf, indentUnit, insertBefore, insertInParentheses } from "../../rewriter/layout.js";
import { isSuper } from "../../syntax/calls.js";
import { isInSequence, statementsOf } from "../../syntax/expressions.js";
import { endsLine } from "../../syntax/lines.js";
import { descendants } from "../../syntax/nodes.js";
import type { Member } from "../accessors/singleton-block.js";
import { refused, type Objection } from "../transform.js";
import type { Body } from "./home.js";
import { loadsFile } from "./statements.js";
import { isNamedAfter, type JudgedVariable } from "./variables.js";

export function copyToSubclasses(
  project: Project,
  variable: JudgedVariable,
  name: Bytes,
  home: Body,
): { edits: Edit[]; members: Member[]; claims: Claim[] } | Objection {
  const singleton = singletonOf(variable.owner);
  const copy = (subclass: Bytes): Bytes => `${subclass}.instance_variable_set(:@${name}, @${name})`;
  const facts = project.methodsCalled(singleton, "inherited");
  const own = project.methodsNamed("inherited").get(singleton) ?? [];
  const broken = (place: Parameters<Project["locate"]>[0], why: string): Objection =>
    refused(
      "inherited-hook",
      `${variable.name} would not reach every subclass: ${why} at ${project.locate(place)}; use --strategy lookup`,
    );

  const ahead = facts.filter((fact) => !own.includes(fact) && mayOverride(project, fact, singleton));
  const blocker = ahead.find((fact) => fact.kind !== "def" || !callsSuperFirst(project.nodeAt(fact, "Def")));
  if (blocker) return broken(blocker, "an inherited hook does not call super before it uses the subclass");
  const rival = facts.find((fact) => mayReplace(project, fact, singleton));
  if (rival) return broken(rival, "a class keeps one inherited hook, and a mixin or a macro defines another");

  const [hookFact, second] = own;
  const early = subclassMadeEarly(project, variable, home, hookFact?.file === home.tree.file ? hookFact.end : 0);
  if (early) return broken(early, "a subclass may be made before the value and the hook exist");
  // A class has one hook: a second `def inherited`, in another of its bodies, would replace the first.
  const claims = [{ name: `${variable.owner.label}.inherited`, party: project.locate(placeOf(home)) }];
  if (!hookFact) return { edits: [], members: [{ onInherited: copy("subclass") }], claims };

  const hook =
    hookFact.kind === "def" && !second && hookFact.file === home.tree.file
      ? project.nodeAt(hookFact, "Def")
      : undefined;
  const parameter = hook && subclassParameter(hook);
  if (!hook || !parameter) return broken(hookFact, "lapidary cannot add to the inherited hook");
  return {
    edits: addToHook(hook, copy(parameter), (variable.uses[0] ?? variable.initial)?.site.start ?? 0),
    members: [],
    claims: [],
  };
}

function subclassParameter({ parameters }: Node<"Def">): Bytes | undefined {
  const [first] = parameters?.type === "Parameters" ? parameters.requireds : [];
  return first?.type === "RequiredParameter" ? first.name : undefined;
}

function callsSuperFirst(hook: Node<"Def">): boolean {
  const statements = statementsOf(hook.body);
  const index = statements.findIndex(isSuper);
  const parameter = subclassParameter(hook);
  const isEarlyUse = (node: Node): boolean =>
    node.type === "Return" ||
    (node.type === "Call" &&
      node.receiver?.type === "LocalVariableRead" &&
      node.receiver.name === parameter &&
      !/^(?:name|instance_variable_set)$/.test(node.name));
  return index >= 0 && !statements.slice(0, index).some((statement) => descendants(statement).some(isEarlyUse));
}

function subclassMadeEarly(project: Project, { owner, initial }: JudgedVariable, home: Body, hookEnd: number) {
  const { file } = home.tree;
  const ready = Math.max(home.start, hookEnd, initial?.site.file === file ? initial.site.end : 0);
  const isReopening =
    (initial && initial.site.file !== file) ||
    (home.type === "Class" &&
      !home.superclass &&
      owner.definitions.some((each) => each.target && each.file !== file)) ||
    (!isNamedAfter(file, owner) && owner.definitions.some((each) => isNamedAfter(each.file, owner))) ||
    statementsOf(home.body).some((statement) => statement.start < ready && loadsFile(statement));
  const subclasses = [...project.ancestry.descendantsOf(owner)]
    .filter((mod) => mod !== owner)
    .flatMap((mod) => mod.definitions);
  const bodyFiles = new Set(owner.definitions.map((each) => each.file));
  return subclasses.find((each) => (each.file === file ? each.start < ready : isReopening || bodyFiles.has(each.file)));
}

function addToHook(hook: Node<"Def">, line: Bytes, order: number): Edit[] {
  const { file, text } = hook.tree;
  const [first] = statementsOf(hook.body);
  if (first && isInSequence(first)) return [insertBefore(first, line, order)];
  if (first) return insertInParentheses(first, line);
  const at = (hook.rparenLoc ?? hook.parameters ?? hook).end;
  return [insert(file, at, endsLine(text, at) ? `\n${indentOf(hook)}${indentUnit(hook)}${line}` : `; ${line}`, order)];
}
