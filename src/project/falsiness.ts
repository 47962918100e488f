/* Whether an expression can be nil or false. */
import { remember } from "../collections/maps.js";
import type { Method } from "../facts/facts.js";
import { constantName, siteOf } from "../facts/frames.js";
import {
  CAN_BE_FALSY,
  NEVER_FALSY,
  ONE_OR_NIL,
  OPERATORS,
  RAISE,
  RETURN_BLOCK,
  RETURN_RECEIVER,
} from "../knowledge/core-results.js";
import type { Node } from "../parser/index.js";
import { assignmentsTo, isInInitialize } from "./assignments.js";
import { calleesOf } from "./calls.js";
import type { Value } from "./namespace.js";
import type { Project } from "./project.js";
import { anInstanceOf } from "./selves.js";
import { argumentsOf, messageOf } from "../syntax/calls.js";
import { assignedValue } from "../syntax/expressions.js";
import { localAt } from "../syntax/locals.js";
import { contains, descendants, enclosingInScope, isScope, textOf } from "../syntax/nodes.js";

/** `falsy` means that it can be. Code that never gives a value, such as `raise`, counts as `truthy`. */
export type Truth = "truthy" | "unknown" | "falsy";

const LITERAL =
  /^(?:True|Self|Array|Hash|Lambda|Range|Integer|Float|Rational|Imaginary|Def|Source\w+|\w*(?:String|Symbol|RegularExpression))$/;
const MAX_CALL_DEPTH = 6;

function either(truths: readonly Truth[]): Truth {
  return truths.includes("falsy") ? "falsy" : truths.includes("unknown") ? "unknown" : "truthy";
}

export function truthOf(project: Project, node: Node): Truth {
  return new Evaluator(project).of(node);
}

class Evaluator {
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
        return either([this.of(node.statements), this.of(node.subsequent)]);
      case "Unless":
        return either([this.of(node.statements), this.of(node.elseClause)]);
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
        return this.ofCall(node);
      case "Super":
      case "ForwardingSuper":
        return this.ofMethods(calleesOf(this.project, node));
      default:
        if (/(?<!Operator|And)Write$/.test(node.type)) return this.of(assignedValue(node));
        return LITERAL.test(node.type) ? "truthy" : "unknown";
    }
  }

  private ofAll(nodes: readonly (Node | null | undefined)[]): Truth {
    return either(nodes.map((node) => this.of(node)));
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
      const truths = writes
        .slice(Math.max(last, 0))
        .map((node) => (node.type.endsWith("Write") ? this.of(node) : "unknown"));
      // A local that only a branch assigns is nil when the branch is not taken.
      const mayBeUnset = last < 0 && !local.isParameter && writes.length > 0 && writes.every(isInBranchWithoutElse);
      return mayBeUnset ? "falsy" : truths.length > 0 ? either(truths) : "unknown";
    });
  }

  private ofInstanceVariable(name: string, self: Value): Truth {
    return this.once(`${self.of.label}${name}`, () => {
      const assignments = assignmentsTo(this.project, name, self);
      const isSettled = assignments.every(
        ({ kind, frame }) => kind === "direct" && isInInitialize(this.project, frame),
      );
      return isSettled && assignments.length > 0
        ? this.ofAll(assignments.map(({ place }) => this.project.nodeAt(place)))
        : "unknown";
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

  private ofCall(call: Node<"Call">): Truth {
    const { name, args } = messageOf(call);
    if (call.isSafeNavigation) return "falsy";
    if (/[\w\]]=$/.test(name)) return this.of(args.at(-1));
    if (name === "new" || (!call.receiver && RAISE.has(name))) return "truthy";

    const callees = calleesOf(this.project, call);
    if (callees.length > 0 && !name.endsWith("?")) return this.ofMethods(callees);
    if (callees.length > 0 && this.ofMethods(callees) === "truthy") return "truthy";
    if (name.endsWith("?") || CAN_BE_FALSY.has(name)) return "falsy";
    if (RETURN_RECEIVER.has(name)) return call.receiver ? this.of(call.receiver) : "truthy";
    if (call.block?.type === "Block" && RETURN_BLOCK.has(name)) return this.ofBody(call.block, "Next");
    return this.ofCoreCall(call, name, args);
  }

  private ofCoreCall(call: Node<"Call">, name: string, args: readonly Node[]): Truth {
    const { receiver, block } = call;
    const onClass = !!receiver && /[a-z]/.test(constantName(receiver)?.parts.at(-1) ?? "");
    if (ONE_OR_NIL.has(name))
      return args.length > 0
        ? "truthy"
        : receiver?.type === "Array"
          ? this.ofAll(receiver.elements.length ? receiver.elements : [null])
          : "falsy";
    if (OPERATORS.has(name)) return receiver && this.of(receiver) === "truthy" ? "truthy" : "unknown";
    if (name.startsWith("find_by_")) return name.endsWith("!") || name === "find_by_sql" ? "truthy" : "falsy";
    switch (name) {
      // Enumerable's `find` takes a block; a model's takes an id, and raises.
      case "find":
        return block ? "falsy" : onClass ? "truthy" : "unknown";
      case "reduce":
      case "inject":
        return args.length === (block ? 0 : 1) ? "falsy" : "unknown";
      case "slice":
        return args[0] && /^(?:Integer|Range|RegularExpression)$/.test(args[0].type) ? "falsy" : "unknown";
      case "[]":
        return onClass ? "unknown" : "falsy";
      case "fetch": {
        const fallback = block?.type === "Block" ? this.ofBody(block, "Next") : args[1] && this.of(args[1]);
        return fallback === "falsy"
          ? "falsy"
          : receiver && textOf(receiver) === "ENV"
            ? (fallback ?? "truthy")
            : "unknown";
      }
      case "Integer":
      case "Float":
        return args.some((arg) => /^exception: *false$/.test(textOf(arg))) ? "falsy" : "truthy";
      default:
        return NEVER_FALSY.has(name) ? "truthy" : "unknown";
    }
  }

  private ofMethods(methods: readonly Method[]): Truth {
    if (methods.length === 0) return "unknown";
    const { project } = this;
    const truths = methods.map((method) => {
      if (method.kind === "def") return this.once(method, () => this.ofBody(project.nodeAt(method, "Def"), "Return"));
      const self = anInstanceOf(project.selves.ownerOf(method));
      return method.kind === "reader" ? this.ofInstanceVariable(`@${method.name}`, self) : "unknown";
    });
    return either(truths);
  }

  /** The last statement, and each `return` or `next` that leaves this body. */
  private ofBody(owner: Node<"Def" | "Block">, jump: "Return" | "Next"): Truth {
    const isOwn = (node: Node): boolean =>
      !isScope(node) && node.type !== "Lambda" && (jump === "Return" || node.type !== "Block");
    const jumps = descendants(owner, isOwn).filter((node): node is Node<"Return" | "Next"> => node.type === jump);
    const truths = jumps.map((node) => {
      const [value, more] = argumentsOf(node);
      return more || isCacheGuard(node) ? "truthy" : this.of(value);
    });
    return either([...truths, this.of(owner.body)]);
  }
}

/** `return @x if defined?(@x)` and `return @h[k] if @h.key?(k)` give only what the rest of the method stored. */
function isCacheGuard(jump: Node): boolean {
  const condition = jump.parent?.parent;
  if (condition?.type !== "If") return false;
  const { predicate } = condition;
  const subject =
    predicate.type === "Defined"
      ? predicate.value
      : predicate.type === "Call" && /^(?:has_)?key\?$/.test(predicate.name)
        ? predicate.receiver
        : null;
  return (
    !!subject &&
    /^return\s+/.test(textOf(jump)) &&
    textOf(jump)
      .replace(/^return\s+/, "")
      .replace(/\[.*\]$/s, "") === textOf(subject).replace(/^\(|\)$/g, "")
  );
}

/** Whether `read` is reached only after the same variable passed a test: `x if x`, or `return unless x` above it. */
function isTested(read: Node): boolean {
  const name = textOf(read);
  const tests = (node: Node): boolean =>
    textOf(node) === name || (node.type === "And" && (tests(node.left) || tests(node.right)));
  return enclosingInScope(read).some((outer) => {
    if (outer.type === "If") return tests(outer.predicate) && !!outer.statements && contains(outer.statements, read);
    if (outer.type !== "Statements") return false;
    return outer.body.some(
      (each) =>
        each.end <= read.start &&
        each.type === "Unless" &&
        tests(each.predicate) &&
        /^(?:return|raise|next)\b/.test(textOf(each.statements ?? each)),
    );
  });
}

function isInBranchWithoutElse(write: Node): boolean {
  const branching = write.parent?.parent;
  return (branching?.type === "If" && !branching.subsequent) || (branching?.type === "Unless" && !branching.elseClause);
}

function alwaysPrecedes(write: Node, read: Node): boolean {
  return write.parent?.type === "Statements" && contains(write.parent, read);
}
