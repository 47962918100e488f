/*
 * A private module in the owner, which keeps one value for the whole family where the owner's own methods stand in the
 * way. Its accessors meet no inherited method, no stub and no wrapper, and it is found without the owner's name.
 *
 *   @@mode = :fast      State.mode = :fast
 */
import type { Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import { KEYWORDS, words } from "../../knowledge/core-methods.js";
import type { Node } from "../../parser/index.js";
import { isLibraryCode, isPatched } from "../../project/libraries.js";
import type { Namespace } from "../../project/namespace.js";
import { isMethodOfEveryClass } from "../../project/outside.js";
import type { Project } from "../../project/project.js";
import { insert, type Fix } from "../../rewriter/edit.js";
import { indentOf, indentUnit, lineAfter } from "../../rewriter/layout.js";
import { isTopStatement, statementsOf } from "../../syntax/expressions.js";
import { endsLine, isBlankLine, nextLineStart, startsLine } from "../../syntax/lines.js";
import { textOf } from "../../syntax/nodes.js";
import { firstFree } from "../accessors/names.js";
import { addMembers, type Slot } from "../accessors/singleton-block.js";
import { claimsOnConstant, isConstantFreeAt, seesConstantOf } from "./constant.js";
import type { Body } from "./home.js";
import { hasOtherBodies } from "./slots.js";
import { loadsFile } from "./statements.js";

/** Every module has these as private methods of Kernel, and nothing calls them on the holder. */
const KERNEL_FUNCTIONS = words("abort binding caller exit format load loop open print select sleep system test warn");

export interface HolderFix extends Fix {
  readonly name: Bytes;
  readonly attribute: Bytes;
}

export interface HolderRequest {
  readonly owner: Namespace;
  readonly home: Body;
  /** Without its `@@`. */
  readonly variable: Bytes;
  readonly sites: readonly Site[];
  /** An RBS type for the attribute. */
  readonly type?: Bytes | undefined;
  readonly width: number;
}

/** Nothing where one of the sites would not find a private constant of the owner. */
export function holderFor(project: Project, request: HolderRequest): HolderFix | undefined {
  const { owner, home, variable, sites, type, width } = request;
  if (!sites.every((site) => seesConstantOf(project, site, owner))) return undefined;
  const isTaken = (isMethodOfEveryClass(variable) && !KERNEL_FUNCTIONS.has(variable)) || KEYWORDS.has(variable);
  const attribute = isTaken ? `current_${variable}` : variable;

  // A subclass or includer that lapidary cannot see would find the holder in place of a `State` of its own project.
  const isOpen = isLibraryCode(project, owner) || isPatched(owner) || project.ancestry.isMixedInAnywhere(owner);
  const kind = owner.kind === "module" ? "ModuleState" : "ClassState";
  const name = firstFree(
    [...(isOpen ? [] : ["State"]), kind, `${owner.name}State`],
    (each) => !!declarationIn(project, request, each) || isConstantFreeAt(project, owner, sites, each),
  );

  const { file } = home.tree;
  const order = Math.min(...sites.map(({ start }) => start));
  const declaration = declarationIn(project, request, name);
  if (declaration) return { name, attribute, edits: [insert(file, declaration.end, `, :${attribute}`, order)] };
  const member = { macro: "attr_accessor", name: attribute, hidden: false, type } as const;
  const edits = addMembers(slotFor(home, name, hasOtherBodies(project, owner)), [member], order, width);
  const claims = claimsOnConstant(project, owner, sites, name).map((claim) => ({ ...claim, party: owner.label }));
  return { name, attribute, edits, claims };
}

/** The `attr_accessor` of a holder that the body has already, if the variable can join it. */
function declarationIn(
  project: Project,
  { owner, home, variable, sites }: HolderRequest,
  name: Bytes,
): Node | undefined {
  const constant = owner.constants.get(name);
  const [definition, second] = constant?.definitions ?? [];
  if (definition?.kind !== "module" || second || definition.file !== home.tree.file) return undefined;
  const module = project.nodeAt(definition);
  const [singleton, more] = module.type === "Module" ? statementsOf(module.body) : [];
  const [call, other] = singleton?.type === "SingletonClass" && !more ? statementsOf(singleton.body) : [];
  const finds = (site: Site): boolean =>
    project.constants.find({ parts: [name], absolute: false }, site) === constant &&
    (site.file !== definition.file || site.start > definition.end);
  const isPlain = call && !other && /^attr_accessor :[\w\s,:]+$/.test(textOf(call));
  const isOwn = isTopStatement(module) && module.parent?.parent === home;
  return isPlain && isOwn && !textOf(call).split(/\W+/).includes(variable) && sites.every(finds) ? call : undefined;
}

/** Below the mixins and constants that open the body. Above them where they may load another body that needs it. */
function slotFor(body: Body, name: Bytes, isUsedElsewhere: boolean): Slot {
  const { tree } = body;
  const { file, text } = tree;
  const statements = statementsOf(body.body);
  const opens = (statement: Node): boolean =>
    !isUsedElsewhere &&
    (statement.type === "ConstantWrite" ||
      /^(?:include|extend|prepend|private_constant)$/.test(statement.name ?? "")) &&
    !/@@|<<|\bdef\b/.test(textOf(statement)) &&
    !loadsFile(statement);
  const count = Math.max(
    0,
    statements.findIndex((statement) => !opens(statement)),
  );
  const [previous, next = body] = [statements[count - 1], statements[count]];
  const after = previous?.end ?? ((body.type === "Class" && body.superclass) || body.constantPath).end;
  const unit = indentUnit(next);
  const common = { file, unit, isShared: false, rank: -1 };
  if (!endsLine(text, after)) {
    const before = `; module ${name}; class << self; `;
    return { ...common, at: after, before, after: `; end; end; private_constant :${name}`, indent: null };
  }

  const indent = next !== body && startsLine(text, next.start) ? indentOf(next) : indentOf(body) + unit;
  const line = lineAfter(tree, after);
  // RDoc lists a module even where its constant is private.
  const directive = text.includes("# :nodoc:") ? " # :nodoc:" : "";
  const hasBlank = isBlankLine(text, line);
  return {
    ...common,
    at: hasBlank ? nextLineStart(text, line) : line,
    before: `${previous && !hasBlank ? "\n" : ""}${indent}module ${name}${directive}\n${indent}${unit}class << self\n`,
    after: `\n${indent}${unit}end\n${indent}end\n${indent}private_constant :${name}\n\n`,
    indent: indent + unit + unit,
  };
}
