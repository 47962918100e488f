/* The fix for a hoist: the local's name, the line that sets it, and the reads that become it. */
import { placeOf } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Node } from "../../parser/index.js";
import type { Project } from "../../project/project.js";
import { insert, replace, type Edit } from "../../rewriter/edit.js";
import { hasComment, removeStatement, withBlankBelow } from "../../rewriter/layout.js";
import { substitute } from "../../rewriter/substitute.js";
import { isBareName } from "../../syntax/calls.js";
import { statementsOf } from "../../syntax/expressions.js";
import { isBlankLine } from "../../syntax/lines.js";
import { localAt } from "../../syntax/locals.js";
import { isScope, textOf } from "../../syntax/nodes.js";
import { refused, unsafe, type Objection, type Proposal, type Task } from "../transform.js";
import { keepsLayout } from "./appearance.js";
import { declare } from "./declare.js";
import type { Hoist, LocalScope } from "./hoist.js";
import { freeLocal, localsObserver } from "./locals.js";

export interface HoistedValue {
  /** `self.step`, `@step`, `Array` or `radius * 2` */
  readonly code: Bytes;
  /** For the local, best first. All but the first are invented. */
  readonly names: readonly Bytes[];
  /** For the message, in place of "read". */
  readonly verb?: string;
  /** Calls by the local's name that may be captured, because they give this same value. */
  readonly isHarmless?: (call: Node) => boolean;
}

/** Nothing where the code would read worse for it, unless every block is wanted. `judge` is asked only after that. */
export function propose(
  { project, settings }: Task,
  hoist: Hoist,
  value: HoistedValue,
  judge: () => readonly (Objection | undefined)[],
): Proposal[] {
  const { scope, reads, statement } = hoist;
  const { file } = scope.tree;
  const copies = reads.flatMap((read) => copyOf(read) ?? []).filter(({ name }) => name === value.names[0]);
  const copied = new Set(copies.flatMap((copy) => localAt(copy)?.mentions ?? []));
  const isAbove = (call: Node): boolean => call.end <= statement.start && !call.tree.heredocAt(call.start);
  const local = freeLocal(scope, value.names, (node) =>
    node.type === "Call" ? isAbove(node) || (value.isHarmless?.(node) ?? false) : copied.has(node),
  );

  const assignment = `${local} = ${value.code}`;
  const uses = reads.flatMap((read) => {
    const copy = copies.find((each) => each.value === read && each.name === local);
    return copy ? removeCopy(copy) : useLocal(read, local);
  });
  const limit = settings.lineLength(file.path);
  const isPlain = local === value.names[0] && keepsLayout(statement, assignment, uses, limit);
  if (!isPlain && !settings.everyBlock) return [];

  const [first, ...rest] = reads;
  const where = scope.type === "Def" ? ` in ${scope.name}` : "";
  return [
    {
      places: [placeOf(first), ...rest.map(placeOf)],
      message: `${value.code.replace(/^self\./, "")} is ${value.verb ?? "read"} once${where}, into the local ${local}`,
      objections: [localsAreSeen(project, scope), ...judge(), procEscapes(project, hoist)],
      fix: {
        edits: [...declare(scope, statement, assignment, first.start), ...uses],
        claims: [{ name: `${file.path}:${scope.type}:${scope.start}:${local}` }],
      },
    },
  ];
}

/** `low = self.low` in a block that never assigns `low` again. That line itself can move out. */
export function copyOf(read: Node): Node<"LocalVariableWrite"> | undefined {
  const write = read.parent;
  const body = write?.parent;
  if (write?.type !== "LocalVariableWrite" || body?.type !== "Statements" || body.body.at(-1) === write)
    return undefined;
  const local = localAt(write);
  const isOwn = local?.scope === body.parent && !local.isParameter && !isScope(local.scope);
  const isOnlyRead = local?.mentions.every((each) => each === write || each.type === "LocalVariableRead");
  return isOwn && isOnlyRead && removeStatement(write) ? write : undefined;
}

function removeCopy(copy: Node): Edit[] {
  const { file, text } = copy.tree;
  const edit = removeStatement(copy);
  if (!edit) return [];
  if (hasComment(copy)) return [edit];
  // The lines above may move out too, and a block does not begin with a blank line.
  const above = statementsOf(copy.parent).filter(({ start }) => start < copy.start);
  const mayOpenBlock = above.every(({ type }) => type === "LocalVariableWrite") || isBlankLine(text, edit.start - 1);
  return [mayOpenBlock ? replace(file, withBlankBelow(text, edit), "") : edit];
}

function localsAreSeen(project: Project, scope: LocalScope): Objection | undefined {
  const call = localsObserver(scope);
  const where = scope.type === "Def" ? `in ${scope.name}` : "at the top level";
  return (
    call &&
    refused(
      "binding",
      `${call.name} at ${project.locate(placeOf(call))} would see a new local ${where}; hoist it by hand if that is harmless`,
    )
  );
}

function procEscapes(project: Project, { escaping }: Hoist): Objection | undefined {
  return (
    escaping &&
    unsafe(
      "proc-escapes",
      `the proc that reads ${textOf(escaping).replace(/:$/, "")} at ${project.locate(placeOf(escaping))} is given to other code; if that never runs it with instance_exec, use --unsafe`,
    )
  );
}

function useLocal(read: Node, local: Bytes): Edit[] {
  const { file, text } = read.tree;
  // `{ step: }` takes its value from whatever has that name.
  if (read.parent?.type === "Implicit") {
    const pair = read.parent.parent ?? read;
    return text.slice(pair.start, pair.end) === `${local}:` ? [] : [insert(file, pair.end, ` ${local}`)];
  }
  return isBareName(read) && textOf(read) === local ? [] : substitute(read, textOf(read), local, "local");
}
