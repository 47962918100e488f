class Job
  @shared_queue = "default"

  class << self
    attr_accessor :shared_queue

    protected :shared_queue, :shared_queue=

    def queue = Job.shared_queue

    def queue=(name)
      Job.shared_queue = name.to_s
    end
  end
end

class MailJob < Job; end
