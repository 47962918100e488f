/*
 * The `lookup`, `inherited` and `shared` strategies: a class instance variable, behind accessors where it needs them.
 */
import { groupBy } from "../../collections/maps.js";
import { siteOf, type Site } from "../../facts/frames.js";
import type { Bytes } from "../../files/source-file.js";
import type { Project } from "../../project/project.js";
import { mayBeRebound } from "../../project/redefinition.js";
import { insert, replaceNode, type Claim, type Edit, type Fix } from "../../rewriter/edit.js";
import {
  hasCommentAbove,
  indented,
  indentOf,
  indentUnit,
  insertBefore,
  isAloneOnLines,
} from "../../rewriter/layout.js";
import { isInSequence } from "../../syntax/expressions.js";
import { columnsIn, lineEnd, lineStart } from "../../syntax/lines.js";
import { nameAt } from "../accessors/names.js";
import { addMembers, attribute, joinAttributes, type Member } from "../accessors/singleton-block.js";
import { definedCheck, rewriteDirect, rewriteThrough } from "../accessors/uses.js";
import { isObjection, refused, type Objection } from "../transform.js";
import { planAccessors, type AccessorPlan } from "./accessor-plan.js";
import { canCollapse, collapse } from "./collapse.js";
import type { Accessor } from "./existing.js";
import { homeOf, type Body } from "./home.js";
import { copyToSubclasses } from "./inherited.js";
import { moveOut, singletonToLeave } from "./initial.js";
import { lookupCode, objectionToValuePerClass, staysSet } from "./per-class.js";
import { rewriteReflection } from "./reflection.js";
import { isOnClassOfFamily, receiverFor, routeOf, type Route } from "./routes.js";
import { annotationOf } from "./signatures.js";
import { hasOtherBodies, slotIn, slotInSingleton } from "./slots.js";
import { isTally, type Form } from "./strategy.js";
import { bodyAround, type OwnedVariable, type Use } from "./variables.js";

export const DEFINED = "class variable";

class Unnameable extends Error {
  constructor(readonly site: Site) {
    super();
  }
}

export interface InstanceVariableFix extends Fix {
  /** It has a name, a path or a forward to its owner that no person would write, or leans on a name that may not last. */
  readonly isAwkward: boolean;
}

/** `perClass` is true when the user asked for a value in each class. */
export function asInstanceVariable(
  project: Project,
  variable: OwnedVariable,
  form: Form,
  perClass: boolean,
  width: number,
): InstanceVariableFix | Objection {
  const { name, owner } = variable;
  const objection = perClass ? objectionToValuePerClass(project, variable) : undefined;
  if (objection) return objection;
  try {
    return new Conversion(project, variable, form, perClass, width).fix();
  } catch (error) {
    if (!(error instanceof Unnameable)) throw error;
    return refused(
      "unnamed-owner",
      `${name} is used at ${project.locate(error.site)}, where no constant leads to ${owner.label}; give it a public name`,
    );
  }
}

class Conversion {
  private readonly routes: ReadonlyMap<Use, Route>;
  /** The first assignment, when it has to leave a `class << self`. */
  private readonly moved: Use | undefined;
  private readonly callers: readonly Use[];
  private readonly home: Body | undefined;
  private isUnwieldy = false;

  constructor(
    private readonly project: Project,
    private readonly variable: OwnedVariable,
    private readonly form: Form,
    perClass: boolean,
    private readonly width: number,
  ) {
    const { uses, initial } = variable;
    this.moved = initial && singletonToLeave(initial.node) ? initial : undefined;
    this.routes = new Map(
      uses.map((use) => [use, use === this.moved ? "direct" : routeOf(project, variable, use, form, perClass)]),
    );
    this.callers = uses.filter((use) => this.routes.get(use) !== "direct" && !definedCheck(use.node));
    this.home = homeOf(project, variable, form === "inherited" ? uses : this.callers);
  }

  fix(): InstanceVariableFix | Objection {
    const { project, variable, home, width } = this;
    const { form, callers } = this;
    const plan = planAccessors({ project, variable, form, callers, home, isPlain: (each) => this.isPlain(each) });
    const { name, reader, writer } = plan;
    const order = (variable.initial ?? variable.uses[0]).site.start;
    const isUsedElsewhere = hasOtherBodies(project, variable.owner);
    const claims: Claim[] = [{ name: `@${name}`, scopes: project.ancestry.descendantsOf(variable.owner).list }];

    const collapsing = this.collapsing(plan);
    const { edits, members: attributes } = collapse(collapsing, name);
    let members = this.newAccessors(plan);
    const [sample] = collapsing.toSorted((a, b) => a.method.start - b.method.start);
    const singleton = sample?.method.parent?.parent;
    const own = singleton?.type === "SingletonClass" ? slotInSingleton(singleton) : undefined;
    if (own && home && own.at !== slotIn(home, false, isUsedElsewhere).at)
      edits.push(...addMembers(own, attributes, order, width));
    else members = joinAttributes([...attributes, ...members]);

    for (const use of variable.uses) {
      const accessor = [reader, writer].find((each) => each?.use === use);
      if (!accessor) edits.push(...this.rewrite(use, name));
      else if (!collapsing.includes(accessor)) edits.push(...this.rewriteAccessor(accessor, name));
    }
    const annotation = annotationOf(project, variable.owner, variable.name);
    if (annotation) edits.push(annotation.asVariable(name));
    for (const use of variable.reflective) {
      edits.push(
        ...rewriteReflection(
          project,
          use,
          name,
          use.exact && use.scope === variable.owner ? undefined : this.ownerAt(use.site),
        ),
      );
    }

    if (home && this.form === "inherited") {
      const copy = copyToSubclasses(project, variable, name, home);
      if (isObjection(copy)) return copy;
      edits.push(...copy.edits);
      members.push(...copy.members);
      claims.push(...copy.claims);
    }
    if (home) {
      for (const member of members)
        edits.push(
          ...addMembers(slotIn(home, "hidden" in member && member.hidden, isUsedElsewhere), [member], order, width),
        );
    } else if (members.length > 0 || this.form === "inherited") {
      const files = [...groupBy(variable.uses, ({ site }) => site.file).values()]
        .flatMap(([use]) => (use ? project.locate(use.site) : []))
        .slice(0, 3)
        .join(", ");
      return refused(
        "load-order",
        `${variable.name} is used in several files (${files}), and none is known to load first; assign it in the body of ${variable.owner.label}`,
      );
    }
    const usesName = [...this.routes.values()].includes(variable.owner);
    const isAwkward =
      this.isUnwieldy || name !== variable.name.slice(2) || (usesName && mayBeRebound(project, variable.owner));
    return { edits, claims, isAwkward };
  }

  /** The accessors that become attributes. A module keeps a lone or documented `def self.name`, as is usual there. */
  private collapsing({ reader, writer, reads, writes }: AccessorPlan): Accessor[] {
    const plain = [reader, writer].flatMap((each) => (each && this.isPlain(each) ? each : []));
    const isKept = ({ method }: Accessor): boolean =>
      !!method.receiver && this.variable.owner.kind === "module" && (plain.length < 2 || hasCommentAbove(method));
    return plain.some(isKept) && ![...reads, ...writes].some(isTally) ? [] : plain;
  }

  private isPlain(accessor: Accessor): boolean {
    // `public :level` needs the method to be there already.
    const { name, tree } = accessor.method;
    if (this.project.modifiersOf(name).some(({ call, file }) => call.startsWith("public") && file === tree.file))
      return false;
    return (
      this.routes.get(accessor.use) === "direct" && bodyAround(accessor.method) === this.home && canCollapse(accessor)
    );
  }

  private newAccessors({ name, reader, writer, reads, writes }: AccessorPlan): Member[] {
    const isHidden = (uses: readonly Use[]): boolean =>
      uses.every((use) => isOnClassOfFamily(this.project, use, this.variable.owner));
    const [needsReader, needsWriter] = [!reader && reads.length > 0, !writer && writes.length > 0];
    if (this.form === "lookup" && needsReader && this.home) {
      const column = indentOf(this.home).length + 3 * indentUnit(this.home).length;
      const definition = `def ${name}\n${indented(this.lookup(name, this.inHome(this.home), column), "\t", "")}\nend`;
      return [{ definition, name, hidden: isHidden(reads) }, ...attribute(name, false, needsWriter, isHidden(writes))];
    }
    // Hiding a reader gains nothing where anyone may write.
    if (needsReader && needsWriter && (isHidden(reads) || !isHidden(writes)))
      return attribute(name, true, true, isHidden(writes));
    return [
      ...attribute(name, needsReader, false, isHidden(reads)),
      ...attribute(name, false, needsWriter, isHidden(writes)),
    ];
  }

  private inHome(home: Body): Site {
    return siteOf(home.body ?? home);
  }

  /** The chain must stop at the owner, whose superclass has no such method. */
  private lookup(name: Bytes, site: Site, column = 0): Bytes {
    const { initial } = this.variable;
    const isSet = !!initial && this.routes.get(initial) === "direct" && staysSet(this.variable, initial);
    return lookupCode(name, isSet ? undefined : this.ownerAt(site), column === 0 ? Infinity : this.width - column);
  }

  private rewrite(use: Use, name: Bytes): Edit[] {
    const { node } = use;
    const singleton = use === this.moved ? singletonToLeave(node) : undefined;
    if (singleton && node.type === "ClassVariableWrite") return moveOut(node, singleton, `@${name}`);
    const route = this.routes.get(use) ?? "direct";
    if (route === "direct") return rewriteDirect(node, name, DEFINED);
    const receiver = receiverFor(this.project, use, route, name);
    if (receiver === undefined) throw new Unnameable(use.site);
    const { text } = node.tree;
    const length = columnsIn(text.slice(lineStart(text, node.start), lineEnd(text, node.start)));
    const overflows = length <= this.width && length + receiver.length - 1 > this.width;
    this.isUnwieldy ||= receiver.split("::").length > 2 || (overflows && receiver.length > "ClassState".length);
    const declaration = typeof route !== "string" && "local" in route ? route.declaration : [];
    return [...declaration, ...rewriteThrough(node, receiver, name, DEFINED)];
  }

  /** A subclass inherits the accessor, and under `shared` must hand the call to the owner. */
  private rewriteAccessor({ use, statement, lazy, parameter }: Accessor, name: Bytes): Edit[] {
    const { node, site } = use;
    const direct = rewriteDirect(node, name, DEFINED);
    if (this.routes.get(use) === "direct") return direct;
    if (this.form === "lookup" && !parameter) {
      const hasRoom = node === statement && isInSequence(statement) && isAloneOnLines(statement);
      const lines = this.lookup(name, site, hasRoom ? indentOf(node).length : 0);
      return [replaceNode(node, indented(lines, indentOf(node), "").trimStart())];
    }

    this.isUnwieldy = true;
    const owner = this.ownerAt(site);
    const onOwner = parameter ? `(${owner}.${name} = ${parameter})` : `${owner}.${name}`;
    const isLong =
      lazy && isInSequence(statement) && (isAloneOnLines(statement) || lineEnd(site.file.text, site.start) < site.end);
    if (isLong)
      return [
        insertBefore(statement, `return ${onOwner} unless equal?(${owner})${isAloneOnLines(statement) ? "\n" : ""}`),
        ...direct,
      ];
    const [open, close] = use.access === "read" ? ["", ""] : ["(", ")"];
    return [
      insert(site.file, node.start, `equal?(${owner}) ? ${open}`),
      ...direct,
      insert(site.file, node.end, `${close} : ${onOwner}`),
    ];
  }

  private ownerAt(site: Site): Bytes {
    const name = nameAt(this.project, this.variable.owner, site);
    if (name === undefined) throw new Unnameable(site);
    return name;
  }
}
