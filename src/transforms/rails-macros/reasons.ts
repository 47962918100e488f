import { CLASS_VARS_REASONS } from "../class-vars/reasons.js";
import type { Reasons } from "../reason.js";

export const RAILS_MACROS_REASONS = {
  "subclass-write": {
    statuses: ["unsafe"],
    cause: "A write may come through a subclass or an instance, and with `class_attribute` would be its own",
    remedy: "Use --strategy lookup if each class should have its own value, or --strategy shared to keep one.",
    example: "class Loom\n  cattr_accessor :width\nend\n\nclass WideLoom < Loom\n  self.width = 90\nend\n",
  },
  "accessor-clash": {
    statuses: ["refused", "unsafe"],
    cause: "Only `class_attribute` would do, and its accessor is redefined or stubbed, or instances have that `@name`",
    remedy: "Give the other method or instance variable a name of its own.",
    example:
      "# with --strategy lookup\nclass Loom\n  cattr_accessor :width\n\n  def initialize\n    @width = 1\n  end\nend\n",
  },
  "macro-arguments": {
    statuses: ["refused"],
    cause: "An option is computed or unknown, or the default cannot become a plain assignment",
    remedy: "Spell the options out, and assign the default in one place.",
    example: "module Kiln\n  mattr_accessor :heat, **OPTIONS\nend\n",
  },
  "macro-position": {
    statuses: ["refused"],
    cause: "The call stands where its replacement cannot: in an expression, outside its owner's body, or after a use",
    remedy: "Make the call a statement of its owner's body, above the uses of its variable.",
    example: "module Kiln\n  mattr_accessor :heat unless respond_to?(:heat)\nend\n",
  },
  "unknown-macro": {
    statuses: ["unsafe"],
    cause: "The project defines a macro of that name itself",
    remedy: "If it follows ActiveSupport's rules, use --unsafe.",
    example: "class Module\n  def mattr_accessor(name); end\nend\n\nmodule Kiln\n  mattr_accessor :heat\nend\n",
  },
  "no-owner": {
    statuses: ["refused"],
    cause: "The variable belongs to code outside the project, or an `included` block declares it in a plain module",
    remedy: "Leave it to its owner, or make the including module a concern.",
    example: "Kiln.mattr_accessor :heat\n",
  },
  "no-single-owner": {
    statuses: ["refused"],
    cause: "A related class or module declares it too, or may own it",
    remedy: "Keep one declaration, and use its accessor elsewhere.",
    example: "class Loom\n  cattr_accessor :width\nend\n\nclass WideLoom < Loom\n  cattr_accessor :width\nend\n",
  },
  "unknown-ancestor": {
    statuses: ["unsafe"],
    cause:
      "The macro runs in a method or a hook, for classes that are not known, or an unknown ancestor may share the variable",
    remedy: "If no two of those classes share it, use --unsafe.",
    example: "module Events\n  def acts_as_event\n    cattr_accessor :event_options\n  end\nend\n",
  },
  "computed-name": {
    statuses: ["refused", "unsafe"],
    cause: "The macro takes a computed name, or reflection with one can reach the variable",
    remedy: "Spell the names out.",
    example: "module Kiln\n  mattr_accessor(*SETTINGS)\nend\n",
  },
  reflection: {
    statuses: ["refused"],
    cause: "Reflection names the variable where that cannot be converted, or its name is handed to other code",
    remedy: "Use the accessor there.",
    example: "class Loom\n  cattr_accessor :width\nend\n\nLoom.class_variable_get(:@@width)\n",
  },
  "eval-string": {
    ...CLASS_VARS_REASONS["eval-string"],
    example: 'module Kiln\n  mattr_accessor :heat\n  module_eval "@@heat = 1"\nend\n',
  },
  template: {
    ...CLASS_VARS_REASONS.template,
    example: "module Kiln\n  mattr_accessor :heat\nend\n# file: kiln.erb\n<%= @@heat %>\n",
  },
  "name-error": {
    ...CLASS_VARS_REASONS["name-error"],
    example: "module Kiln\n  HEAT = (@@heat rescue 0)\n  mattr_accessor :heat\nend\n",
  },
  "defined-expression": {
    statuses: ["refused"],
    cause: "Code asks whether the variable is defined, or removes it",
    remedy: "Test its value instead.",
    example: "module Kiln\n  mattr_accessor :heat\n  def self.lit? = defined?(@@heat)\nend\n",
  },
  "not-constant": {
    statuses: ["refused"],
    cause: "`--strategy constant` fits no variable that has accessors",
    remedy: "Use --strategy auto.",
    example: "# with --strategy constant\nmodule Kiln\n  mattr_reader :heat, default: 900\nend\n",
  },
  "inherited-hook": {
    ...CLASS_VARS_REASONS["inherited-hook"],
    example: "# with --strategy inherited\nclass Loom\n  class Wide < Loom; end\n  cattr_accessor :width\nend\n",
  },
} as const satisfies Reasons;
