class Job
  module State
    class << self
      attr_accessor :queue
    end
  end
  private_constant :State

  State.queue = "default"

  class << self
    def queue = State.queue

    def queue=(name)
      State.queue = name.to_s
    end
  end
end

class MailJob < Job; end
