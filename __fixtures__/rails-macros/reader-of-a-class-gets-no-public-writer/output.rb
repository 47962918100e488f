require "active_support/core_ext/class/attribute"

class Query
  class_attribute :operators, instance_writer: false, instance_predicate: false
  self.operators = %w[= !]
  private_class_method :operators=
end

class IssueQuery < Query; end
