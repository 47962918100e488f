require "active_support/core_ext/class/attribute"

class Bond
  class_attribute :yield, instance_predicate: false, default: 2
  def self.income(n) = n * self.yield
end
