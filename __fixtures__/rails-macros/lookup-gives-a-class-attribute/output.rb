require "active_support/core_ext/class/attribute"

class Loom
  class_attribute :width, instance_predicate: false, default: 40
end

class WideLoom < Loom
  self.width = 90
end
