require "active_support/core_ext/class/attribute"

module A; singleton_class.attr_accessor :x; @x = 1; singleton_class.attr_accessor :y; @y = 1; def y; A.y; end; def y=(value); A.y = value; end; def x; A.x; end; def x=(value); A.x = value; end; end
class B; include A; class_attribute :z, instance_predicate: false, default: [1]; end
