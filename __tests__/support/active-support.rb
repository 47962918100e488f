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
    def included(base = nil, &block)
      return @on_include = block if block

      base.class_eval(&@on_include) if @on_include
    end
  end
end
