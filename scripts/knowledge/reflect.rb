# frozen_string_literal: true

# Loads libraries and describes every class and module that the process then has, as JSON.
module Reflection
  # These run a program when they are loaded, or put a program's own methods on Object.
  PROGRAMS = %w[bundler continuation coverage debug irb mkmf rdoc resolv-replace un].freeze
  CONSTANT_PATH = /\A[A-Z]\w*(::[A-Z]\w*)*\z/
  CALL_ON_SELF = 4 # VM_CALL_FCALL
  PRIVATE_CONSTANTS = Hash.new { |all, mod| all[mod] = [] }.compare_by_identity

  # Module#constants leaves out private ones, and nothing else lists them.
  module PrivateConstants
    def private_constant(*names)
      PRIVATE_CONSTANTS[self].concat(names.map(&:to_sym))
      super
    end
  end

  class << self
    def dump(libraries)
      $VERBOSE = nil
      Module.prepend(PrivateConstants)
      libraries.each { |library| library == "stdlib" ? require_standard_library : require(library) }
      aliases = load_constants
      modules = ObjectSpace.each_object(Module).select { |mod| name_of(mod) }.sort_by { |mod| name_of(mod) }
      entries = modules.map { |mod| describe(mod) }
      # Hooks change other classes, so they run once everything is described.
      modules.zip(entries) { |mod, entry| attempt { add_hook_effects(mod, entry) } unless Class === mod }
      require "json"
      JSON.generate({ modules: entries, aliases: aliases })
    end

    private

    def require_standard_library
      files = Dir.glob("{,net/,io/,yaml/,digest/,random/}*.{rb,so}", base: RbConfig::CONFIG["rubylibdir"]) +
              Dir.glob("{,io/,digest/}*.so", base: RbConfig::CONFIG["rubyarchdir"])
      (files.map { |file| file.sub(/\.\w+\z/, "") }.uniq.sort - PROGRAMS).each { |name| attempt { require name } }
    end

    # An autoload may need a gem that is absent, and a hook may need more than an empty class offers.
    def attempt
      yield
    rescue StandardError, ScriptError, SystemExit
      nil
    end

    # Classes override `name`, `constants` and even `ancestors`.
    def ask(mod, question, *arguments) = Module.instance_method(question).bind_call(mod, *arguments)
    def singleton_of(mod) = Kernel.instance_method(:singleton_class).bind_call(mod)
    def ours?(mod) = ask(mod, :name)&.match?(/\AReflection\b/)
    def without(modules, others) = modules.reject { |mod| others.any? { |other| other.equal?(mod) } }
    def names_of(modules) = modules.filter_map { |mod| name_of(mod) }

    def name_of(mod)
      name = ask(mod, :name)
      name if name&.match?(CONSTANT_PATH) && !ours?(mod)
    end

    def constants_of(mod) = (ask(mod, :constants, false) | PRIVATE_CONSTANTS[mod]) - [:Reflection]

    # Triggers every autoload, and returns the constants that are a second name for a module.
    def load_constants
      seen = { Object => true }.compare_by_identity
      queue = [Object]
      queue.each_with_object({}) do |namespace, aliases|
        constants_of(namespace).sort.each do |constant|
          value = attempt { ask(namespace, :const_get, constant, false) }
          next unless Module === value && name_of(value)

          path = namespace.equal?(Object) ? constant.to_s : "#{name_of(namespace)}::#{constant}"
          aliases[path] = name_of(value) unless path == name_of(value)
          queue << value unless seen[value]
          seen[value] = true
        end
      end
    end

    def describe(mod)
      singleton = singleton_of(mod)
      {
        name: name_of(mod),
        kind: Class === mod ? "class" : "module",
        ancestors: names_of(ask(mod, :ancestors)),
        singletonAncestors: names_of(without(ask(singleton, :ancestors), Object.singleton_class.ancestors)),
        methods: methods_of(mod),
        singletonMethods: methods_of(singleton),
        constants: constants_of(mod),
        classVariables: ask(mod, :class_variables, false),
        singletonVariables: Kernel.instance_method(:instance_variables).bind_call(mod)
      }
    end

    # Methods of a nameless ancestor, as in `< Struct.new(:x)`, count for the first named class that has them.
    def methods_of(mod)
      ancestors = ask(mod, :ancestors)
      parent = ancestors.find { |other| Class === other && !other.equal?(mod) && named_class?(other) }
      ancestors = without(ancestors, ask(parent, :ancestors)) if parent
      owners = ancestors.select { |other| other.equal?(mod) || !(name_of(other) || ours?(other)) }
      owners.flat_map do |owner|
        names = ask(owner, :instance_methods, false) + ask(owner, :private_instance_methods, false)
        names.map { |name| describe_method(owner, name) }
      end
    end

    def named_class?(klass)
      @named_singletons ||= ObjectSpace.each_object(Class).select { |other| name_of(other) }
                                       .each_with_object({}.compare_by_identity) { |other, all| all[singleton_of(other)] = true }
      name_of(klass) || @named_singletons[klass]
    end

    def describe_method(owner, name)
      description = { name: name, assigns: [], calls: [] }
      method = attempt { ask(owner, :instance_method, name) }
      method = method.super_method while method && !method.owner.equal?(owner) && method.super_method
      return description unless method

      if (code = RubyVM::InstructionSequence.of(method))
        read_instructions(code.to_a, description)
      elsif method.source_location && method.original_name.match?(/\A\w+=\z/)
        description[:assigns] << "@#{method.original_name.to_s.chop}" # attr_writer has a place and no instructions
      end
      description
    end

    def read_instructions(list, description)
      case list
      in [:setinstancevariable | :setclassvariable, Symbol => variable, *] then description[:assigns] |= [variable]
      in [:definemethod | :definesmethod, *] then nil
      in [Symbol, { mid: Symbol => name, flag: Integer => flag }, *rest]
        description[:calls] |= [name] if flag.anybits?(CALL_ON_SELF)
        read_instructions(rest, description)
      else list.each { |item| read_instructions(item, description) if Array === item }
      end
    end

    # Includes the module in an empty class, to see what its `included` hook or its Concern gives an includer.
    def add_hook_effects(mod, entry)
      hooks = %i[included append_features].map { |hook| ask(singleton_of(mod), :instance_method, hook) }
      return if hooks.all? { |hook| hook.owner.equal?(Module) }

      includer = Class.new
      mod.instance_variable_get(:@_dependencies)&.each { |dependency| attempt { includer.include(dependency) } }
      before = describe(includer)
      attempt { includer.include(mod) }
      after = describe(includer)
      entry[:ancestors] = after[:ancestors] | entry[:ancestors]
      entry[:singletonAncestors] |= after[:singletonAncestors]
      %i[methods singletonMethods classVariables singletonVariables].each { |key| entry[key] |= after[key] - before[key] }
    end
  end
end
