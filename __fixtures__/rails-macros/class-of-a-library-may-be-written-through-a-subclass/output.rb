require "active_support/core_ext/class/attribute"

class Store
  cattr_accessor :logger
  class_attribute :formats, instance_writer: false, instance_predicate: false, default: %i[json]
  private_class_method :formats=
end
