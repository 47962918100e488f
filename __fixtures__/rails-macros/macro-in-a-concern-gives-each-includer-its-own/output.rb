require "active_support/core_ext/class/attribute"

module Routed
  extend ActiveSupport::Concern

  included do
    class_attribute :routes, instance_predicate: false, default: []
  end
end

class Inbox; include Routed; end
class Outbox; include Routed; end
