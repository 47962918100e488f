require "active_support/core_ext/class/attribute"

module M
  singleton_class.attr_accessor :on
  @on = 1

  def on
    M.on
  end

  def on=(value)
    M.on = value
  end

  private :on=
  def self.reset = instance_variable_set(:@on, 0)
end
class Frozen
  class_attribute :v, instance_predicate: false, default: 1
end
