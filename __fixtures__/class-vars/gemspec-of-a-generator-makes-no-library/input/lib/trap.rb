class Trap
  def self.note(event)
    @@events ||= []
    @@events << event
  end
end
