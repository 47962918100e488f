# Stands in for the parts of ActiveSupport that rails-macros reads and writes. The Ruby that the tests run has no gems.
$LOADED_FEATURES << "active_support/core_ext/class/attribute.rb"

class Module
  { reader: [true, false], writer: [false, true], accessor: [true, true] }.each do |kind, (reads, writes)|
    define_method(:"mattr_#{kind}") do |*names, default: nil, **switches, &block|
      raise TypeError, "a singleton class takes no module attribute" if singleton_class?

      wanted = ->(switch) { switches.fetch(switch, true) && switches.fetch(:instance_accessor, true) }
      names.each do |name|
        variable = "@@#{name}"
        value = default.nil? && block ? block.call : default
        class_variable_set(variable, value) if !value.nil? || !class_variable_defined?(variable)
        ["self.", *("" if wanted[:instance_reader])].each { module_eval("def #{_1}#{name} = #{variable}") } if reads
        next unless writes

        ["self.", *("" if wanted[:instance_writer])].each { module_eval("def #{_1}#{name}=(v); #{variable} = v; end") }
      end
    end
    alias_method :"cattr_#{kind}", :"mattr_#{kind}"
  end
end

class Class
  def class_attribute(*names, default: nil, instance_accessor: true, instance_predicate: true, **switches)
    names.each do |name|
      quietly(singleton_class, :"#{name}=") { |value| quietly(singleton_class, name) { value } && value }
      public_send(:"#{name}=", default)
      quietly(singleton_class, :"#{name}?") { !!public_send(name) } if instance_predicate
      if switches.fetch(:instance_reader, instance_accessor)
        quietly(self, name) do
          instance_variable_defined?("@#{name}") ? instance_variable_get("@#{name}") : self.class.public_send(name)
        end
        quietly(self, :"#{name}?") { !!public_send(name) } if instance_predicate
      end
      next unless switches.fetch(:instance_writer, instance_accessor)

      quietly(self, :"#{name}=") { |value| instance_variable_set("@#{name}", value) }
    end
  end

  private

  # Defines a method without the warning for a redefinition.
  def quietly(owner, name, &body)
    verbose, $VERBOSE = $VERBOSE, nil
    owner.define_method(name, &body)
  ensure
    $VERBOSE = verbose
  end
end

module ActiveSupport
  module Concern
    def self.extended(base) = base.instance_variable_set(:@dependencies, [])

    def included(base = nil, &block) = (@on_include = block unless base)
    def prepended(base = nil, &block) = (@on_prepend = block unless base)

    def class_methods(&block)
      const_set(:ClassMethods, Module.new) unless const_defined?(:ClassMethods, false)
      const_get(:ClassMethods).module_eval(&block)
    end

    def append_features(base)
      return base.instance_variable_get(:@dependencies) << self if base.is_a?(Concern)
      return if base < self

      @dependencies.each { |each| base.include(each) }
      super
      base.extend(const_get(:ClassMethods)) if const_defined?(:ClassMethods)
      base.class_eval(&@on_include) if @on_include
    end

    def prepend_features(base)
      return base.instance_variable_get(:@dependencies).unshift(self) if base.is_a?(Concern)
      return if base < self

      @dependencies.each { |each| base.prepend(each) }
      super
      base.singleton_class.prepend(const_get(:ClassMethods)) if const_defined?(:ClassMethods)
      base.class_eval(&@on_prepend) if @on_prepend
    end
  end
end
