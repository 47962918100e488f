require "active_support/core_ext/class/attribute"

module Tagged
  def self.included(base)
    base.class_attribute :tags, instance_predicate: false, default: []
    base.class_eval do
      class_attribute :kind, instance_writer: false, instance_predicate: false
    end
  end
end
class Post; include Tagged; end
