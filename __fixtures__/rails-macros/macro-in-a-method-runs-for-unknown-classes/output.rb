require "active_support/core_ext/class/attribute"

module Events
  def acts_as_event(options)
    class_attribute :event_options, instance_predicate: false
    self.event_options = options
  end
end

class Issue
  extend Events
  acts_as_event title: :subject
end
