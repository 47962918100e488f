import type { Reasons } from "../reason.js";

export const CLASS_VARS_REASONS = {
  "no-owner": {
    statuses: ["refused"],
    cause: "No class of the project that it inherits from assigns it",
  },
  "no-single-owner": {
    statuses: ["refused"],
    cause:
      "It is used at the top level, two unrelated ancestors assign it, a subclass may assign it before its owner does, or its ancestors form a cycle",
  },
  "rails-macro": {
    statuses: ["refused"],
    cause: "`cattr_*` or `mattr_*` keeps its value there",
  },
  "computed-name": {
    statuses: ["refused", "unsafe"],
    cause: "Reflection with a computed name can reach it, or the variable that would replace it",
  },
  reflection: {
    statuses: ["refused"],
    cause: "Reflection names it on a receiver that may be its owner, or on a subclass that would get its own value",
  },
  "eval-string": {
    statuses: ["refused"],
    cause: "A string that may be evaluated, or that holds ERB, names it",
  },
  template: {
    statuses: ["refused"],
    cause: "A template or a C extension's source names it",
  },
  "name-error": {
    statuses: ["refused"],
    cause: "Code rescues the NameError of the unset variable",
  },
  "defined-expression": {
    statuses: ["refused"],
    cause: "`defined?` asks about a larger expression, or about a value that each class would have for itself",
  },
  "unknown-ancestor": {
    statuses: ["unsafe"],
    cause: "It may belong to an ancestor outside the project, or be shared through a computed superclass or mixin",
  },
  "unnamed-owner": {
    statuses: ["refused"],
    cause: "A use needs the owner's name, and no public constant leads to it",
  },
  "load-order": {
    statuses: ["refused"],
    cause: "It needs accessors, and none of its files is known to load first",
  },
  "not-constant": {
    statuses: ["refused"],
    cause: "`--strategy constant` does not fit",
  },
  "inherited-hook": {
    statuses: ["refused"],
    cause: "Under `--strategy inherited`, a subclass would miss its copy",
  },
} as const satisfies Reasons;
