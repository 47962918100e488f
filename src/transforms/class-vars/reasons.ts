import type { Reasons } from "../reason.js";

export const CLASS_VARS_REASONS = {
  "no-owner": {
    statuses: ["refused"],
    cause: "No class of the project that it inherits from assigns it",
    remedy: "Assign it in the class that owns it, or run lapidary on the code that does.",
    example: "class Mine < Vendor\n  def key = @@key\nend\n",
  },
  "no-single-owner": {
    statuses: ["refused"],
    cause:
      "It is used at the top level, two unrelated ancestors assign it, a subclass may assign it before its owner does, or its ancestors form a cycle",
    remedy: "Assign it in the body of one class, before any other use.",
    example: "class Object\n  @@hits = 0\nend\n",
  },
  "rails-macro": {
    statuses: ["refused"],
    cause: "`cattr_*` or `mattr_*` keeps its value there, and `rails-macros` is not on",
    remedy: "Turn the rails-macros transform on.",
    example: 'class Upload\n  cattr_accessor :root\n  @@root = "/files"\nend\n',
  },
  "computed-name": {
    statuses: ["refused", "unsafe"],
    cause: "Reflection with a computed name can reach it, or the variable that would replace it",
    remedy: "Spell the name out, or use --unsafe if the call never reaches this variable.",
    example: 'class Limits\n  @@read = 5\n\n  def self.[](kind) = class_variable_get("@@#{kind}")\nend\n',
  },
  reflection: {
    statuses: ["refused"],
    cause: "Reflection names it on a receiver that may be its owner, or on a subclass that would get its own value",
    remedy: "Call it on the class by name, or use an accessor there.",
    example: "class Flags\n  @@debug = false\nend\n\ndef debug?(flags) = flags.class_variable_get(:@@debug)\n",
  },
  "eval-string": {
    statuses: ["refused"],
    cause: "A string that may be evaluated, or that holds ERB, names it",
    remedy: "Turn the evaluated string into a block.",
    example: 'class Counter\n  @@total = 0\n  class_eval "def bump = @@total += 1"\nend\n',
  },
  template: {
    statuses: ["refused"],
    cause: "A template, a C extension's source or another file that lapidary never edits names it",
    remedy: "Use an accessor in that file.",
    example: 'class Page\n  @@title = "Home"\nend\n# file: page.erb\n<%= @@title %>\n',
  },
  "name-error": {
    statuses: ["refused"],
    cause: "Code rescues the NameError of the unset variable",
    remedy: "Test with defined? instead of rescuing.",
    example: "class Lazy\n  def self.value\n    @@value\n  rescue NameError\n    @@value = 1\n  end\nend\n",
  },
  "defined-expression": {
    statuses: ["refused"],
    cause: "`defined?` asks about a larger expression, or about a value that each class would have for itself",
    remedy: "Ask about the variable alone, or use --strategy shared.",
    example: "class Cache\n  def self.fill = @@rows = []\n  def self.filled? = defined?(@@rows.size)\nend\n",
  },
  "unknown-ancestor": {
    statuses: ["unsafe"],
    cause: "It may belong to an ancestor outside the project, or be shared through a computed superclass or mixin",
    remedy: "If no other class has the variable, use --unsafe.",
    example: "class Mine < Vendor::Base\n  @@key = 1\nend\n",
  },
  "frozen-owner": {
    statuses: ["unsafe"],
    cause: "The project freezes its owner, and a later write that raises FrozenError may succeed",
    remedy: "If nothing counts on that error, use --unsafe.",
    example: "class Shop\n  @@mode = :live\n  def self.use(mode) = @@mode = mode\nend\nShop.freeze\n",
  },
  "unnamed-owner": {
    statuses: ["refused"],
    cause: "A use needs the owner's name, and no public constant leads to it",
    remedy: "Give the owner a public name.",
    example:
      "module Shop\n  class Base\n    @@hits = 0\n  end\n  Public = Base\n  private_constant :Base\nend\n\nclass Item < Shop::Public\n  class << self\n    def touch = @@hits += 1\n  end\nend\n",
  },
  "load-order": {
    statuses: ["refused"],
    cause: "It needs accessors, and none of its files is known to load first",
    remedy: "Assign it in the body of its owner.",
    example: "class Job\n  def start = @@state = 1\nend\n# file: stop.rb\nclass Job\n  def stop = @@state = 0\nend\n",
  },
  "not-constant": {
    statuses: ["refused"],
    cause: "`--strategy constant` does not fit",
    remedy: "Use --strategy auto.",
    example: "# with --strategy constant\nclass Tick\n  @@count = 0\n  def tick = @@count += 1\nend\n",
  },
  "inherited-hook": {
    statuses: ["refused"],
    cause: "Under `--strategy inherited`, a subclass would miss its copy",
    remedy: "Use --strategy lookup.",
    example: "# with --strategy inherited\nclass Node\n  class Leaf < Node; end\n  @@indent = 2\nend\n",
  },
} as const satisfies Reasons;
