module Events
  def acts_as_event(options)
    cattr_accessor :event_options
    self.event_options = options
  end
end

class Issue
  extend Events
  acts_as_event title: :subject
end
