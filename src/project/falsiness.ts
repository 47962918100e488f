/* Whether an expression can be nil or false. */
import { remember } from "../collections/maps.js";
import type { Method } from "../facts/facts.js";
import { constantName, siteOf } from "../facts/frames.js";
import { RAISE, RETURN_BLOCK, RETURN_RECEIVER } from "../knowledge/core-results.js";
import type { Node } from "../parser/index.js";
import { argumentsOf, isWriterName, messageOf } from "../syntax/calls.js";
import { alwaysPrecedes, isInBranchWithoutElse, isTested, jumpsIn } from "../syntax/control.js";
import { assignedValue } from "../syntax/expressions.js";
import { localAt } from "../syntax/locals.js";
import { isCacheGuard } from "../syntax/presence.js";
import { assertedValue, returnTypeOf } from "../syntax/sorbet.js";
import { assignmentsTo, isInInitialize } from "./assignments.js";
import { calleesOf, classOfReceiver, guessedCalleesOf } from "./calls.js";
import { truthOfCoreCall } from "./core-truth.js";
import type { Value } from "./namespace.js";
import { writesOf } from "./overlap.js";
import type { Project } from "./project.js";
import { anInstanceOf } from "./selves.js";
import { truthOfAssertion, truthOfType } from "./sorbet-truth.js";
import type { Truth, TruthJudge } from "./truth.js";

const LITERAL =
  /^(?:True|Self|Array|Hash|Lambda|Range|Integer|Float|Rational|Imaginary|Def|Source\w+|\w*(?:String|Symbol|RegularExpression))$/;
const MAX_CALL_DEPTH = 6;

/** The truth of a value that may come from any of the items. Once one can be falsy, the rest are not looked at. */
function ofAny<Item>(items: readonly Item[], truthOfItem: (item: Item) => Truth): Truth {
  let found: Truth = "truthy";
  for (const item of items) {
    const truth = truthOfItem(item);
    if (truth === "falsy") return truth;
    if (truth === "unknown") found = truth;
  }
  return found;
}

export function truthOf(project: Project, node: Node): Truth {
  return new Truths(project).of(node);
}

/** For many questions about one stretch of code. */
export class Truths implements TruthJudge {
  /** Methods and variables met so far. One still under way counts as truthy: recursion adds no value of its own. */
  private readonly known = new Map<unknown, Truth>();
  private depth = 0;

  constructor(private readonly project: Project) {}

  /** A missing branch or body gives nil. */
  of(node: Node | null | undefined): Truth {
    if (!node) return "falsy";
    switch (node.type) {
      case "Nil":
      case "False":
      case "Defined":
      case "MatchPredicate":
      case "MatchWrite":
      case "NumberedReferenceRead":
      case "BackReferenceRead":
      case "While":
      case "Until":
        return "falsy";
      case "Statements":
        return this.of(node.body.at(-1));
      case "Parentheses":
        return this.of(node.body);
      case "Else":
      case "When":
      case "In":
        return this.of(node.statements);
      case "If":
        return this.ofAll([node.statements, node.subsequent]);
      case "Unless":
        return this.ofAll([node.statements, node.elseClause]);
      case "Case":
        return this.ofAll([...node.conditions, node.elseClause]);
      case "CaseMatch":
        return this.ofAll(node.elseClause ? [...node.conditions, node.elseClause] : node.conditions);
      case "Begin":
        return this.ofAll([node.elseClause ?? node.statements, ...(node.rescueClause ? [node.rescueClause] : [])]);
      case "Rescue":
        return this.ofAll(node.subsequent ? [node.statements, node.subsequent] : [node.statements]);
      case "RescueModifier":
        return this.ofAll([node.expression, node.rescueExpression]);
      case "Or":
        return this.ofOr(node.left, node.right);
      case "And":
        // Nobody tests a value that cannot be falsy.
        return this.of(node.left) === "truthy" ? this.of(node.right) : "falsy";
      case "Return":
      case "Next":
      case "Break":
      case "Retry":
      case "Redo":
        return "truthy";
      case "LocalVariableRead":
        return this.ofLocal(node);
      case "InstanceVariableRead":
        return isTested(node) ? "truthy" : this.ofInstanceVariable(node.name, this.project.selfAt(node));
      case "ConstantRead":
      case "ConstantPath":
        return this.ofConstant(node);
      case "Call":
        return node.isSafeNavigation ? "falsy" : this.ofCall(node);
      case "Super":
      case "ForwardingSuper":
        return this.ofMethods(calleesOf(this.project, node));
      default:
        if (/(?<!Operator|And)Write$/.test(node.type)) return this.of(assignedValue(node));
        return LITERAL.test(node.type) ? "truthy" : "unknown";
    }
  }

  ofAll(nodes: readonly (Node | null | undefined)[]): Truth {
    return ofAny(nodes, (node) => this.of(node));
  }

  private ofOr(left: Node, right: Node): Truth {
    const truth = this.of(right);
    return truth === "truthy" || this.of(left) === "truthy" ? "truthy" : truth;
  }

  private once(key: unknown, compute: () => Truth): Truth {
    if (this.depth >= MAX_CALL_DEPTH) return this.known.get(key) ?? "unknown";
    return remember(this.known, key, () => {
      this.known.set(key, "truthy");
      this.depth++;
      const truth = compute();
      this.depth--;
      return truth;
    });
  }

  private ofLocal(read: Node): Truth {
    const local = localAt(read);
    if (isTested(read)) return "truthy";
    if (!local) return "unknown";
    return this.once(read, () => {
      // An assignment that always runs before the read hides the earlier ones.
      const writes = local.mentions.filter((node) => node.type !== "LocalVariableRead" && node.end <= read.start);
      const last = writes.findLastIndex(
        (node) => /^LocalVariable(?:Or)?Write$/.test(node.type) && alwaysPrecedes(node, read),
      );
      // A local that only a branch assigns is nil when the branch is not taken.
      const mayBeUnset = last < 0 && !local.isParameter && writes.length > 0 && writes.every(isInBranchWithoutElse);
      if (mayBeUnset) return "falsy";
      if (writes.length === 0) return "unknown";
      return ofAny(writes.slice(Math.max(last, 0)), (node) =>
        node.type.endsWith("Write") ? this.of(node) : "unknown",
      );
    });
  }

  private ofInstanceVariable(name: string, self: Value): Truth {
    return this.once(`${self.of.id}${name}`, () => {
      // Most variables fail this, which is far cheaper than the full list.
      const own = writesOf(this.project, name).within(this.project.ancestry.ancestorsOf(self.of));
      if (own.some(({ frame }) => !isInInitialize(this.project, frame))) return "unknown";
      const assignments = assignmentsTo(this.project, name, self);
      const isSettled = assignments.every(
        ({ kind, frame }) => kind === "direct" && isInInitialize(this.project, frame),
      );
      if (!isSettled || assignments.length === 0) return "unknown";
      const writes = assignments.map(({ place }) => this.project.nodeAt(place));
      return writes.every(isInBranchWithoutElse) ? "falsy" : this.ofAll(writes);
    });
  }

  private ofConstant(node: Node): Truth {
    const name = constantName(node);
    const constant = name && this.project.constants.find(name, siteOf(node));
    const [definition, second] = constant?.definitions ?? [];
    if (definition?.kind === "value" && !second)
      return this.once(constant, () => this.of(this.project.nodeAt(definition)));
    return /[a-z]/.test(name?.parts.at(-1) ?? "") || constant?.mod ? "truthy" : "unknown";
  }

  /** What the call gives once it is made, whatever a `&.` may skip. */
  ofCall(call: Node<"Call">): Truth {
    const { name, args } = messageOf(call);
    if (isWriterName(name)) return this.of(args.at(-1));
    if (!call.receiver && RAISE.has(name)) return "truthy";
    if (name === "new") return this.ofNew(call);
    const asserted = assertedValue(call);
    if (asserted) return truthOfAssertion(this, call, asserted);

    const callees = calleesOf(this.project, call);
    if (callees.length > 0 && !name.endsWith("?")) return this.ofMethods(callees);
    if (callees.length > 0 && this.ofMethods(callees) === "truthy") return "truthy";
    if (name.endsWith("?")) return "falsy";
    if (RETURN_RECEIVER.has(name)) return call.receiver && !call.isSafeNavigation ? this.of(call.receiver) : "truthy";
    if (call.block?.type === "Block" && RETURN_BLOCK.has(name)) return this.ofBody(call.block, "Next");
    const truth = truthOfCoreCall(this, call);
    // The receiver may be an outside object with a namesake, so a guess can show falsy but never truthy.
    return truth === "unknown" && this.ofMethods(guessedCalleesOf(this.project, call)) === "falsy" ? "falsy" : truth;
  }

  /** An object, unless the class has a `new` of its own that shows otherwise. */
  private ofNew(call: Node<"Call">): Truth {
    const singleton = classOfReceiver(this.project, call);
    const own = singleton?.attached ? this.project.methodsNamed("new").get(singleton) : undefined;
    return own && this.ofMethods(own) === "falsy" ? "falsy" : "truthy";
  }

  private ofMethods(methods: readonly Method[]): Truth {
    if (methods.length === 0) return "unknown";
    const { project } = this;
    return ofAny(methods, (method) => {
      if (method.kind === "def") return this.once(method, () => this.ofMethod(project.nodeAt(method, "Def")));
      const self = anInstanceOf(project.selves.ownerOf(method));
      return method.kind === "reader" ? this.ofInstanceVariable(`@${method.name}`, self) : "unknown";
    });
  }

  /** Sorbet checks a `sig` as the method returns. */
  private ofMethod(method: Node<"Def">): Truth {
    const declared = truthOfType(returnTypeOf(method));
    const truth = declared === "truthy" ? declared : this.ofBody(method, "Return");
    return truth === "unknown" ? declared : truth;
  }

  /** The last statement, and each `return` or `next` that leaves this body. */
  ofBody(owner: Node<"Def" | "Block">, jump: "Return" | "Next"): Truth {
    const values = jumpsIn(owner, jump).flatMap((node) => {
      const [value, more] = argumentsOf(node);
      return more || isCacheGuard(node) ? [] : [value];
    });
    return this.ofAll([...values, owner.body]);
  }
}
