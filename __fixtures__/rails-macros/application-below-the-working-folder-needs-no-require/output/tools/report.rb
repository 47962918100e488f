require_relative "../boot"
require "active_support/core_ext/class/attribute"

class Report
  class_attribute :title, instance_predicate: false
end
