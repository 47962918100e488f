class Job
  @shared_queue = "default"

  class << self
    def queue = Job.shared_queue

    def queue=(name)
      Job.shared_queue = name.to_s
    end

    protected

    attr_accessor :shared_queue
  end
end

class MailJob < Job; end
